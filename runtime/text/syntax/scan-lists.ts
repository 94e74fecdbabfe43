// Moving over balanced expressions.

import { checkFixnum } from "../../control/checks.js";
import { plainError } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { defvar, getValue } from "../../control/variables.js";
import {
  CHARACTER_QUOTE,
  CLOSE,
  COMMENT_END,
  COMMENT_FENCE,
  ESCAPE,
  OPEN,
  PAIRED_DELIMITER,
  STRING_FENCE,
  STRING_QUOTE,
  SYMBOL,
  WORD,
} from "../../primitives/regexp/syntax-classes.js";
import { makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { clamp } from "../buffers/positions.js";
import { commentStart } from "./comment-start.js";
import { commentEnd, pairEnderAt, pairStarterAt, singleEnder, singleStarter } from "./comments.js";
import { classOf, PREFIX_FLAG } from "./descriptors.js";
import { previousDelimiter } from "./forward-comment.js";
import { continuesSymbol } from "./parser.js";
import { isEscape, SyntaxReader } from "./reader.js";

export const scanError = defineError("scan-error", "Scan error", plainError);
export const parseSexpIgnoreComments = defvar("parse-sexp-ignore-comments", null);
export const multibyteSyntaxAsSymbol = defvar("multibyte-syntax-as-symbol", null);

/** Each step passes one token, and returns true if that completes an expression. */
class ListScanner {
  private readonly reader = new SyntaxReader();
  private readonly min = this.reader.buffer.min;
  private readonly max = this.reader.buffer.max;
  private readonly skipsComments = getValue(parseSexpIgnoreComments) !== null;
  private readonly multibyteIsSymbol: boolean;
  private readonly minDepth: number;
  /** The last position seen at the outermost depth, which errors report. */
  private lastOutside: number;
  private inPairedDelimiters = false;

  /** With `countsAtoms`, symbols and strings are expressions too. */
  constructor(
    private position: number,
    private depth: number,
    private readonly countsAtoms: boolean,
  ) {
    this.lastOutside = position;
    this.position = clamp(position, this.min, this.max);
    this.minDepth = Math.min(depth, 0);
    this.multibyteIsSymbol = countsAtoms && getValue(multibyteSyntaxAsSymbol) !== null;
  }

  scan(count: number): number | null {
    const edge = count > 0 ? this.max : this.min;
    for (let left = Math.abs(count); left > 0;) {
      if (this.position === edge) return this.depth === 0 ? null : this.unbalanced();
      if (count > 0 ? this.stepForward() : this.stepBackward()) left--;
    }
    return this.position;
  }

  private fail(message: string): never {
    return signal(scanError, makeString(message), this.lastOutside, this.position);
  }

  private unbalanced(position = this.position): never {
    this.position = position;
    return this.fail("Unbalanced parentheses");
  }

  private classAt(position: number): number {
    return this.multibyteIsSymbol && this.reader.characterAt(position) >= 0x80
      ? SYMBOL
      : this.reader.classAt(position);
  }

  private get atomIsWhole(): boolean {
    return this.depth === 0 && this.countsAtoms;
  }

  private changeDepth(change: number): boolean {
    this.depth += change;
    if (this.depth < this.minDepth) this.fail("Containing expression ends prematurely");
    return this.depth === 0;
  }

  /** A paired delimiter, single or doubled, opens and closes in turn. */
  private pairedDelimiter(position: number, direction: number): boolean {
    if (!this.countsAtoms) return false;
    const neighbour = position + direction;
    const isInside = neighbour >= this.min && neighbour < this.max;
    if (isInside && this.reader.characterAt(neighbour) === this.reader.characterAt(position))
      this.position += direction;
    this.inPairedDelimiters = !this.inPairedDelimiters;
    return this.changeDepth(this.inPairedDelimiters ? 1 : -1);
  }

  private stepForward(): boolean {
    const { reader } = this;
    if (this.depth !== this.minDepth && this.depth !== 0) {
      // Inside a list, blanks, punctuation and symbols without flags mean nothing.
      let next = this.position;
      for (const last = this.max - 1; next < last && reader.at(next) <= SYMBOL;) next++;
      this.position = next;
    }
    const position = this.position++;
    const syntax = reader.at(position);
    if (this.depth === this.minDepth) this.lastOutside = position;
    const comment = this.skipsComments
      ? (pairStarterAt(reader, position, syntax) ?? singleStarter(syntax))
      : undefined;
    if (comment) this.position = position + comment.width;
    if (syntax & PREFIX_FLAG) return false;
    if (comment) {
      const end = commentEnd(reader, comment, this.position, this.max);
      this.position = end ?? this.max;
      return end === undefined && (this.depth === 0 || this.unbalanced());
    }
    const syntaxClass = this.multibyteIsSymbol ? this.classAt(position) : classOf(syntax);
    switch (syntaxClass) {
      case ESCAPE:
      case CHARACTER_QUOTE:
        this.skipOne();
        return this.atomIsWhole && this.skipSymbolForward();
      case WORD:
      case SYMBOL:
        return this.atomIsWhole && this.skipSymbolForward();
      case OPEN:
        return this.changeDepth(1);
      case CLOSE:
        return this.changeDepth(-1);
      case PAIRED_DELIMITER:
        return this.pairedDelimiter(position, 1);
      case STRING_QUOTE:
      case STRING_FENCE:
        this.skipStringForward(syntaxClass, reader.characterAt(position));
        return this.atomIsWhole;
      default:
        return false;
    }
  }

  /** Passes a character that must be there, and returns its position. */
  private skipOne(): number {
    return this.position < this.max ? this.position++ : this.unbalanced();
  }

  private skipSymbolForward(): true {
    while (this.position < this.max) {
      const syntaxClass = this.classAt(this.position);
      if (isEscape(syntaxClass)) this.position++;
      else if (!continuesSymbol(syntaxClass)) break;
      this.skipOne();
    }
    return true;
  }

  private skipStringForward(closer: number, quote: number): void {
    for (;;) {
      const position = this.skipOne();
      const syntaxClass = this.classAt(position);
      if (syntaxClass === closer && (closer === STRING_FENCE || this.reader.characterAt(position) === quote))
        return;
      if (isEscape(syntaxClass)) this.position++;
    }
  }

  private stepBackward(): boolean {
    const { reader } = this;
    const position = --this.position;
    const syntax = reader.at(position);
    if (this.depth === this.minDepth) this.lastOutside = position;
    const ender =
      (this.skipsComments ? pairEnderAt(reader, position, syntax) : undefined) ?? singleEnder(syntax);
    if (ender) {
      this.position -= ender.width - 1;
      if (this.skipsComments && !(syntax & PREFIX_FLAG))
        this.position = commentStart(reader, ender, this.position) ?? this.position;
      return false;
    }
    if (reader.isQuoted(position)) {
      this.position--;
      return this.atomIsWhole && this.skipSymbolBackward();
    }
    if (syntax & PREFIX_FLAG) return false;
    const syntaxClass = this.multibyteIsSymbol ? this.classAt(position) : classOf(syntax);
    switch (syntaxClass) {
      case ESCAPE:
      case CHARACTER_QUOTE:
      case WORD:
      case SYMBOL:
        return this.atomIsWhole && this.skipSymbolBackward();
      case CLOSE:
        return this.changeDepth(1);
      case OPEN:
        return this.changeDepth(-1);
      case PAIRED_DELIMITER:
        return this.pairedDelimiter(position, -1);
      case STRING_QUOTE:
      case STRING_FENCE:
      case COMMENT_FENCE: {
        const quote = syntaxClass === STRING_QUOTE ? reader.characterAt(position) : undefined;
        this.position = previousDelimiter(reader, position, syntaxClass, quote) ?? this.unbalanced(this.min);
        return syntaxClass !== COMMENT_FENCE && this.atomIsWhole;
      }
      default:
        return false;
    }
  }

  private skipSymbolBackward(): true {
    while (this.position > this.min) {
      const syntaxClass = this.classAt(this.position - 1);
      if (syntaxClass === COMMENT_END) break;
      if (this.reader.isQuoted(this.position - 1)) this.position--;
      else if (!continuesSymbol(syntaxClass)) break;
      this.position--;
    }
    return true;
  }
}

/** @lisp scan-lists */
export function scanLists(from: Value, count: Value, depth: Value): number | null {
  const start = checkFixnum(from);
  const times = checkFixnum(count);
  return new ListScanner(start, checkFixnum(depth), false).scan(times);
}

/** @lisp scan-sexps */
export function scanSexps(from: Value, count: Value): number | null {
  return new ListScanner(checkFixnum(from), 0, true).scan(checkFixnum(count));
}
