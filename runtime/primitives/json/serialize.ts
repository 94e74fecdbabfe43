import { checkCons, checkString, checkSymbol } from "../../control/checks.js";
import { outOfRange, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons, type List } from "../../values/cons.js";
import { HashTable } from "../../values/hash-table.js";
import { LispFloat } from "../../values/number.js";
import { LispString, makeString, multibyteString } from "../../values/string.js";
import type { Rest, Value } from "../../values/value.js";
import { LONG_WALK, notFound, rejectCycle } from "../lists/walk.js";
import { jsonObjectTooDeep, jsonOutOfMemory } from "./errors.js";
import { type JsonOptions, jsonOptions } from "./options.js";
import { checkUnicode, checkWithoutNull } from "./unicode.js";
import { acceptMaps } from "../hash-tables/key-tests.js";

acceptMaps();

const DEEPEST_NESTING = 1600;

/** @lisp json-serialize */
export function jsonSerialize(object: Value, args: Rest): LispString {
  return multibyteString(serialize(object, jsonOptions(args, false), 0));
}

function serialize(value: Value, options: JsonOptions, depth: number): string {
  if (value === options.nullObject) return "null";
  if (value === options.falseObject) return "false";
  if (value === true || typeof value === "number") return `${value}`;
  if (value instanceof LispString) return quote(checkUnicode(value));
  if (value instanceof LispFloat) return floatText(value.value);
  if (typeof value === "bigint")
    return BigInt.asIntN(64, value) === value ? `${value}` : outOfRange(value, -(2n ** 63n), 2n ** 63n - 1n);
  if (depth >= DEEPEST_NESTING) signal(jsonObjectTooDeep);
  let text = "";
  if (Array.isArray(value)) {
    for (const element of value) text += (text && ",") + serialize(element, options, depth + 1);
    return `[${text}]`;
  }
  for (const [key, member] of membersOf(value))
    text += `${text && ","}${quote(key)}:${serialize(member, options, depth + 1)}`;
  return `{${text}}`;
}

function membersOf(object: Value): Map<string, Value> {
  if (object instanceof Cons || object === null) return listMembers(object);
  if (!(object instanceof HashTable)) return wrongType("json-value-p", object);
  const members = new Map<string, Value>();
  const items = object.children();
  for (let index = 0; index < items.length; index += 2)
    members.set(checkUnicode(checkWithoutNull(checkString(items[index]))), items[index + 1]);
  return members.size === object.count ? members : wrongType("json-value-p", object);
}

/** The first of two values for a key wins. */
function listMembers(list: List): Map<string, Value> {
  const members = new Map<string, Value>();
  const isPlist = !(list?.car instanceof Cons);
  let tail: Value = list;
  for (let steps = 0; tail instanceof Cons; tail = tail.cdr) {
    const key = isPlist ? tail.car : checkCons(tail.car).car;
    const value: Value = isPlist ? (tail = checkCons(tail.cdr)).car : checkCons(tail.car).cdr;
    const name = checkUnicode(checkWithoutNull(makeString(checkSymbol(key).name)));
    const bare = isPlist && name.length > 1 && name[0] === ":" ? name.slice(1) : name;
    if (!members.has(bare)) members.set(bare, value);
    if (++steps === LONG_WALK) rejectCycle(list);
  }
  notFound(tail, list);
  return members;
}

function quote(text: string): string {
  const quoted = JSON.stringify(text);
  if (quoted.length === text.length + 2) return quoted;
  return quoted.replace(/\\(?:u(....)|.)/g, (escape, hex?: string) =>
    hex ? "\\u" + hex.toUpperCase() : escape,
  );
}

/** Seventeen significant digits, as Emacs 28 writes them. */
function floatText(value: number): string {
  if (!Number.isFinite(value)) signal(jsonOutOfMemory);
  if (value === 0) return Object.is(value, -0) ? "-0.0" : "0.0";
  const [digits, power] = value.toExponential(16).split("e");
  const exponent = Number(power);
  if (exponent < -4 || exponent > 16) return `${digits.replace(/\.?0*$/, "")}e${exponent}`;
  return value.toFixed(Math.max(16 - exponent, 1)).replace(/(\.\d+?)0+$/, "$1");
}
