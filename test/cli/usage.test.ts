import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, root } from "../support/project.js";

const { el2js } = project();

test.each([
  [["biuld"], "el2js: error: there is no command `biuld`; did you mean `el2js build`?"],
  [["run", "a.el", "--fast"], "el2js: error: unknown option `--fast`; see el2js run --help"],
  [["run", "absent.el"], "absent.el:1:1: error: cannot read this file: there is no such file"],
  [["build", "a.el"], "el2js: error: build needs an output folder: -o DIR"],
  [["eval", "1", "-L", "1.10"], "el2js: error: the load path has ./1.10, which is not a folder"],
  [["eval", "(car"], "End of file during parsing"],
])("misuse gives one line: %j", (args, message) => {
  const { status, stdout, stderr } = el2js(...args);
  expect({ stdout, stderr }).toEqual({ stdout: "", stderr: `${message}\n` });
  expect(status).not.toBe(0);
});

test("a negative number is an expression", () => {
  expect(el2js("eval", "-1.5").stdout).toBe("-1.5\n");
});

test("every command has help, and the documentation has every flag", () => {
  const page = readFileSync(join(root, "docs/commands.md"), "utf8");
  const commands = /Commands:\n([^]*?)\n\n/.exec(el2js("--help").stdout)?.[1].match(/(?<=^ {2})\w+/gm) ?? [];
  expect(commands).toEqual(["build", "bundle", "run", "eval", "repl", "test", "check"]);
  for (const command of commands) {
    const { stdout } = el2js(command, "--help");
    expect(stdout).toContain(`Examples:\n  $ el2js ${command} `);
    expect(stdout.match(/--[a-z-]+/g)?.filter((flag) => !page.includes(flag))).toEqual([]);
  }
});
