import {
  countCharacters,
  decodeCharacters,
  encodeCharacters,
  isAscii,
  unitAt,
  unitCount,
} from "./text-encoding.js";
import type { Value } from "./value.js";

/** A stretch of characters with one non-empty property list. */
export interface PropertyRun {
  start: number;
  end: number;
  plist: Value;
}

/** All that code outside the text layer needs of a string's text properties. */
export interface StringProperties {
  runs(): PropertyRun[];
  /** Gives `target`, from index `at` on, copies of the properties between `from` and `to`. */
  copyTo(target: LispString, at: number, from: number, to: number): void;
  /** Adds `plist` to the characters of `target` between `start` and `end`. */
  addTo(target: LispString, start: number, end: number, plist: Value): void;
}

/**
 * A mutable string, indexed by character. It is held as text, as an array of codes, or as both:
 * each is made when first needed, so that `concat` is V8's and `aref` and `aset` take constant time.
 */
export class LispString {
  properties: StringProperties | undefined = undefined;
  /** Only this file changes the two caches. */
  cachedCodes: Uint32Array | undefined = undefined;
  /** 0 until a hash table needs it. */
  cachedHash = 0;

  /** `length` counts characters. In a unibyte string each unit of the text is a byte. */
  constructor(
    public cachedText: string | undefined,
    public length: number,
    public multibyte: boolean,
  ) {}

  /** The characters, encoded as `text-encoding.ts` describes. */
  get text(): string {
    return (this.cachedText ??= encodeCharacters(this.codes));
  }

  /** The characters, one an element. Change them only through `set`. */
  get codes(): Uint32Array {
    return (this.cachedCodes ??= decodeCharacters(this.text));
  }

  at(index: number): number {
    const text = this.cachedText;
    return text !== undefined && unitCount(text) === this.length ? unitAt(text, index) : this.codes[index];
  }

  set(index: number, code: number): void {
    this.codes[index] = code;
    this.cachedText = undefined;
    this.cachedHash = 0;
  }

  /** The text of the characters between `from` and `to`. */
  slice(from: number, to: number): string {
    const text = this.cachedText;
    return text !== undefined && unitCount(text) === this.length
      ? text.slice(from, to)
      : encodeCharacters(this.codes, from, to);
  }
}

/** As in Emacs, there is one empty unibyte string, so `eq` can test for it. */
export const EMPTY_STRING = new LispString("", 0, false);

/** A string of `text`: multibyte unless it is all ASCII, as the reader would make it. */
export function makeString(text: string): LispString {
  return isAscii(text) ? unibyteString(text) : multibyteString(text);
}

export function multibyteString(text: string): LispString {
  return new LispString(text, countCharacters(text), true);
}

/** `bytes` has one unit, below 256, for each byte. */
export function unibyteString(bytes: string): LispString {
  return bytes === "" ? EMPTY_STRING : new LispString(bytes, bytes.length, false);
}

/** Makes `string` a unibyte string of `length` zeros. */
export function fillWithZeros(string: LispString, length: number): void {
  string.cachedText = "\0".repeat((string.length = length));
  string.cachedCodes = undefined;
  string.cachedHash = 0;
  string.multibyte = false;
}
