import { Cons } from "../../values/cons.js";
import type { Value } from "../../values/value.js";
import { makeEqualTable } from "../hash-tables/key-tests.js";
import { length } from "../sequences/access.js";
import { deleteElement, deleteMatching } from "./deletion.js";

/** Up to this length, comparing every pair is faster than hashing. */
const SHORT_LIST = 16;

/** @lisp delete-dups */
export function deleteDups(list: Value): Value {
  if (length(list) <= SHORT_LIST && list instanceof Cons) {
    for (let tail: Value = list; tail instanceof Cons; tail = tail.cdr)
      tail.cdr = deleteElement(tail.car, tail.cdr);
    return list;
  }
  const seen = makeEqualTable();
  return deleteMatching(list, (element) => {
    const before = seen.count;
    seen.store(element, true);
    return seen.count === before;
  });
}
