// Carries text properties from a template and its arguments to the formatted string.

import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import type { Directive } from "./template.js";

/** Where a directive's output is in the result. */
export interface Field {
  directive: Directive;
  argument: Value;
  start: number;
  /** After any padding on the left. */
  textStart: number;
  end: number;
}

export function carryProperties(_template: LispString, fields: Field[], result: LispString): void {
  for (const { directive, argument, textStart, end } of fields) {
    if (directive.conversion !== "s" || !(argument instanceof LispString)) continue;
    argument.properties?.copyTo(result, textStart, 0, Math.min(argument.length, end - textStart));
  }
}
