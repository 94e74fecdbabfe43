import { wrongType } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { Cons, type List, list } from "../../values/cons.js";
import { isSought, provenSymbol } from "../../values/identity.js";
import { continues } from "../../values/spine.js";
import type { LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { equal } from "../data/equality.js";
import { LONG_WALK, measure, rejectCycle } from "./walk.js";

function sameKey(key: Value, property: Value, symbol: LispSymbol | undefined, predicate: Value): boolean {
  return predicate === null ? isSought(key, property, symbol) : funcall(predicate, key, property) !== null;
}

/** @lisp plist-get */
export function plistGet(plist: Value, property: Value, predicate: Value = null): Value {
  let limit = Infinity;
  const symbol = provenSymbol(property);
  let tail = plist;
  for (let steps = 0; continues(tail) && steps <= limit;) {
    const rest = tail.cdr;
    if (!(rest instanceof Cons)) break;
    if (sameKey(tail.car, property, symbol, predicate)) return rest.car;
    // A circular list is no error here: the search stops once it has seen every pair.
    if (++steps === LONG_WALK) limit = measure(plist).steps;
    tail = rest.cdr;
  }
  return null;
}

/** @lisp plist-member */
export function plistMember(plist: Value, property: Value, predicate: Value = null): List {
  const symbol = provenSymbol(property);
  let tail = plist;
  for (let steps = 0; continues(tail);) {
    if (sameKey(tail.car, property, symbol, predicate)) return tail;
    if (++steps === LONG_WALK) rejectCycle(plist);
    tail = tail.cdr instanceof Cons ? tail.cdr.cdr : tail.cdr;
  }
  return tail === null ? null : wrongType("plistp", plist);
}

/** @lisp plist-put */
export function plistPut(plist: Value, property: Value, value: Value, predicate: Value = null): Value {
  let end: Cons | undefined;
  const symbol = provenSymbol(property);
  let tail = plist;
  for (let steps = 0; continues(tail) && tail.cdr instanceof Cons; tail = end.cdr) {
    end = tail.cdr;
    if (sameKey(tail.car, property, symbol, predicate)) {
      end.car = value;
      return plist;
    }
    if (++steps === LONG_WALK) rejectCycle(plist);
  }
  if (tail !== null) wrongType("plistp", plist);
  if (!end) return list(property, value);
  end.cdr = list(property, value);
  return plist;
}

/** @lisp plistp */
export function plistp(object: Value): LispBoolean {
  const { steps, end } = measure(object);
  return bool(end === null && steps % 2 === 0);
}

/** @lisp lax-plist-get */
export function laxPlistGet(plist: Value, property: Value): Value {
  const tail = plistMember(plist, property, equal);
  if (tail?.cdr instanceof Cons) return tail.cdr.car;
  return plistp(plist) ? null : wrongType("plistp", plist);
}

/** @lisp lax-plist-put */
export function laxPlistPut(plist: Value, property: Value, value: Value): Value {
  return plistPut(plist, property, value, equal);
}
