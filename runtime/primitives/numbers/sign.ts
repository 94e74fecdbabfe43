// The sign bit of a float, which comparison cannot tell of a zero or a NaN.

const SIGN_BIT = 1n << 63n;

function bitsOf(value: number): bigint {
  return new BigUint64Array(Float64Array.of(value).buffer)[0];
}

function floatOf(bits: bigint): number {
  return new Float64Array(BigUint64Array.of(bits).buffer)[0];
}

export function hasSignBit(value: number): boolean {
  return value < 0 || (value === 0 ? 1 / value < 0 : value !== value && bitsOf(value) >= SIGN_BIT);
}

export function withSign(value: number, negative: boolean): number {
  if (value !== value) return floatOf(negative ? bitsOf(value) | SIGN_BIT : bitsOf(value) & ~SIGN_BIT);
  return negative ? -Math.abs(value) : Math.abs(value);
}

export function makeNaN(negative: boolean, payload = 0n): number {
  return floatOf(((negative ? 0xfff8n : 0x7ff8n) << 48n) | BigInt.asUintN(51, payload));
}
