import { execFile } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { command, LEXICAL, type Project, project, root } from "../support/project.js";

const BUILD = ["build", "main.el", "-o", "out"];
const FILES = {
  "shapes.el": `${LEXICAL}(require 'cl-lib) (cl-defstruct box side)
                (defmacro twice (form) (let ((value (gensym))) \`(let ((,value ,form)) (+ ,value ,value))))
                (provide 'shapes)`,
  "main.el": `${LEXICAL}(require 'shapes) (princ (twice (box-side (make-box :side 21))))`,
};

function filesUnder(folder: string): string[] {
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return names.filter((name) => statSync(join(folder, name)).isFile());
}

function contentsOf(folder: string): Record<string, string> {
  return Object.fromEntries(
    filesUnder(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
  );
}

const withOwnCache = (): Project => project(FILES, { ownCache: true });

test("the output is the same in any folder, with a cold, warm or damaged cache", () => {
  const outputOf = ({ el2js, path }: Project): Record<string, string> => {
    expect(el2js(...BUILD)).toMatchObject({ status: 0, stderr: "" });
    expect(el2js("bundle", "main.el", "--sourcemap", "-o", "out/bundle.js").status).toBe(0);
    return contentsOf(path("out"));
  };
  const [first, second] = [withOwnCache(), withOwnCache()];
  const cold = outputOf(first);
  expect(JSON.stringify(cold)).not.toContain(first.path(""));
  expect(JSON.stringify(cold)).not.toContain(`${root}/dist`);
  const { sources } = JSON.parse(cold["bundle.js.map"]);
  expect(sources).toContain("node_modules/el2js/runtime/values/cons.js");
  expect(sources.filter((source: string) => source.startsWith("../.."))).toEqual([]);
  expect(outputOf(first)).toEqual(cold);
  expect(outputOf(second)).toEqual(cold);

  const cached = filesUnder(first.path("cache")).map((name) => first.path(`cache/${name}`));
  expect(cached.length).toBeGreaterThan(1);
  for (const file of cached) {
    const bytes = readFileSync(file);
    writeFileSync(file, bytes.fill(0xa5, bytes.length >> 3, bytes.length >> 1));
  }
  expect(outputOf(first)).toEqual(cold);
});

test("a changed library is compiled again, and old versions leave the cache", () => {
  const { el2js, write, path } = withOwnCache();
  const folders = ["0.0.1-0123456789ab", "0.0.2-0123456789ab", "notes"].map((name) => `cache/${name}`);
  for (const folder of folders) write({ [`${folder}/file`]: "" });
  for (const old of [folders[0], folders[2]]) utimesSync(path(old), 0, 0);
  expect(el2js("run", "main.el").stdout).toBe("42");
  expect(folders.map((folder) => existsSync(path(folder)))).toEqual([false, true, true]);
  write({ "shapes.el": FILES["shapes.el"].replace("(+", "(*") });
  expect(el2js("run", "main.el").stdout).toBe("441");
});

test("a build that fails or is killed leaves the last good output", () => {
  const { el2js, node, write, path } = project(FILES);
  el2js(...BUILD);
  const good = contentsOf(path("out"));
  write({ "main.el": `${FILES["main.el"]} (if)` });
  expect(el2js(...BUILD).status).toBe(1);
  expect(contentsOf(path("out"))).toEqual(good);

  write({
    "main.el": `${FILES["main.el"]} (terpri)`,
    "die.cjs": `const fs = require("node:fs"), { writeFileSync } = fs;
     fs.writeFileSync = (file, contents) => {
       const isLast = file.includes("shapes.d.ts");
       writeFileSync(file, isLast ? "half" : contents);
       if (isLast) process.kill(process.pid, "SIGKILL");
     };`,
  });
  expect(node("--require", "./die.cjs", command, ...BUILD).status).not.toBe(0);
  expect(contentsOf(path("out"))).toMatchObject(good);
});

test("builds can run at once", async () => {
  const { node, path, env } = withOwnCache();
  const build = () =>
    promisify(execFile)(process.execPath, [command, ...BUILD], {
      cwd: path(""),
      env,
    });
  await Promise.all([build(), build(), build()]);
  expect(node("out/main.js").stdout).toBe("42");
  expect(filesUnder(path("out"))).toHaveLength(6);
});

test("a source is never overwritten", () => {
  const { el2js, read } = project({ ...FILES, script: "(princ 1)" });
  for (const [input, output] of [
    ["main.el", "shapes.el"],
    ["script", "./script"],
  ]) {
    const before = read(output);
    expect(el2js("bundle", input, "-o", output).status).toBe(1);
    expect(read(output)).toBe(before);
  }
});
