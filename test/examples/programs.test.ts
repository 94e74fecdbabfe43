import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, root } from "../support/project.js";

const { el2js } = project();
const run = (name: string, ...args: string[]) => el2js("run", join(root, "examples", name), ...args);
const printing = (...lines: string[]) => ({ status: 0, stdout: `${lines.join("\n")}\n`, stderr: "" });

test("hello.el greets the world, or those it is given", () => {
  expect(run("hello.el")).toEqual(printing("Hello, World!"));
  expect(run("hello.el", "--", "ada", "grace")).toEqual(printing("Hello, Ada!", "Hello, Grace!"));
});

const DIALECTS: Record<string, string[]> = {
  "common-lisp-example.el": [
    "#2A((1 1/2 1/3) (1/2 1/3 1/4) (1/3 1/4 1/5))",
    "(1 8/15)",
    "(#C(-1.0 2.0) #C(-1.0 -2.0))",
    '#P"/srv/data/out/roots.txt"',
  ],
  "euslisp-example.el": [
    "hiragana  とうきょう にじゅうご",
    "katakana  トウキョウ ニジュウゴ",
    "romaji    toukyou nijuugo",
    "Shift-JIS g2eDRYNMg4eDRSCDaoNXg4WDRYNT",
    "date      gogatsumikkakinnyoubi",
  ],
  "xemacs-types-example.el": [
    "#*0101111",
    "(?a ?\\( ?\\n)",
    "#s(range-table data ((48 57) digit 97 vowel (98 100) consonant 101 vowel (102 104) consonant 105 vowel (106 110) consonant 111 vowel (112 116) consonant 117 vowel (118 122) consonant))",
  ],
};

test.each(readdirSync(join(root, "examples/dialects")))("dialects/%s", (name) => {
  expect(run(`dialects/${name}`)).toEqual(printing(...DIALECTS[name]));
});
