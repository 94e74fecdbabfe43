import type { Value } from "./value.js";

export class Cons {
  constructor(
    public car: Value,
    public cdr: Value,
  ) {}
}

export type List = Cons | null;

export function list(...items: Value[]): List {
  return listFrom(items);
}

export function listFrom(items: ArrayLike<Value>): List;
export function listFrom(items: ArrayLike<Value>, tail: Value): Value;
export function listFrom(items: ArrayLike<Value>, tail: Value = null): Value {
  for (let index = items.length - 1; index >= 0; index--) tail = new Cons(items[index], tail);
  return tail;
}

/** Adds the elements of any list to `items`, and returns its end: nil, another atom, or a cons of its cycle. */
export function collectElements(list: Value, items: Value[]): Value {
  for (let mark: Value = null; list instanceof Cons && list !== mark; list = list.cdr) {
    const length = items.push(list.car);
    if ((length & (length - 1)) === 0) mark = list;
  }
  return list;
}
