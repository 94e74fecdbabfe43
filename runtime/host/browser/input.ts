import type { Input } from "../host.js";

/** A browser has no standard input, which Lisp sees as one that has ended. */
export const input: Input = { readLine: () => undefined };
