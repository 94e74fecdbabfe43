// Objects that are written as a prefix and a list, vector or string.

import { wrongType } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { setTextProperties } from "../../text/properties/string-properties.js";
import { ByteCode } from "../../values/byte-code.js";
import { Cons } from "../../values/cons.js";
import type { CharacterSource } from "../../values/object.js";
import { LispRecord } from "../../values/record.js";
import { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { boolVectorFromBytes } from "../bool-vectors/bool-vectors.js";
import { hashTableFromPlist } from "../hash-tables/creation.js";
import { readCount, readString } from "./atoms.js";
import { invalidSyntax } from "./errors.js";
import { digitValue } from "./escapes.js";
import { accept, peek } from "./text-source.js";

/** #s(...) */
export function recordLiteral(contents: Value): Value {
  if (contents instanceof Cons && contents.car === intern("hash-table"))
    return hashTableFromPlist(contents.cdr);
  return contents === null ? wrongType("wholenump", -1) : new LispRecord(listToArray(contents));
}

/** #("TEXT" START END PLIST ...) */
export function propertizedLiteral(contents: Value): Value {
  const [string, ...runs] = listToArray(contents);
  if (!(string instanceof LispString)) return invalidSyntax("#");
  if (runs.length % 3 !== 0) invalidSyntax("Invalid string property list");
  for (let index = 0; index < runs.length; index += 3) {
    setTextProperties(runs[index], runs[index + 1], runs[index + 2], string);
  }
  return string;
}

/** #[PARAMETERS CODE CONSTANTS DEPTH ...] */
export function byteCodeLiteral(slots: Value[]): Value {
  return slots.length < 4 ? invalidSyntax("Invalid byte-code object") : new ByteCode(slots);
}

/** Reads what follows #&. */
export function readBoolVector(source: CharacterSource): Value {
  if (digitValue(peek(source)) < 10) {
    const length = readCount(source);
    const bytes = accept(source, '"') ? readString(source) : undefined;
    // Old versions of Emacs wrote one byte too many when the length was a multiple of 8.
    if (
      bytes &&
      !bytes.multibyte &&
      (bytes.length === Math.ceil(length / 8) || bytes.length === length / 8 + 1)
    ) {
      return boolVectorFromBytes(length, bytes.text);
    }
  }
  return invalidSyntax("#&...");
}
