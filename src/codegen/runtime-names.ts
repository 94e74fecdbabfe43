import * as compiled from "../../runtime/compiled.js";
import { KEYWORDS } from "./identifiers.js";

export type RuntimeName = keyof typeof compiled;

/** What a local variable must not be called. */
export const RESERVED = new Set([...KEYWORDS, ...Object.keys(compiled)]);
