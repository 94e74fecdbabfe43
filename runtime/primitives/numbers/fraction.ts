// Exact arithmetic on finite floats, for rounding them.

/** A numerator and a positive denominator. */
export type Fraction = [bigint, bigint];

export function toFraction(value: number | bigint): Fraction {
  let shift = 0n;
  for (; typeof value === "number" && !Number.isInteger(value); shift += 32n) value *= 2 ** 32;
  return [BigInt(value), 1n << shift];
}

/** `denominator` must be positive. */
export function divideFloor(numerator: bigint, denominator: bigint): bigint {
  return numerator / denominator - (numerator % denominator < 0n ? 1n : 0n);
}

/** Rounds to nearest, and a tie to even. `denominator` must be positive. */
export function divideNearest(numerator: bigint, denominator: bigint): bigint {
  const quotient = divideFloor(numerator, denominator);
  const twiceRemainder = (numerator - quotient * denominator) * 2n;
  return twiceRemainder + (quotient & 1n) > denominator ? quotient + 1n : quotient;
}
