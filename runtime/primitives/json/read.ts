// The reader of the library `json`. It is more lenient than `json-parse-string`, and has other errors.

import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { getValue } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { type LispString, makeString } from "../../values/string.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import { encodeCharacter, MAX_CHARACTER } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { byteToCharacter } from "../strings/raw-bytes.js";
import { nreverse } from "../sequences/reverse.js";
import {
  BACKSLASH,
  CLOSE_ARRAY,
  CLOSE_OBJECT,
  COLON,
  COMMA,
  type Cursor,
  END,
  ESCAPED,
  isDigit,
  isLetter,
  isSurrogatePair,
  MINUS,
  numberOf,
  OPEN_ARRAY,
  OPEN_OBJECT,
  QUOTE,
  stringCursor,
} from "./cursor.js";
import {
  jsonArrayFormat,
  jsonEndOfFile,
  jsonNumberFormat,
  jsonObjectFormat,
  jsonReadtableError,
  jsonStringEscape,
  jsonStringFormat,
  jsonUnknownKeyword,
} from "./errors.js";
import { jsonAddToObject, jsonNewObject, plistType } from "./objects.js";
import {
  jsonArrayType,
  jsonFalse,
  jsonNull,
  jsonObjectType,
  jsonPostElementReadFunction,
  jsonPreElementReadFunction,
} from "./variables.js";

const vectorType = intern("vector");
const listType = intern("list");

/** @lisp json-read-from-string */
export function jsonReadFromString(string: Value): Value {
  return readValue(stringCursor(string));
}

export function readValue(cursor: Cursor): Value {
  const code = cursor.skipWhitespace();
  if (code === QUOTE) return readString(cursor);
  if (code === MINUS || isDigit(code)) return readNumber(cursor);
  if (code === OPEN_OBJECT) return readObject(cursor);
  if (code === OPEN_ARRAY) return readArray(cursor);
  const keyword = code === 0x74 ? "true" : code === 0x66 ? "false" : code === 0x6e && "null";
  if (keyword) return readKeyword(cursor, keyword);
  return code === END ? signal(jsonEndOfFile) : signal(jsonReadtableError, code);
}

/** Whether a keyword or number may end here. White space that ends it is skipped. */
function skipDelimiter(cursor: Cursor): boolean {
  const end = cursor.position;
  const code = cursor.skipWhitespace();
  return (
    cursor.position > end || code === END || code === COMMA || code === CLOSE_ARRAY || code === CLOSE_OBJECT
  );
}

export function readKeyword(cursor: Cursor, keyword: string): Value {
  const start = cursor.position;
  for (let code = cursor.peek(); isLetter(code) || isDigit(code) || code >= 0xc0; code = cursor.peek())
    cursor.position++;
  const word = cursor.textFrom(start);
  if (word === keyword && skipDelimiter(cursor)) {
    if (word === "true") return true;
    if (word === "false" || word === "null") return getValue(word === "null" ? jsonNull : jsonFalse);
  }
  cursor.position = start;
  return signal(jsonUnknownKeyword, makeString(word));
}

export function readNumber(cursor: Cursor): Value {
  const start = cursor.position;
  cursor.skip(MINUS);
  if (!cursor.skip(0x30) && !cursor.skipDigits())
    signal(jsonNumberFormat, cursor.origin + (cursor.position = start));
  const integerEnd = cursor.position;
  skipPart(cursor, cursor.peek() === 0x2e, 1);
  skipPart(
    cursor,
    (cursor.peek() | 0x20) === 0x65,
    cursor.peek(1) === 0x2b || cursor.peek(1) === MINUS ? 2 : 1,
  );
  const number = numberOf(cursor.textFrom(start), cursor.position === integerEnd);
  return skipDelimiter(cursor) ? number : signal(jsonNumberFormat, cursor.origin + cursor.position);
}

/** Skips a fraction or an exponent, if digits follow its prefix. */
function skipPart(cursor: Cursor, hasPrefix: boolean, prefixLength: number): void {
  if (!hasPrefix || !isDigit(cursor.peek(prefixLength))) return;
  cursor.position += prefixLength;
  cursor.skipDigits();
}

export function takeCharacter(cursor: Cursor): number {
  const code = cursor.peek();
  if (code === END) signal(jsonEndOfFile);
  cursor.position++;
  return code;
}

export function readString(cursor: Cursor): LispString {
  const plainLimit = cursor.characters.multibyte ? MAX_CHARACTER + 1 : 0x80;
  let text = "";
  for (takeCharacter(cursor); ;) {
    text += cursor.takePlainText(plainLimit);
    const code = cursor.peek();
    if (cursor.skip(QUOTE)) return makeString(text);
    if (code !== END && code < 0x20) signal(jsonStringFormat, code);
    text += encodeCharacter(code === BACKSLASH ? readEscape(cursor) : byteToCharacter(takeCharacter(cursor)));
  }
}

export function readEscape(cursor: Cursor): number {
  takeCharacter(cursor);
  const letter = takeCharacter(cursor);
  if (letter !== 0x75) return ESCAPED[encodeCharacter(letter)]?.charCodeAt(0) ?? letter;
  const unit = cursor.hexAt(0);
  if (unit < 0) signal(jsonStringEscape, cursor.origin + cursor.position);
  cursor.position += 4;
  const second = cursor.unicodeEscape();
  if (!isSurrogatePair(unit, second)) return unit;
  cursor.position += 6;
  return 0x10000 + ((unit & 0x3ff) << 10) + (second & 0x3ff);
}

function expect(cursor: Cursor, code: number, error: LispSymbol): void {
  const found = cursor.skipWhitespace();
  if (!cursor.skip(code)) signal(error, makeString(String.fromCharCode(code)), Math.max(found, 0));
}

/** Reads a value between calls of the two element functions. */
function readElement(cursor: Cursor, key: Value): Value {
  cursor.skipWhitespace();
  notify(cursor, getValue(jsonPreElementReadFunction), key);
  const value = readValue(cursor);
  notify(cursor, getValue(jsonPostElementReadFunction));
  return value;
}

function notify(cursor: Cursor, observer: Value, key?: Value): void {
  if (observer === null) return;
  cursor.publish?.();
  if (key === undefined) funcall(observer);
  else funcall(observer, key);
}

export function readArray(cursor: Cursor): Value {
  const elements: Value[] = [];
  takeCharacter(cursor);
  while (cursor.skipWhitespace() !== CLOSE_ARRAY) {
    elements.push(readElement(cursor, elements.length));
    if (cursor.skipWhitespace() !== CLOSE_ARRAY) expect(cursor, COMMA, jsonArrayFormat);
  }
  cursor.position++;
  const type = getValue(jsonArrayType);
  return type === vectorType ? elements : type === listType ? listFrom(elements) : null;
}

export function readObject(cursor: Cursor): Value {
  let object = jsonNewObject();
  takeCharacter(cursor);
  while (cursor.skipWhitespace() !== CLOSE_OBJECT) {
    const key = readString(cursor);
    expect(cursor, COLON, jsonObjectFormat);
    object = jsonAddToObject(object, key, readElement(cursor, key));
    if (cursor.skipWhitespace() !== CLOSE_OBJECT) expect(cursor, COMMA, jsonObjectFormat);
  }
  cursor.position++;
  if (!(object instanceof Cons)) return object;
  if (getValue(jsonObjectType) !== plistType) return nreverse(object);
  return listFrom(listToArray(object).map((_, index, items) => items[(items.length - 1 - index) ^ 1]));
}
