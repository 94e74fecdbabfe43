// Finds the objects that `print-circle` labels.

import { getValue, setValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { LispObject, type Printer } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { intern, isInterned, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { printContinuousNumbering, printGensym, printNumberTable } from "./variables.js";

/** The value of `print-number-table` while numbering goes on from call to call. */
class LabelTable extends LispObject {
  /** A label is negative until its object has been printed. */
  readonly labels = new Map<Value, number>();

  type(): Value {
    return intern("print-number-table");
  }

  print(printer: Printer): void {
    printer.write("#<print-number-table>");
  }
}

export function isGensym(value: Value): boolean {
  return value instanceof LispSymbol && getValue(printGensym) !== null && !isInterned(value);
}

/** Numbers what `root` reaches more than once, in the order of the second visits. */
export function labelSharedObjects(root: Value): Map<Value, number> {
  const continuous = getValue(printContinuousNumbering) !== null;
  const { labels } = continuous ? continuedTable() : new LabelTable();
  const seen = new Set<Value>();
  const pending = [root];
  for (let value = pending.pop(); value !== undefined; value = pending.pop()) {
    const children = childrenOf(value);
    if (children === undefined || labels.has(value)) continue;
    // A later call may mention the same uninterned symbol.
    if (seen.has(value) || (continuous && value instanceof LispSymbol)) labels.set(value, -1 - labels.size);
    else for (let index = children.length; index-- > 0;) pending.push(children[index]);
    seen.add(value);
  }
  return labels;
}

export function containsItself(root: Value): boolean {
  const inside = new Set(childrenOf(root));
  for (const value of inside) for (const child of childrenOf(value) ?? []) inside.add(child);
  return inside.has(root);
}

function continuedTable(): LabelTable {
  const table = getValue(printNumberTable);
  return table instanceof LabelTable ? table : setValue(printNumberTable, new LabelTable());
}

/** `undefined` for an object that never has a label. */
function childrenOf(value: Value): Value[] | undefined {
  if (value instanceof Cons) return [value.car, value.cdr];
  if (Array.isArray(value)) return value;
  if (value instanceof LispString) return value.properties?.runs().map((run) => run.plist) ?? [];
  if (value instanceof LispObject) return value.children?.();
  return isGensym(value) ? [] : undefined;
}
