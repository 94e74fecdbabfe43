// What the page and its workers say to each other.

import type { CompileResult } from "../../src/index.js";

export type Program = Pick<CompileResult, "code" | "libraries">;

export interface Printed {
  /** `output` is standard output, and `message` standard error. */
  style: "output" | "message" | "error";
  text: string;
}

export type RunEvent = Printed | { milliseconds: number };
