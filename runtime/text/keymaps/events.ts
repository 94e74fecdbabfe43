// Input events: characters with modifier bits, and symbols with modifier prefixes.

import { checkString, checkSymbol } from "../../control/checks.js";
import { fail, wrongType } from "../../control/errors.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import { downcaseCharacter } from "../../primitives/characters/case.js";
import { Cons, type List, listFrom } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { intern, isKeyword, isSymbol, LispSymbol } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

export const ALT = 1 << 22;
export const SUPER = 1 << 23;
export const HYPER = 1 << 24;
export const SHIFT = 1 << 25;
export const CONTROL = 1 << 26;
export const META = 1 << 27;

const UP = 1;
const DOWN = 2;
const DRAG = 4;
const CLICK = 8;
const DOUBLE = 16;
const TRIPLE = 32;

/** In the order in which prefixes are written. */
const MODIFIERS: [bit: number, prefix: string, name: string][] = [
  [ALT, "A", "alt"],
  [CONTROL, "C", "control"],
  [HYPER, "H", "hyper"],
  [META, "M", "meta"],
  [SHIFT, "S", "shift"],
  [SUPER, "s", "super"],
  [DOUBLE, "double", "double"],
  [TRIPLE, "triple", "triple"],
  [UP, "up", "up"],
  [DOWN, "down", "down"],
  [DRAG, "drag", "drag"],
  [CLICK, "", "click"],
];

/** Emacs knows the base of a symbol with modifiers only once it has met the symbol as an event. */
const parsedEvents = new WeakSet<LispSymbol>();
/** Those that it has met by the time a program starts, in its standard keymaps. */
const STANDARD_EVENTS = [
  /^(?![ACHMSs]-)/,
  /^([CMS]-|C-M-)(left|right|(down-|drag-)?mouse-\d|kp-\w+)$/,
  /^C-(M-)?(up|down|home|end)$/,
  /^(M-(home|end)|[CM]-(next|prior)|[CS]-(tab|insert|delete)|C-(S-)?backspace)$/,
];

function isKnownEvent(symbol: LispSymbol): boolean {
  return parsedEvents.has(symbol) || STANDARD_EVENTS.some((pattern) => pattern.test(symbol.name));
}

export function modifierBit(word: string): number {
  return word === "ctrl"
    ? CONTROL
    : (MODIFIERS.find((modifier) => word && modifier.includes(word))?.[0] ?? 0);
}

export function modifierPrefix(bits: number): string {
  return MODIFIERS.map(([bit, prefix]) => (bits & bit && prefix ? `${prefix}-` : "")).join("");
}

export function splitModifiers(name: string): { bits: number; base: string } {
  const prefixes = /^(?:(?:[ACHMSs]|double|triple|up|down|drag)-(?=.))*/.exec(name)?.[0] ?? "";
  const base = name.slice(prefixes.length);
  const bits = prefixes.split("-").reduce((all, prefix) => all | modifierBit(prefix), 0);
  const isClick = !(bits & (DOWN | DRAG | DOUBLE | TRIPLE)) && /^(mouse-\d|wheel-.*)$/.test(base);
  return { bits: isClick ? bits | CLICK : bits, base };
}

/** `character` with the control key held, as an ASCII control character where there is one. */
export function withControl(character: number): number {
  const code = character & MAX_CHARACTER;
  if (code < 0x20) return character;
  if (code >= 0x41 && code <= 0x5a) return (character & ~0x60) | SHIFT;
  const hasControlCode = (code >= 0x40 && code <= 0x5f) || (code >= 0x61 && code <= 0x7a);
  return hasControlCode ? character & ~0x60 : character | CONTROL;
}

/** @lisp event-convert-list */
export function eventConvertList(description: Value): Value {
  const items = listToArray(description);
  let bits = 0;
  let base: Value = null;
  for (const [index, item] of items.entries()) {
    const bit = item instanceof LispSymbol && index < items.length - 1 ? modifierBit(item.name) : 0;
    if (bit === 0 && base !== null) fail("Two bases given in one event");
    if (bit === 0) base = item;
    bits |= bit;
  }
  if (base instanceof LispSymbol && base.name.length === 1) base = base.name.charCodeAt(0);
  if (base instanceof LispSymbol) return intern(modifierPrefix(bits) + base.name);
  if (typeof base !== "number") return isSymbol(base) ? base : fail("Invalid base event");
  if (bits & SHIFT && base >= 0x61 && base <= 0x7a) [base, bits] = [base - 0x20, bits & ~SHIFT];
  return (bits & ~CONTROL) | (bits & CONTROL ? withControl(base) : base);
}

/** Whether `event` is a list such as `(control ?a)`, and not an event with parameters. */
export function isEventDescription(event: Value): boolean {
  if (!(event instanceof Cons)) return false;
  let tail: Value = event;
  for (; tail instanceof Cons; tail = tail.cdr)
    if (typeof tail.car !== "number" && !isSymbol(tail.car)) return false;
  return tail === null;
}

export function checkEvent(event: Value): void {
  if (typeof event !== "number" && !isSymbol(event) && !(event instanceof Cons)) checkString(event);
}

/** What a keymap files `event` under: its type, with the prefixes in the standard order. */
export function eventKey(event: Value): Value {
  const type = event instanceof Cons ? event.car : event;
  if (typeof type === "number") return type & (2 * META - 1);
  if (!(type instanceof LispSymbol)) return type;
  parsedEvents.add(type);
  if (!/-.*-/.test(type.name)) return type;
  const { bits, base } = splitModifiers(type.name);
  const name = modifierPrefix(bits) + base;
  return name === type.name ? type : intern(name);
}

/** The events of a key sequence. In a unibyte string, the top bit stands for meta. */
export function eventsOf(key: Value): Value[] {
  if (Array.isArray(key))
    return key.map((event) => (isEventDescription(event) ? eventConvertList(event) : event));
  if (!(key instanceof LispString)) return wrongType("arrayp", key);
  return Array.from(key.codes, (code) => (code > 0x7f && !key.multibyte ? (code & 0x7f) | META : code));
}

/** @lisp listify-key-sequence */
export function listifyKeySequence(key: Value): List {
  return listFrom(Array.isArray(key) ? key : eventsOf(key));
}

function modifierNames(bits: number): LispSymbol[] {
  const present = MODIFIERS.filter(([bit]) => bits & bit).sort(([a], [b]) => b - a);
  return present.map(([, , name]) => intern(name));
}

/** @lisp internal-event-symbol-parse-modifiers */
export function parseModifiers(symbol: Value): List {
  const { bits, base } = splitModifiers(checkSymbol(symbol).name);
  parsedEvents.add(checkSymbol(symbol));
  return new Cons(bits === 0 ? symbol : intern(base), listFrom(modifierNames(bits)));
}

function checkEventType(event: Value): number | LispSymbol | null | true {
  const type = event instanceof Cons ? event.car : event;
  return typeof type === "number" || isSymbol(type) ? type : wrongType("integer-or-marker-p", type);
}

/** @lisp event-modifiers */
export function eventModifiers(event: Value): Value {
  const type = checkEventType(event);
  if (typeof type !== "number") return cdr(parseModifiers(type));
  const code = type & MAX_CHARACTER;
  const implied = (code < 0x20 ? CONTROL : 0) | (downcaseCharacter(code) !== code ? SHIFT : 0);
  return listFrom(modifierNames((type & ~MAX_CHARACTER) | implied).reverse());
}

/** @lisp event-basic-type */
export function eventBasicType(event: Value): Value {
  const type = checkEventType(event);
  if (type instanceof LispSymbol && !isKnownEvent(type)) return null;
  if (typeof type !== "number") return car(parseModifiers(type));
  const code = type & MAX_CHARACTER;
  return downcaseCharacter(code < 0x20 ? code | 0x40 : code);
}

/** @lisp eventp */
export function eventp(object: Value): LispBoolean {
  const type = object instanceof Cons ? object.car : object;
  return bool(typeof object === "number" || (type !== null && isSymbol(type) && !isKeyword(type)));
}
