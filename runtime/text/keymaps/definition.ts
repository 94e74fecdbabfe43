// Changing the binding of a key.

import { checkCharacter } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { getValue } from "../../control/variables.js";
import { CharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { LispSymbol } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { describeEvents } from "./description.js";
import { checkEvent, eventKey, eventsOf, META, modifierPrefix, splitModifiers } from "./events.js";
import {
  asKeymap,
  checkKeymap,
  keymapSymbol,
  makeSparseKeymap,
  metaPrefixChar,
  ownElements,
} from "./keymap.js";
import { bindingOf } from "./lookup.js";

const ESCAPES: Record<string, string | undefined> = {
  DEL: "\\d",
  TAB: "\\t",
  RET: "\\r",
  ESC: "\\e",
  SPC: " ",
};

function rejectMisspelling(event: Value): void {
  if (!(event instanceof LispSymbol)) return checkEvent(event);
  if (event === keymapSymbol) fail("‘keymap’ is reserved for embedded parent maps");
  const { bits, base } = splitModifiers(event.name);
  if (!Object.hasOwn(ESCAPES, base)) return;
  const character = modifierPrefix(bits).replace(/\w-/g, "\\$&") + ESCAPES[base];
  fail(`To bind the key ${event.name}, use [?${character}], not [${event.name}]`);
}

function storeRange(keymap: Cons, from: number, to: number, binding: Value): void {
  const elements = ownElements(keymap);
  for (const element of elements) {
    if (Array.isArray(element)) element.fill(binding, from, to + 1);
    else if (
      element instanceof Cons &&
      typeof element.car === "number" &&
      element.car >= from &&
      element.car <= to
    )
      element.cdr = binding;
  }
  let table = elements.find((element) => element instanceof CharTable);
  if (!table) keymap.cdr = new Cons((table = new CharTable(keymapSymbol)), keymap.cdr);
  table.setRange(from, to, binding ?? true);
}

/** Stores `binding`, or removes the entry if it is `undefined`. A new entry goes first, but after any tables. */
function store(keymap: Cons, event: Value, binding: Value | undefined): void {
  if (event instanceof Cons && typeof event.car === "number")
    return storeRange(keymap, event.car, checkCharacter(event.cdr), binding ?? null);
  const key = eventKey(event);
  const code = typeof key === "number" && key <= MAX_CHARACTER ? key : Infinity;
  let anchor = keymap;
  for (let cell = keymap; cell.cdr instanceof Cons && cell.cdr.car !== keymapSymbol; cell = cell.cdr) {
    const element = cell.cdr.car;
    if (element instanceof Cons && element.car === keymapSymbol) return store(element, event, binding);
    if (element instanceof Cons && element.car === key) {
      if (binding === undefined) cell.cdr = cell.cdr.cdr;
      else element.cdr = binding;
      return;
    }
    if (Array.isArray(element) && code < element.length) return void (element[code] = binding ?? null);
    if (element instanceof CharTable && code < Infinity)
      return element.set(code, binding === null ? true : (binding ?? null));
    if (Array.isArray(element) || element instanceof CharTable) anchor = cell.cdr;
  }
  if (binding !== undefined) anchor.cdr = new Cons(new Cons(key, binding), anchor.cdr);
}

export function defineEvents(keymap: Cons, events: Value[], binding: Value | undefined): void {
  const steps = events.flatMap((event) =>
    typeof event === "number" && event & META ? [getValue(metaPrefixChar), event & ~META] : [event],
  );
  let map = keymap;
  for (const [index, event] of steps.entries()) {
    rejectMisspelling(event);
    if (index === steps.length - 1) return store(map, event, binding);
    let prefix = bindingOf(map, event, { ignoreParents: true });
    if (prefix === null) store(map, event, (prefix = makeSparseKeymap()));
    map =
      asKeymap(prefix, true) ??
      fail(
        `Key sequence ${describeEvents(events)} starts with non-prefix key ${describeEvents(steps.slice(0, index + 1))}`,
      );
  }
}

/** @lisp define-key */
export function defineKey(keymap: Value, key: Value, definition: Value, remove: Value = null): Value {
  const map = checkKeymap(keymap);
  const events = eventsOf(key);
  const binding =
    Array.isArray(definition) && definition[0] instanceof Cons ? eventsOf(definition) : definition;
  defineEvents(map, events, remove === null ? binding : undefined);
  return events.length > 0 ? binding : null;
}
