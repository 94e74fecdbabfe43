import type { Cons } from "../../values/cons.js";

/** Below this, a merge sort is done before the arrays here are allocated. */
const FEWEST = 200;
const DIGIT_BITS = 11;
const DIGITS = 1 << DIGIT_BITS;

/**
 * Sorts cells stably by their cars, if those are all 32-bit integers, and returns whether it did. No
 * comparison of such keys can be observed, so a radix sort may do without them.
 */
export function sortSmallIntegers(cells: Cons[], descending: boolean): boolean {
  const count = cells.length;
  if (count < FEWEST) return false;
  // Keys are made unsigned, and for a descending order complemented.
  const keys = new Uint32Array(count);
  let order = new Uint32Array(count);
  for (let index = 0; index < count; index++) {
    const key = cells[index].car;
    if (typeof key !== "number" || (key | 0) !== key) return false;
    keys[index] = key ^ (descending ? 0x7fffffff : 0x80000000);
    order[index] = index;
  }
  let spare = new Uint32Array(count);
  const starts = new Uint32Array(DIGITS + 1);
  for (let shift = 0; shift < 32; shift += DIGIT_BITS) {
    starts.fill(0);
    for (let index = 0; index < count; index++) starts[((keys[index] >>> shift) & (DIGITS - 1)) + 1]++;
    for (let digit = 1; digit < DIGITS; digit++) starts[digit] += starts[digit - 1];
    for (let index = 0; index < count; index++)
      spare[starts[(keys[order[index]] >>> shift) & (DIGITS - 1)]++] = order[index];
    [order, spare] = [spare, order];
  }
  const unsorted = cells.slice();
  for (let index = 0; index < count; index++) cells[index] = unsorted[order[index]];
  return true;
}
