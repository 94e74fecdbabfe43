import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { LEXICAL, project } from "../support/project.js";

/** It prints its line only with lexical binding, and with its string intact. */
const BODY = `(defvar closure (let ((text "é\nb")) (lambda () text)))\n(prin1 (append (funcall closure) nil))\n(terpri)\n`;
const CLEAN = LEXICAL + BODY;
const LINE = "(233 10 98)\n";

const declaring = (coding: string): string => `;;; -*- lexical-binding: t; coding: ${coding} -*-\n${BODY}`;

const VARIANTS: Record<string, string | Buffer> = {
  "byte-order-mark.el": `\ufeff${CLEAN}`,
  "crlf.el": CLEAN.replaceAll("\n", "\r\n"),
  "cr.el": CLEAN.replaceAll("\n", "\r"),
  "utf-16le.el": Buffer.from(`\ufeff${CLEAN.replaceAll("\n", "\r\n")}`, "utf16le"),
  "utf-16be.el": Buffer.from(`\ufeff${CLEAN}`, "utf16le").swap16(),
  "latin-1.el": Buffer.from(CLEAN, "latin1"),
  "latin-1-cookie.el": Buffer.from(declaring("latin-1"), "latin1"),
  "utf-8-emacs.el": declaring("utf-8-emacs"),
  "script.el": `#!/usr/bin/env -S el2js run\n${CLEAN}`,
  "odd-spaces.el": CLEAN.replace("(prin1 ", "\f\n(prin1\u00a0"),
  "no-final-newline.el": `${CLEAN};; The end`,
  "compressed.el.gz": gzipSync(CLEAN),
};

test("a file gives the same result however it was saved", () => {
  const names = Object.keys(VARIANTS).map((file) => file.replace(/\.el.*/, ""));
  const loads = [...names, "empty"].map((name) => `(makunbound 'closure) (load "${name}" nil t)`).join("\n");
  const { el2js } = project({ ...VARIANTS, "empty.el": "", "main.el": loads });
  const expected = { stdout: LINE.repeat(names.length), stderr: "" };
  expect(el2js("run", "main.el")).toMatchObject(expected);
  expect(el2js("run", "empty.el")).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

test("paths may hold spaces, #, % and accents", () => {
  const [folder, library, main] = ["a b#c%20é", "lib #1 100%é", "mäin #%41 x"];
  const { el2js, node } = project({
    [`${folder}/${library}.el`]: "(defun greeting () (princ 'hello))",
    [`${folder}/${main}.el`]: `(load "${library}" nil t) (greeting)`,
  });
  const input = `${folder}/${main}.el`;
  expect(el2js("run", input).stdout).toBe("hello");
  expect(el2js("build", input, "-o", `${folder}/out`).status).toBe(0);
  expect(node(`${folder}/out/${main}.js`).stdout).toBe("hello");
  expect(el2js("bundle", input, "--sourcemap", "-o", `${folder}/b #%.js`).status).toBe(0);
  expect(node(`${folder}/b #%.js`).stdout).toBe("hello");
});

test("what is not Lisp source is refused by name", () => {
  const { el2js } = project({
    "compiled.elc": ';ELC\x1c\0\0\0\n(defalias \'f #[0 "\\300\\207" [1] 1])',
    "picture.el": Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13]),
    "cut.el.gz": gzipSync(CLEAN).subarray(0, 30),
  });
  const { status, stderr } = el2js("check", "compiled.elc", "picture.el", "cut.el.gz", "absent.el");
  expect(status).toBe(1);
  expect(stderr.match(/^.*: error: .*/gm)?.sort()).toEqual([
    expect.stringMatching(/^absent.el:.*no such file/),
    expect.stringMatching(/^compiled.elc:.*\.elc file/),
    expect.stringMatching(/^cut.el.gz:.*unexpected end of file/),
    expect.stringMatching(/^picture.el:.*binary file/),
  ]);
});

test.each(["two/name.el", "two/Name.el"])("one/name.el and %s would write one output", (second) => {
  const { el2js } = project({ "one/name.el": LEXICAL, [second]: LEXICAL });
  const { status, stderr } = el2js("build", "one", "two", "-o", "out");
  expect(status).toBe(1);
  expect(stderr).toMatch(new RegExp(`^${second}:1:1: error: .*one.name.el`, "m"));
});

test("every error in a file is reported, and an unclosed form where it opens", () => {
  const { el2js } = project({
    "main.el": `${LEXICAL}(if)\n(list #<x>)\n(setq a)\n(defun f ()\n  (list 1)\n`,
  });
  const places = el2js("check", "main.el").stderr.match(/^main.el:\d+(?=:\d+: error)/gm);
  expect(places).toEqual([2, 3, 4, 5].map((line) => `main.el:${line}`));
});
