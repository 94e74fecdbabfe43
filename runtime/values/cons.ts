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
