// Argument checks: each returns its argument, narrowed, or signals as Emacs does.

import { Cons, type List } from "../values/cons.js";
import { type Integer, isInteger, isNumber, type LispNumber } from "../values/number.js";
import { LispObject } from "../values/object.js";
import { LispString } from "../values/string.js";
import { cellsOf, isSymbol, type LispSymbol } from "../values/symbol.js";
import { MAX_CHARACTER } from "../values/text-encoding.js";
import type { Value } from "../values/value.js";
import { wrongType } from "./errors.js";

export function checkCons(value: Value): Cons {
  return value instanceof Cons ? value : wrongType("consp", value);
}

export function checkList(value: Value): List {
  return value instanceof Cons || value === null ? value : wrongType("listp", value);
}

export function checkString(value: Value): LispString {
  return value instanceof LispString ? value : wrongType("stringp", value);
}

export function checkVector(value: Value): Value[] {
  return Array.isArray(value) ? value : wrongType("vectorp", value);
}

/** Returns the symbol's cells: see `cellsOf`. */
export function checkSymbol(value: Value): LispSymbol {
  return isSymbol(value) ? cellsOf(value) : wrongType("symbolp", value);
}

export function checkInteger(value: Value): Integer {
  return isInteger(value) ? value : wrongType("integerp", value);
}

export function isFixnum(value: Value): value is Integer {
  return typeof value === "number" || (typeof value === "bigint" && BigInt.asIntN(62, value) === value);
}

/** For an index or a count. A fixnum past 2^53 is rounded, which leaves it out of any range. */
export function checkFixnum(value: Value, predicate = "fixnump"): number {
  return typeof value === "number" ? value : isFixnum(value) ? Number(value) : wrongType(predicate, value);
}

export function checkNatural(value: Value): number {
  return isFixnum(value) && value >= 0 ? Number(value) : wrongType("wholenump", value);
}

export function isCharacter(value: Value): value is number {
  return typeof value === "number" && value >= 0 && value <= MAX_CHARACTER;
}

export function checkCharacter(value: Value): number {
  return isCharacter(value) ? value : wrongType("characterp", value);
}

export function checkNumber(value: Value): LispNumber {
  return isNumber(value) ? value : wrongType("numberp", value);
}

export function checkNumberOrMarker(value: Value): LispNumber {
  return isNumber(value) ? value : markerPosition(value, "number-or-marker-p");
}

export function checkIntegerOrMarker(value: Value): Integer {
  return isInteger(value) ? value : markerPosition(value, "integer-or-marker-p");
}

function markerPosition(value: Value, predicate: string): number {
  return value instanceof LispObject && value.toInteger ? value.toInteger() : wrongType(predicate, value);
}
