// Objects that are written as a prefix and a list, vector or string.

import { wrongType } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { LispRecord } from "../../values/record.js";
import type { Value } from "../../values/value.js";
import { invalidSyntax } from "./errors.js";

/** #s(...) */
export function recordLiteral(contents: Value): Value {
  return contents === null ? wrongType("wholenump", -1) : new LispRecord(listToArray(contents));
}

/** #[...] */
export function byteCodeLiteral(): never {
  return invalidSyntax("Byte-code objects are not supported");
}
