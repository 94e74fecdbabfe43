import { funcall } from "../../control/functions.js";
import { Cons, type List } from "../../values/cons.js";
import { isSought, provenSymbol } from "../../values/identity.js";
import { continues } from "../../values/spine.js";
import type { Value } from "../../values/value.js";
import { isEqual } from "../data/equality.js";
import { append } from "./build.js";
import { deleteMatching } from "./deletion.js";
import { equalsOnlyItself, findTail, LONG_WALK, notFound, rejectCycle } from "./walk.js";

/** @lisp assq */
export function assq(key: Value, alist: Value): List {
  if (typeof key === "number") return assqInteger(key, alist);
  const symbol = provenSymbol(key);
  let tail = alist;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    const entry = tail.car;
    if (entry instanceof Cons && isSought(entry.car, key, symbol)) return entry;
    if (++steps === LONG_WALK) rejectCycle(alist);
  }
  return notFound(tail, alist);
}

/** An alist of integers seldom has other elements, so this loop can afford the tests that need few types. */
function assqInteger(key: number, alist: Value): List {
  let tail = alist;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    const entry = tail.car;
    if (isEntry(entry) && entry.car === key) return entry;
    if (++steps === LONG_WALK) rejectCycle(alist);
  }
  return notFound(tail, alist);
}

/** `continues` again, so that what V8 sees here cannot slow every walk. */
function isEntry(element: Value): element is Cons {
  return element !== null && element.constructor === Cons;
}

function findEntry(alist: Value, matches: (entry: Cons) => boolean): List {
  const entry = findTail(alist, (element) => element instanceof Cons && matches(element))?.car;
  return entry instanceof Cons ? entry : null;
}

/** @lisp assoc */
export function assoc(key: Value, alist: Value, test: Value = null): List {
  if (test !== null) return findEntry(alist, (entry) => funcall(test, entry.car, key) !== null);
  if (equalsOnlyItself(key)) return assq(key, alist);
  let tail = alist;
  for (let steps = 0; continues(tail); tail = tail.cdr) {
    const entry = tail.car;
    if (entry instanceof Cons && isEqual(entry.car, key)) return entry;
    if (++steps === LONG_WALK) rejectCycle(alist);
  }
  return notFound(tail, alist);
}

/** @lisp rassq */
export function rassq(value: Value, alist: Value): List {
  return findEntry(alist, (entry) => entry.cdr === value);
}

/** @lisp rassoc */
export function rassoc(value: Value, alist: Value): List {
  return findEntry(alist, (entry) => isEqual(entry.cdr, value));
}

/** @lisp alist-get */
export function alistGet(
  key: Value,
  alist: Value,
  fallback: Value = null,
  _remove: Value = null,
  test: Value = null,
): Value {
  const entry = test === null ? assq(key, alist) : assoc(key, alist, test);
  return entry === null ? fallback : entry.cdr;
}

/** @lisp assoc-default */
export function assocDefault(key: Value, alist: Value, test: Value = null, fallback: Value = null): Value {
  const matches = (element: Value): boolean => {
    const candidate = element instanceof Cons ? element.car : element;
    return test === null ? isEqual(candidate, key) : funcall(test, candidate, key) !== null;
  };
  const tail = findTail(alist, matches, true);
  return tail && (tail.car instanceof Cons ? tail.car.cdr : fallback);
}

/** @lisp copy-alist */
export function copyAlist(alist: Value): Value {
  const copy = append([alist, null]);
  for (let tail = copy; continues(tail); tail = tail.cdr) {
    if (tail.car instanceof Cons) tail.car = new Cons(tail.car.car, tail.car.cdr);
  }
  return copy;
}

function deleteEntries(alist: Value, matches: (entry: Cons) => boolean): Value {
  return deleteMatching(alist, (element) => element instanceof Cons && matches(element), true);
}

/** @lisp assoc-delete-all */
export function assocDeleteAll(key: Value, alist: Value, test: Value = null): Value {
  return deleteEntries(alist, (entry) =>
    test === null ? isEqual(entry.car, key) : funcall(test, entry.car, key) !== null,
  );
}

/** @lisp assq-delete-all */
export function assqDeleteAll(key: Value, alist: Value): Value {
  return deleteEntries(alist, (entry) => entry.car === key);
}

/** @lisp rassq-delete-all */
export function rassqDeleteAll(value: Value, alist: Value): Value {
  return deleteEntries(alist, (entry) => entry.cdr === value);
}
