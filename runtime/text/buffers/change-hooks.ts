// What happens before and after each change: read-only checks and hooks.

import { runHookWithArgs } from "../../primitives/control/hooks.js";
import { signal } from "../../control/signal.js";
import { onUnwind, unwindTo } from "../../control/stack.js";
import { bind, defvar, getValue, setValue } from "../../control/variables.js";
import type { LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { lookUpProperty } from "../properties/plists.js";
import { currentBuffer, type LispBuffer } from "./buffer.js";
import { enterBuffer } from "./excursions.js";
import { localize } from "./locals.js";
import { markerAt } from "./marker.js";
import { checkPosition, positionOrPoint } from "./positions.js";
import { bufferReadOnlyError, runInsertionHooks, verifyChange } from "./protected-text.js";
import { bufferReadOnly, deactivateMark, inhibitModificationHooks, inhibitReadOnly } from "./variables.js";

export const beforeChangeFunctions = defvar("before-change-functions", null);
export const afterChangeFunctions = defvar("after-change-functions", null);
export const firstChangeHook = defvar("first-change-hook", null);
export const combineAfterChangeCalls = defvar("combine-after-change-calls", null);

const markDeactivation = localize(deactivateMark);

/** The changes that `combine-after-change-calls` holds back: how much text they left alone at each end. */
let deferred: { buffer: LispBuffer; head: number; tail: number; growth: number } | undefined;

/** @lisp barf-if-buffer-read-only */
export function barfIfBufferReadOnly(position: Value = null): null {
  const buffer = currentBuffer();
  const at = positionOrPoint(position);
  if (getValue(bufferReadOnly) === null || getValue(inhibitReadOnly) !== null) return null;
  const plist = buffer.text.properties?.plistAt(at) ?? null;
  return lookUpProperty(plist, inhibitReadOnly) !== null ? null : signal(bufferReadOnlyError, buffer);
}

/** Checks that a region of the current buffer may change, and runs hooks. Returns where they left `from`. */
export function prepareChange(from: number, to: number): number {
  const buffer = currentBuffer();
  if (getValue(bufferReadOnly) !== null) barfIfBufferReadOnly(from);
  if (buffer.text.properties) from = verifyChange(buffer, from, to);
  if (getValue(inhibitModificationHooks) !== null) return from;
  const first = buffer.text.tick <= buffer.text.savedTick && getValue(firstChangeHook) !== null;
  if (first || buffer.overlays || getValue(beforeChangeFunctions) !== null)
    from = runBeforeHooks(buffer, from, to, first);
  if (
    markDeactivation.cellIn(currentBuffer())?.value !== true ||
    markDeactivation.variable.watchers.length > 0
  )
    setValue(deactivateMark, true);
  return from;
}

function runBeforeHooks(buffer: LispBuffer, from: number, to: number, first: boolean): number {
  const start = markerAt(from, buffer);
  const end = markerAt(to, buffer);
  const depth = onUnwind(() => {
    end.detach();
    start.detach();
  });
  bind(inhibitModificationHooks, true);
  if (first) runHookWithArgs(firstChangeHook, []);
  runChangeHook(beforeChangeFunctions, [start.position, end.position]);
  buffer.overlays?.beforeChange(start.position, end.position);
  const moved = checkPosition(start);
  unwindTo(depth);
  return moved;
}

/** A hook that fails is emptied, or no further change would be possible. */
function runChangeHook(hook: LispSymbol, args: Value[]): void {
  if (getValue(hook) === null) return;
  let failed = true;
  const depth = onUnwind(() => failed && setValue(hook, null));
  runHookWithArgs(hook, args);
  failed = false;
  unwindTo(depth);
}

/** Reports that at `from` in the current buffer, `inserted` characters have replaced `removed` ones. */
export function finishChange(from: number, removed: number, inserted: number): void {
  if (getValue(inhibitModificationHooks) !== null) return;
  const buffer = currentBuffer();
  if (
    getValue(combineAfterChangeCalls) !== null &&
    getValue(beforeChangeFunctions) === null &&
    !buffer.overlays?.size
  )
    return deferChange(buffer, from, removed, inserted);
  if (deferred) combineAfterChangeExecute();
  if (buffer.overlays || getValue(afterChangeFunctions) !== null) {
    const depth = bind(inhibitModificationHooks, true);
    runChangeHook(afterChangeFunctions, [from, from + inserted, removed]);
    buffer.overlays?.afterChange(from, from + inserted, removed);
    unwindTo(depth);
  }
  if (removed === 0 && buffer.text.properties) runInsertionHooks(from, from + inserted);
}

function deferChange(buffer: LispBuffer, from: number, removed: number, inserted: number): void {
  if (deferred && deferred.buffer !== buffer) combineAfterChangeExecute();
  deferred ??= { buffer, head: Infinity, tail: Infinity, growth: 0 };
  deferred.head = Math.min(deferred.head, from - 1);
  deferred.tail = Math.min(deferred.tail, buffer.text.end - (from - removed + inserted));
  deferred.growth += inserted - removed;
}

/** @lisp combine-after-change-execute */
export function combineAfterChangeExecute(): null {
  const changes = deferred;
  deferred = undefined;
  if (!changes || changes.buffer.name === null) return null;
  const depth = enterBuffer(changes.buffer);
  bind(combineAfterChangeCalls, null);
  const size = changes.buffer.text.end - 1;
  const head = Math.min(changes.head, size);
  const length = size - Math.min(changes.tail, size) - head;
  finishChange(head + 1, length - changes.growth, length);
  unwindTo(depth);
  return null;
}
