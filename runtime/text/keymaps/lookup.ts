// Finding the binding of a key.

import { getValue } from "../../control/variables.js";
import { CharTable } from "../../values/char-table.js";
import { Cons, listFrom } from "../../values/cons.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { checkEvent, eventKey, eventsOf, META } from "./events.js";
import {
  asKeymap,
  checkKeymap,
  keymapSymbol,
  metaPrefixChar,
  ownElements,
  parentOf,
  unwrapBinding,
} from "./keymap.js";

export interface LookupOptions {
  /** Whether a binding of `t` serves for any event that has none. */
  useDefault?: boolean;
  ignoreParents?: boolean;
}

/** What one element holds for `key`: `undefined` if nothing, which differs from an explicit nil. */
function heldBy(element: Value, key: Value): Value | undefined {
  if (element instanceof Cons) return element.car === key ? element.cdr : undefined;
  if (typeof key !== "number" || key > MAX_CHARACTER) return undefined;
  return Array.isArray(element)
    ? element[key]
    : element instanceof CharTable
      ? (element.at(key) ?? undefined)
      : undefined;
}

/** The prefix keymaps that several elements, or a keymap and its parent, have for `key` act as one. */
function search(keymap: Cons, key: Value, options: LookupOptions): Value | undefined {
  const prefixes: Value[] = [];
  let found: Value | undefined;
  for (const element of ownElements(keymap)) {
    const inner = asKeymap(element, true);
    const held = inner ? search(inner, key, options) : heldBy(element, key);
    if (held === undefined) continue;
    found = held === true ? null : unwrapBinding(held, true);
    if (asKeymap(found, true)) prefixes.push(found);
    else if (found !== null) return prefixes.length === 0 ? found : combine(prefixes, null);
  }
  const parent = options.ignoreParents ? undefined : parentOf(keymap);
  if (prefixes.length > 0)
    return combine(prefixes, (parent && asKeymap(search(parent, key, options) ?? null)) ?? null);
  return found === undefined && parent ? search(parent, key, options) : found;
}

function combine(prefixes: Value[], inherited: Value): Value {
  return prefixes.length === 1 && inherited === null
    ? prefixes[0]
    : new Cons(keymapSymbol, listFrom(prefixes, inherited));
}

export function bindingOf(keymap: Cons, event: Value, options: LookupOptions = {}): Value {
  const key = eventKey(event);
  let found: Value | undefined;
  if (typeof key === "number" && key & META) {
    const escape = getValue(metaPrefixChar);
    const metaMap = escape !== key && asKeymap(bindingOf(keymap, escape, options), true);
    if (metaMap) return bindingOf(metaMap, key & ~META, options);
  } else found = search(keymap, key, options);
  return (found === undefined && options.useDefault ? search(keymap, true, options) : found) ?? null;
}

/** The binding of `events`, or how many of them make a complete key if they go beyond one. */
export function lookUpEvents(keymap: Cons, events: Value[], useDefault = false): Value {
  let binding: Value = keymap;
  for (const [index, event] of events.entries()) {
    const map: Cons | undefined = asKeymap(binding, true);
    if (!map) return index;
    checkEvent(event);
    binding = bindingOf(map, event, { useDefault });
  }
  return binding;
}

/** A keymap, or a list of them, as one. */
export function checkKeymaps(keymaps: Value): Cons {
  return (
    asKeymap(keymaps, true) ??
    (keymaps === null || keymaps instanceof Cons ? new Cons(keymapSymbol, keymaps) : checkKeymap(keymaps))
  );
}

/** @lisp lookup-key */
export function lookupKey(keymap: Value, key: Value, acceptDefault: Value = null): Value {
  const map = checkKeymaps(keymap);
  const events = eventsOf(key);
  const binding = lookUpEvents(map, events, acceptDefault !== null);
  if ((binding !== null && typeof binding !== "number") || events[0] !== intern("menu-bar")) return binding;
  // Menus are filed under names in lower case.
  const folded = events.map((event) =>
    event instanceof LispSymbol ? intern(event.name.toLowerCase()) : event,
  );
  return lookUpEvents(map, folded, acceptDefault !== null);
}
