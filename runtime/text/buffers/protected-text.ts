// The text properties that refuse or watch changes.

import { plainError } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { defineError, signal } from "../../control/signal.js";
import { onUnwind, unwindTo } from "../../control/stack.js";
import { bind, getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { findProperty, hasFallbacks, isMember, lookUpProperty } from "../properties/plists.js";
import { covers, frontSticky, rearNonsticky } from "../properties/stickiness.js";
import type { LispBuffer } from "./buffer.js";
import { markerAt } from "./marker.js";
import { inhibitModificationHooks, inhibitReadOnly } from "./variables.js";

export const bufferReadOnlyError = defineError("buffer-read-only", "Buffer is read-only", plainError);
export const textReadOnly = defineError("text-read-only", "Text is read-only", bufferReadOnlyError);

const readOnly = intern("read-only");
const category = intern("category");
const modificationHooks = intern("modification-hooks");
const insertBehindHooks = intern("insert-behind-hooks");
const insertInFrontHooks = intern("insert-in-front-hooks");

/** The hooks of the text on either side of the insertion in progress. */
let hooksBehind: Value = null;
let hooksInFront: Value = null;

/** Signals if properties forbid the change, and runs their hooks. Returns where those left `from`. */
export function verifyChange(buffer: LispBuffer, from: number, to: number): number {
  const runs = buffer.text.properties;
  hooksBehind = hooksInFront = null;
  if (!runs) return from;
  if (from === to) {
    const before = from > buffer.min ? runs.plistAt(from - 1) : null;
    const after = from < buffer.max ? runs.plistAt(from) : null;
    if (!mayBeGuarded(before) && !mayBeGuarded(after)) return from;
    if (protection(before) !== null || protection(after) !== null) verifyInsertion(before, after);
    hooksBehind = lookUpProperty(before, insertBehindHooks);
    hooksInFront = lookUpProperty(after, insertInFrontHooks);
    return from;
  }
  let hooks: Value[] | undefined;
  for (let run = runs.runAt(from); run; run = runs.nextBefore(run, to)) {
    if (!mayBeGuarded(run.item)) continue;
    if (protection(run.item) !== null && lookUpProperty(run.item, inhibitReadOnly) === null) refuse(run.item);
    const found = lookUpProperty(run.item, modificationHooks);
    if (found !== null && found !== hooks?.at(-1)) (hooks ??= []).push(found);
  }
  return hooks && getValue(inhibitModificationHooks) === null ? runModificationHooks(hooks, from, to) : from;
}

/** One pass that rules out, for most text, every property that this file looks up. */
function mayBeGuarded(plist: Value): boolean {
  for (let tail = plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    const name = tail.car;
    if (name === readOnly || name === category || name === modificationHooks) return true;
    if (name === insertBehindHooks || name === insertInFrontHooks) return true;
  }
  return plist !== null && hasFallbacks();
}

/** The value of the `read-only` property, unless `inhibit-read-only` overrides it. */
function protection(plist: Value): Value {
  const value = lookUpProperty(plist, readOnly);
  if (value === null) return null;
  const inhibit = getValue(inhibitReadOnly);
  return (inhibit instanceof Cons ? isMember(value, inhibit) : inhibit !== null) ? null : value;
}

function refuse(plist: Value): never {
  const value = protection(plist);
  return value instanceof LispString ? signal(textReadOnly, value) : signal(textReadOnly);
}

/** Insertion is refused where the new text would inherit `read-only`. */
function verifyInsertion(before: Value, after: Value): void {
  const sticks = (plist: Value, stickiness: Value) =>
    covers(lookUpProperty(plist, stickiness), readOnly) ||
    (!findProperty(plist, readOnly)?.car && covers(lookUpProperty(plist, stickiness), category));
  if (protection(after) !== null && sticks(after, frontSticky)) refuse(after);
  if (protection(before) !== null && !sticks(before, rearNonsticky)) refuse(before);
}

function runModificationHooks(hooks: Value[], from: number, to: number): number {
  const start = markerAt(from);
  const depth = onUnwind(() => start.detach());
  for (const functions of hooks) callEach(functions, from, to);
  const moved = start.toInteger();
  unwindTo(depth);
  return moved;
}

export function runInsertionHooks(from: number, to: number): void {
  const inFront = hooksInFront === hooksBehind ? null : hooksInFront;
  if (hooksBehind !== null) callEach(hooksBehind, from, to);
  if (inFront !== null) callEach(inFront, from, to);
}

function callEach(functions: Value, from: number, to: number): void {
  const depth = bind(inhibitModificationHooks, true);
  for (const hook of listToArray(functions)) funcall(hook, from, to);
  unwindTo(depth);
}
