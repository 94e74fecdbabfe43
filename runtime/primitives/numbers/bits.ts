// Bit operations on integers of any width, in two's complement.

import { checkInteger, checkIntegerOrMarker, checkNumberOrMarker } from "../../control/checks.js";
import { outOfRange } from "../../control/errors.js";
import { type Integer, normalizeInteger } from "../../values/number.js";
import type { Rest, Value } from "../../values/value.js";
import { add } from "./arithmetic.js";
import { isLess } from "./comparison.js";
import { boundedInteger, checkWidth } from "./integer-width.js";

const WORD = 2 ** 32;
const FIXNUM_BITS = 62;

/** The bits of a safe integer from the 32nd up. JavaScript's operators see those below. */
function high(value: number): number {
  return Math.floor(value / WORD);
}

function join(highBits: number, lowBits: number): Integer {
  if (highBits === 0) return lowBits >>> 0;
  const value = highBits * WORD + (lowBits >>> 0);
  return value === -(2 ** 53) ? BigInt(value) : value;
}

function firstOperand(value: Value): bigint {
  return BigInt(checkIntegerOrMarker(value));
}

function laterOperand(value: Value): bigint {
  return firstOperand(checkNumberOrMarker(value));
}

export function logand2(a: Value, b: Value): Integer {
  if (typeof a !== "number" || typeof b !== "number")
    return normalizeInteger(firstOperand(a) & laterOperand(b));
  return (a | 0) === a && (b | 0) === b ? a & b : join(high(a) & high(b), a & b);
}

export function logior2(a: Value, b: Value): Integer {
  if (typeof a !== "number" || typeof b !== "number")
    return normalizeInteger(firstOperand(a) | laterOperand(b));
  return (a | 0) === a && (b | 0) === b ? a | b : join(high(a) | high(b), a | b);
}

export function logxor2(a: Value, b: Value): Integer {
  if (typeof a !== "number" || typeof b !== "number")
    return normalizeInteger(firstOperand(a) ^ laterOperand(b));
  return (a | 0) === a && (b | 0) === b ? a ^ b : join(high(a) ^ high(b), a ^ b);
}

function fold(integers: Value[], identity: number, combine: (a: Value, b: Value) => Integer): Integer {
  let result = integers.length > 0 ? checkIntegerOrMarker(integers[0]) : identity;
  for (let index = 1; index < integers.length; index++) result = combine(result, integers[index]);
  return result;
}

/** @lisp logand */
export function logand(integers: Rest): Integer {
  return fold(integers, -1, logand2);
}

/** @lisp logior */
export function logior(integers: Rest): Integer {
  return fold(integers, 0, logior2);
}

/** @lisp logxor */
export function logxor(integers: Rest): Integer {
  return fold(integers, 0, logxor2);
}

/** @lisp lognot */
export function lognot(integer: Value): Integer {
  return logxor2(checkInteger(integer), -1);
}

/** @lisp logcount */
export function logcount(value: Value): number {
  const integer = checkInteger(value);
  const positive = integer < 0 ? lognot(integer) : integer;
  if (typeof positive === "number") return countOnes(positive) + countOnes(high(positive));
  const digits = positive.toString(16);
  let count = 0;
  for (let index = 0; index < digits.length; index += 8)
    count += countOnes(parseInt(digits.slice(index, index + 8), 16));
  return count;
}

/** Of the low 32 bits. */
function countOnes(word: number): number {
  let count = 0;
  for (word |= 0; word !== 0; word &= word - 1) count++;
  return count;
}

/** @lisp ash */
export function ash(value: Value, count: Value): Integer {
  if (typeof value === "number" && typeof count === "number") {
    if (count <= 0 && count > -31)
      return (value | 0) === value ? value >> -count : Math.floor(value / (1 << -count));
    if (count < 0) return count < -53 ? (value < 0 ? -1 : 0) : Math.floor(value / 2 ** -count);
    const shifted = value * (count < 31 ? 1 << count : 2 ** count);
    if (Math.abs(shifted) <= Number.MAX_SAFE_INTEGER) return shifted;
  }
  return shiftBig(BigInt(checkInteger(value)), checkInteger(count));
}

function shiftBig(value: bigint, count: Integer): Integer {
  if (value === 0n) return 0;
  if (count <= 0) return normalizeInteger(value >> BigInt(-count));
  checkWidth(Number(count));
  return boundedInteger(value << BigInt(count));
}

/** @lisp lsh */
export function lsh(value: Value, count: Value): Integer {
  if (!isLess(value, 0) || !isLess(count, 0)) return ash(value, count);
  if (isLess(value, -(2n ** 61n))) outOfRange(value, count);
  const halved = BigInt.asUintN(FIXNUM_BITS, BigInt(checkInteger(value))) >> 1n;
  return ash(halved, add(count, 1));
}

/** The number of bits in a positive integer. */
export function bitLength(value: bigint): number {
  const digits = value.toString(16);
  return digits.length * 4 + 28 - Math.clz32(parseInt(digits[0], 16));
}

/** @lisp byteorder */
export function byteorder(): number {
  const isLittleEndian = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
  return (isLittleEndian ? "l" : "B").charCodeAt(0);
}
