// Buffers as bytes: positions in Emacs's internal encoding, and the switch to and from unibyte.

import { checkFixnum } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { getValue, setValue } from "../../control/variables.js";
import { isRawByte } from "../../primitives/strings/raw-bytes.js";
import {
  characterBytes,
  stringAsMultibyte,
  stringAsUnibyte,
  stringToMultibyte,
} from "../../primitives/strings/representation.js";
import { Cons, list } from "../../values/cons.js";
import type { LispString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { bool, type Value } from "../../values/value.js";
import { type BufferText, currentBuffer } from "../buffers/buffer.js";
import { plainSubstring, storeCharacters } from "../buffers/contents.js";
import { setValueIn } from "../buffers/locals.js";
import { checkPosition } from "../buffers/positions.js";
import { bufferUndoList, enableMultibyteCharacters } from "../buffers/variables.js";
import { PropertyRuns } from "../properties/runs.js";
import { bufferNarrowedP } from "./narrowing.js";

interface Cursor {
  tick: number;
  position: number;
  byte: number;
}

/** The last conversion in each text, from which the next one walks. */
const cursors = new WeakMap<BufferText, Cursor>();

/** Walks to the last character boundary that is at or before both `position` and `byte`. */
function seek(text: BufferText, position: number, byte: number): Cursor {
  let cursor = cursors.get(text);
  if (cursor?.tick !== text.charactersTick)
    cursors.set(text, (cursor = { tick: text.charactersTick, position: 1, byte: 1 }));
  const width = (at: number) => (text.multibyte ? characterBytes(text.at(at)) : 1);
  while (cursor.position < position && cursor.byte < byte) cursor.byte += width(cursor.position++);
  while (cursor.position > position || cursor.byte > byte) cursor.byte -= width(--cursor.position);
  return cursor;
}

/** @lisp position-bytes */
export function positionBytes(position: Value): number | null {
  const { text } = currentBuffer();
  const at = checkPosition(position);
  return at < 1 || at > text.end ? null : seek(text, at, Infinity).byte;
}

/** @lisp byte-to-position */
export function byteToPosition(bytePosition: Value): number | null {
  const { text } = currentBuffer();
  const byte = checkFixnum(bytePosition);
  const cursor = byte < 1 ? undefined : seek(text, text.end, byte);
  return cursor && (cursor.position < text.end || cursor.byte === byte) ? cursor.position : null;
}

/** @lisp set-buffer-multibyte */
export function setBufferMultibyte(flag: Value): Value {
  const buffer = currentBuffer();
  const { text } = buffer;
  if (buffer.base) fail("Cannot do ‘set-buffer-multibyte’ on an indirect buffer");
  if (text.multibyte === (flag !== null)) return flag;
  if (bufferNarrowedP()) fail("Changing multibyteness in a narrowed buffer");
  const before = plainSubstring(buffer, 1, text.end);
  const after =
    flag === null
      ? stringAsUnibyte(before)
      : flag === intern("to")
        ? stringToMultibyte(before)
        : stringAsMultibyte(before);
  text.multibyte = flag !== null;
  text.delete(1, text.end);
  storeCharacters(text, 1, after);
  // What was cached about the text no longer holds, but the buffer is no more modified than before.
  if (text.savedTick >= text.tick) text.savedTick = text.tick + 1;
  text.charactersTick = ++text.tick;
  if (after.length !== before.length) movePositions(text, positionMap(before, after));
  setValueIn(buffer, enableMultibyteCharacters, bool(text.multibyte));
  const log = getValue(bufferUndoList);
  if (log !== true)
    setValue(
      bufferUndoList,
      new Cons(list(intern("apply"), intern("set-buffer-multibyte"), bool(flag === null)), log),
    );
  return flag;
}

/** The new position for each old one. One inside a sequence of bytes goes to the end of its character. */
function positionMap(before: LispString, after: LispString): Uint32Array {
  const map = new Uint32Array(before.length + 2).fill(1);
  const characters = before.multibyte ? before : after;
  for (let index = 0, byte = 1; index < characters.length; index++) {
    const code = characters.at(index);
    const next = byte + (isRawByte(code) ? 1 : characterBytes(code));
    if (before.multibyte) map[index + 2] = next;
    else map.fill(index + 2, byte + 1, next + 1);
    byte = next;
  }
  return map;
}

function movePositions(text: BufferText, map: Uint32Array): void {
  const { markers, properties } = text;
  for (const marker of markers?.between(1, Infinity) ?? []) markers?.move(marker, map[marker.position]);
  for (const view of text.buffers) {
    [view.point, view.min, view.max] = [map[view.point], map[view.min], map[view.max]];
    view.overlays?.adjust(1, map.length, 0, (position) => map[position]);
  }
  text.properties = properties && new PropertyRuns(1, text.end);
  for (const { start, end, plist } of properties?.runs() ?? [])
    if (map[start] < map[end]) text.properties?.assign(map[start], map[end], plist);
}
