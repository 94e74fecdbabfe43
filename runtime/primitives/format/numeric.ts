// The directives that take a number.

import { isFixnum } from "../../control/checks.js";
import { overflowError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { type Integer, LispFloat, type LispNumber, toDouble } from "../../values/number.js";
import { hasSignBit } from "../numbers/sign.js";
import { decimalText, type FloatConversion } from "./decimal.js";
import { padLeft } from "./padding.js";
import type { Directive } from "./template.js";

/** %d, %o, %x and %X. A float is truncated. */
export function formatInteger(directive: Directive, number: LispNumber): string {
  const { conversion, precision } = directive;
  const radix = conversion === "o" ? 8 : conversion === "x" || conversion === "X" ? 16 : 10;
  if (number instanceof LispFloat && !Number.isFinite(number.value)) {
    if (radix !== 10) signal(overflowError);
    const negative = hasSignBit(number.value);
    const length = (precision ?? 0) + (negative || directive.plusSign ? 0 : 1);
    return layOut(directive, negative, "", nonFiniteText(number.value).padStart(length, "0"), false);
  }
  const value: Integer = number instanceof LispFloat ? BigInt(Math.trunc(number.value)) : number;
  const magnitude = value < 0 ? -value : value;
  let digits = radix === 10 ? String(magnitude) : magnitude.toString(radix);
  if (precision === 0 && !value && !(number instanceof LispFloat && radix === 10)) digits = "";
  // Emacs counts the minus sign of a bignum as a digit.
  const signDigits = typeof number === "bigint" && number < 0 && !isFixnum(number) ? 1 : 0;
  digits = padLeft(digits, (precision ?? 0) - signDigits, "0");
  let prefix = "";
  if (directive.alternate) {
    if (radix === 16 && value) prefix = "0" + conversion;
    if (radix === 8 && digits[0] !== "0") prefix = "0";
  }
  if (conversion === "X") digits = digits.toUpperCase();
  return layOut(directive, value < 0, prefix, digits, precision === undefined);
}

export function formatFloat(directive: Directive, conversion: FloatConversion, number: LispNumber): string {
  const value = toDouble(number);
  const negative = number instanceof LispFloat ? hasSignBit(value) : value < 0;
  if (!Number.isFinite(value)) return layOut(directive, negative, "", nonFiniteText(value), false);
  // Emacs formats an integer as a long double if that is exact, which it is up to 64 bits.
  const isExact = typeof number === "bigint" && number >= -(2n ** 63n) && number < 2n ** 64n;
  const magnitude = isExact ? (negative ? -number : number) : Math.abs(value);
  const digits = decimalText(magnitude, conversion, directive.precision ?? 6, directive.alternate);
  return layOut(directive, negative, "", digits, true);
}

function nonFiniteText(value: number): string {
  return Number.isNaN(value) ? "nan" : "inf";
}

function layOut(
  { plusSign, padsRight, padsWithZeros, width }: Directive,
  negative: boolean,
  prefix: string,
  digits: string,
  allowsZeros: boolean,
): string {
  const head = (negative ? "-" : plusSign) + prefix;
  if (padsRight) return (head + digits).padEnd(width);
  if (allowsZeros && padsWithZeros) return head + padLeft(digits, width - head.length, "0");
  return padLeft(head + digits, width, " ");
}
