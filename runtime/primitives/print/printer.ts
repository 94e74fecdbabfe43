// The printer that obeys the `print-` variables.

import { fail } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { getValue, withBinding } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { LispObject } from "../../values/object.js";
import { LispString, type PropertyRun } from "../../values/string.js";
import { intern, type LispSymbol, symbolOf } from "../../values/symbol.js";
import { isAscii, unitAt, unitCount } from "../../values/text-encoding.js";
import { bool, type Value } from "../../values/value.js";
import { BasicPrinter } from "./basic-printer.js";
import { characterText, formattedFloatText } from "./number-text.js";
import { containsItself, isGensym, labelSharedObjects } from "./sharing.js";
import { type Destination, plainStringText, quotedStringText } from "./string-text.js";
import {
  printCharsetTextProperty,
  printCircle,
  printContinuousNumbering,
  printIntegersAsCharacters,
  printLength,
  printLevel,
  printQuoted,
  printUnreadableFunction,
} from "./variables.js";
import { acceptMaps } from "../hash-tables/key-tests.js";

acceptMaps();

const charset = intern("charset");

/** What `prin1` (with `escape`) or `princ` prints, in the encoding of `LispString.text`. */
export function printedText(value: Value, escape: boolean, destination: Destination = "multibyte"): string {
  const labels = getValue(printCircle) === null ? undefined : labelSharedObjects(value);
  const printer = new FullPrinter(escape, destination, labels);
  printer.print(value);
  return printer.text;
}

class FullPrinter extends BasicPrinter {
  constructor(
    escape: boolean,
    private readonly destination: Destination,
    private readonly labels: Map<Value, number> | undefined,
  ) {
    super(escape);
    const limit = getValue(printLength);
    if (typeof limit === "number" && limit >= 0) this.lengthLimit = limit;
  }

  override print(value: Value): void {
    if (typeof value === "number") {
      const asCharacter = getValue(printIntegersAsCharacters) !== null && characterText(value, this.escape);
      this.write(asCharacter || String(value));
    } else if (this.writeLabel(value)) return;
    else if (value instanceof LispObject || typeof value === "function") this.printOpaque(value);
    else super.print(value);
  }

  /** Lets `print-unreadable-function` replace a form that starts with #<. */
  private printOpaque(value: Value): void {
    const handler = getValue(printUnreadableFunction);
    if (handler === null) return super.print(value);
    const before = this.text;
    this.text = "";
    super.print(value);
    if (this.text.startsWith("#<")) {
      const answer = withBinding(printUnreadableFunction, null, () =>
        funcall(handler, value, bool(this.escape)),
      );
      if (answer !== null) this.text = answer instanceof LispString ? answer.text : "";
    }
    this.text = before + this.text;
  }

  /** Returns true if the label stands for the object, which was printed before. */
  private writeLabel(value: Value): boolean {
    const label = this.labels?.get(value);
    if (label === undefined || (value instanceof LispString && !this.labelsString(value))) return false;
    this.write(label < 0 ? `#${-label}=` : `#${label}#`);
    this.labels?.set(value, Math.abs(label));
    return label > 0;
  }

  /** Emacs leaves a plain string unlabelled directly inside the outermost object. */
  private labelsString(string: LispString): boolean {
    return (
      this.ancestors.length > 1 ||
      string.properties !== undefined ||
      getValue(printContinuousNumbering) !== null
    );
  }

  protected override printFloat(value: number): void {
    this.write(formattedFloatText(value));
  }

  protected override printSymbol(symbol: LispSymbol): void {
    if (isGensym(symbolOf(symbol))) {
      this.write("#:");
      if (symbol.name === "") return;
    }
    if (isPlainName(symbol.name)) this.write(symbol.name);
    else super.printSymbol(symbol);
  }

  protected override printString(string: LispString): void {
    if (!this.escape) return this.write(plainStringText(string, this.destination));
    const text = quotedStringText(string, this.destination);
    const runs = string.properties && visibleRuns(string, string.properties.runs());
    if (!runs?.length) return this.write(text);
    const depth = this.ancestors.indexOf(string);
    if (depth >= 0) return this.write(`#${depth}`);
    this.ancestors.push(string);
    this.write("#(" + text);
    for (const { start, end, plist } of runs) {
      this.write(` ${start} ${end} `);
      this.print(plist);
    }
    this.write(")");
    this.ancestors.pop();
  }

  protected override printOnce(value: Cons | Value[] | LispObject): void {
    if (this.labels) this.printNested(value);
    else super.printOnce(value);
  }

  protected override printTooDeep(): void {
    fail("Apparently circular structure being printed");
  }

  protected override printCons(list: Cons): void {
    const level = getValue(printLevel);
    if (typeof level === "number" && this.ancestors.length > level) this.write("...");
    else if (getValue(printQuoted) === null || this.endsInCycle(list)) this.printList(list);
    else super.printCons(list);
  }

  /** An abbreviation has no place for the label of its tail, and so no end if that tail is in a cycle. */
  private endsInCycle({ cdr: tail }: Cons): boolean {
    return !!this.labels?.has(tail) && tail instanceof Cons && tail.cdr === null && containsItself(tail);
  }

  protected override cutsShort(tail: Cons, count: number, circular: boolean): boolean {
    if (count > 0 && this.labels?.has(tail)) {
      this.write(". ");
      this.print(tail);
    } else if (count >= this.lengthLimit && !circular) this.write("...");
    else return super.cutsShort(tail, count, circular);
    return true;
  }
}

/** A quick test that most names pass: nothing in it needs a backslash, and it does not start as a number does. */
function isPlainName(name: string): boolean {
  const count = unitCount(name);
  const firstDigit = name[0] === "+" || name[0] === "-" ? 1 : 0;
  for (let index = 0; index < count; index++) {
    const unit = unitAt(name, index);
    const isLetter = ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a) || unit === 0x5f;
    // From `*` to `>` lie the operators, the digits and the colon, but also `,`, `.` and `;`.
    const isOperator = unit >= 0x2a && unit <= 0x3e && unit !== 0x2c && unit !== 0x2e && unit !== 0x3b;
    if (!isLetter && (!isOperator || (index === firstDigit && unit >= 0x30 && unit <= 0x39))) return false;
  }
  return count > 0;
}

/** Leaves out `charset` properties, unless `print-charset-text-property` wants them. */
function visibleRuns(string: LispString, runs: PropertyRun[]): PropertyRun[] {
  const setting = getValue(printCharsetTextProperty);
  if (setting === true) return runs;
  return runs.flatMap((run) => {
    const kept: Value[] = [];
    for (let tail = run.plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
      const isExpected =
        tail.car === charset &&
        (setting === null || tail.cdr.car === intern("unicode") || isAscii(string.slice(run.start, run.end)));
      // Emacs prints a copy of the string here, and copying reverses the order of properties.
      if (!isExpected) kept.unshift(tail.car, tail.cdr.car);
    }
    return kept.length > 0 ? [{ ...run, plist: listFrom(kept) }] : [];
  });
}
