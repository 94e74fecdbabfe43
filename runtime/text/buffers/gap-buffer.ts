import { encodeCharacters } from "../../values/text-encoding.js";

/** The narrowest array that holds every character so far. A 16-bit one holds only codes below #xD800. */
export type CharacterArray = Uint8Array | Uint16Array | Uint32Array;

const SMALLEST_GAP = 64;
const CHUNK = 8192;

/**
 * Characters at Lisp positions, which count from 1. The character after position P is `chars[P]` if
 * P < `gapStart`, and `chars[P + gapSize]` otherwise. Any edit may change all three fields.
 */
export class GapBuffer {
  chars: CharacterArray = new Uint8Array(SMALLEST_GAP);
  gapStart = 1;
  gapSize = SMALLEST_GAP - 1;
  /** The position after the last character. */
  end = 1;
  /** The largest code that `chars` can hold. */
  widest = 0xff;

  at(position: number): number {
    return this.chars[position < this.gapStart ? position : position + this.gapSize];
  }

  set(position: number, code: number): void {
    if (code > this.widest) this.widen(code);
    this.chars[position < this.gapStart ? position : position + this.gapSize] = code;
  }

  /** Inserts `length` characters, one for each element of `text`. */
  insert(position: number, text: string | Uint32Array, length: number): void {
    this.moveGap(position);
    if (length > this.gapSize) this.grow(length);
    let chars = this.chars;
    for (let index = 0; index < length; index++) {
      const code = typeof text === "string" ? text.charCodeAt(index) : text[index];
      if (code > this.widest) chars = this.widen(code);
      chars[position + index] = code;
    }
    this.gapStart += length;
    this.gapSize -= length;
    this.end += length;
  }

  delete(from: number, to: number): void {
    this.moveGap(Math.min(Math.max(this.gapStart, from), to));
    this.gapStart = from;
    this.gapSize += to - from;
    this.end -= to - from;
  }

  /** The text between two positions, encoded like `LispString.text`. */
  slice(from: number, to: number): string {
    const { chars, gapStart, gapSize } = this;
    if (to <= gapStart) return textOf(chars, from, to);
    if (from >= gapStart) return textOf(chars, from + gapSize, to + gapSize);
    return textOf(chars, from, gapStart) + textOf(chars, gapStart + gapSize, to + gapSize);
  }

  moveGap(position: number): void {
    const { chars, gapStart, gapSize } = this;
    if (position < gapStart) chars.copyWithin(position + gapSize, position, gapStart);
    else if (position > gapStart) chars.copyWithin(gapStart, gapStart + gapSize, position + gapSize);
    this.gapStart = position;
  }

  private grow(needed: number): void {
    const old = this.chars;
    const gapSize = needed + Math.max(SMALLEST_GAP, this.end >> 1);
    this.chars = allocate(this.end + gapSize, this.widest);
    this.chars.set(old.subarray(0, this.gapStart));
    this.chars.set(old.subarray(this.gapStart + this.gapSize), this.gapStart + gapSize);
    this.gapSize = gapSize;
  }

  private widen(code: number): CharacterArray {
    const old = this.chars;
    this.widest = code < 0xd800 ? 0xd7ff : 0x3fffff;
    this.chars = allocate(old.length, this.widest);
    this.chars.set(old);
    return this.chars;
  }
}

function allocate(length: number, widest: number): CharacterArray {
  if (widest <= 0xff) return new Uint8Array(length);
  return widest < 0xd800 ? new Uint16Array(length) : new Uint32Array(length);
}

function textOf(chars: CharacterArray, from: number, to: number): string {
  if (chars instanceof Uint32Array) return encodeCharacters(chars, from, to);
  let text = "";
  // Up to this length V8 joins strings flat, and sooner than it makes a subarray.
  if (to - from <= 12) while (from < to) text += String.fromCharCode(chars[from++]);
  for (; from < to; from += CHUNK)
    text += Reflect.apply(String.fromCharCode, undefined, chars.subarray(from, Math.min(to, from + CHUNK)));
  return text;
}
