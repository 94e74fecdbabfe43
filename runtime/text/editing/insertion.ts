import { checkCharacter, checkFixnum, isCharacter } from "../../control/checks.js";
import { fail, outOfRange, wrongType } from "../../control/errors.js";
import { LispString } from "../../values/string.js";
import { encodeCharacter, RAW_BYTE_BASE } from "../../values/text-encoding.js";
import type { Rest, Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { BEFORE_MARKERS, INHERIT, insertString } from "../buffers/changes.js";
import { plainSubstring, substringOf } from "../buffers/contents.js";
import { countOrOne } from "./point.js";
import { checkSourceRegion } from "./substrings.js";

/** Below V8's limit on a string, even at three units a character. */
const MOST_REPEATS = 2 ** 27;

export function repeatedCharacter(code: number, count: number): LispString {
  if (count > MOST_REPEATS) fail("Maximum buffer size exceeded");
  const text = encodeCharacter(code);
  return new LispString(count === 1 ? text : text.repeat(count), count, true);
}

function insertAll(items: Rest, flags: number): null {
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (item instanceof LispString) insertString(item, flags);
    else if (isCharacter(item)) insertString(repeatedCharacter(item, 1), flags);
    else wrongType("char-or-string-p", item);
  }
  return null;
}

/** @lisp insert */
export function insert(items: Rest): null {
  return insertAll(items, 0);
}

/** @lisp insert-and-inherit */
export function insertAndInherit(items: Rest): null {
  return insertAll(items, INHERIT);
}

/** @lisp insert-before-markers */
export function insertBeforeMarkers(items: Rest): null {
  return insertAll(items, BEFORE_MARKERS);
}

/** @lisp insert-before-markers-and-inherit */
export function insertBeforeMarkersAndInherit(items: Rest): null {
  return insertAll(items, BEFORE_MARKERS | INHERIT);
}

/**
 * @lisp insert-char
 * @interactive "cInsert character: \np"
 */
export function insertChar(character: Value, count: Value = null, inherit: Value = null): null {
  const code = checkCharacter(character);
  insertString(repeatedCharacter(code, Math.max(countOrOne(count), 0)), inherit === null ? 0 : INHERIT);
  return null;
}

/** @lisp insert-byte */
export function insertByte(byte: Value, count: Value, inherit: Value = null): null {
  const code = checkFixnum(byte);
  if (code < 0 || code > 255) outOfRange(byte, 0, 255);
  return insertChar(
    code >= 0x80 && currentBuffer().text.multibyte ? RAW_BYTE_BASE + code : code,
    count,
    inherit,
  );
}

/** @lisp insert-buffer-substring */
export function insertBufferSubstring(buffer: Value, start: Value = null, end: Value = null): null {
  const { source, from, to } = checkSourceRegion(buffer, start, end);
  insertString(substringOf(source, from, to));
  return null;
}

/** @lisp insert-buffer-substring-no-properties */
export function insertBufferSubstringNoProperties(
  buffer: Value,
  start: Value = null,
  end: Value = null,
): null {
  const { source, from, to } = checkSourceRegion(buffer, start, end);
  insertString(plainSubstring(source, from, to));
  return null;
}
