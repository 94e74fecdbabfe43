// The syntax of numbers, for the reader and `string-to-number`.

import { type Integer, LispFloat, type LispNumber, normalizeInteger } from "../../values/number.js";
import { makeNaN } from "./sign.js";

/** A sign, whole digits, fraction digits, and an exponent. */
export const DECIMAL_NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+|\+INF|\+NaN))?/;

/** The number that the whole of `token` spells, if any. */
export function parseNumber(token: string): LispNumber | undefined {
  const match = DECIMAL_NUMBER.exec(token);
  return match?.[0].length === token.length ? numberFromMatch(match) : undefined;
}

export function numberFromMatch([text, sign, whole, fraction, exponent]: RegExpExecArray): LispNumber {
  const negative = sign === "-";
  if (!fraction && !exponent) return parseInteger(whole, 10, negative);
  if (exponent === "+INF") return new LispFloat(negative ? -Infinity : Infinity);
  return new LispFloat(exponent === "+NaN" ? makeNaN(negative, BigInt(whole)) : Number(text));
}

/** `digits` must be valid in `radix`. */
export function parseInteger(digits: string, radix: number, negative: boolean): Integer {
  const small = parseInt(digits, radix);
  if (Number.isSafeInteger(small)) return negative ? 0 - small : small;
  const magnitude = radix === 10 ? BigInt(digits) : parseByHalves(digits, radix);
  return normalizeInteger(negative ? -magnitude : magnitude);
}

function parseByHalves(digits: string, radix: number): bigint {
  if (digits.length <= 10) return BigInt(parseInt(digits, radix));
  const half = digits.length >> 1;
  const high = parseByHalves(digits.slice(0, -half), radix);
  return high * BigInt(radix) ** BigInt(half) + parseByHalves(digits.slice(-half), radix);
}
