/** A box, because `1.0` is not `1`. */
export class LispFloat {
  constructor(readonly value: number) {}
}

/** A number within ±(2^53 - 1), else a bigint. Never `-0`. Equal integers are therefore `===`. */
export type Integer = number | bigint;

export type LispNumber = Integer | LispFloat;

export function isInteger(value: unknown): value is Integer {
  return typeof value === "number" || typeof value === "bigint";
}

export function isNumber(value: unknown): value is LispNumber {
  return isInteger(value) || value instanceof LispFloat;
}

export function normalizeInteger(value: bigint): Integer {
  return value >= -9007199254740991n && value <= 9007199254740991n ? Number(value) : value;
}

export function toDouble(value: LispNumber): number {
  return typeof value === "object" ? value.value : Number(value);
}
