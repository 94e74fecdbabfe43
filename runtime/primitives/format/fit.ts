import type { LispString } from "../../values/string.js";
import { characterWidth } from "../characters/width.js";

/** How many characters of `string` fit in `limit` columns, and how many columns they take. */
export function fitToWidth(string: LispString, limit: number): { length: number; columns: number } {
  let length = 0;
  let columns = 0;
  for (; length < string.length && limit > 0; length++) {
    const width = characterWidth(string.at(length));
    if (columns + width > limit) break;
    columns += width;
  }
  return { length, columns };
}
