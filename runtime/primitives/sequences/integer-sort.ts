import type { Cons } from "../../values/cons.js";

/** Below this, a merge sort is done before the arrays here are allocated. */
const FEWEST = 100;
const MOST_DIGIT_BITS = 11;

/**
 * Sorts cells stably by their cars, if those are all 32-bit integers, and returns whether it did. No
 * comparison of such keys can be observed, so a radix sort may do without them.
 */
export function sortSmallIntegers(cells: Cons[], descending: boolean): boolean {
  const count = cells.length;
  if (count < FEWEST) return false;
  const space = new Int32Array(3 * count + (1 << MOST_DIGIT_BITS) + 1);
  const keys = space.subarray(0, count);
  let least = 2 ** 31 - 1;
  for (let index = 0; index < count; index++) {
    const key = cells[index].car;
    if (typeof key !== "number" || (key | 0) !== key) return false;
    least = Math.min(least, (keys[index] = descending ? ~key : key));
  }
  // Counted from the least, keys are unsigned and have only as many digits as their range needs.
  let usedBits = 1;
  let order = space.subarray(count, 2 * count);
  for (let index = 0; index < count; index++) {
    usedBits |= keys[index] -= least;
    order[index] = index;
  }
  const width = 32 - Math.clz32(usedBits);
  const digitBits = Math.ceil(width / Math.ceil(width / Math.min(MOST_DIGIT_BITS, 32 - Math.clz32(count))));
  const starts = space.subarray(3 * count, 3 * count + (1 << digitBits) + 1);
  let spare = space.subarray(2 * count, 3 * count);
  for (let shift = 0; shift < width; shift += digitBits) {
    distribute(keys, shift, starts, order, spare);
    [order, spare] = [spare, order];
  }
  const unsorted = cells.slice();
  for (let index = 0; index < count; index++) cells[index] = unsorted[order[index]];
  return true;
}

/** Copies the indexes in `from` to `to`, in the order of one digit of their keys. */
function distribute(
  keys: Int32Array,
  shift: number,
  starts: Int32Array,
  from: Int32Array,
  to: Int32Array,
): void {
  const mask = starts.length - 2;
  starts.fill(0);
  for (let index = 0; index < keys.length; index++) starts[((keys[index] >>> shift) & mask) + 1]++;
  for (let digit = 1; digit <= mask; digit++) starts[digit] += starts[digit - 1];
  for (let index = 0; index < keys.length; index++)
    to[starts[(keys[from[index]] >>> shift) & mask]++] = from[index];
}
