// A product, plus an addend if there is one, reduced by a modulus or a mask without a big integer between.

import type { LispNumber } from "../../values/number.js";
import type { Value } from "../../values/value.js";
import { add, modulo, multiply, remainder, safeRemainder } from "./arithmetic.js";
import { logand2 } from "./bits.js";

const SPLIT = 2 ** 17;
/** A number below this, times a half of another, stays below 2^53. */
const LARGEST_MODULUS = 2 ** 34;

function productPlus(a: Value, b: Value, addend: Value | undefined): LispNumber {
  return addend === undefined ? multiply(a, b) : add(multiply(a, b), addend);
}

/** For natural numbers, on which `%` and `mod` agree. Otherwise -1. */
function reduceNaturals(a: Value, b: Value, modulus: Value, addend: Value = 0): number {
  if (typeof a !== "number" || typeof b !== "number") return -1;
  if (typeof modulus !== "number" || typeof addend !== "number") return -1;
  if (a < 0 || b < 0 || addend < 0 || modulus <= 0) return -1;
  const exact = a * b + addend;
  return exact < 9e15 ? safeRemainder(exact, modulus) : reduceInHalves(a, b, modulus, addend);
}

function reduceInHalves(a: number, b: number, modulus: number, addend: number): number {
  if (modulus > LARGEST_MODULUS) return -1;
  if (a > LARGEST_MODULUS) a = safeRemainder(a, modulus);
  if (b > LARGEST_MODULUS) b = safeRemainder(b, modulus);
  if (addend > LARGEST_MODULUS) addend = safeRemainder(addend, modulus);
  const high = Math.floor(b / SPLIT);
  return safeRemainder(safeRemainder(a * high, modulus) * SPLIT + a * (b - high * SPLIT) + addend, modulus);
}

export function remainderOfProduct(a: Value, b: Value, modulus: Value, addend?: Value): LispNumber {
  const reduced = reduceNaturals(a, b, modulus, addend);
  return reduced >= 0 ? reduced : remainder(productPlus(a, b, addend), modulus);
}

export function moduloOfProduct(a: Value, b: Value, modulus: Value, addend?: Value): LispNumber {
  const reduced = reduceNaturals(a, b, modulus, addend);
  return reduced >= 0 ? reduced : modulo(productPlus(a, b, addend), modulus);
}

/** `Math.imul` gives the low 32 bits of the product of any safe integers. */
export function bitsOfProduct(a: Value, b: Value, mask: Value, addend: Value = 0): LispNumber {
  const areSafe = typeof a === "number" && typeof b === "number" && typeof addend === "number";
  if (areSafe && typeof mask === "number" && mask >>> 0 === mask)
    return ((Math.imul(a, b) + (addend | 0)) & mask) >>> 0;
  return logand2(productPlus(a, b, addend === 0 ? undefined : addend), mask);
}
