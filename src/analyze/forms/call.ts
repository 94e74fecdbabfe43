import { MOST_SPREAD } from "../../../runtime/control/arguments.js";
import { invalidFunction, voidFunction } from "../../../runtime/control/errors.js";
import {
  isHeadedBy,
  lambdaSymbol,
  macrop,
  macroSymbol,
  specialFormP,
} from "../../../runtime/primitives/data/function-kinds.js";
import { prin1ToString } from "../../../runtime/primitives/print/print.js";
import { intern, isInterned, LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import { problems } from "../../diagnostics/catalogue.js";
import type { Analysis } from "../analysis.js";
import { NIL, type Node } from "../core.js";
import { isNamingOperand } from "../naming.js";
import { nameIn, noteReflectiveCall } from "../reflection.js";
import { findExit, noteUnseenCode } from "./exits.js";
import { analyzeComparable, COMPARING_CALLS } from "./fingerprint.js";
import { analyzeLambda } from "./function.js";
import { openCode } from "./open-coding.js";
import { constant } from "./quote.js";
import { callBuiltIn, operandOf, properList, signalling } from "./syntax.js";

const DEFINING_CALLS = new Set(["defalias", "fset", "cl-generic-define-method"]);

/** The `(PARAMETERS . BODY)` in what `defun` or `defmacro` gives to `defalias`. */
export function definedLambda(form: Value | undefined): { tail: Value; macro: boolean } | undefined {
  const macro = operandOf(operandOf(form, "cons"), "quote") === macroSymbol;
  const lambda = operandOf(macro ? properList(form ?? null)?.[2] : form, "function") ?? null;
  return isHeadedBy(lambda, lambdaSymbol) ? { tail: lambda.cdr, macro } : undefined;
}

function quotedIn(form: Value): Value | undefined {
  const named = operandOf(form, "function");
  return named instanceof LispSymbol ? named : operandOf(form, "quote");
}

function analyzeArguments(callee: LispSymbol, operands: Value[], analysis: Analysis): Node[] {
  const defined = DEFINING_CALLS.has(callee.name) ? operandOf(operands[0], "quote") : undefined;
  if (!(defined instanceof LispSymbol) || operands.length < 2) {
    const compares = COMPARING_CALLS.has(callee.name);
    return operands.map((form, index) => {
      const name = isNamingOperand(callee.name, index) ? quotedIn(form) : undefined;
      if (name !== undefined) return constant(name, analysis, "name");
      return compares ? analyzeComparable(form, analysis) : analysis.analyze(form);
    });
  }
  analysis.definitions.push({ symbol: defined, span: analysis.span, topLevel: !analysis.enclosingFunction });
  const lambda = analysis.enclosingFunction ? undefined : definedLambda(operands[1]);
  return operands.map((form, index) => {
    if (index !== 1 || !lambda) return analysis.analyze(form);
    const fn = analyzeLambda(lambda.tail, analysis, defined.name);
    return lambda.macro ? callBuiltIn("cons", [{ kind: "constant", value: macroSymbol }, fn], analysis) : fn;
  });
}

/** JavaScript bounds the arguments of a call, but not the elements of an array. */
function applying(callee: Node, args: Node[], analysis: Analysis): Node {
  if (callee.kind === "constant" && callee.value instanceof LispSymbol)
    analysis.note(callee.value, "call", args.length);
  const list = callBuiltIn("append", [callBuiltIn("vector", args, analysis), NIL], analysis);
  return callSymbol(intern("apply"), [callee, list], analysis);
}

function noteCall(analysis: Analysis): void {
  noteUnseenCode(analysis);
  const caller = analysis.enclosingFunction;
  if (caller) caller.calls++;
}

function callValue(callee: Node, args: Node[], analysis: Analysis): Node {
  if (args.length > MOST_SPREAD) return applying(callee, args, analysis);
  if (callee.kind === "constant" && callee.value instanceof LispSymbol)
    return callSymbol(callee.value, args, analysis);
  noteCall(analysis);
  return { kind: "call", callee, args, span: analysis.span };
}

function callSymbol(callee: LispSymbol, args: Node[], analysis: Analysis): Node {
  if (args.length > MOST_SPREAD)
    return applying({ kind: "constant", value: callee, namesFunction: true }, args, analysis);
  const info =
    isInterned(callee) && typeof callee.definition === "function" ? callee.definition.info : undefined;
  const isPrimitive = info?.subr === callee.name;
  // A primitive's `fn` trusts its caller to count, so a wrong count goes through the function cell.
  const isMiscounted = isPrimitive && (args.length < info.min || args.length > info.max);
  if (isPrimitive && !isMiscounted) {
    noteReflectiveCall(callee, args, analysis);
    if (callee.name === "require" && analysis.file.isBuiltInFeature(nameIn(args[0]) ?? "")) {
      return callBuiltIn("el2js--require-built-in", [args[0]], analysis);
    }
    if (callee.name === "funcall" && args.length > 0) return callValue(args[0], args.slice(1), analysis);
    const lowered =
      callee.name === "throw" && args.length === 2
        ? findExit(args[0], args[1], analysis)
        : openCode(callee.name, args, analysis);
    if (lowered) return lowered;
  }
  const caller = analysis.enclosingFunction;
  if (caller?.name === callee.name) caller.recursive = true;
  analysis.note(callee, "call", args.length);
  noteCall(analysis);
  return {
    kind: "call",
    callee: isMiscounted ? { kind: "constant", value: callee, namesFunction: true } : callee,
    args,
    span: analysis.span,
  };
}

/** Linking a built-in macro only to see that it exists would bring in the evaluator. */
function asksForBuiltInMacro(head: Value, operands: Value[], analysis: Analysis): boolean {
  const asked =
    head === intern("fboundp") && operands.length === 1 ? operandOf(operands[0], "quote") : undefined;
  return (
    asked instanceof LispSymbol &&
    analysis.file.isBuiltInFunction(asked) &&
    (macrop(asked) ?? specialFormP(asked)) !== null
  );
}

export function analyzeCall(head: Value, operands: Value[], analysis: Analysis): Node {
  if (asksForBuiltInMacro(head, operands, analysis)) return { kind: "constant", value: true };
  if (head instanceof LispSymbol)
    return callSymbol(head, analyzeArguments(head, operands, analysis), analysis);
  if (isHeadedBy(head, lambdaSymbol)) {
    return callValue(
      analyzeLambda(head.cdr, analysis),
      operands.map((form) => analysis.analyze(form)),
      analysis,
    );
  }
  analysis.file.report(problems.notAFunction(prin1ToString(head).text.slice(0, 60)), analysis.span);
  return signalling(head === null || head === true ? voidFunction : invalidFunction, head, analysis);
}
