import { isCharacter } from "../../control/checks.js";
import { LispString } from "../../values/string.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

/** @lisp characterp */
export function characterp(object: Value, _ignore: Value = null): LispBoolean {
  return bool(isCharacter(object));
}

/** @lisp char-or-string-p */
export function charOrStringP(object: Value): LispBoolean {
  return bool(isCharacter(object) || object instanceof LispString);
}

/** @lisp string-or-null-p */
export function stringOrNullP(object: Value): LispBoolean {
  return bool(object === null || object instanceof LispString);
}

/** @lisp multibyte-string-p */
export function multibyteStringP(object: Value): LispBoolean {
  return bool(object instanceof LispString && object.multibyte);
}

/** @lisp max-char */
export function maxChar(unicode: Value = null): number {
  return unicode === null ? MAX_CHARACTER : 0x10ffff;
}
