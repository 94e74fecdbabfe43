// The keymaps in force, and what keys do under them.

import { outOfRange } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { findValue, getValue } from "../../control/variables.js";
import { assq } from "../../primitives/lists/alists.js";
import { Cons, type List, list, listFrom } from "../../values/cons.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { Marker } from "../buffers/marker.js";
import { checkPosition } from "../buffers/positions.js";
import { getCharProperty, getPosProperty } from "../properties/char-properties.js";
import { eventsOf } from "./events.js";
import { asKeymap, checkKeymap, keymapSymbol } from "./keymap.js";
import {
  emulationModeMapAlists,
  minorModeMapAlist,
  minorModeOverridingMapAlist,
  overridingLocalMap,
  overridingTerminalLocalMap,
} from "./local-map.js";
import { checkKeymaps, lookUpEvents } from "./lookup.js";
import { globalMap, standardMap } from "./standard-maps.js";

export const remap = intern("remap");

let chosenGlobalMap: Cons | undefined;

/** @lisp current-global-map */
export function currentGlobalMap(): Cons {
  return chosenGlobalMap ?? standardMap(globalMap);
}

/** @lisp use-global-map */
export function useGlobalMap(keymap: Value): null {
  chosenGlobalMap = checkKeymap(keymap);
  return null;
}

function activeMinorModes(): { mode: LispSymbol; map: Cons }[] {
  const overriding = getValue(minorModeOverridingMapAlist);
  const emulations = listToArray(getValue(emulationModeMapAlists)).flatMap((alist) =>
    listToArray(alist instanceof LispSymbol ? (findValue(alist) ?? null) : alist),
  );
  const ordinary = listToArray(getValue(minorModeMapAlist)).filter(
    (entry) => !(entry instanceof Cons && assq(entry.car, overriding)),
  );
  return [...emulations, ...listToArray(overriding), ...ordinary].flatMap((entry) => {
    if (!(entry instanceof Cons && entry.car instanceof LispSymbol)) return [];
    const map = (findValue(entry.car) ?? null) !== null && asKeymap(entry.cdr, true);
    return map ? { mode: entry.car, map } : [];
  });
}

/** @lisp current-minor-mode-maps */
export function currentMinorModeMaps(): List {
  return listFrom(activeMinorModes().map(({ map }) => map));
}

function mapAt(position: number, property: LispSymbol): Cons | undefined {
  return asKeymap(getCharProperty(position, property) ?? getPosProperty(position, property));
}

/** @lisp current-active-maps */
export function currentActiveMaps(obeyOverriding: Value = null, position: Value = null): List {
  const buffer = currentBuffer();
  const at =
    typeof position === "number" || position instanceof Marker ? checkPosition(position) : buffer.point;
  if (at < buffer.min || at > buffer.max) outOfRange(buffer, position);
  const terminal = obeyOverriding && getValue(overridingTerminalLocalMap);
  const overriding = obeyOverriding && getValue(overridingLocalMap);
  const maps =
    overriding && !terminal
      ? [overriding]
      : [
          terminal,
          mapAt(at, keymapSymbol),
          ...activeMinorModes().map(({ map }) => map),
          mapAt(at, intern("local-map")) ?? buffer.keymap,
        ];
  return listFrom([...maps.flatMap((map) => (map ? [map] : [])), currentGlobalMap()]);
}

/** @lisp command-remapping */
export function commandRemapping(command: Value, position: Value = null, keymaps: Value = null): Value {
  if (!(command instanceof LispSymbol)) return null;
  const binding = lookUpEvents(checkKeymaps(keymaps ?? currentActiveMaps(true, position)), [remap, command]);
  return typeof binding === "number" ? null : binding;
}

/** @lisp key-binding */
export function keyBinding(
  key: Value,
  acceptDefault: Value = null,
  noRemap: Value = null,
  position: Value = null,
): Value {
  const binding = lookUpEvents(
    checkKeymaps(currentActiveMaps(true, position)),
    eventsOf(key),
    acceptDefault !== null,
  );
  if (typeof binding === "number") return null;
  return (noRemap === null ? commandRemapping(binding, position) : null) ?? binding;
}

/** @lisp minor-mode-key-binding */
export function minorModeKeyBinding(key: Value, acceptDefault: Value = null): List {
  const prefixes: Cons[] = [];
  for (const { mode, map } of activeMinorModes()) {
    const binding = lookUpEvents(map, eventsOf(key), acceptDefault !== null);
    if (binding === null || typeof binding === "number") continue;
    if (asKeymap(binding)) prefixes.push(new Cons(mode, binding));
    else if (prefixes.length === 0) return list(new Cons(mode, binding));
  }
  return listFrom(prefixes);
}
