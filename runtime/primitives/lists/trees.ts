import { Cons } from "../../values/cons.js";
import { LispRecord } from "../../values/record.js";
import type { Value } from "../../values/value.js";
import { LONG_WALK, rejectCycle } from "./walk.js";

/** @lisp copy-tree */
export function copyTree(tree: Value, vectorsAndRecords: Value = null): Value {
  if (!(tree instanceof Cons)) {
    if (vectorsAndRecords === null) return tree;
    if (Array.isArray(tree)) return tree.map((element) => copyTree(element, true));
    return tree instanceof LispRecord ? new LispRecord(tree.slots.map((slot) => copyTree(slot, true))) : tree;
  }
  const head = new Cons(null, null);
  let end = head;
  let tail: Value = tree;
  for (let steps = 0; tail instanceof Cons; tail = tail.cdr) {
    end = end.cdr = new Cons(copyTree(tail.car, vectorsAndRecords), null);
    if (++steps === LONG_WALK) rejectCycle(tree);
  }
  end.cdr = copyTree(tail, vectorsAndRecords);
  return head.cdr;
}

/** @lisp flatten-tree flatten-list */
export function flattenTree(tree: Value): Value {
  const head = new Cons(null, null);
  let end = head;
  const pending = [tree];
  for (let steps = 0, next = pending.pop(); next !== undefined; next = pending.pop()) {
    while (next instanceof Cons) {
      const { car, cdr }: Cons = next;
      if (car instanceof Cons) pending.push(cdr);
      else if (car !== null) end = end.cdr = new Cons(car, null);
      next = car instanceof Cons ? car : cdr;
      if (++steps === LONG_WALK) rejectCycle(tree);
    }
    if (next !== null) end = end.cdr = new Cons(next, null);
  }
  return head.cdr;
}
