import type { Value } from "./value.js";

type Steps = (() => void)[];

/** Joins hash tables to the conversion of values, so that neither brings the other into a bundle. */
export const boundary: {
  toLisp?: (native: unknown) => Value;
  toNative?: (value: Value) => unknown;
  /**
   * Makes a table, and queues the steps that fill it. Those in `last` run when all else is converted.
   * Absent if the program cannot tell a hash table from an opaque value.
   */
  copyMap?: (
    map: Map<unknown, unknown>,
    convert: (native: unknown) => Value,
    next: Steps,
    last: Steps,
  ) => Value;
} = {};
