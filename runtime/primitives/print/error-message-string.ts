import { checkList, checkSymbol } from "../../control/checks.js";
import { plainError } from "../../control/errors.js";
import { Cons } from "../../values/cons.js";
import { LispString, makeString, multibyteString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { restyleQuotes } from "../format/quoting.js";
import { errorMessageText } from "./error-message.js";
import { printedText } from "./printer.js";

/** @lisp error-message-string */
export function errorMessageString(value: Value): LispString {
  const error = checkList(value) ?? new Cons(null, null);
  const data = error.cdr;
  if (
    error.car === plainError &&
    data instanceof Cons &&
    data.cdr === null &&
    data.car instanceof LispString
  ) {
    return data.car;
  }
  checkSymbol(error.car);
  return multibyteString(errorMessageText(error, printedText, inCurrentStyle));
}

/** The standard messages are stored with curved apostrophes, which stand for plain ones. */
function inCurrentStyle(heading: string): string {
  return restyleQuotes(makeString(heading.replace(/^Symbol’s/, "Symbol's"))).text;
}
