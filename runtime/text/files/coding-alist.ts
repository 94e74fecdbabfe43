// Choosing a file's coding system by its name. A program that never names the variable links none of this.

import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { defvar, getValue } from "../../control/variables.js";
import { codingSystemP } from "../../primitives/coding/coding-system.js";
import { stringMatchP } from "../../primitives/regexp/string-match.js";
import { Cons, listFrom } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import { codingByName } from "./variables.js";

export const fileCodingSystemAlist = defvar("file-coding-system-alist", null);

codingByName.find = (operation, name, args) => {
  const entry = listToArray(getValue(fileCodingSystemAlist)).find(
    (candidate) => candidate instanceof Cons && stringMatchP(candidate.car, name) !== null,
  );
  if (!(entry instanceof Cons)) return null;
  const isFunction = !(entry.cdr instanceof Cons) && codingSystemP(entry.cdr) === null;
  const choice = isFunction ? funcall(entry.cdr, listFrom([intern(operation), ...args])) : entry.cdr;
  if (!(choice instanceof Cons)) return choice;
  return operation === "write-region" ? choice.cdr : choice.car;
};
