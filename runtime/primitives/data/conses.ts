import { checkCons } from "../../control/checks.js";
import { Cons, type List, listFrom } from "../../values/cons.js";
import type { Rest, Value } from "../../values/value.js";

/** @lisp cons */
export function cons(car: Value, cdr: Value): Cons {
  return new Cons(car, cdr);
}

/** @lisp list */
export function listOf(items: Rest): List {
  return listFrom(items);
}

/** @lisp setcar rplaca */
export function setcar(cell: Value, value: Value): Value {
  return (checkCons(cell).car = value);
}

/** @lisp setcdr rplacd */
export function setcdr(cell: Value, value: Value): Value {
  return (checkCons(cell).cdr = value);
}

/** @lisp car-safe */
export function carSafe(value: Value): Value {
  return value instanceof Cons ? value.car : null;
}

/** @lisp cdr-safe */
export function cdrSafe(value: Value): Value {
  return value instanceof Cons ? value.cdr : null;
}

/** @lisp el2js--list* */
export function dottedList(first: Value, others: Rest): Value {
  const tail = others.pop();
  return tail === undefined ? first : new Cons(first, listFrom(others, tail));
}
