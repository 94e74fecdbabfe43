import { Cons } from "./cons.js";
import type { Value } from "./value.js";

/**
 * `tail instanceof Cons`, twice as fast, for walking along a list. It stays fast only while V8 has seen
 * few types here, so ask it only about what should be a list, never about an arbitrary value.
 */
export function continues(tail: Value): tail is Cons {
  return tail !== null && tail.constructor === Cons;
}
