// Compositions of `car` and `cdr`.

import { car, cdr } from "../../control/list-access.js";
import type { Value } from "../../values/value.js";

/** @lisp caar */
export function caar(list: Value): Value {
  return car(car(list));
}

/** @lisp cadr */
export function cadr(list: Value): Value {
  return car(cdr(list));
}

/** @lisp cdar */
export function cdar(list: Value): Value {
  return cdr(car(list));
}

/** @lisp cddr */
export function cddr(list: Value): Value {
  return cdr(cdr(list));
}

/** @lisp caaar */
export function caaar(list: Value): Value {
  return car(caar(list));
}

/** @lisp caadr */
export function caadr(list: Value): Value {
  return car(cadr(list));
}

/** @lisp cadar */
export function cadar(list: Value): Value {
  return car(cdar(list));
}

/** @lisp caddr */
export function caddr(list: Value): Value {
  return car(cddr(list));
}

/** @lisp cdaar */
export function cdaar(list: Value): Value {
  return cdr(caar(list));
}

/** @lisp cdadr */
export function cdadr(list: Value): Value {
  return cdr(cadr(list));
}

/** @lisp cddar */
export function cddar(list: Value): Value {
  return cdr(cdar(list));
}

/** @lisp cdddr */
export function cdddr(list: Value): Value {
  return cdr(cddr(list));
}

/** @lisp caaaar */
export function caaaar(list: Value): Value {
  return car(caaar(list));
}

/** @lisp caaadr */
export function caaadr(list: Value): Value {
  return car(caadr(list));
}

/** @lisp caadar */
export function caadar(list: Value): Value {
  return car(cadar(list));
}

/** @lisp caaddr */
export function caaddr(list: Value): Value {
  return car(caddr(list));
}

/** @lisp cadaar */
export function cadaar(list: Value): Value {
  return car(cdaar(list));
}

/** @lisp cadadr */
export function cadadr(list: Value): Value {
  return car(cdadr(list));
}

/** @lisp caddar */
export function caddar(list: Value): Value {
  return car(cddar(list));
}

/** @lisp cadddr */
export function cadddr(list: Value): Value {
  return car(cdddr(list));
}

/** @lisp cdaaar */
export function cdaaar(list: Value): Value {
  return cdr(caaar(list));
}

/** @lisp cdaadr */
export function cdaadr(list: Value): Value {
  return cdr(caadr(list));
}

/** @lisp cdadar */
export function cdadar(list: Value): Value {
  return cdr(cadar(list));
}

/** @lisp cdaddr */
export function cdaddr(list: Value): Value {
  return cdr(caddr(list));
}

/** @lisp cddaar */
export function cddaar(list: Value): Value {
  return cdr(cdaar(list));
}

/** @lisp cddadr */
export function cddadr(list: Value): Value {
  return cdr(cdadr(list));
}

/** @lisp cdddar */
export function cdddar(list: Value): Value {
  return cdr(cddar(list));
}

/** @lisp cddddr */
export function cddddr(list: Value): Value {
  return cdr(cdddr(list));
}
