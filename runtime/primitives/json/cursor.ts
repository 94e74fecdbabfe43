import { checkString } from "../../control/checks.js";
import { type Integer, LispFloat, normalizeInteger } from "../../values/number.js";
import type { Value } from "../../values/value.js";

/** A string, or the text of a buffer. */
export interface Characters {
  readonly multibyte: boolean;
  at(index: number): number;
  slice(from: number, to: number): string;
}

export const END = -1;
export const QUOTE = 0x22;
export const BACKSLASH = 0x5c;
export const COMMA = 0x2c;
export const COLON = 0x3a;
export const MINUS = 0x2d;
export const OPEN_ARRAY = 0x5b;
export const CLOSE_ARRAY = 0x5d;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;

/** What the letter after a backslash stands for. */
export const ESCAPED: Partial<Record<string, string>> = {
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  '"': '"',
  "\\": "\\",
  "/": "/",
};

/** A place in JSON text, with the scanning that both parsers share. */
export class Cursor {
  constructor(
    readonly characters: Characters,
    public position: number,
    readonly end: number,
    /** The buffer position of index 0. */
    readonly origin: number,
    /** Moves point to the cursor, where there is a buffer. */
    readonly publish?: () => void,
  ) {}

  peek(offset = 0): number {
    const index = this.position + offset;
    return index < this.end ? this.characters.at(index) : END;
  }

  skip(code: number): boolean {
    if (this.peek() !== code) return false;
    this.position++;
    return true;
  }

  /** Returns the character that follows. */
  skipWhitespace(): number {
    for (; ; this.position++) {
      const code = this.peek();
      if (code !== 0x20 && code !== 0x0a && code !== 0x09 && code !== 0x0d) return code;
    }
  }

  /** Returns whether it moved. */
  skipDigits(): boolean {
    const start = this.position;
    while (isDigit(this.peek())) this.position++;
    return this.position > start;
  }

  /** Skips the characters below `limit` that stand for themselves in a string, and returns them. */
  takePlainText(limit: number): string {
    const start = this.position;
    for (
      let code = this.peek();
      code >= 0x20 && code < limit && code !== QUOTE && code !== BACKSLASH;
      code = this.peek()
    )
      this.position++;
    return this.textFrom(start);
  }

  /** The value of the four hexadecimal digits at `offset`, or -1. */
  hexAt(offset: number): number {
    const from = this.position + offset;
    const digits = from + 4 <= this.end ? this.characters.slice(from, from + 4) : "";
    return /^[\da-f]{4}$/i.test(digits) ? parseInt(digits, 16) : -1;
  }

  /** The value of the escape `\uXXXX` at the cursor, or -1. */
  unicodeEscape(): number {
    return this.peek() === BACKSLASH && this.peek(1) === 0x75 ? this.hexAt(2) : -1;
  }

  textFrom(start: number): string {
    return this.characters.slice(start, this.position);
  }
}

export function stringCursor(string: Value): Cursor {
  const checked = checkString(string);
  return new Cursor(checked, 0, checked.length, 1);
}

export function isDigit(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

export function isLetter(code: number): boolean {
  return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;
}

export function isSurrogatePair(high: number, low: number): boolean {
  return high >> 10 === 0x36 && low >> 10 === 0x37;
}

export function numberOf(text: string, isInteger: boolean): Integer | LispFloat {
  if (!isInteger) return new LispFloat(Number(text));
  return text.length < 16 ? Number(text) + 0 : normalizeInteger(BigInt(text));
}
