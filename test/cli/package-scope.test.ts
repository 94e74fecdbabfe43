import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { lisp, project } from "../support/project.js";

const files = {
  "package.json": '{ "type": "commonjs" }',
  "twice.el": lisp("(defun twice (n) (* 2 n))"),
  "main.mjs": 'import { twice } from "./out/twice.js"; console.log(twice(21));',
};

test("modules built in a CommonJS package can be imported", () => {
  const { el2jsOutput, nodeOutput } = project(files);
  el2jsOutput("build", "twice.el", "-o", "out");
  expect(nodeOutput("main.mjs")).toBe("42\n");
});

test("a folder with other files keeps its kind of module", () => {
  const { el2jsOutput, path } = project({ ...files, "out/own.js": "module.exports = 1;" });
  el2jsOutput("build", "twice.el", "-o", "out");
  expect(existsSync(path("out/package.json"))).toBe(false);
});
