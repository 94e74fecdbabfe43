import { checkNatural } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import type { Value } from "../../values/value.js";

/** V8 ends the process, with no exception to catch, when asked for a much longer array. */
const MOST_ELEMENTS = 100_000_000;

/** Checks the length of a sequence that is about to be made. */
export function checkAllocation(length: Value, limit = MOST_ELEMENTS): number {
  const count = checkNatural(length);
  return count <= limit ? count : fail("Memory exhausted--use C-x s then exit and restart Emacs");
}
