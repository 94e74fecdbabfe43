import type { Span } from "../reader/source-file.js";
import type { Problem } from "./catalogue.js";

/** What looks wrong in a file alone. Whether a name is really missing shows only once the program is linked. */
export type Finding = { span: Span } & (
  | { kind: "certain"; problem: Problem }
  | { kind: "function" | "unused-variable" | "unused-argument"; name: string }
  | { kind: "read" | "write"; name: string; similarLocal?: string }
);
