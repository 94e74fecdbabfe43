// Giving properties to strings. Nothing here needs a buffer.

import { checkIntegerOrMarker, checkString } from "../../control/checks.js";
import { fail, outOfRange, wrongNumberOfArguments } from "../../control/errors.js";
import { listToArray } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { copyString } from "../../primitives/sequences/copy.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import type { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";
import type { Region } from "../buffers/positions.js";
import { withProperty } from "./plists.js";
import { ensureRuns } from "./runs.js";

/** A fresh copy of a property list argument. A lone atom stands for itself with the value nil. */
export function checkPlist(properties: Value): Value {
  if (!(properties instanceof Cons)) return properties === null ? null : list(properties, null);
  const items = listToArray(properties);
  return items.length % 2 === 0 ? listFrom(items) : fail("Odd length text property list");
}

/** Two positions in either order, within bounds unless they are the same. */
export function checkPropertyRange(start: Value, end: Value, min: number, max: number): Region {
  const first = Number(checkIntegerOrMarker(start));
  const second = Number(checkIntegerOrMarker(end));
  const from = Math.min(first, second);
  const to = Math.max(first, second);
  return from === to || (from >= min && to <= max) ? { from, to } : outOfRange(start, end);
}

/** `set-text-properties` for a string. */
export function setTextProperties(
  start: Value,
  end: Value,
  properties: Value,
  string: LispString,
): LispBoolean {
  const plist = checkPlist(properties);
  const { from, to } = checkPropertyRange(start, end, 0, string.length);
  const changes = from < to && (plist !== null || string.properties !== undefined);
  if (changes && plist === null && to - from === string.length) string.properties = undefined;
  else if (changes) ensureRuns(string).assign(from, to, plist);
  return bool(changes);
}

/** @lisp propertize */
export function propertize(string: Value, properties: Rest): LispString {
  if (properties.length % 2 === 1)
    signal(wrongNumberOfArguments, intern("propertize"), properties.length + 1);
  const copy = copyString(checkString(string));
  if (properties.length === 0 || copy.length === 0) return copy;
  for (let run = ensureRuns(copy).runAt(0); run; run = run.next) {
    for (let index = properties.length - 2; index >= 0; index -= 2)
      run.item = withProperty(run.item, properties[index], properties[index + 1]);
  }
  return copy;
}
