// Expanded forms to the core tree.

import { Cons } from "../../runtime/values/cons.js";
import { intern, isKeyword, LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { Span } from "../reader/source-file.js";
import { Analysis, type FileContext } from "./analysis.js";
import type { Node } from "./core.js";
import { bindingForms } from "./forms/binding.js";
import { analyzeCall } from "./forms/call.js";
import { controlForms } from "./forms/control.js";
import { exitForms } from "./forms/exits.js";
import { functionForms } from "./forms/function.js";
import { javaScriptForms } from "./forms/javascript.js";
import { constant, quoteForm } from "./forms/quote.js";
import { malformed, properList, type SpecialForm } from "./forms/syntax.js";
import { variableForms } from "./forms/variables.js";
import { inferTypes } from "./types.js";

export const specialForms = new Map<Value, SpecialForm>(
  [
    quoteForm,
    ...functionForms,
    ...controlForms,
    ...bindingForms,
    ...variableForms,
    ...exitForms,
    ...javaScriptForms,
  ].map((form) => [intern(form.name), form]),
);

function analyzeForm(form: Value, analysis: Analysis): Node {
  if (form instanceof LispSymbol && !isKeyword(form)) return analyzeVariable(form, analysis);
  if (!(form instanceof Cons)) return constant(form, analysis);
  const operands = properList(form.cdr);
  const special = specialForms.get(form.car);
  if (special)
    return (
      (operands && special.analyze(operands, analysis)) ?? malformed(special.name, special.shape, analysis)
    );
  return operands
    ? analyzeCall(form.car, operands, analysis)
    : malformed("call", "a list without a dot", analysis);
}

function analyzeVariable(symbol: LispSymbol, analysis: Analysis): Node {
  const meaning = analysis.lookUp(symbol);
  if (typeof meaning === "object") return analysis.read(meaning);
  analysis.note(symbol, meaning === "special" ? "bind" : "read");
  return { kind: "global", symbol, span: analysis.span };
}

export function analyzeTopLevel(
  form: Value,
  span: Span,
  file: FileContext,
): { node: Node; analysis: Analysis } {
  const analysis = new Analysis(file, span, analyzeForm);
  const node = analysis.analyze(form);
  inferTypes(analysis.variables);
  return { node, analysis };
}
