// Finding, creating and naming buffers.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { ctlArrow, tabWidth } from "../../primitives/characters/width.js";
import { runHookWithArgs } from "../../primitives/control/hooks.js";
import { defvar } from "../../control/variables.js";
import { caseFoldSearch } from "../../primitives/characters/case.js";
import { messageLog } from "../../primitives/format/message.js";
import { stringOutput } from "../../primitives/print/string-output.js";
import { listFrom } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { bufferOrCurrent, currentBuffer, initialBuffer, LispBuffer, setCurrentBuffer } from "./buffer.js";
import { findLocal, localize, setValueIn } from "./locals.js";
import { logMessage } from "./message-log.js";
import { bufferSource, collectInBuffer, writeToBuffer } from "./streams.js";
import { bufferUndoList, defaultDirectorySymbol } from "./variables.js";

export const bufferListUpdateHook = defvar("buffer-list-update-hook", null);

// Strings need these without buffers, so they start as plain variables.
for (const variable of [caseFoldSearch, tabWidth, ctlArrow]) localize(variable).automatic = true;
localize(tabWidth).type = "integerp";

LispBuffer.streams = { write: writeToBuffer, read: bufferSource };
stringOutput.collect = collectInBuffer;
messageLog.record = logMessage;

let registry: Map<string, LispBuffer> | undefined;

/** The live buffers by name, in the order of `buffer-list`. */
export function liveBuffers(): Map<string, LispBuffer> {
  if (!registry) {
    registry = new Map([["*scratch*", initialBuffer()]]);
    for (const name of [" *Minibuf-0*", "*Messages*"]) createBuffer(makeString(name));
  }
  return registry;
}

/** Puts a live buffer first or last in the buffer list. */
export function reorderBuffer(buffer: LispBuffer, place: "first" | "last"): void {
  const others = [...liveBuffers().values()].filter((other) => other !== buffer);
  rebuildRegistry(place === "first" ? [buffer, ...others] : [...others, buffer]);
  announceBufferList(buffer);
}

function rebuildRegistry(buffers: LispBuffer[]): void {
  registry = new Map();
  for (const buffer of buffers) if (buffer.name) registry.set(buffer.name.text, buffer);
}

export function announceBufferList(changed: LispBuffer): void {
  if (!changed.inhibitHooks) runHookWithArgs(bufferListUpdateHook, []);
}

/** Adds a buffer whose name is not in use. */
export function createBuffer(name: LispString): LispBuffer {
  if (name.length === 0) fail("Empty string for buffer name is not allowed");
  const buffer = new LispBuffer(new LispString(name.text, name.length, name.multibyte));
  if (name.text[0] === " ") setValueIn(buffer, bufferUndoList, true);
  const directory = findLocal(defaultDirectorySymbol)?.get();
  if (directory !== undefined) setValueIn(buffer, defaultDirectorySymbol, directory);
  liveBuffers().set(name.text, buffer);
  return buffer;
}

/** @lisp get-buffer */
export function getBuffer(bufferOrName: Value): LispBuffer | null {
  if (bufferOrName instanceof LispBuffer) return bufferOrName;
  return liveBuffers().get(checkString(bufferOrName).text) ?? null;
}

/** The buffer that an argument names, which must exist but may have been killed. */
export function existingBuffer(bufferOrName: Value): LispBuffer {
  return getBuffer(bufferOrName) ?? fail(`No buffer named ${checkString(bufferOrName).text}`);
}

/** @lisp get-buffer-create */
export function getBufferCreate(bufferOrName: Value, inhibitHooks: Value = null): LispBuffer {
  const found = getBuffer(bufferOrName);
  if (found) return found;
  const buffer = createBuffer(checkString(bufferOrName));
  buffer.inhibitHooks = inhibitHooks !== null;
  announceBufferList(buffer);
  return buffer;
}

/** @lisp generate-new-buffer-name */
export function generateNewBufferName(name: Value, ignore: Value = null): LispString {
  const base = checkString(name);
  const ignored = ignore instanceof LispString ? ignore.text : undefined;
  const isFree = (text: string) => text === ignored || !liveBuffers().has(text);
  if (isFree(base.text)) return base;
  // An internal buffer gets a random suffix, which spares a long search when there are many.
  const stem = base.text[0] === " " ? `${base.text}-${Math.floor(Math.random() * 1e6)}` : base.text;
  let candidate = stem;
  for (let count = 2; !isFree(candidate); count++) candidate = `${stem}<${count}>`;
  return new LispString(candidate, base.length + candidate.length - base.text.length, base.multibyte);
}

/** @lisp generate-new-buffer */
export function generateNewBuffer(name: Value, inhibitHooks: Value = null): LispBuffer {
  return getBufferCreate(generateNewBufferName(name), inhibitHooks);
}

/**
 * @lisp rename-buffer
 * @interactive "sRename buffer (to new name): \nP"
 */
export function renameBuffer(newName: Value, unique: Value = null): Value {
  const buffer = currentBuffer();
  let name = checkString(newName);
  if (name.length === 0) fail("Empty string is invalid as a buffer name");
  const holder = getBuffer(name);
  if (holder && unique !== null) name = generateNewBufferName(name, buffer.name);
  else if (holder === buffer) return buffer.name;
  else if (holder) fail(`Buffer name ‘${name.text}’ is in use`);
  buffer.lastName = buffer.name;
  buffer.name = name;
  rebuildRegistry([...liveBuffers().values()]);
  announceBufferList(buffer);
  return name;
}

/** @lisp buffer-list */
export function bufferList(_frame: Value = null): Value {
  return listFrom([...liveBuffers().values()]);
}

/** @lisp current-buffer */
export function lispCurrentBuffer(): LispBuffer {
  return currentBuffer();
}

/** @lisp set-buffer */
export function setBuffer(bufferOrName: Value): LispBuffer {
  const buffer = existingBuffer(bufferOrName);
  setCurrentBuffer(buffer);
  return buffer;
}

/** @lisp buffer-name */
export function bufferName(buffer: Value = null): Value {
  return bufferOrCurrent(buffer).name;
}

/** @lisp buffer-last-name */
export function bufferLastName(buffer: Value = null): Value {
  return bufferOrCurrent(buffer).lastName;
}

/** @lisp bufferp */
export function bufferp(object: Value): LispBoolean {
  return bool(object instanceof LispBuffer);
}

/** @lisp buffer-live-p */
export function bufferLiveP(object: Value): LispBoolean {
  return bool(object instanceof LispBuffer && object.name !== null);
}
