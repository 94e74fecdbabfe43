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
    const sum = this.high + term;
    const absorbed = sum - this.high;
    this.low += this.high - (sum - absorbed) + (term - absorbed);
    this.high = sum;
    return this;
  }

  /** Dekker's exact product. Neither factor may be near the largest float. */
  addProduct(a: number, b: number): this {
    const product = a * b;
    const aHigh = upperHalf(a);
    const bHigh = upperHalf(b);
    const aLow = a - aHigh;
    const bLow = b - bHigh;
    return this.add(product).add(aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow);
  }

  /** Adds `factor` times `other`. */
  addScaled(factor: number, other: Extended): this {
    return this.addProduct(factor, other.high).add(factor * other.low);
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

function upperHalf(value: number): number {
  const spread = value * (2 ** 27 + 1);
  return spread - (spread - value);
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
  return fromFixedPoint(sum, FRACTION_BITS);
}

/** `value` / 2^`bits`, where `bits` is at least `FRACTION_BITS`. */
export function fromFixedPoint(value: bigint, bits: bigint): Extended {
  const kept = value >> (bits - FRACTION_BITS);
  const high = Number(kept);
  return new Extended(high / SCALE, Number(kept - BigInt(high)) / SCALE);
}
