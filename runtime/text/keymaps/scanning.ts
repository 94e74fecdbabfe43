// Going from commands to their keys.

import { listToArray } from "../../control/list-access.js";
import { getValue } from "../../control/variables.js";
import { isEqual } from "../../primitives/data/equality.js";
import { Cons, type List, listFrom } from "../../values/cons.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { commandRemapping, currentActiveMaps, currentGlobalMap, remap } from "./active-maps.js";
import { eventsOf, META } from "./events.js";
import { asKeymap, checkKeymap, forEachBinding, metaPrefixChar, unwrapBinding } from "./keymap.js";
import { checkKeymaps, lookUpEvents } from "./lookup.js";

export interface ReachedMap {
  prefix: Value[];
  map: Cons;
  /** The maps on the way here, so that a cycle is walked once. */
  route: Cons[];
}

/** `prefix` and then `event`; a character after the escape prefix becomes one event with meta. */
export function extendKey(prefix: Value[], event: Value): Value[] {
  const isMeta = typeof event === "number" && prefix.at(-1) === getValue(metaPrefixChar);
  return isMeta ? [...prefix.slice(0, -1), event | META] : [...prefix, event];
}

/** `keymap` and the prefix maps under it, those with shorter keys first. */
export function reachableMaps(keymap: Cons, start: Value[] = []): ReachedMap[] {
  const reached: ReachedMap[] = [{ prefix: start, map: keymap, route: [keymap] }];
  for (let index = 0; index < reached.length; index++) {
    const { prefix, map, route } = reached[index];
    forEachBinding(map, (event, binding) => {
      const inner = asKeymap(unwrapBinding(binding, null));
      if (!inner || route.includes(inner)) return;
      const key = index === 0 ? [...prefix, event] : extendKey(prefix, event);
      const place = key.length === prefix.length ? index + 1 : reached.length;
      reached.splice(place, 0, { prefix: key, map: inner, route: [...route, inner] });
    });
  }
  return reached;
}

/** @lisp accessible-keymaps */
export function accessibleKeymaps(keymap: Value, prefix: Value = null): List {
  const start = eventsOf(prefix ?? []);
  const top = asKeymap(lookUpEvents(checkKeymap(keymap), start));
  return top ? listFrom(reachableMaps(top, start).map(({ prefix, map }) => new Cons(prefix, map))) : null;
}

function isMenuEvent(event: Value): boolean {
  return (
    event instanceof LispSymbol &&
    /(^|-)((menu|tab|tool)-bar|(tab|header|mode)-line|mouse-[1-5])$/.test(event.name)
  );
}

function keysBoundTo(definition: Value, maps: Cons[], skipMenus: boolean, keepItems: boolean): Value[][] {
  const keys: Value[][] = [];
  for (const { prefix, map } of maps.flatMap((keymap) => reachableMaps(keymap))) {
    if (skipMenus && isMenuEvent(prefix[0])) continue;
    forEachBinding(map, (event, item) => {
      const binding = keepItems ? item : unwrapBinding(item, null);
      if (binding === definition || (definition instanceof Cons && isEqual(binding, definition)))
        keys.push(extendKey(prefix, event));
    });
  }
  return keys;
}

function isTypeable(key: Value[]): boolean {
  return key.every((event) => typeof event === "number" && (event & ~META) <= MAX_CHARACTER);
}

/** @lisp where-is-internal */
export function whereIsInternal(
  command: Value,
  keymap: Value = null,
  firstOnly: Value = null,
  noIndirect: Value = null,
  noRemap: Value = null,
): Value {
  const given = asKeymap(keymap, true);
  const maps = given
    ? [given, currentGlobalMap()]
    : listToArray(keymap ?? currentActiveMaps()).map(checkKeymap);
  const together = checkKeymaps(listFrom(maps));
  const remapped = (binding: Value) =>
    (noRemap === null ? commandRemapping(binding, null, together) : null) ?? binding;
  const definition = remapped(command);
  const runsIt = (key: Value[]) => isEqual(remapped(lookUpEvents(together, key)), definition);

  const advertised =
    firstOnly && definition instanceof LispSymbol
      ? getProperty(definition, intern(":advertised-binding"))
      : null;
  const favourites =
    advertised instanceof Cons || advertised === null ? listToArray(advertised) : [advertised];
  const favourite = favourites.find((key) => runsIt(eventsOf(key)));
  if (favourite) return favourite;

  const anyKind = firstOnly === intern("non-ascii");
  const search = (wanted: Value) =>
    keysBoundTo(wanted, maps, firstOnly !== null && !anyKind, noIndirect !== null);
  const direct = search(definition).filter((key) => noIndirect !== null || runsIt(key));
  const isRemapping = (key: Value[]) => noRemap === null && key.length === 2 && key[0] === remap;
  const viaRemapping = direct.filter(isRemapping).flatMap((key) => search(key[1]).filter(runsIt));
  const keys = [...direct.filter((key) => !isRemapping(key)), ...viaRemapping].filter(
    (key, index, all) => all.findIndex((other) => isEqual(key, other)) === index,
  );
  if (firstOnly === null) return listFrom(keys);
  return (anyKind ? undefined : keys.find(isTypeable)) ?? keys[0] ?? null;
}
