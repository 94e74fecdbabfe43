// Asks the installed Emacs for the names that it starts with, for the compiler's warnings.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { encodeNames, type NameGroup } from "../src/diagnostics/emacs-names.js";
import { root } from "./build/paths.js";

const LISTING = `(mapatoms (lambda (symbol)
  (when (fboundp symbol)
    (princ (format "%s %s\\n" (if (subr-primitive-p (indirect-function symbol)) 'primitives 'functions) symbol)))
  (when (and (or (boundp symbol) (special-variable-p symbol)) (not (keywordp symbol)))
    (princ (format "variables %s\\n" symbol)))))`;

const listing = execFileSync("emacs", ["-Q", "--batch", "--eval", LISTING], { encoding: "utf8" });
const namesOf = (group: NameGroup): string[] =>
  [...listing.matchAll(new RegExp(`^${group} ([!-~]+)$`, "gm"))].map(([, name]) => name);
const groups = {
  primitives: namesOf("primitives"),
  functions: namesOf("functions"),
  variables: namesOf("variables"),
};
writeFileSync(join(root, "src/diagnostics/emacs-names.txt"), encodeNames(groups));
