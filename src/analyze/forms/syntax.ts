import { isHeadedBy } from "../../../runtime/primitives/data/function-kinds.js";
import { finiteLength } from "../../../runtime/primitives/eval/spine-length.js";
import { Cons } from "../../../runtime/values/cons.js";
import { makeString } from "../../../runtime/values/string.js";
import { intern, type LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import { problems } from "../../diagnostics/catalogue.js";
import type { Analysis } from "../analysis.js";
import { type Node, sequence } from "../core.js";
import { openCode } from "./open-coding.js";
import { constant } from "./quote.js";

export interface SpecialForm {
  name: string;
  /** The syntax, shown when a use does not fit it. */
  shape: string;
  /** Returns `undefined` for a malformed use. */
  analyze(operands: Value[], analysis: Analysis): Node | undefined;
}

/** The elements, unless the list is dotted, circular or no list. */
export function properList(list: Value): Value[] | undefined {
  if (finiteLength(list) === undefined) return undefined;
  const items: Value[] = [];
  for (; list instanceof Cons; list = list.cdr) items.push(list.car);
  return list === null ? items : undefined;
}

/** The operand of `(HEAD OPERAND)`. */
export function operandOf(form: Value | undefined, head: string): Value | undefined {
  return form !== undefined && isHeadedBy(form, intern(head)) && form.cdr instanceof Cons
    ? form.cdr.car
    : undefined;
}

export function analyzeBody(forms: Value[], analysis: Analysis): Node {
  return sequence(forms.map((form) => analysis.analyze(form)));
}

/** A call that the compiler adds, to a function that runs no Lisp code of the program's. */
export function callBuiltIn(name: string, args: Node[], analysis: Analysis): Node {
  const operation = openCode(name, args, analysis);
  if (operation) return operation;
  const callee = intern(name);
  analysis.note(callee, "function");
  return { kind: "call", callee, args, span: analysis.span };
}

export function signalling(error: LispSymbol, data: Value, analysis: Analysis): Node {
  return callBuiltIn(
    "signal",
    [constant(error, analysis, "name"), constant(new Cons(data, null), analysis)],
    analysis,
  );
}

/** Reports the form. If the build goes on regardless, the form signals when it is reached. */
export function malformed(name: string, shape: string, analysis: Analysis): Node {
  const problem = problems.malformed(name, shape);
  analysis.file.report(problem, analysis.span);
  return signalling(intern("error"), makeString(`${problem.message}: ${problem.hint}`), analysis);
}
