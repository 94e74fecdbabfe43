// Arithmetic in about twice the precision of a float.
//
// JavaScript's `Math` functions are often one unit off in the last place, and differ between
// engines, while those of Emacs's C library nearly always round correctly. With some more
// bits in hand, so do ours.

/** A sum that keeps what rounding would lose. Its value is `high + low`. */
export class Extended {
  constructor(
    public high: number,
    public low: number,
  ) {}

  add(term: number): this {
    this.low += sumError(this.high, term);
    this.high += term;
    return this;
  }

  addProduct(a: number, b: number): this {
    return this.add(a * b).add(productError(a, b));
  }

  /** Adds `factor` times `other`. */
  addScaled(factor: number, other: Extended): this {
    return this.add(factor * other.high).add(productTail(factor, other));
  }

  rounded(): number {
    return this.high + this.low;
  }

  /** The rounded quotient. */
  over(divisor: Extended): number {
    const estimate = this.rounded() / divisor.rounded();
    const remainder = new Extended(this.high, this.low).addScaled(-estimate, divisor);
    return estimate + remainder.rounded() / divisor.rounded();
  }
}

/** What rounding takes from `a + b`. */
function sumError(a: number, b: number): number {
  const sum = a + b;
  const absorbed = sum - a;
  return a - (sum - absorbed) + (b - absorbed);
}

/** What rounding takes from `a * b`, by Dekker's method. Neither factor may be near the largest float. */
function productError(a: number, b: number): number {
  const aHigh = upperHalf(a);
  const bHigh = upperHalf(b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** What `factor * other.high` lacks of the whole product. */
export function productTail(factor: number, other: Extended): number {
  return productError(factor, other.high) + factor * other.low;
}

/** The leading 26 bits. The product of two such halves is exact. */
function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
}

/** The same value with a `high` of 26 bits. */
function shortened({ high, low }: Extended): Extended {
  const short = upperHalf(high);
  return new Extended(short, high - short + low);
}

/**
 * `base + slope * (high + low) + rest`, where `slope` is from `taylorSum` and `rest` is small. This is the hot step
 * of every function here, so it works on bare numbers, which V8 keeps in registers.
 */
export function tangent(base: Extended, slope: Extended, high: number, low: number, rest: number): Extended {
  const short = upperHalf(high);
  const rise = slope.high * short;
  const large = base.high + rise;
  const slight = slope.low * (high + low) + slope.high * (high - short + low);
  const small = sumError(base.high, rise) + base.low + slight + rest;
  const sum = large + small;
  return new Extended(sum, large - sum + small);
}

/** `x - steps * step`, which is exact if `steps` is the nearest integer to `x / step` and below 2^26. */
export function excessOver(x: number, steps: number, step: number): number {
  const short = upperHalf(step);
  return x - steps * short - steps * (step - short);
}

const FRACTION_BITS = 200n;
const SCALE = 2 ** 200;

/**
 * Sums the terms x^n/n! of a Taylor series in fixed point, each times `signs[n % 4]`, to fill a table.
 * x is `multiple` times `unit`.
 */
export function taylorSum(multiple: number, unit: Extended, signs: number[]): Extended {
  const x = BigInt(multiple) * (BigInt(unit.high * SCALE) + BigInt(unit.low * SCALE));
  let sum = 0n;
  for (let n = 0, term = 1n << FRACTION_BITS; term > 0n; term = ((term * x) >> FRACTION_BITS) / BigInt(++n)) {
    sum += term * BigInt(signs[n % 4]);
  }
  return shortened(fromFixedPoint(sum, FRACTION_BITS));
}

/** `value` / 2^`bits`, where `bits` is at least `FRACTION_BITS`. */
export function fromFixedPoint(value: bigint, bits: bigint): Extended {
  const kept = value >> (bits - FRACTION_BITS);
  const high = Number(kept);
  return new Extended(high / SCALE, Number(kept - BigInt(high)) / SCALE);
}
