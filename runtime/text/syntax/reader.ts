// Reads the syntax of a buffer's characters, which the `syntax-table` text property may override.

import { funcall } from "../../control/functions.js";
import { defvar, getValue } from "../../control/variables.js";
import { characterTables } from "../../primitives/regexp/character-tables.js";
import type { CodeCache } from "../../primitives/regexp/code-cache.js";
import { stringSyntax } from "../../primitives/regexp/subject.js";
import { CHARACTER_QUOTE, ESCAPE } from "../../primitives/regexp/syntax-classes.js";
import { multibyteAt } from "../../primitives/strings/raw-bytes.js";
import { Cons } from "../../values/cons.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { multibyteCharacterAt } from "../buffers/contents.js";
import { defvarLocal } from "../buffers/locals.js";
import { checkPosition } from "../buffers/positions.js";
import { lookUpProperty } from "../properties/plists.js";
import { runsOf } from "../properties/runs.js";
import { classOf, codeOfDescriptor } from "./descriptors.js";
import { isSyntaxTable, syntaxCodes, syntaxTable, syntaxTableSymbol } from "./syntax-tables.js";

export const parseSexpLookupProperties = defvar("parse-sexp-lookup-properties", null);
/** @links syntax-propertize */
export const syntaxPropertizeFunction = defvar("syntax-propertize-function", null);
export const syntaxPropertizeDone = defvarLocal("syntax-propertize--done", -1);

const syntaxPropertize = intern("syntax-propertize");

stringSyntax.of = (string) => {
  if (!looksUpProperties()) return undefined;
  return (index) => {
    const property = lookUpProperty(runsOf(string)?.plistAt(index) ?? null, syntaxTableSymbol);
    return classOf(syntaxUnder(property, characterTables.syntax(), multibyteAt(string, index)));
  };
};

export function looksUpProperties(): boolean {
  return getValue(parseSexpLookupProperties) !== null;
}

function syntaxUnder(property: Value, table: CodeCache, code: number): number {
  if (property instanceof Cons) return codeOfDescriptor(property);
  return (isSyntaxTable(property) ? syntaxCodes.get(property) : table).get(code);
}

/** The position from which `syntax-propertize` has yet to apply its properties. */
function propertizedEnd(): number {
  const done = getValue(syntaxPropertizeDone);
  return getValue(syntaxPropertizeFunction) !== null && typeof done === "number" ? done : Infinity;
}

/** Applies `syntax-propertize-function` to the character after `position`. A program that names that variable has the function. */
function propertizeThrough(position: number): void {
  if (syntaxPropertize.definition !== null)
    funcall(syntaxPropertize, Math.min(position + 1, currentBuffer().max));
}

export function isEscape(syntaxClass: number): boolean {
  return syntaxClass === ESCAPE || syntaxClass === CHARACTER_QUOTE;
}

/** Serves one scan of the current buffer, during which its characters do not change. */
export class SyntaxReader {
  readonly buffer: LispBuffer = currentBuffer();
  readonly table = characterTables.syntax();
  readonly usesProperties = looksUpProperties();
  /** The stretch of text over which the property is known to be `property`. */
  private from = 0;
  private to = 0;
  private property: Value = null;

  /** Unless `propertizes`, it takes the properties as they are and runs no Lisp. */
  constructor(private readonly propertizes = true) {}

  characterAt(position: number): number {
    return multibyteCharacterAt(this.buffer, position);
  }

  /** The class and flags of the character after `position`. */
  at(position: number): number {
    return this.usesProperties ? this.overriddenAt(position) : this.table.get(this.characterAt(position));
  }

  private overriddenAt(position: number): number {
    if (position < this.from || position >= this.to) this.findProperty(position);
    return syntaxUnder(this.property, this.table, this.characterAt(position));
  }

  classAt(position: number): number {
    return classOf(this.at(position));
  }

  /** Whether an odd number of escapes comes before `position`. */
  isQuoted(position: number): boolean {
    let start = position;
    while (start > this.buffer.min && isEscape(this.classAt(start - 1))) start--;
    return (position - start) % 2 === 1;
  }

  private findProperty(position: number): void {
    if (this.propertizes && position >= propertizedEnd()) propertizeThrough(position);
    const { properties, end } = this.buffer.text;
    const run = properties?.runAt(position);
    this.property = lookUpProperty(run?.item ?? null, syntaxTableSymbol);
    this.from = properties && run ? properties.startOf(run) : 1;
    this.to = properties && run ? properties.endOf(run) : end;
    if (this.propertizes) this.to = Math.min(this.to, Math.max(propertizedEnd(), position + 1));
  }
}

/** @lisp syntax-after */
export function syntaxAfter(pos: Value): Value {
  const buffer = currentBuffer();
  const position = checkPosition(pos);
  if (position < buffer.min || position >= buffer.max) return null;
  const plist = looksUpProperties() ? (buffer.text.properties?.plistAt(position) ?? null) : null;
  const property = lookUpProperty(plist, syntaxTableSymbol);
  if (property instanceof Cons) return property;
  return (isSyntaxTable(property) ? property : syntaxTable()).at(buffer.text.at(position));
}
