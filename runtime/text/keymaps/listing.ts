// The table of bindings that `\{MAP}` stands for in documentation.

import { Cons } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { describeEvents } from "./description.js";
import { asKeymap, checkKeymap, compareEvents, forEachBinding, unwrapBinding } from "./keymap.js";
import { reachableMaps } from "./scanning.js";

interface Row {
  first: Value;
  last: Value;
  binding: Value;
}

/** The bindings of one keymap in order; neighbouring characters with one binding share a row. */
function rowsOf(map: Cons): Row[] {
  const found = new Map<Value, Row>();
  forEachBinding(map, (event, item) => {
    const [first, last] = event instanceof Cons ? [event.car, event.cdr] : [event, event];
    if (!found.has(first)) found.set(first, { first, last, binding: unwrapBinding(item, null) });
  });
  const rows: Row[] = [];
  for (const row of [...found.values()].sort((a, b) => compareEvents(a.first, b.first))) {
    if (row.binding === null || row.binding === intern("undefined") || row.first === intern("menu-bar"))
      continue;
    const previous = rows.at(-1);
    if (
      previous?.binding === row.binding &&
      typeof previous.last === "number" &&
      previous.last + 1 === row.first
    )
      previous.last = row.last;
    else rows.push(row);
  }
  return rows;
}

function describeBinding(binding: Value): string {
  if (binding instanceof LispSymbol) return binding.name;
  if (binding instanceof LispString || Array.isArray(binding)) return "Keyboard Macro";
  return asKeymap(binding) ? "Prefix Command" : "??";
}

function describeRow(prefix: Value[], { first, last, binding }: Row): string {
  const keys = (first === last ? [first] : [first, last])
    .map((event) => describeEvents([...prefix, event]))
    .join(" .. ");
  const gap =
    keys.length > 30
      ? "\n\t\t\t\t"
      : "\t".repeat(keys.length < 8 || (keys.length >= 16 && keys.length < 24) ? 2 : 1);
  return `${keys}${gap}${describeBinding(binding)}\n`;
}

/** @lisp el2js--describe-keymap */
export function describeKeymap(keymap: Value): LispString {
  const sections = reachableMaps(checkKeymap(keymap))
    .filter(({ prefix }) => prefix[0] !== intern("menu-bar"))
    .map(({ prefix, map }) =>
      rowsOf(map)
        .map((row) => describeRow(prefix, row))
        .join(""),
    )
    .filter(Boolean);
  return makeString(
    `key             binding\n---             -------\n\n${sections.map((rows) => `${rows}\n`).join("")}`,
  );
}
