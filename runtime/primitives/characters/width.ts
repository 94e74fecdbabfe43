// The columns that characters take on a terminal.

import { eastAsianWidth } from "get-east-asian-width";
import { checkCharacter, checkString } from "../../control/checks.js";
import { defvar, getValue } from "../../control/variables.js";
import type { LispString } from "../../values/string.js";
import { RAW_BYTE_BASE } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { checkRange } from "../strings/substring.js";

export const tabWidth = defvar("tab-width", 8);
export const ctlArrow = defvar("ctl-arrow", true);

/** As in `\200`. */
const OCTAL_ESCAPE_WIDTH = 4;

export function standardWidth(code: number): number {
  if (code > 0x10ffff) return 1;
  if (code < 0x300) return code >= 0x80 && code < 0xa0 ? OCTAL_ESCAPE_WIDTH : 1;
  const character = String.fromCodePoint(code);
  // The first two tests are where Emacs departs from Unicode's data.
  if (/[\u302a-\u302d\u{1fa00}-\u{1fb92}]|\u3099|\u309a/u.test(character)) return 2;
  if (/[\u2630-\u2637\u268a-\u268f\u4dc0-\u4dff\ua000-\ua48c\u{1d300}-\u{1d376}]/u.test(character)) return 1;
  return /[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7fb]/u.test(character) ? 0 : eastAsianWidth(code);
}

/** `width-table.ts` replaces `of`, in a program that uses `char-width-table`. */
export const printingWidths = { of: standardWidth };

export function characterWidth(code: number): number {
  if (code >= 0x20 && code < 0x7f) return 1;
  if (code === 0x0a) return 0;
  if (code === 0x09) {
    const width = getValue(tabWidth);
    return typeof width === "number" && width > 0 && width <= 1000 ? width : 8;
  }
  if (code < 0x80) return getValue(ctlArrow) === null ? OCTAL_ESCAPE_WIDTH : 2;
  if (code >= RAW_BYTE_BASE + 0x80) return OCTAL_ESCAPE_WIDTH;
  return printingWidths.of(code);
}

export function widthBetween(string: LispString, from: number, to: number): number {
  let width = 0;
  for (let index = from; index < to; index++) width += characterWidth(string.at(index));
  return width;
}

/** @lisp char-width */
export function charWidth(character: Value): number {
  return characterWidth(checkCharacter(character));
}

/** @lisp string-width */
export function stringWidth(string: Value, from: Value = null, to: Value = null): number {
  const source = checkString(string);
  return widthBetween(source, ...checkRange(source, from, to));
}
