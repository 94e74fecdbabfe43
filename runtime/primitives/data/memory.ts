// JavaScript collects garbage when it chooses. Both functions answer as Emacs does when it has not collected.

import { checkNatural } from "../../control/checks.js";
import type { Value } from "../../values/value.js";

/**
 * @lisp garbage-collect
 * @interactive ""
 */
export function garbageCollect(): null {
  return null;
}

/** @lisp garbage-collect-maybe */
export function garbageCollectMaybe(factor: Value): null {
  checkNatural(factor);
  return null;
}
