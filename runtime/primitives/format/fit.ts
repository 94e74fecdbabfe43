import type { LispString } from "../../values/string.js";

/** How many characters of `string` fit in `limit` columns, and how many columns they take. */
export function fitToWidth(string: LispString, limit: number): [number, number] {
  const length = Math.min(string.length, limit);
  return [length, length];
}
