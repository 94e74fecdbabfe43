// The tokens of strict JSON. Errors have the wording and positions of Emacs 28's.

import { signal } from "../../control/signal.js";
import { LispFloat } from "../../values/number.js";
import { makeString, multibyteString, unibyteString } from "../../values/string.js";
import type { LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { decodeStandardUtf8 } from "../coding/utf-8.js";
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
} from "./cursor.js";
import { jsonEndOfFile, jsonParseError } from "./errors.js";
import type { JsonOptions } from "./options.js";
import { bytesOf } from "./unicode.js";

// A token is one of these, `END`, `QUOTE` for a string, or a punctuation character.
export const SCALAR = -2;
export const INVALID = -3;

const LONGEST_QUOTED_TOKEN = 20;

export class Scanner {
  /** The contents of the last string. */
  text = "";
  /** The last number, `true`, `false` or `null`. */
  scalar: Value = null;
  private readonly start: number;
  private tokenStart = 0;

  constructor(
    private readonly cursor: Cursor,
    private readonly options: JsonOptions,
    private readonly sourceName: string,
  ) {
    this.start = cursor.position;
  }

  next(): number {
    const cursor = this.cursor;
    const code = cursor.skipWhitespace();
    this.tokenStart = cursor.position;
    if (code === END) return END;
    if (code === MINUS || isDigit(code)) return this.number();
    if (isLetter(code)) return this.word();
    cursor.position++;
    switch (code) {
      case QUOTE:
        this.text = this.string();
        return QUOTE;
      case COMMA:
      case COLON:
      case OPEN_ARRAY:
      case CLOSE_ARRAY:
      case OPEN_OBJECT:
      case CLOSE_OBJECT:
        return code;
      default:
        return INVALID;
    }
  }

  private word(): number {
    while (isLetter(this.cursor.peek())) this.cursor.position++;
    const word = this.cursor.textFrom(this.tokenStart);
    if (word === "true") this.scalar = true;
    else if (word === "false") this.scalar = this.options.falseObject;
    else if (word === "null") this.scalar = this.options.nullObject;
    else return INVALID;
    return SCALAR;
  }

  private number(): number {
    const cursor = this.cursor;
    cursor.skip(MINUS);
    if (cursor.skip(0x30) ? isDigit(cursor.peek()) : !cursor.skipDigits()) return INVALID;
    const integerEnd = cursor.position;
    if (cursor.skip(0x2e) && !cursor.skipDigits()) return INVALID;
    if (cursor.skip(0x65) || cursor.skip(0x45)) {
      if (!cursor.skip(0x2b)) cursor.skip(MINUS);
      if (!cursor.skipDigits()) return INVALID;
    }
    const number = (this.scalar = numberOf(cursor.textFrom(this.tokenStart), cursor.position === integerEnd));
    if (typeof number === "bigint" && BigInt.asIntN(64, number) !== number)
      this.fail(number < 0 ? "too big negative integer" : "too big integer");
    if (number instanceof LispFloat && !Number.isFinite(number.value)) this.fail("real number overflow");
    return SCALAR;
  }

  private string(): string {
    const cursor = this.cursor;
    const plainLimit = cursor.characters.multibyte ? 0xd800 : 0x80;
    let text = "";
    // A bad surrogate is reported only once the string has ended.
    const unpaired: string[] = [];
    for (;;) {
      text += cursor.takePlainText(plainLimit);
      const code = cursor.peek();
      if (code === QUOTE) break;
      if (code === END) this.fail("premature end of input", jsonEndOfFile);
      if (code < 0x20)
        this.fail(code === 0x0a ? "unexpected newline" : `control character 0x${code.toString(16)}`);
      text += code === BACKSLASH ? this.escape(unpaired) : this.encodedText();
    }
    cursor.position++;
    return unpaired.length === 0 ? text : this.fail(`invalid Unicode '${unpaired[0]}'`);
  }

  private escape(unpaired: string[]): string {
    const cursor = this.cursor;
    const unit = cursor.unicodeEscape();
    if (unit < 0) return this.letterEscape();
    cursor.position += 6;
    if (unit >> 11 !== 0x1b) return String.fromCharCode(unit);
    const second = unit < 0xdc00 ? cursor.unicodeEscape() : -1;
    if (second >= 0) cursor.position += 6;
    if (!isSurrogatePair(unit, second)) unpaired.push(escapeOf(unit) + (second < 0 ? "" : escapeOf(second)));
    return String.fromCharCode(unit, second);
  }

  private letterEscape(): string {
    const cursor = this.cursor;
    const letter = cursor.peek(1) >> 7 === 0 ? String.fromCharCode(cursor.peek(1)) : "";
    cursor.position += 2;
    const escaped = ESCAPED[letter];
    if (escaped !== undefined) return escaped;
    if (letter === "u") {
      while (/[\da-f]/i.test(String.fromCharCode(cursor.peek()))) cursor.position++;
      cursor.position++;
    }
    cursor.position = Math.min(cursor.position, cursor.end);
    return this.fail("invalid escape");
  }

  /** A run of characters that may be raw bytes or lie outside Unicode. */
  private encodedText(): string {
    const cursor = this.cursor;
    const start = cursor.position;
    while (cursor.peek() >= 0x80) cursor.position++;
    const bytes = this.bytesFrom(start);
    const text = decodeStandardUtf8(bytes);
    if (text !== undefined) return text;
    cursor.position = start;
    return this.fail(`unable to decode byte 0x${bytes[0].toString(16)}`);
  }

  private bytesFrom(start: number): Uint8Array {
    const text = this.cursor.textFrom(start);
    return bytesOf(this.cursor.characters.multibyte ? multibyteString(text) : unibyteString(text));
  }

  /** Signals an error at the end of the last token. */
  fail(message: string, error: LispSymbol = jsonParseError): never {
    const bytes = this.bytesFrom(this.start);
    const line = bytes.filter((byte) => byte === 0x0a).length + 1;
    const column = bytes.subarray(bytes.lastIndexOf(0x0a) + 1).filter((byte) => byte >> 6 !== 2).length;
    const tokenSize = this.bytesFrom(this.tokenStart).length;
    if (tokenSize === 0) [message, error] = [`${message} near end of file`, jsonEndOfFile];
    else if (tokenSize <= LONGEST_QUOTED_TOKEN) message += ` near '${this.cursor.textFrom(this.tokenStart)}'`;
    return signal(error, makeString(message), makeString(this.sourceName), line, column, bytes.length);
  }
}

function escapeOf(unit: number): string {
  return "\\u" + unit.toString(16).toUpperCase().padStart(4, "0");
}
