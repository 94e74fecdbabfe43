import { Cons } from "../../../runtime/values/cons.js";
import { LispObject } from "../../../runtime/values/object.js";
import { LispString } from "../../../runtime/values/string.js";
import { intern, LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import type { Constant } from "../core.js";
import { noteReflectiveData } from "../reflection.js";
import type { SpecialForm } from "./syntax.js";

/** The values directly inside a constant. */
export function partsOf(value: Value): Value[] {
  if (value instanceof Cons) return [value.car, value.cdr];
  if (Array.isArray(value)) return value;
  if (value instanceof LispString) return value.properties?.runs().map((run) => run.plist) ?? [];
  if (typeof value === "function" && value.info?.subr) return [intern(value.info.subr)];
  return value instanceof LispObject ? (value.children?.() ?? []) : [];
}

/** A symbol in data may be called or evaluated later, so each counts as a reference. */
export function constant(value: Value, analysis: Analysis, use: "data" | "name" = "data"): Constant {
  if (value instanceof LispSymbol) {
    analysis.note(value, use);
    if (use === "data") noteReflectiveData(value, analysis);
  } else if (value !== null && (typeof value === "object" || typeof value === "function")) {
    analysis.constants.push(value);
    const contents = new Set<Value>().add(value);
    contents.forEach((part) => {
      if (part instanceof LispSymbol) analysis.note(part, use, undefined, true);
      if (use === "data") noteReflectiveData(part, analysis);
      for (const inner of partsOf(part)) contents.add(inner);
    });
  }
  return { kind: "constant", value };
}

export const quoteForm: SpecialForm = {
  name: "quote",
  shape: "(quote OBJECT)",
  analyze: (operands, analysis) => (operands.length === 1 ? constant(operands[0], analysis) : undefined),
};
