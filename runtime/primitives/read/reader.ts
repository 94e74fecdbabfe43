// The S-expression parser. It keeps its own stack, so neither length nor depth uses JavaScript's.

import { signal } from "../../control/signal.js";
import { defvar, findValue, getValue } from "../../control/variables.js";
import { Cons, type List } from "../../values/cons.js";
import type { CharacterSource } from "../../values/object.js";
import { intern, isSymbol, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { charTableFromSlots, subCharTableFromSlots } from "../char-tables/literals.js";
import { internText } from "../data/obarrays.js";
import {
  isAmong,
  isBlank,
  readCharacter,
  readCount,
  readName,
  readRadixInteger,
  readString,
  readSymbolOrNumber,
} from "./atoms.js";
import { endOfFile, invalidSyntax } from "./errors.js";
import { digitValue } from "./escapes.js";
import { Label } from "./labels.js";
import { byteCodeLiteral, propertizedLiteral, readBoolVector, recordLiteral } from "./literals.js";
import { accept, peek, takeRun, TextSource } from "./text-source.js";

export { TextSource };

export const readCircle = defvar("read-circle", true);

export const DEEPEST_NESTING = 10_000;

/** As in Emacs, there is one. */
const EMPTY_VECTOR: Value[] = [];

const LINE_RUN = /[^\n]*/y;

/** Is told where things were read. Offsets are those of a `TextSource`. */
export interface ReadObserver {
  /** Also called for the lists that `'x` and its like stand for. */
  list(form: Cons, start: number, end: number): void;
  /** Where `cell.car` was read. Called for symbols only. */
  element(cell: Cons, start: number, end: number): void;
}

/** Makes an object of what was read after its prefix. */
type Builder<Contents> = (contents: Contents) => Value;

class OpenList {
  head: Value = null;
  last: List = null;
  expects: "element" | "tail" | "end" = "element";

  constructor(
    readonly start: number,
    readonly build?: Builder<Value>,
  ) {}
}

class OpenVector {
  readonly items: Value[] = [];

  constructor(
    readonly start: number,
    readonly build?: Builder<Value[]>,
  ) {}
}

/** A quote of some kind, or a label, that waits for one object. */
class OpenPrefix {
  constructor(
    readonly start: number,
    readonly meaning: LispSymbol | Label,
  ) {}
}

type OpenForm = OpenList | OpenVector | OpenPrefix;

export class Reader {
  /** The offset where the last form began. */
  start = 0;
  /** After a signal, the offset of its cause. For an unclosed list or string, that is where it opens. */
  faultOffset = 0;

  /** Where the object that was completed last began. */
  private objectStart = 0;
  private open: OpenForm[] = [];
  private labels: Map<number, Label> | undefined = undefined;

  constructor(
    private readonly source: CharacterSource,
    private readonly observer?: ReadObserver,
  ) {}

  /** The next form, or `undefined` if only blanks and comments are left. */
  read(): Value | undefined {
    this.open = [];
    this.labels = undefined;
    for (;;) {
      const character = this.skipBlanks();
      if (character < 0) return this.open.length > 0 ? this.unclosed() : undefined;
      this.faultOffset = this.objectStart = this.offset - 1;
      if (this.open.length === 0) this.start = this.objectStart;
      let object = this.readToken(character);
      while (object !== undefined) {
        if (this.open.length === 0) return object;
        object = this.deliver(object, this.open[this.open.length - 1]);
      }
    }
  }

  private get offset(): number {
    return this.source instanceof TextSource ? this.source.offset : 0;
  }

  private unclosed(): never {
    const innermost = this.open.findLast((form) => !(form instanceof OpenPrefix)) ?? this.open[0];
    this.faultOffset = innermost.start;
    return signal(endOfFile);
  }

  private skipBlanks(): number {
    for (;;) {
      const character = this.source.next();
      if (character === 59) this.skipLine();
      else if (character < 0 || !isBlank(character)) return character;
    }
  }

  private skipLine(): undefined {
    takeRun(this.source, LINE_RUN);
    this.skipPast(10);
  }

  private skipPast(last: number): undefined {
    for (let character = 0; character >= 0 && character !== last;) character = this.source.next();
  }

  /** Returns an object if the token completes one. */
  private readToken(character: number): Value | undefined {
    const { source, objectStart } = this;
    switch (character < 128 ? String.fromCharCode(character) : "") {
      case "(":
        return this.begin(new OpenList(objectStart));
      case ")":
        return this.closeList();
      case "[":
        return this.begin(new OpenVector(objectStart));
      case "]":
        return this.closeVector();
      case '"':
        return readString(source);
      case "?":
        return readCharacter(source);
      case "'":
        return this.beginQuote("quote");
      case "`":
        return this.beginQuote("`");
      case ",":
        return this.beginQuote(accept(source, "@") ? ",@" : ",");
      case "#":
        return this.readSharp();
      case ".": {
        const following = peek(source);
        const isDot = isBlank(following) || isAmong(following, "\"';([#?`,");
        return isDot ? this.beginTail() : readSymbolOrNumber(source, ".");
      }
      default:
        source.unread(character);
        this.faultOffset = this.objectStart = this.offset;
        if (this.open.length === 0) this.start = this.objectStart;
        return readSymbolOrNumber(source, "");
    }
  }

  private readSharp(): Value | undefined {
    const { source, objectStart } = this;
    if (digitValue(peek(source)) < 10) return this.readNumbered(readCount(source));
    const character = source.next();
    switch (character < 128 ? String.fromCharCode(character) : "") {
      case "'":
        return this.beginQuote("function");
      case "#":
        return intern("");
      case ":":
        return new LispSymbol(readName(source));
      case "_":
        return internText(readName(source));
      case "x":
      case "X":
        return readRadixInteger(source, 16);
      case "o":
      case "O":
        return readRadixInteger(source, 8);
      case "b":
      case "B":
        return readRadixInteger(source, 2);
      case "s":
        return accept(source, "(")
          ? this.begin(new OpenList(objectStart, recordLiteral))
          : invalidSyntax("#");
      case "(":
        return this.begin(new OpenList(objectStart, propertizedLiteral));
      case "&":
        return readBoolVector(source);
      case "^": {
        const build = accept(source, "^") ? subCharTableFromSlots : charTableFromSlots;
        if (accept(source, "[")) return this.begin(new OpenVector(objectStart, build));
        return invalidSyntax(build === charTableFromSlots ? "#^" : "#^^");
      }
      case "[":
        return this.begin(new OpenVector(objectStart, byteCodeLiteral));
      case "!":
        return this.skipLine();
      case "@":
        return this.skipDocumentation();
      case "$":
        return findValue(intern("load-file-name")) ?? null;
      default:
        return invalidSyntax("#");
    }
  }

  /** #NrDIGITS, #N= and #N#. */
  private readNumbered(number: number): Value | undefined {
    const source = this.source;
    if (accept(source, "r") || accept(source, "R")) return readRadixInteger(source, number);
    if (getValue(readCircle) !== null && Number.isSafeInteger(number)) {
      const labels = (this.labels ??= new Map<number, Label>());
      if (accept(source, "=")) {
        const label = new Label();
        labels.set(number, label);
        return this.begin(new OpenPrefix(this.objectStart, label));
      }
      const label = labels.get(number);
      if (accept(source, "#") && label) return label.refer();
    }
    return invalidSyntax("#");
  }

  /** #@COUNT hides text up to a unit separator. #@00 hides all the rest, and reads as nil. */
  private skipDocumentation(): null | undefined {
    if (!(accept(this.source, "0") && accept(this.source, "0"))) return this.skipPast(31);
    this.skipPast(-1);
    return null;
  }

  private begin(form: OpenForm): undefined {
    if (this.open.push(form) > DEEPEST_NESTING)
      invalidSyntax(`Nesting deeper than ${DEEPEST_NESTING} levels`);
  }

  private beginQuote(name: string): undefined {
    return this.begin(new OpenPrefix(this.objectStart, intern(name)));
  }

  private beginTail(): undefined {
    const form = this.open.at(-1);
    if (!(form instanceof OpenList && form.expects === "element")) return this.misplaced(".", form);
    form.expects = "tail";
  }

  private closeList(): Value {
    const form = this.open.pop();
    if (!(form instanceof OpenList) || form.expects === "tail") return this.misplaced(")", form);
    this.faultOffset = this.objectStart = form.start;
    if (form.build) return form.build(form.head);
    if (form.head instanceof Cons) this.observer?.list(form.head, form.start, this.offset);
    return form.head;
  }

  private closeVector(): Value {
    const form = this.open.pop();
    if (!(form instanceof OpenVector)) return this.misplaced("]", form);
    this.faultOffset = this.objectStart = form.start;
    if (form.build) return form.build(form.items);
    return form.items.length > 0 ? form.items : EMPTY_VECTOR;
  }

  private misplaced(token: string, form: OpenForm | undefined): never {
    if (form instanceof OpenVector) return invalidSyntax(") or . in a vector");
    if (!(form instanceof OpenList) || form.expects === "tail") return invalidSyntax(token);
    return invalidSyntax(form.expects === "end" ? ". in wrong context" : "] in a list");
  }

  /** Hands a finished object to the innermost open form. Returns that form's value if this completes it. */
  private deliver(object: Value, form: OpenForm): Value | undefined {
    if (form instanceof OpenList) this.extendList(form, object);
    else if (form instanceof OpenVector) form.items.push(object);
    else return this.closePrefix(form, object);
  }

  private extendList(form: OpenList, object: Value): void {
    if (form.expects === "end") invalidSyntax(". in wrong context");
    const cell = form.expects === "element" ? this.makeCell(object) : null;
    if (form.last) form.last.cdr = cell ?? object;
    else form.head = cell ?? object;
    if (cell) form.last = cell;
    else form.expects = "end";
  }

  private closePrefix({ start, meaning }: OpenPrefix, object: Value): Value {
    this.open.pop();
    if (meaning instanceof Label) return meaning.define(object);
    const form = new Cons(meaning, this.makeCell(object));
    this.objectStart = start;
    this.observer?.list(form, start, this.offset);
    return form;
  }

  private makeCell(object: Value): Cons {
    const cell = new Cons(object, null);
    if (this.observer && isSymbol(object)) this.observer.element(cell, this.objectStart, this.offset);
    return cell;
  }
}
