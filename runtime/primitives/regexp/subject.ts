import type { LispString } from "../../values/string.js";
import { RAW_BYTE_BASE, unitAt, unitCount } from "../../values/text-encoding.js";

export type CodeArray = Uint8Array | Uint16Array | Uint32Array;

/** The text that a search reads, in place: a string, or a buffer with its gap, whose indexes are its positions. */
export class Subject {
  /** A string with one unit for each character. When undefined, the characters are in `codes`. */
  text: string | undefined = undefined;
  codes: CodeArray = new Uint32Array(0);
  gapStart = 0;
  gapSize = 0;
  /** The accessible part. */
  begin = 0;
  end = 0;
  /** Where `\=` matches. */
  point = -1;
  multibyte = true;
  /** Gives the syntax class at an index, when text properties may override the syntax table. */
  syntaxAt: ((index: number) => number) | undefined = undefined;

  /** A character, or a byte if the text is unibyte. */
  unitAt(index: number): number {
    if (this.text !== undefined) return unitAt(this.text, index);
    return this.codes[index < this.gapStart ? index : index + this.gapSize];
  }

  characterAt(index: number): number {
    return this.toCharacter(this.unitAt(index));
  }

  toCharacter(unit: number): number {
    return unit < 0x80 || this.multibyte ? unit : RAW_BYTE_BASE + unit;
  }
}

/** The text layer sets `of`, which gives `syntaxAt` for a string with text properties. */
export const stringSyntax: { of?: (string: LispString) => Subject["syntaxAt"] } = {};

const stringSubject = new Subject();

/** Valid until the next call. No Lisp runs during a search, so one object serves them all. */
export function subjectOfString(string: LispString): Subject {
  const subject = stringSubject;
  // After `aset` a string has no text, and making it would take longer than the search.
  const text = string.cachedText;
  if (text !== undefined && unitCount(text) === string.length) subject.text = text;
  else {
    subject.text = undefined;
    subject.codes = string.codes;
  }
  subject.end = string.length;
  subject.multibyte = string.multibyte;
  subject.syntaxAt = string.properties && stringSyntax.of?.(string);
  return subject;
}
