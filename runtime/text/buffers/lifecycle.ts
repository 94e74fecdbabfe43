// Killing buffers, and sharing or swapping their text.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { unwindTo } from "../../control/stack.js";
import { defvar } from "../../control/variables.js";
import { runHookUntilFailure, runHookWithArgs } from "../../primitives/control/hooks.js";
import { makeString } from "../../values/string.js";
import type { LispBoolean, Value } from "../../values/value.js";
import {
  announceBufferList,
  createBuffer,
  existingBuffer,
  getBuffer,
  getBufferCreate,
  liveBuffers,
} from "./buffer-list.js";
import {
  bufferOrCurrent,
  BufferText,
  checkBuffer,
  currentBuffer,
  type LispBuffer,
  setCurrentBuffer,
} from "./buffer.js";
import { saveExcursion, withBuffer } from "./excursions.js";
import { resetLocals } from "./local-variables.js";
import { localize, setValueIn, valueIn } from "./locals.js";
import { markerAt } from "./marker.js";
import {
  bufferAutoSaveFileName,
  bufferBackedUp,
  bufferFileName,
  bufferFileTruename,
  bufferUndoList,
  enableMultibyteCharacters,
  markActive,
} from "./variables.js";

export const killBufferHook = defvar("kill-buffer-hook", null);
export const killBufferQueryFunctions = defvar("kill-buffer-query-functions", null);
export const cloneIndirectBufferHook = defvar("clone-indirect-buffer-hook", null);

/** Each is shown a buffer that is about to die. The window layer adds one, to stop showing it. */
export const killObservers: ((buffer: LispBuffer) => void)[] = [];

/**
 * @lisp kill-buffer
 * @interactive "bKill buffer: "
 */
export function killBuffer(bufferOrName: Value = null): LispBoolean {
  const buffer = bufferOrName === null ? currentBuffer() : existingBuffer(bufferOrName);
  if (buffer.name === null || (!buffer.inhibitHooks && !runKillHooks(buffer))) return null;
  if (!buffer.base) for (const indirect of buffer.text.buffers.slice(1)) killBuffer(indirect);
  if (buffer.name === null) return true;
  for (const observe of killObservers) observe(buffer);
  if (buffer === currentBuffer()) setCurrentBuffer(otherBuffer(buffer));
  if (buffer === currentBuffer()) return null;
  release(buffer);
  announceBufferList(buffer);
  return true;
}

function runKillHooks(buffer: LispBuffer): boolean {
  const depth = saveExcursion();
  setCurrentBuffer(buffer);
  const allowed = runHookUntilFailure(killBufferQueryFunctions, []) !== null;
  if (allowed && buffer.name !== null) runHookWithArgs(killBufferHook, []);
  unwindTo(depth);
  return allowed;
}

function release(buffer: LispBuffer): void {
  const { text, name } = buffer;
  for (const marker of text.markers?.between(1, text.end) ?? [])
    if (marker.buffer === buffer) marker.detach();
  buffer.overlays?.clear();
  resetLocals(buffer, true);
  if (!buffer.base) setValueIn(buffer, bufferUndoList, null);
  if (name) liveBuffers().delete(name.text);
  text.buffers = text.buffers.filter((view) => view !== buffer);
  if (text.buffers.length === 0) text.discard();
  buffer.text = new BufferText([buffer]);
  buffer.point = buffer.min = buffer.max = 1;
  buffer.base = undefined;
  buffer.lastName = name;
  buffer.name = null;
}

/** Set by the window layer: a buffer that is on show is `other-buffer`'s last choice. */
export const bufferVisibility = {
  isShown: (buffer: LispBuffer): boolean => buffer.name?.text === "*scratch*",
};

/** @lisp other-buffer */
export function otherBuffer(buffer: Value = null, visibleOk: Value = null, _frame: Value = null): LispBuffer {
  let shown: LispBuffer | undefined;
  for (const candidate of liveBuffers().values()) {
    if (candidate === buffer || candidate.name?.text[0] === " ") continue;
    if (visibleOk !== null || !bufferVisibility.isShown(candidate)) return candidate;
    shown ??= candidate;
  }
  return shown ?? getBufferCreate(makeString("*scratch*"));
}

/**
 * @lisp make-indirect-buffer
 * @interactive "bMake indirect buffer (to buffer): \nBName of indirect buffer: "
 */
export function makeIndirectBuffer(
  baseBuffer: Value,
  name: Value,
  clone: Value = null,
  inhibitHooks: Value = null,
): LispBuffer {
  const newName = checkString(name);
  if (getBuffer(newName)) fail(`Buffer name ‘${newName.text}’ is in use`);
  const model = getBuffer(baseBuffer) ?? fail(`No such buffer: ‘${checkString(baseBuffer).text}’`);
  if (model.name === null) fail("Base buffer has been killed");
  const buffer = createBuffer(newName);
  const base = (buffer.base = model.base ?? model);
  buffer.text = base.text;
  buffer.text.buffers.push(buffer);
  buffer.inhibitHooks = inhibitHooks !== null;
  const view = clone === null ? base : model;
  [buffer.point, buffer.min, buffer.max] = [view.point, view.min, view.max];
  if (clone !== null) cloneState(model, buffer);
  for (const shared of [bufferUndoList, enableMultibyteCharacters].map(localize))
    shared.attach(buffer, shared.cellIn(base) ?? { value: null });
  if (clone !== null) withBuffer(buffer, () => runHookWithArgs(cloneIndirectBufferHook, []));
  announceBufferList(buffer);
  return buffer;
}

function cloneState(model: LispBuffer, clone: LispBuffer): void {
  for (const [local, { value }] of model.locals) local.attach(clone, { value });
  for (const variable of [bufferFileName, bufferFileTruename, bufferAutoSaveFileName, bufferBackedUp])
    setValueIn(clone, variable, null);
  clone.syntaxTable = model.syntaxTable;
  clone.categoryTable = model.categoryTable;
  clone.caseTable = model.caseTable;
  clone.keymap = model.keymap;
  if (model.mark?.buffer) clone.mark = markerAt(model.mark.position, clone);
  model.overlays?.copyTo(clone);
}

/** @lisp buffer-base-buffer */
export function bufferBaseBuffer(buffer: Value = null): Value {
  return bufferOrCurrent(buffer).base ?? null;
}

/** @lisp buffer-swap-text */
export function bufferSwapText(buffer: Value): null {
  const first = currentBuffer();
  const second = checkBuffer(buffer);
  if (second.name === null) fail("Cannot swap a dead buffer’s text");
  if (first.base || second.base) fail("Cannot swap indirect buffers’s text");
  if (first.text.buffers.length > 1 || second.text.buffers.length > 1)
    fail("One of the buffers to swap has indirect buffers");
  const [ofFirst, ofSecond] = [first, second].map(({ text, point, min, max, mark, overlays }) => ({
    text,
    point,
    min,
    max,
    mark,
    overlays,
  }));
  adopt(Object.assign(first, ofSecond));
  adopt(Object.assign(second, ofFirst));
  for (const variable of [bufferUndoList, enableMultibyteCharacters, markActive]) {
    const value = valueIn(first, variable);
    setValueIn(first, variable, valueIn(second, variable));
    setValueIn(second, variable, value);
  }
  return null;
}

function adopt(buffer: LispBuffer): void {
  const { text, overlays } = buffer;
  text.buffers = [buffer];
  text.charactersTick = ++text.tick;
  for (const marker of text.markers?.between(1, text.end) ?? []) marker.buffer = buffer;
  if (overlays) overlays.buffer = buffer;
}
