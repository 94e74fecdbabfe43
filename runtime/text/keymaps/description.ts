// Writing keys in the notation of Emacs's manuals.

import { checkCharacter } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { getValue } from "../../control/variables.js";
import { elementsOf } from "../../primitives/sequences/elements.js";
import { Cons } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { cellsOf, isSymbol } from "../../values/symbol.js";
import { encodeCharacter, MAX_CHARACTER } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { CONTROL, eventConvertList, isEventDescription, META, modifierPrefix } from "./events.js";
import { metaPrefixChar } from "./keymap.js";

const NAMES: Record<number, string | undefined> = { 9: "TAB", 13: "RET", 27: "ESC", 32: "SPC", 127: "DEL" };

function describeCharacter(event: number): string {
  const code = event & MAX_CHARACTER;
  const bits = event & ~MAX_CHARACTER;
  const name = code === 9 && bits & META ? undefined : NAMES[code];
  if (name !== undefined || code >= 0x20) return modifierPrefix(bits) + (name ?? encodeCharacter(code));
  return modifierPrefix(bits | CONTROL) + String.fromCharCode(code + (code >= 1 && code <= 26 ? 0x60 : 0x40));
}

function describeEvent(original: Value, angles = true): string {
  const event = isEventDescription(original) ? eventConvertList(original) : original;
  if (event instanceof Cons && typeof event.car === "number" && typeof event.cdr === "number")
    return `${describeCharacter(event.car)}..${describeCharacter(event.cdr)}`;
  const type = event instanceof Cons ? event.car : event;
  if (typeof type === "number") return describeCharacter(type);
  if (type instanceof LispString) return type.text;
  if (!isSymbol(type)) return fail("KEY must be an integer, cons, symbol, or string");
  const { name } = cellsOf(type);
  return angles ? name.replace(/^((?:[ACHMSs]-(?=..))*)(.*)$/s, "$1<$2>") : name;
}

/** The escape prefix and a character after it are written as one key with meta. */
export function describeEvents(events: Value[]): string {
  const escape = getValue(metaPrefixChar);
  const words: string[] = [];
  for (let index = 0; index < events.length; index++) {
    const next = events[index + 1];
    const merges = events[index] === escape && typeof next === "number" && next !== escape && !(next & META);
    words.push(describeEvent(merges ? next | META : events[index]));
    if (merges) index++;
  }
  return words.join(" ");
}

function describedEvents(keys: Value): Value[] {
  const isBytes = keys instanceof LispString;
  return Array.from(elementsOf(keys), (event) =>
    isBytes && typeof event === "number" && event >> 7 === 1 ? (event & 0x7f) | META : event,
  );
}

/** @lisp key-description */
export function keyDescription(keys: Value, prefix: Value = null): LispString {
  return makeString(describeEvents([...describedEvents(prefix), ...describedEvents(keys)]));
}

/** @lisp single-key-description */
export function singleKeyDescription(key: Value, noAngles: Value = null): LispString {
  return makeString(describeEvent(key, noAngles === null));
}

/** @lisp text-char-description */
export function textCharDescription(character: Value): LispString {
  const code = checkCharacter(character);
  return makeString(
    code < 0x20 || code === 0x7f ? `^${String.fromCharCode(code ^ 0x40)}` : encodeCharacter(code),
  );
}
