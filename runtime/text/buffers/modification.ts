// Whether, and how often, a buffer has changed.

import { checkFixnum } from "../../control/checks.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { existingBuffer } from "./buffer-list.js";
import { bufferOrCurrent, currentBuffer, type LispBuffer } from "./buffer.js";
import { setValueIn, valueIn } from "./locals.js";
import { bufferFileName, bufferSavedSize, bufferUndoList } from "./variables.js";

/** @lisp buffer-modified-p */
export function bufferModifiedP(buffer: Value = null): LispBoolean {
  const { text } = bufferOrCurrent(buffer);
  return bool(text.savedTick < text.tick);
}

/** @lisp restore-buffer-modified-p */
export function restoreBufferModifiedP(flag: Value): Value {
  const { text } = currentBuffer();
  if (flag === null) text.savedTick = text.tick;
  else if (text.savedTick >= text.tick) text.savedTick = text.tick++;
  if (flag === intern("autosaved")) text.autoSavedTick = text.tick;
  return flag;
}

/** @lisp set-buffer-modified-p */
export function setBufferModifiedP(flag: Value): null {
  restoreBufferModifiedP(flag);
  return null;
}

/** @lisp buffer-modified-tick */
export function bufferModifiedTick(buffer: Value = null): number {
  return bufferOrCurrent(buffer).text.tick;
}

/** @lisp buffer-chars-modified-tick */
export function bufferCharsModifiedTick(buffer: Value = null): number {
  return bufferOrCurrent(buffer).text.charactersTick;
}

/** @lisp internal--set-buffer-modified-tick */
export function setBufferModifiedTick(tick: Value, buffer: Value = null): null {
  bufferOrCurrent(buffer).text.tick = checkFixnum(tick);
  return null;
}

/** @lisp set-buffer-auto-saved */
export function setBufferAutoSaved(): null {
  const buffer = currentBuffer();
  buffer.text.autoSavedTick = buffer.text.tick;
  setValueIn(buffer, bufferSavedSize, buffer.text.end - 1);
  return null;
}

/** @lisp recent-auto-save-p */
export function recentAutoSaveP(): LispBoolean {
  const { text } = currentBuffer();
  return bool(text.savedTick < text.autoSavedTick);
}

/** @lisp buffer-file-name */
export function fileNameOfBuffer(buffer: Value = null): Value {
  return valueIn(bufferOrCurrent(buffer), bufferFileName);
}

function namedOrCurrent(bufferOrName: Value): LispBuffer {
  return bufferOrName === null ? currentBuffer() : existingBuffer(bufferOrName);
}

/**
 * @lisp buffer-enable-undo
 * @interactive ""
 */
export function bufferEnableUndo(bufferOrName: Value = null): null {
  const buffer = namedOrCurrent(bufferOrName);
  if (valueIn(buffer, bufferUndoList) === true) setValueIn(buffer, bufferUndoList, null);
  return null;
}

/**
 * @lisp buffer-disable-undo
 * @interactive ""
 */
export function bufferDisableUndo(bufferOrName: Value = null): true {
  setValueIn(namedOrCurrent(bufferOrName), bufferUndoList, true);
  return true;
}
