/** Whether the sign bit is set, which comparison cannot tell of a zero or a NaN. */
export function hasSignBit(value: number): boolean {
  return value < 0 || (!(value > 0) && new BigInt64Array(Float64Array.of(value).buffer)[0] < 0n);
}
