// JSON in the current buffer.

import { checkString } from "../../control/checks.js";
import { leave, onUnwind } from "../../control/stack.js";
import { Cursor } from "../../primitives/json/cursor.js";
import { StrictParser } from "../../primitives/json/parse.js";
import {
  readArray,
  readEscape,
  readKeyword,
  readNumber,
  readObject,
  readString,
  readValue,
  takeCharacter,
} from "../../primitives/json/read.js";
import { jsonSerialize } from "../../primitives/json/serialize.js";
import type { Rest, Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { insertString } from "../buffers/changes.js";

function cursorAtPoint(): Cursor {
  const buffer = currentBuffer();
  const cursor: Cursor = new Cursor(buffer.text, buffer.point, buffer.max, 0, () => {
    buffer.point = Math.min(Math.max(cursor.position, buffer.min), buffer.max);
  });
  return cursor;
}

/** Leaves point where reading stops, also after an error. */
function readAtPoint(read: (cursor: Cursor) => Value): Value {
  const cursor = cursorAtPoint();
  return leave(
    onUnwind(() => cursor.publish?.()),
    read(cursor),
  );
}

/** @lisp json-parse-buffer */
export function jsonParseBuffer(args: Rest): Value {
  const cursor = cursorAtPoint();
  const value = new StrictParser(cursor, args, "<callback>").value();
  cursor.publish?.();
  return value;
}

/** @lisp json-insert */
export function jsonInsert(object: Value, args: Rest): null {
  insertString(jsonSerialize(object, args));
  return null;
}

/** @lisp json-read */
export function jsonRead(): Value {
  return readAtPoint(readValue);
}

/** @lisp json-read-object */
export function jsonReadObject(): Value {
  return readAtPoint(readObject);
}

/** @lisp json-read-array */
export function jsonReadArray(): Value {
  return readAtPoint(readArray);
}

/** @lisp json-read-string */
export function jsonReadString(): Value {
  return readAtPoint(readString);
}

/** @lisp json-read-escaped-char */
export function jsonReadEscapedChar(): Value {
  return readAtPoint(readEscape);
}

/** @lisp json-read-number */
export function jsonReadNumber(_sign: Value = null): Value {
  return readAtPoint(readNumber);
}

/** @lisp json-read-keyword */
export function jsonReadKeyword(keyword: Value): Value {
  return readAtPoint((cursor) => readKeyword(cursor, checkString(keyword).text));
}

/** @lisp json-pop */
export function jsonPop(): Value {
  return readAtPoint(takeCharacter);
}
