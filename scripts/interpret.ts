// Runs Lisp in the evaluator, straight from the sources, with no build.
//
//   interpret [-L DIR]... FILE...     runs files
//   interpret --cases AREA...         shows the conformance cases that differ from Emacs (--show N of them)
//   interpret --record FILE.tsv...    fills in each case's result from the installed Emacs

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync, existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { bootstrap, type World } from "./build/bootstrap.js";
import { allDeclarations, scanRuntime } from "./build/declarations.js";
import { root } from "./build/paths.js";
import { programFor, readCases, resultsIn } from "./conformance-cases.js";

const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    "load-path": { type: "string", short: "L", multiple: true, default: [] },
    cases: { type: "boolean" },
    record: { type: "boolean" },
    show: { type: "string", default: "25" },
  },
});
process.env.TZ = "UTC";

function record(path: string): void {
  const program = join(root, ".cache/record.el");
  writeFileSync(program, programFor(path));
  const { stdout, stderr } = spawnSync("emacs", ["-Q", "--batch", "-f", "fundamental-mode", "-l", program], {
    encoding: "utf8",
    input: "",
    maxBuffer: 1 << 28,
    env: { ...process.env, LC_ALL: "C.UTF-8" },
  });
  const results = resultsIn(stdout);
  const { comments, cases } = readCases(path);
  if (results.size < cases.length)
    throw new Error(`Emacs stopped at ${cases[results.size].form}\n${stderr.slice(-500)}`);
  const lines = cases.map(({ form, setup }, index) =>
    [form, results.get(index), setup].join("\t").replace(/\t$/, ""),
  );
  writeFileSync(path, [...comments, ...lines, ""].join("\n"));
}

function compare(area: string, world: World): void {
  const path = join(root, `test/conformance/cases/${area}.tsv`);
  let printed = "";
  world.redirectOutput({ writeOutput: (text) => (printed += text), writeError: () => {} });
  for (const failure of world.interpret(programFor(path), true).slice(0, 10)) console.log(failure);
  const results = resultsIn(Buffer.from(printed).toString());
  const { cases } = readCases(path);
  const wrong = [...cases.entries()].filter(([index, { expected }]) => results.get(index) !== expected);
  for (const [index, { form, expected, setup }] of wrong.slice(0, Number(options.show))) {
    console.log(`${setup} ${form}\n  expected ${expected}\n  got      ${results.get(index)}`);
  }
  console.log(`${area}: ${cases.length - wrong.length}/${cases.length}`);
}

const declarations = allDeclarations(await scanRuntime());
if (options.record) positionals.forEach(record);
else {
  const makeWorld = await bootstrap(declarations);
  const libraries = join(root, "libraries");
  const optional = existsSync(libraries) ? readdirSync(libraries).map((name) => join(libraries, name)) : [];
  const folders = [...optional, ...options["load-path"].map((folder) => resolve(folder))];
  for (const name of positionals) {
    if (options.cases) compare(name, makeWorld(folders));
    else
      for (const failure of makeWorld([...optional, dirname(resolve(name)), ...folders]).interpret(
        readFileSync(name, "utf8"),
        true,
      ))
        console.error(failure);
  }
}
