// Carries text properties from a template and its arguments to the formatted string.

import { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import type { Directive } from "./template.js";

/** Where a directive's output is in the result. */
export interface Field {
  directive: Directive;
  argument: Value;
  start: number;
  /** The spaces before a string. Emacs skips them only if the template has no properties. */
  padding: number;
  end: number;
}

export function carryProperties(template: LispString, fields: Field[], result: LispString): void {
  const placeOf = positionMapper(fields);
  for (const { start, end, plist } of template.properties?.runs() ?? []) {
    template.properties?.addTo(result, placeOf(start), placeOf(end), plist);
  }
  for (const { directive, argument, start: fieldStart, padding, end: fieldEnd } of fields) {
    if (directive.conversion !== "s" || !(argument instanceof LispString)) continue;
    const textStart = template.properties ? fieldStart : fieldStart + padding;
    for (const { start, end, plist } of argument.properties?.runs() ?? []) {
      // The properties of the last character also cover any padding on the right.
      const to = end === argument.length ? fieldEnd : Math.min(textStart + end, fieldEnd);
      argument.properties?.addTo(result, textStart + start, to, plist);
    }
  }
}

/**
 * Maps positions in the template, asked for in order, to positions in the result.
 * All of a field goes with its percent sign.
 */
function positionMapper(fields: Field[]): (position: number) => number {
  let index = 0;
  let templateOffset = 0;
  let resultOffset = 0;
  return (position) => {
    for (; index < fields.length; index++) {
      const { directive, end } = fields[index];
      const percent = templateOffset + directive.before.length;
      if (position <= percent) break;
      templateOffset = percent + directive.length;
      resultOffset = end;
    }
    return resultOffset + Math.max(position - templateOffset, 0);
  };
}
