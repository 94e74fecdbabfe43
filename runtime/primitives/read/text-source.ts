import type { CharacterSource } from "../../values/object.js";
import { decodeCharacters, encodeCharacter, unitAt, unitCount } from "../../values/text-encoding.js";

/** Reads text in the encoding of `LispString.text`. */
export class TextSource implements CharacterSource {
  /** The UTF-16 units consumed. */
  offset = 0;

  constructor(readonly text: string) {}

  next(): number {
    if (this.offset >= unitCount(this.text)) return -1;
    const unit = unitAt(this.text, this.offset++);
    if (unit < 0xd800 || unit > 0xdfff) return unit;
    const start = this.offset - 1;
    this.offset += unit < 0xdc00 ? 1 : 2;
    return decodeCharacters(this.text.slice(start, this.offset))[0];
  }

  unread(character: number): void {
    if (character >= 0) this.offset -= character < 0xd800 ? 1 : encodeCharacter(character).length;
  }

  /** Consumes at once what `run`, a sticky pattern that can match nothing, matches here. */
  take(run: RegExp): string {
    const start = (run.lastIndex = this.offset);
    if (run.test(this.text)) this.offset = run.lastIndex;
    return this.text.slice(start, this.offset);
  }
}

/** A shortcut past a run of ordinary characters. Other sources give them one at a time. */
export function takeRun(source: CharacterSource, run: RegExp): string {
  return source instanceof TextSource ? source.take(run) : "";
}

export function peek(source: CharacterSource): number {
  const character = source.next();
  if (character >= 0) source.unread(character);
  return character;
}

/** Consumes the next character if it is `expected`. */
export function accept(source: CharacterSource, expected: string): boolean {
  const character = source.next();
  if (character === expected.charCodeAt(0)) return true;
  if (character >= 0) source.unread(character);
  return false;
}
