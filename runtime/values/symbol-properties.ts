import { Cons, list } from "./cons.js";
import type { LispSymbol } from "./symbol.js";
import type { Value } from "./value.js";

export function getProperty(symbol: LispSymbol, property: Value): Value {
  for (let tail = symbol.plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (tail.car === property) return tail.cdr.car;
  }
  return null;
}

export function putProperty(symbol: LispSymbol, property: Value, value: Value): Value {
  let last: Cons | undefined;
  for (let tail = symbol.plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = last.cdr) {
    last = tail.cdr;
    if (tail.car === property) return (last.car = value);
  }
  if (last) last.cdr = list(property, value);
  else symbol.plist = list(property, value);
  return value;
}
