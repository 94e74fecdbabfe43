// Replacing characters where they stand.

import { checkCharacter, isCharacter } from "../../control/checks.js";
import { fail, plainError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { stringOfCodes } from "../../primitives/sequences/elements.js";
import { multibyteAt } from "../../primitives/strings/raw-bytes.js";
import { characterBytes } from "../../primitives/strings/representation.js";
import { CharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { type BufferText, currentBuffer } from "../buffers/buffer.js";
import { finishChange } from "../buffers/change-hooks.js";
import { prepareOverwrite, replaceRange } from "../buffers/changes.js";
import { checkRegion } from "../buffers/positions.js";
import { recordOverwrite } from "../buffers/undo-log.js";

/** @lisp subst-char-in-region */
export function substCharInRegion(
  start: Value,
  end: Value,
  fromChar: Value,
  toChar: Value,
  noUndo: Value = null,
): null {
  let { from, to } = checkRegion(start, end);
  const buffer = currentBuffer();
  const { text } = buffer;
  const [old, replacement] = [fromChar, toChar].map(
    (code) => checkCharacter(code) & (text.multibyte ? -1 : 0xff),
  );
  if (text.multibyte && characterBytes(old) !== characterBytes(replacement))
    fail("Characters in ‘subst-char-in-region’ have different byte-lengths");
  while (from < to && text.at(from) !== old) from++;
  if (from === to) return null;
  const unmodified = text.tick <= text.savedTick;
  to = prepareOverwrite(from, to, noUndo === null);
  if (noUndo !== null && unmodified) text.savedTick = text.tick;
  let last = from;
  for (let position = from; position < to; position++) {
    if (text.at(position) !== old) continue;
    if (noUndo === null) recordOverwrite(buffer, position, position + 1);
    text.set(position, replacement);
    last = position + 1;
  }
  finishChange(from, last - from, last - from);
  return null;
}

const translationTable = intern("translation-table");

/** How many characters at `position` an entry of a translation table replaces, and by what. */
function translation(entry: Value, text: BufferText, position: number, limit: number): [number, Value] {
  for (let tail = entry; tail instanceof Cons; tail = tail.cdr) {
    const rule = tail.car;
    if (!(rule instanceof Cons && Array.isArray(rule.car)) || position + rule.car.length > limit) continue;
    if (rule.car.length > 0 && rule.car.every((code, index) => code === text.at(position + index)))
      return [rule.car.length, rule.cdr];
  }
  return [1, entry];
}

/**
 * @lisp translate-region translate-region-internal
 * @interactive "r\nSTranslation table: "
 */
export function translateRegion(start: Value, end: Value, tableOrName: Value): number {
  const table = tableOrName instanceof LispSymbol ? getProperty(tableOrName, translationTable) : tableOrName;
  if (table === null) signal(plainError, makeString("Invalid translation table name"), tableOrName);
  let { from: position, to } = checkRegion(start, end);
  if (!(table instanceof LispString || (table instanceof CharTable && table.subtype === translationTable)))
    fail("Not a translation table");
  const buffer = currentBuffer();
  to = prepareOverwrite(position, to);
  let changed = 0;
  for (; position < Math.min(to, buffer.max); position++) {
    const { text } = buffer;
    const code = text.at(position);
    const entry =
      table instanceof CharTable ? table.at(code) : code < table.length ? multibyteAt(table, code) : null;
    const [length, result] = translation(entry, text, position, to);
    if (length === 1 && isCharacter(result) && result !== code) {
      recordOverwrite(buffer, position, position + 1);
      text.set(position, text.multibyte ? result : result & 0xff);
      finishChange(position, 1, 1);
      changed++;
    } else if (Array.isArray(result) || length > 1) {
      const codes = (Array.isArray(result) ? result : [result]).map(checkCharacter);
      replaceRange(position, position + length, stringOfCodes(codes, true));
      position += codes.length - 1;
      to += codes.length - length;
      changed += codes.length;
    }
  }
  return changed;
}
