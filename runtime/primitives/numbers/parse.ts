// The syntax of numbers, for the reader and `string-to-number`.

import { type Integer, LispFloat, type LispNumber, normalizeInteger } from "../../values/number.js";
import { unitAt, unitCount } from "../../values/text-encoding.js";
import { makeNaN } from "./sign.js";

/** A sign, whole digits, fraction digits, and an exponent. */
export const DECIMAL_NUMBER = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([-+]?\d+|\+INF|\+NaN))?/;

/** The number that the whole of `token` spells, if any. */
export function parseNumber(token: string): LispNumber | undefined {
  const plain = parsePlainNumber(token);
  if (plain !== undefined || token.length === 1) return plain;
  const match = DECIMAL_NUMBER.exec(token);
  return match?.[0].length === token.length ? numberFromMatch(match) : undefined;
}

/** A double holds this many digits, and ten to this power, exactly; so their quotient is rounded correctly. */
const EXACT_DIGITS = 15;

/** A shortcut for a text that is just a few digits, perhaps with a minus sign and a fraction. */
export function parsePlainNumber(text: string): LispNumber | undefined {
  const count = unitCount(text);
  if (count === 0 || count > EXACT_DIGITS) return undefined;
  const negative = unitAt(text, 0) === 0x2d;
  let digits = 0;
  let scale = 0;
  let endsInDigit = false;
  for (let index = negative ? 1 : 0; index < count; index++) {
    const unit = unitAt(text, index);
    endsInDigit = unit >= 0x30 && unit <= 0x39;
    if (endsInDigit) {
      digits = digits * 10 + (unit - 0x30);
      scale *= 10;
    } else if (unit === 0x2e && scale === 0) scale = 1;
    else return undefined;
  }
  if (!endsInDigit) return undefined;
  if (scale === 0) return negative ? 0 - digits : digits;
  return new LispFloat(digits / (negative ? -scale : scale));
}

export function numberFromMatch(match: RegExpExecArray): LispNumber {
  const { 0: text, 1: sign, 2: whole, 3: fraction, 4: exponent } = match;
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
