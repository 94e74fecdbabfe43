// Parts of a list by position.

import { checkCons, checkInteger, checkNumberOrMarker } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { car, listLength } from "../../control/list-access.js";
import { Cons, type List } from "../../values/cons.js";
import { type Integer, LispFloat, toDouble } from "../../values/number.js";
import { continues } from "../../values/spine.js";
import type { Value } from "../../values/value.js";
import { length } from "../sequences/access.js";
import { copySequence } from "../sequences/copy.js";
import { LONG_WALK, measure, notFound } from "./walk.js";

/** @lisp nthcdr drop */
export function nthcdr(n: Value, list: Value): Value {
  let tail = list;
  for (
    let left = typeof n === "number" && n < LONG_WALK ? n : shorten(checkInteger(n), list);
    left > 0;
    left--
  ) {
    if (!continues(tail)) return notFound(tail, list);
    tail = tail.cdr;
  }
  return tail;
}

/** A count no greater than the list is long that ends where `count` steps would. */
function shorten(count: Integer, list: Value): number {
  const { steps, end } = measure(list);
  if (count <= steps) return Number(count);
  if (!(end instanceof Cons)) return steps + 1;
  let period = 1;
  for (let tail = end.cdr; tail !== end && tail instanceof Cons; tail = tail.cdr) period++;
  return steps + Number((BigInt(count) - BigInt(steps)) % BigInt(period));
}

/** @lisp nth */
export function nth(n: Value, list: Value): Value {
  return car(nthcdr(n, list));
}

/** @lisp safe-length */
export function safeLength(list: Value): number {
  return measure(list).steps;
}

/** @lisp proper-list-p */
export function properListP(object: Value): number | null {
  const { steps, end } = measure(object);
  return end === null ? steps : null;
}

/** @lisp last */
export function last(list: Value, n: Value = null): Value {
  const count = n === null ? 1 : toDouble(checkNumberOrMarker(n));
  if (!(count >= 0)) return null;
  const skipped = safeLength(list) - count;
  return skipped > 0 ? nthcdr(n instanceof LispFloat ? new LispFloat(skipped) : skipped, list) : list;
}

/** @lisp butlast */
export function butlast(list: Value, n: Value = null): Value {
  const dropped = n === null ? 1 : toDouble(checkNumberOrMarker(n));
  if (dropped <= 0) return list;
  return list instanceof Cons && !(n instanceof LispFloat)
    ? take(Math.max(0, listLength(list) - dropped), list)
    : nbutlast(copySequence(list), n);
}

/** @lisp nbutlast */
export function nbutlast(list: Value, n: Value = null): Value {
  const size = length(list);
  const kept = size - (n === null ? 1 : toDouble(checkNumberOrMarker(n)));
  if (!(kept > 0)) return null;
  if (kept < size)
    checkCons(nthcdr(n instanceof LispFloat ? new LispFloat(kept - 1) : kept - 1, list)).cdr = null;
  return list;
}

/** @lisp take */
export function take(n: Value, list: Value): Value {
  const head = new Cons(null, null);
  let end = head;
  let tail = list;
  for (let left = Number(checkInteger(n)); left > 0 && tail !== null; left--) {
    if (!continues(tail)) return wrongType("listp", tail);
    end = end.cdr = new Cons(tail.car, null);
    tail = tail.cdr;
  }
  return head.cdr;
}

/** @lisp ntake */
export function ntake(n: Value, list: Value): List {
  const count = checkInteger(n);
  if (count <= 0) return null;
  const end = nthcdr(typeof count === "number" ? count - 1 : count - 1n, list);
  if (end instanceof Cons) end.cdr = null;
  else notFound(end, list);
  return list instanceof Cons ? list : null;
}
