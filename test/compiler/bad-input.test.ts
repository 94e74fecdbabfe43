import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { LEXICAL, project } from "../support/project.js";

test.each([
  ["an unclosed list", "(defun f ()\n  (car x)\n", "2:1", "this list is never closed", "(defun f ()"],
  ["an unclosed string", '(defun f ()\n  "text)\n', "3:3", "this string is never closed", '  "text)'],
  ["a stray parenthesis", "(defun f ()))\n", "2:13", "Invalid read syntax", "(defun f ()))"],
  [
    "a malformed let",
    "(defun f ()\n  (let ((a 1 2)) a))\n",
    "3:3",
    "malformed `let`",
    "  (let ((a 1 2)) a))",
  ],
  ["a malformed if inside a macro call", "(when t\n  (if))\n", "3:3", "malformed `if`", "  (if))"],
  ["an odd setq", "(setq a)\n", "2:1", "malformed `setq`", "(setq a)"],
  [
    "a macro that signals",
    '(defmacro m () (error "No %d" 1))\n(defun f () (m))\n',
    "3:13",
    "while expanding `m`: No 1",
    "(defun f () (m))",
  ],
  [
    "a missing library",
    "(require 'nowhere)\n(its-macro ((1) 2) (let 3))\n",
    "2:1",
    "cannot find the library `nowhere`",
    "(require 'nowhere)",
  ],
  [
    "a library missing at compile time",
    "(eval-when-compile (require 'nowhere))\n",
    "2:20",
    "cannot find the library `nowhere`",
    "(eval-when",
  ],
])("%s is reported at its place, and nothing is written", (_name, source, place, message, line) => {
  const { el2js, path } = project({ "bad.el": LEXICAL + source });
  for (const args of [
    ["build", "bad.el", "-o", "out"],
    ["bundle", "bad.el", "-o", "out"],
    ["run", "bad.el"],
  ]) {
    const { status, stderr } = el2js(...args);
    expect(status).toBe(1);
    expect(stderr).toContain(`bad.el:${place}: error: ${message}`);
    expect(stderr).toContain(line);
    expect(stderr.match(/: error: /g)).toHaveLength(1);
    expect(existsSync(path("out"))).toBe(false);
  }
});
