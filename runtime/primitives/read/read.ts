import { checkCharacter, checkString, isFixnum } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { SignalObserver } from "../../control/observers.js";
import { signal, type Signal } from "../../control/signal.js";
import { leave, pushFrame } from "../../control/stack.js";
import { defvar, getValue } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { type CharacterSource, LispObject } from "../../values/object.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { checkRange } from "../strings/substring.js";
import { endOfFile, invalidReadSyntax } from "./errors.js";
import { Reader } from "./reader.js";
import { TextSource } from "./text-source.js";

export const standardInput = defvar("standard-input", true);

/** For a string whose text has more units than it has characters. */
class WideStringSource implements CharacterSource {
  /** The characters consumed. */
  offset = 0;

  constructor(private readonly codes: Uint32Array) {}

  next(): number {
    return this.offset < this.codes.length ? this.codes[this.offset++] : -1;
  }

  unread(): void {
    this.offset--;
  }
}

/** A function that gives a character when called with nothing, and takes one back when called with it. */
class FunctionSource implements CharacterSource {
  private pending = -1;

  constructor(private readonly stream: Value) {}

  next(): number {
    const character = this.pending >= 0 ? this.pending : funcall(this.stream);
    this.pending = -1;
    return character === null || (isFixnum(character) && character < 0) ? -1 : checkCharacter(character);
  }

  unread(character: number): void {
    this.pending = character;
  }

  /** The reader looks ahead often. The function hears only of the last character that it did not need. */
  finish(): void {
    if (this.pending >= 0) funcall(this.stream, this.pending);
  }
}

/** Adds the line and column to a syntax error. */
class SyntaxErrorLocator extends SignalObserver {
  constructor(private readonly source: CharacterSource) {
    super();
  }

  observe({ error }: Signal): boolean {
    if (error.car === invalidReadSyntax && error.cdr instanceof Cons) {
      error.cdr.cdr = listFrom(this.source.location?.() ?? []);
    }
    return false;
  }
}

function readOne(source: CharacterSource): Value {
  const form = new Reader(source).read();
  return form === undefined ? signal(endOfFile) : form;
}

/** @lisp read-from-string */
export function readFromString(value: Value, start: Value = null, end: Value = null): Cons {
  const string = checkString(value);
  const { 0: from, 1: to } = checkRange(string, start, end);
  const source =
    string.text.length === string.length
      ? new TextSource(string.slice(from, to))
      : new WideStringSource(string.codes.subarray(from, to));
  const form = readOne(source);
  return new Cons(form, from + source.offset);
}

/**
 * @lisp read
 * @links read-minibuffer
 */
export function read(designator: Value = null): Value {
  const stream = designator ?? getValue(standardInput);
  if (stream instanceof LispString) return readOne(new TextSource(stream.text));
  if (stream === true) return funcall(intern("read-minibuffer"), makeString("Lisp expression: "));
  if (stream instanceof LispObject && stream.characterSource) {
    const source = stream.characterSource();
    return leave(pushFrame(new SyntaxErrorLocator(source)), readOne(source));
  }
  const source = new FunctionSource(stream);
  const form = readOne(source);
  source.finish();
  return form;
}
