import { checkString } from "../../control/checks.js";
import { listToArray } from "../../control/list-access.js";
import { defvar, getValue } from "../../control/variables.js";
import { memq } from "../../primitives/lists/membership.js";
import { stringMatchP } from "../../primitives/regexp/string-match.js";
import { Cons } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { handlerSearch } from "./handlers.js";

export const fileNameHandlerAlist = defvar("file-name-handler-alist", null);
export const inhibitFileNameHandlers = defvar("inhibit-file-name-handlers", null);
export const inhibitFileNameOperation = defvar("inhibit-file-name-operation", null);

handlerSearch.find = findFileNameHandler;

function accepts(handler: Value, operation: Value): boolean {
  const inhibited =
    operation === getValue(inhibitFileNameOperation) ? getValue(inhibitFileNameHandlers) : null;
  const operations = handler instanceof LispSymbol ? getProperty(handler, intern("operations")) : null;
  return !memq(handler, inhibited) && (operations === null || memq(operation, operations) !== null);
}

/**
 * Of the patterns that match, the one that starts latest in the name wins.
 * @lisp find-file-name-handler
 */
export function findFileNameHandler(filename: Value, operation: Value): Value {
  checkString(filename);
  let best: Value = null;
  let bestStart = -1;
  for (const entry of listToArray(getValue(fileNameHandlerAlist))) {
    if (!(entry instanceof Cons && entry.car instanceof LispString && accepts(entry.cdr, operation)))
      continue;
    const start = stringMatchP(entry.car, filename) ?? -1;
    if (start > bestStart) [best, bestStart] = [entry.cdr, start];
  }
  return best;
}
