import { checkFixnum } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { defvar, getValue } from "../../control/variables.js";
import { WORD } from "../../primitives/regexp/syntax-classes.js";
import { charScriptTable } from "../../primitives/characters/scripts.js";
import { categoriesKeepAsciiTogether, separatesWords } from "../../primitives/regexp/word-boundary.js";
import { CharTable } from "../../values/char-table.js";
import { LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { constrainToField } from "../properties/fields.js";
import { DerivedFromTable } from "./derived.js";
import { isEscape, SyntaxReader } from "./reader.js";

export const wordsIncludeEscapes = defvar("words-include-escapes", null);
export const findWordBoundaryFunctionTable = defvar("find-word-boundary-function-table", new CharTable(null));

const asciiHasOneScript = new DerivedFromTable((scripts) =>
  Array.from({ length: 0x80 }, (_, code) => scripts.at(code)).every((script) => script === scripts.at(0)),
);

/** Below this code, no two word constituents need `separatesWords`. */
function firstSeparable(): number {
  const scripts = getValue(charScriptTable);
  return scripts instanceof CharTable && asciiHasOneScript.get(scripts) && categoriesKeepAsciiTogether()
    ? 0x80
    : 0;
}

function isBoundary(reader: SyntaxReader, position: number, separable: number): boolean {
  const before = reader.characterAt(position - 1);
  const after = reader.characterAt(position);
  return (before | after) >= separable && separatesWords(before, after);
}

function isInWord(reader: SyntaxReader, position: number): boolean {
  const syntaxClass = reader.classAt(position);
  return syntaxClass === WORD || (isEscape(syntaxClass) && getValue(wordsIncludeEscapes) !== null);
}

function boundaryFunction(code: number): LispSymbol | undefined {
  const table = getValue(findWordBoundaryFunctionTable);
  const entry = table instanceof CharTable ? table.at(code) : null;
  return entry instanceof LispSymbol && entry.definition !== null ? entry : undefined;
}

function nextWordEnd(reader: SyntaxReader, position: number): number | undefined {
  const { max } = reader.buffer;
  while (position < max && !isInWord(reader, position)) position++;
  if (position === max) return undefined;
  const finder = boundaryFunction(reader.characterAt(position++));
  if (finder) {
    const end = funcall(finder, position - 1, max);
    return typeof end === "number" && end > position && end <= max ? end : position;
  }
  const separable = firstSeparable();
  while (position < max && isInWord(reader, position) && !isBoundary(reader, position, separable)) position++;
  return position;
}

function previousWordStart(reader: SyntaxReader, position: number): number | undefined {
  const { min } = reader.buffer;
  while (position > min && !isInWord(reader, position - 1)) position--;
  if (position === min) return undefined;
  const finder = boundaryFunction(reader.characterAt(--position));
  if (finder) {
    const start = funcall(finder, position, min);
    return typeof start === "number" && start >= min && start < position ? start : position;
  }
  const separable = firstSeparable();
  while (position > min && isInWord(reader, position - 1) && !isBoundary(reader, position, separable))
    position--;
  return position;
}

/** The position `count` words from `start`, or undefined if the text ends first. */
export function scanWords(start: number, count: number): number | undefined {
  const reader = new SyntaxReader();
  const step = count > 0 ? nextWordEnd : previousWordStart;
  let position: number | undefined = start;
  for (let left = Math.abs(count); left > 0 && position !== undefined; left--)
    position = step(reader, position);
  return position;
}

/**
 * @lisp forward-word
 * @interactive "^p"
 */
export function forwardWord(arg: Value = null): LispBoolean {
  const count = arg === null ? 1 : checkFixnum(arg);
  const buffer = currentBuffer();
  const found = scanWords(buffer.point, count);
  const target = found ?? (count > 0 ? buffer.max : buffer.min);
  buffer.point = checkFixnum(constrainToField(target, buffer.point));
  return bool(buffer.point === found);
}
