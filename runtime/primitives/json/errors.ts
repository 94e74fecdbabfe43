import { plainError } from "../../control/errors.js";
import { defineError, errorConditions } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import { getProperty, putProperty } from "../../values/symbol-properties.js";
import { intern, type LispSymbol } from "../../values/symbol.js";

export const jsonError = defineError("json-error", "Unknown JSON error", plainError);
export const jsonParseError = defineError("json-parse-error", "could not parse JSON stream", jsonError);
export const jsonEndOfFile = alsoEndOfFile(
  defineError("json-end-of-file", "end of JSON stream", jsonParseError),
);
export const jsonTrailingContent = defineError(
  "json-trailing-content",
  "trailing content after JSON stream",
  jsonParseError,
);
export const jsonOutOfMemory = defineError(
  "json-out-of-memory",
  "not enough memory for creating JSON object",
  jsonError,
);
export const jsonObjectTooDeep = defineError(
  "json-object-too-deep",
  "object cyclic or Lisp evaluation too deep",
  jsonError,
);
export const jsonReadtableError = defineError("json-readtable-error", "JSON readtable error", jsonError);
export const jsonUnknownKeyword = defineError("json-unknown-keyword", "Unrecognized keyword", jsonError);
export const jsonNumberFormat = defineError("json-number-format", "Invalid number format", jsonError);
export const jsonStringEscape = defineError("json-string-escape", "Bad Unicode escape", jsonError);
export const jsonStringFormat = defineError("json-string-format", "Bad string format", jsonError);
export const jsonKeyFormat = defineError("json-key-format", "Bad JSON object key", jsonError);
export const jsonObjectFormat = defineError("json-object-format", "Bad JSON object", jsonError);
export const jsonArrayFormat = defineError("json-array-format", "Bad JSON array", jsonError);

/** Handlers for `json-read` expect this second parent. */
function alsoEndOfFile(error: LispSymbol): LispSymbol {
  const conditions = getProperty(error, errorConditions);
  if (conditions instanceof Cons)
    putProperty(error, errorConditions, new Cons(error, new Cons(intern("end-of-file"), conditions.cdr)));
  return error;
}
