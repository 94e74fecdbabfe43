import { encodeCharacters, isAscii, unitAt } from "../../values/text-encoding.js";

/** The narrowest array that holds every character so far. A 16-bit one holds only codes below #xD800. */
export type CharacterArray = Uint8Array | Uint16Array | Uint32Array;

const SMALLEST_GAP = 512;
const LARGEST_SPARE = 1 << 16;
/** Up to this many characters, a loop is faster than a call of `copyWithin`. */
const SHORT_MOVE = 24;
const CHUNK = 128;
/** From this many characters on, a `TextDecoder` or `TextEncoder` repays its cost. */
const LONG_TEXT = 1024;

/** What every text starts with. Having no gap, it is never written to. */
const NO_CHARACTERS = new Uint8Array(1);

/** The array of a killed buffer. A typed array is slow to allocate, and temporary buffers come and go. */
let spare: CharacterArray | undefined;

/**
 * Characters at Lisp positions, which count from 1. The character after position P is `chars[P]` if
 * P < `gapStart`, and `chars[P + gapSize]` otherwise. Any edit may change all three fields.
 */
export class GapBuffer {
  chars: CharacterArray = NO_CHARACTERS;
  gapStart = 1;
  gapSize = 0;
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

  /** Inserts `length` characters, one for each element of `text`. Returns whether all are ASCII. */
  insert(position: number, text: string | Uint32Array, length: number): boolean {
    this.moveGap(position);
    if (length > this.gapSize) this.grow(length);
    const allAscii = this.write(position, text, length);
    this.gapStart += length;
    this.gapSize -= length;
    this.end += length;
    return allAscii;
  }

  private write(position: number, text: string | Uint32Array, length: number): boolean {
    const { chars } = this;
    let largest = 0;
    if (typeof text !== "string") {
      for (let index = 0; index < length; index++)
        largest = Math.max(largest, (chars[position + index] = text[index]));
    } else if (length >= LONG_TEXT && chars instanceof Uint8Array && isAscii(text)) {
      new TextEncoder().encodeInto(text, chars.subarray(position));
    } else {
      for (let index = 0; index < length; index++)
        largest = Math.max(largest, (chars[position + index] = unitAt(text, index)));
    }
    if (largest <= this.widest) return largest < 0x80;
    // The array was too narrow and cut some codes short.
    this.widen(largest);
    return this.write(position, text, length);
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
    const encode = this.widest < 0xd800 ? textOf : encodeCharacters;
    if (to <= gapStart) return encode(chars, from, to);
    if (from >= gapStart) return encode(chars, from + gapSize, to + gapSize);
    return encode(chars, from, gapStart) + encode(chars, gapStart + gapSize, to + gapSize);
  }

  moveGap(position: number): void {
    const { chars, gapStart, gapSize } = this;
    if (position < gapStart - SHORT_MOVE) chars.copyWithin(position + gapSize, position, gapStart);
    else if (position > gapStart + SHORT_MOVE)
      chars.copyWithin(gapStart, gapStart + gapSize, position + gapSize);
    else if (position < gapStart)
      for (let at = gapStart - 1; at >= position; at--) chars[at + gapSize] = chars[at];
    else for (let at = gapStart; at < position; at++) chars[at] = chars[at + gapSize];
    this.gapStart = position;
  }

  /** Empties the text, and lets another have its array. */
  discard(): void {
    const { chars } = this;
    if (chars !== NO_CHARACTERS && this.widest === 0xff && chars.length <= LARGEST_SPARE) spare = chars;
    this.chars = NO_CHARACTERS;
    this.gapStart = this.end = 1;
    this.gapSize = 0;
    this.widest = 0xff;
  }

  private grow(needed: number): void {
    const old = this.chars;
    if (old === NO_CHARACTERS && spare !== undefined && spare.length > needed) {
      this.chars = spare;
      this.gapSize = spare.length - 1;
      spare = undefined;
      return;
    }
    const gapSize = needed + Math.max(SMALLEST_GAP, this.end >> 1);
    this.chars = allocate(this.end + gapSize, this.widest);
    this.chars.set(old.subarray(0, this.gapStart));
    this.chars.set(old.subarray(this.gapStart + this.gapSize), this.gapStart + gapSize);
    this.gapSize = gapSize;
  }

  private widen(code: number): void {
    const old = this.chars;
    this.widest = code < 0xd800 ? 0xd7ff : 0x3fffff;
    this.chars = allocate(old.length, this.widest);
    this.chars.set(old);
  }
}

function allocate(length: number, widest: number): CharacterArray {
  if (widest <= 0xff) return new Uint8Array(length);
  return widest < 0xd800 ? new Uint16Array(length) : new Uint32Array(length);
}

/** An array of each length up to `CHUNK`. V8 spreads a plain array many times faster than a typed one. */
const argumentArrays: (number[] | undefined)[] = [];
let decoder: InstanceType<typeof TextDecoder> | undefined;

function textOf(chars: CharacterArray, from: number, to: number): string {
  if (to - from === 1) return String.fromCharCode(chars[from]);
  if (to - from >= LONG_TEXT) {
    decoder ??= new TextDecoder("utf-16le", { ignoreBOM: true });
    return decoder.decode(new Uint16Array(chars.subarray(from, to)));
  }
  let text = "";
  while (from < to) {
    const count = Math.min(to - from, CHUNK);
    const units = (argumentArrays[count] ??= Array.from({ length: count }, () => 0));
    for (let index = 0; index < count; index++) units[index] = chars[from++];
    text += String.fromCharCode(...units);
  }
  return text;
}
