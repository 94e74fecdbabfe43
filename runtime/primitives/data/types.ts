import { isFixnum } from "../../control/checks.js";
import { Cons } from "../../values/cons.js";
import { isInteger, isNumber, LispFloat } from "../../values/number.js";
import { LispString } from "../../values/string.js";
import { intern, isKeyword, isSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

/** @lisp null not */
export function isNull(value: Value): LispBoolean {
  return bool(value === null);
}

/** @lisp xor */
export function xor(a: Value, b: Value): Value {
  return a === null ? b : b === null ? a : null;
}

/** @lisp consp */
export function consp(value: Value): LispBoolean {
  return bool(value instanceof Cons);
}

/** @lisp atom */
export function atom(value: Value): LispBoolean {
  return bool(!(value instanceof Cons));
}

/** @lisp listp */
export function listp(value: Value): LispBoolean {
  return bool(value === null || value instanceof Cons);
}

/** @lisp nlistp */
export function nlistp(value: Value): LispBoolean {
  return bool(value !== null && !(value instanceof Cons));
}

/** @lisp symbolp */
export function symbolp(value: Value): LispBoolean {
  return bool(isSymbol(value));
}

/** @lisp keywordp */
export function keywordp(value: Value): LispBoolean {
  return bool(isKeyword(value));
}

/** @lisp booleanp */
export function booleanp(value: Value): LispBoolean {
  return bool(value === null || value === true);
}

/** @lisp stringp */
export function stringp(value: Value): LispBoolean {
  return bool(value instanceof LispString);
}

/** @lisp vectorp */
export function vectorp(value: Value): LispBoolean {
  return bool(Array.isArray(value));
}

/** @lisp integerp */
export function integerp(value: Value): LispBoolean {
  return bool(isInteger(value));
}

/** @lisp floatp */
export function floatp(value: Value): LispBoolean {
  return bool(value instanceof LispFloat);
}

/** @lisp numberp */
export function numberp(value: Value): LispBoolean {
  return bool(isNumber(value));
}

/**
 * @lisp type-of
 * @links hash-table-p
 */
export function typeOf(value: Value): Value {
  if (value instanceof Cons) return intern("cons");
  if (isSymbol(value)) return intern("symbol");
  if (isInteger(value)) return intern("integer");
  if (value instanceof LispString) return intern("string");
  if (value instanceof LispFloat) return intern("float");
  if (Array.isArray(value)) return intern("vector");
  if (typeof value === "function") return intern(value.info?.subr ? "subr" : "compiled-function");
  return value.type();
}

/**
 * @lisp cl-type-of
 * @links hash-table-p
 */
export function preciseTypeOf(value: Value): Value {
  if (value === null) return intern("null");
  if (value === true) return intern("boolean");
  if (isInteger(value)) return intern(isFixnum(value) ? "fixnum" : "bignum");
  if (typeof value === "function")
    return intern(value.info?.subr ? "primitive-function" : "byte-code-function");
  return typeOf(value);
}
