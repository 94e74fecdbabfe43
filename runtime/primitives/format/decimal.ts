// C's %f, %e and %g. JavaScript's own methods round a tie away from zero and stop at 100 digits.

import { divideNearest, toFraction } from "../numbers/fraction.js";
import { padLeft } from "./padding.js";

/** Finite, and not negative. */
type Magnitude = number | bigint;

/** No float has a nonzero digit further right than this. */
const MOST_DIGITS = 1100;

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6];

export type FloatConversion = "e" | "f" | "g";

/** `alternate` is the # flag: it keeps the point, and for %g the zeros after it. */
export function decimalText(
  value: Magnitude,
  conversion: FloatConversion,
  precision: number,
  alternate: boolean,
): string {
  const text = (conversion === "f" ? fixed : conversion === "e" ? scientific : general)(value, precision);
  if (alternate) return text.replace(/^\d+(?=e|$)/, "$&.");
  return conversion === "g" ? text.replace(/(?:\.|(\.\d*[1-9]))0*(?=e|$)/, "$1") : text;
}

function fixed(value: Magnitude, precision: number): string {
  if (typeof value === "number" && precision < POWERS_OF_TEN.length) {
    // The product is off by less than a millionth, which matters only next to a tie.
    const scaled = value * POWERS_OF_TEN[precision];
    const rounded = Math.round(scaled);
    if (scaled < 2 ** 30 && Math.abs(scaled - rounded) < 0.4999)
      return withPoint(padLeft(String(rounded | 0), precision + 1, "0"), precision);
  }
  if (typeof value === "number" && value < 1e21 && precision <= 100) {
    const isTie = (value * 2 ** (precision + 1)) % 2 === 1;
    if (!isTie) return value.toFixed(precision);
  }
  return withPoint(scaledDigits(value, precision).padStart(precision + 1, "0"), precision);
}

function scientific(value: Magnitude, precision: number): string {
  const [digits, exponent] = significantDigits(value, precision + 1);
  const sign = exponent < 0 ? "-" : "+";
  return `${withPoint(digits, precision)}e${sign}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function general(value: Magnitude, precision: number): string {
  const count = precision || 1;
  const [, exponent] = significantDigits(value, count);
  return exponent < -4 || exponent >= count
    ? scientific(value, count - 1)
    : fixed(value, count - 1 - exponent);
}

/** The first `count` digits, rounded, and the power of ten of the first. */
function significantDigits(value: Magnitude, count: number): [string, number] {
  // A tie has one more digit, a 5.
  if (typeof value === "number" && count <= 100 && !value.toExponential(count).includes("5e")) {
    const text = value.toExponential(count - 1);
    const mark = text.indexOf("e");
    return [text[0] + text.slice(2, mark), Number(text.slice(mark + 1))];
  }
  const exponent =
    typeof value === "bigint" ? String(value).length - 1 : Number(value.toExponential(30).split("e")[1]);
  const digits = scaledDigits(value, count - 1 - exponent).padEnd(count, "0");
  return [digits.slice(0, count), exponent + digits.length - count];
}

/** The digits of `value` × 10^`power`, rounded. */
function scaledDigits(value: Magnitude, power: number): string {
  if (power > MOST_DIGITS && value) return scaledDigits(value, MOST_DIGITS) + "0".repeat(power - MOST_DIGITS);
  if (!value) return "0";
  const [numerator, denominator] = toFraction(value);
  const scale = 10n ** BigInt(Math.abs(power));
  return String(
    power < 0 ? divideNearest(numerator, denominator * scale) : divideNearest(numerator * scale, denominator),
  );
}

function withPoint(digits: string, fractionLength: number): string {
  return fractionLength > 0 ? `${digits.slice(0, -fractionLength)}.${digits.slice(-fractionLength)}` : digits;
}
