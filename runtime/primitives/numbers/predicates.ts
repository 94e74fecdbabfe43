import { checkNumberOrMarker, isFixnum } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { defconst } from "../../control/variables.js";
import { isInteger, isNumber, LispFloat, toDouble } from "../../values/number.js";
import { LispObject } from "../../values/object.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

export const mostPositiveFixnum = defconst("most-positive-fixnum", 2305843009213693951n);
export const mostNegativeFixnum = defconst("most-negative-fixnum", -2305843009213693952n);

export function checkFloat(value: Value): number {
  return value instanceof LispFloat ? value.value : wrongType("floatp", value);
}

/** @lisp zerop */
export function zerop(number: Value): LispBoolean {
  return bool(typeof number === "number" ? number === 0 : toDouble(checkNumberOrMarker(number)) === 0);
}

/** @lisp natnump wholenump */
export function natnump(object: Value): LispBoolean {
  return bool(isInteger(object) && object >= 0);
}

/** @lisp fixnump */
export function fixnump(object: Value): LispBoolean {
  return bool(isFixnum(object));
}

/** @lisp bignump */
export function bignump(object: Value): LispBoolean {
  return bool(typeof object === "bigint" && !isFixnum(object));
}

/** @lisp isnan */
export function isnan(float: Value): LispBoolean {
  return bool(Number.isNaN(checkFloat(float)));
}

function isMarker(object: Value): boolean {
  return object instanceof LispObject && object.toInteger !== undefined;
}

/** @lisp number-or-marker-p */
export function numberOrMarkerP(object: Value): LispBoolean {
  return bool(isNumber(object) || isMarker(object));
}

/** @lisp integer-or-marker-p */
export function integerOrMarkerP(object: Value): LispBoolean {
  return bool(isInteger(object) || isMarker(object));
}
