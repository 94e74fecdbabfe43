// The printer as it behaves with every `print-` variable at its default. Each bundle has it, for
// the messages of errors, so it is small; `FullPrinter` adds the rest.

import { Cons } from "../../values/cons.js";
import { LispFloat } from "../../values/number.js";
import { LispObject, type Printer } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { cellsOf, intern, isSymbol, type LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { DECIMAL_NUMBER } from "../numbers/parse.js";
import { floatText } from "./float-text.js";

const DEEPEST_NESTING = 200;

const ABBREVIATIONS = new Map<Value, string>([
  [intern("quote"), "'"],
  [intern("function"), "#'"],
  [intern("`"), "`"],
  [intern(","), ","],
  [intern(",@"), ",@"],
]);

export class BasicPrinter implements Printer {
  text = "";
  lengthLimit = Infinity;
  /** The objects being printed, outermost first. */
  protected readonly ancestors: Value[] = [];
  private backquotes = 0;

  constructor(readonly escape: boolean) {}

  write(text: string): void {
    this.text += text;
  }

  print(value: Value): void {
    if (isSymbol(value)) this.printSymbol(cellsOf(value));
    else if (value instanceof LispString) this.printString(value);
    else if (value instanceof LispFloat) this.printFloat(value.value);
    else if (typeof value === "object") this.printOnce(value);
    else if (typeof value !== "function") this.write(String(value));
    else if (value.info?.subr) this.write(`#<subr ${value.info.subr}>`);
    else this.write("#<compiled-function>");
  }

  protected printFloat(value: number): void {
    this.write(floatText(value));
  }

  protected printSymbol({ name }: LispSymbol): void {
    if (!this.escape) return this.write(name || "##");
    const escaped = name.replace(/[\0- \xa0"#'(),.;?[\\\]`]/g, "\\$&") || "##";
    this.write(DECIMAL_NUMBER.exec(name)?.[0] === name && name[0] !== "." ? "\\" + escaped : escaped);
  }

  protected printString({ text, multibyte }: LispString): void {
    const quoted = this.escape ? `"${text.replace(/["\\]/g, "\\$&")}"` : text;
    this.write(quoted.replace(multibyte ? /\udc3f\udcff./gu : /[\x80-\xff]/g, octalEscape));
  }

  /** An object inside itself is shown as #DEPTH. */
  protected printOnce(value: Cons | Value[] | LispObject): void {
    const depth = this.ancestors.indexOf(value);
    if (depth >= 0) return this.write(`#${depth}`);
    if (this.ancestors.length < DEEPEST_NESTING - 1) this.printNested(value);
    else this.printTooDeep();
  }

  /** Showing an error or a handle must not signal. */
  protected printTooDeep(): void {
    this.write("...");
  }

  protected printNested(value: Cons | Value[] | LispObject): void {
    this.ancestors.push(value);
    if (value instanceof LispObject) value.print(this);
    else if (value instanceof Cons) this.printCons(value);
    else this.printSlots("[", value, "]");
    this.ancestors.pop();
  }

  protected printCons(list: Cons): void {
    const { car, cdr } = list;
    const prefix = ABBREVIATIONS.get(car);
    const nesting = prefix === "`" ? 1 : prefix?.[0] === "," ? -1 : 0;
    if (prefix && cdr instanceof Cons && cdr.cdr === null && this.backquotes + nesting >= 0) {
      this.write(prefix);
      this.backquotes += nesting;
      this.print(cdr.car);
      this.backquotes -= nesting;
    } else this.printList(list);
  }

  protected printList(list: Cons): void {
    let tail: Value = list;
    for (let count = 0, mark: Value = null; tail instanceof Cons; tail = tail.cdr, count++) {
      this.write(count > 0 ? " " : "(");
      // Brent's method, with the mark moved when Emacs moves it: after 0, 2, 6, 14... elements.
      const movesMark = ((count + 2) & (count + 1)) === 0;
      if (this.cutsShort(tail, count, !movesMark && tail === mark)) return this.write(")");
      if (movesMark) mark = tail;
      this.print(tail.car);
    }
    if (tail !== null) {
      this.write(" . ");
      this.print(tail);
    }
    this.write(")");
  }

  /** May write something in place of `tail`, which follows `count` elements, and return true. */
  protected cutsShort(_tail: Cons, count: number, circular: boolean): boolean {
    if (circular) this.write(`. #${count >> 1}`);
    return circular;
  }

  printSlots(open: string, slots: Value[], close: string): void {
    const count = Math.min(slots.length, this.lengthLimit);
    this.write(open);
    for (let index = 0; index < count; index++) {
      if (index > 0) this.write(" ");
      this.print(slots[index]);
    }
    this.write(count < slots.length ? " ..." + close : close);
  }
}

/** The escape for a character below 256, or for a raw byte. */
export function octalEscape(character: string): string {
  return "\\" + (character.charCodeAt(character.length - 1) & 0xff).toString(8);
}

export function basicText(value: Value, escape: boolean): string {
  const printer = new BasicPrinter(escape);
  printer.print(value);
  return printer.text;
}
