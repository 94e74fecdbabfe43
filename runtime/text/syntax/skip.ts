import { checkString } from "../../control/checks.js";
import { PREFIX, syntaxClassOf } from "../../primitives/regexp/syntax-classes.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { checkPosition, clamp } from "../buffers/positions.js";
import { classOf, PREFIX_FLAG } from "./descriptors.js";
import { SyntaxReader } from "./reader.js";

let lastDesignators = "";
let lastMask = 0;

/** A bit for each class that a string of designators, perhaps after `^`, stands for. */
function classMask(syntax: Value): number {
  const designators = checkString(syntax);
  if (designators.text === lastDesignators) return lastMask;
  let mask = 0;
  for (let index = 0; index < designators.length; index++) {
    const syntaxClass = syntaxClassOf(designators.at(index));
    if (syntaxClass >= 0) mask |= 1 << syntaxClass;
  }
  lastDesignators = designators.text;
  return (lastMask = lastDesignators[0] === "^" ? ~mask : mask);
}

/** Moves point, and returns how far. */
export function movePoint(position: number): number {
  const buffer = currentBuffer();
  const distance = position - buffer.point;
  buffer.point = position;
  return distance;
}

/** Where a skip must stop: at `limit`, or at `edge` if that is nil. */
export function skipLimit(limit: Value, edge: number): number {
  const { min, max } = currentBuffer();
  return limit === null ? edge : clamp(checkPosition(limit), min, max);
}

/** @lisp skip-syntax-forward */
export function skipSyntaxForward(syntax: Value, lim: Value = null): number {
  const mask = classMask(syntax);
  const reader = new SyntaxReader();
  const limit = skipLimit(lim, reader.buffer.max);
  let position = reader.buffer.point;
  while (position < limit && (mask >> reader.classAt(position)) & 1) position++;
  return movePoint(position);
}

/** @lisp skip-syntax-backward */
export function skipSyntaxBackward(syntax: Value, lim: Value = null): number {
  const mask = classMask(syntax);
  const reader = new SyntaxReader();
  const limit = skipLimit(lim, reader.buffer.min);
  let position = reader.buffer.point;
  while (position > limit && (mask >> reader.classAt(position - 1)) & 1) position--;
  return movePoint(position);
}

/** @lisp backward-prefix-chars */
export function backwardPrefixChars(): null {
  const reader = new SyntaxReader();
  const { buffer } = reader;
  const isPrefix = (syntax: number) => classOf(syntax) === PREFIX || (syntax & PREFIX_FLAG) !== 0;
  let position = buffer.point;
  while (position > buffer.min && isPrefix(reader.at(position - 1)) && !reader.isQuoted(position - 1))
    position--;
  buffer.point = position;
  return null;
}
