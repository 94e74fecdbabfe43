import type { LispString } from "./string.js";
import type { Value } from "./value.js";

/** What an object needs in order to print itself. */
export interface Printer {
  /** True for `prin1`, false for `princ`. */
  readonly escape: boolean;
  /** Writes text in the encoding of `LispString.text`. */
  write(text: string): void;
  print(value: Value): void;
  /** `print-length`, or `Infinity`. */
  readonly lengthLimit: number;
  /** Prints values with spaces between them, as far as `lengthLimit` allows. */
  printSlots(open: string, slots: Value[], close: string): void;
}

/** What the place that gets a stream's output is like. */
export interface OutputPlace {
  atLineStart: boolean;
  multibyte: boolean;
}

/** Characters for the reader. */
export interface CharacterSource {
  /** The next character, or -1 at the end. */
  next(): number;
  unread(character: number): void;
  /** The line and column reached, for a syntax error in a buffer. */
  location?(): [number, number];
}

/**
 * The base of every type beyond numbers, strings, symbols, conses, vectors and functions.
 * The printer, `equal` and arithmetic reach a type only through these members, so that a type
 * which a program never makes is not in its bundle.
 */
export abstract class LispObject {
  /** Present on a type that is often the key of an `eq` table; 0 until one needs it. Others go in a slower `Map`. */
  declare identityHash?: number;
  /** What `type-of` answers. */
  abstract type(): Value;
  abstract print(printer: Printer): void;
  /** The values inside, for an object that `print-circle` labels. */
  children?(): Value[];
  /** Present where `equal` looks at contents. */
  equals?(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean;
  /** Present with `equals`: a 32-bit hash that agrees with it. */
  hash?(hash: (value: Value) => number): number;
  /** Present where `value<` orders a type: what it compares instead. */
  sortKey?(): Value;
  /** Present on a marker, which arithmetic accepts. */
  toInteger?(): number;
  /** Present on a print stream: a buffer or marker. */
  receiveOutput?(text: LispString): void;
  /** Present with `receiveOutput`. */
  outputPlace?(): OutputPlace;
  /** Present on a read stream: a buffer or marker. */
  characterSource?(): CharacterSource;
}

/** An object that `aref`, `aset`, `length` and `copy-sequence` accept. Callers check the index. */
export abstract class ArrayObject extends LispObject {
  abstract readonly kind: "record" | "bool-vector" | "char-table";
  abstract readonly length: number;
  abstract at(index: number): Value;
  abstract set(index: number, value: Value): void;
  abstract copy(): ArrayObject;
  /** Present where `fillarray` applies. */
  fill?(value: Value): void;
}
