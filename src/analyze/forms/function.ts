import {
  isHeadedBy,
  lambdaSymbol,
  optionalKeyword,
  restKeyword,
} from "../../../runtime/primitives/data/function-kinds.js";
import { Cons, list } from "../../../runtime/values/cons.js";
import { LispString } from "../../../runtime/values/string.js";
import { intern, LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import { type Lambda, type Let, NIL, type Node } from "../core.js";
import { noteReflectiveData } from "../reflection.js";
import { bindParameter, withBindings } from "./binding.js";
import { labelledThunk } from "./labelled-thunk.js";
import { constant } from "./quote.js";
import { analyzeBody, callBuiltIn, malformed, properList, type SpecialForm } from "./syntax.js";

export interface LambdaSyntax {
  required: LispSymbol[];
  optional: LispSymbol[];
  rest?: LispSymbol;
  /** A string, or the form of `(:documentation FORM)`. */
  documentation?: Value;
  interactive?: Cons;
  body: Value[];
}

/** Well below the number of arguments that `apply` passes one by one. */
const MOST_PARAMETERS = 2000;

const interactiveSymbol = intern("interactive");

/** Takes `(PARAMETERS . BODY)` apart. */
export function parseLambda(tail: Value): LambdaSyntax | undefined {
  const [parameterList, ...body] = properList(tail) ?? [];
  const parameters = parameterList === undefined ? undefined : properList(parameterList);
  if (!parameters) return undefined;
  const syntax: LambdaSyntax = { required: [], optional: [], body };
  let section: LispSymbol | undefined;
  for (const parameter of parameters) {
    if (!(parameter instanceof LispSymbol) || parameter.constant || syntax.rest) return undefined;
    if (parameter === optionalKeyword || parameter === restKeyword) {
      if (section === restKeyword || section === parameter) return undefined;
      section = parameter;
    } else if (section === restKeyword) syntax.rest = parameter;
    else (section ? syntax.optional : syntax.required).push(parameter);
  }
  const [first] = body;
  if (first instanceof LispString) syntax.documentation = body.length > 1 ? body.shift() : first;
  else if (isHeadedBy(first ?? null, intern(":documentation")))
    syntax.documentation = properList(body.shift() ?? null)?.[1];
  syntax.interactive = body.find((form) => isHeadedBy(form, interactiveSymbol));
  return syntax;
}

/** A specification that is code becomes a function, so that calling the command needs no `eval`. */
function analyzeInteractive(form: Cons, analysis: Analysis): Node {
  const specification = form.cdr instanceof Cons ? form.cdr.car : null;
  if (!(specification instanceof Cons)) return constant(form, analysis);
  const reader = analyzeLambda(list(null, specification), analysis);
  return callBuiltIn("list", [constant(interactiveSymbol, analysis), reader], analysis);
}

/** The docstring of a named function is not part of it: the linker adds it if the program asks for any. */
export function analyzeLambda(tail: Value, analysis: Analysis, name?: string): Node {
  const syntax = parseLambda(tail);
  if (!syntax)
    return malformed(
      "lambda",
      "(lambda (VARIABLE... [&optional VARIABLE...] [&rest VARIABLE]) FORM...)",
      analysis,
    );
  if (syntax.required.length + syntax.optional.length > MOST_PARAMETERS)
    return malformed("lambda", `a function of at most ${MOST_PARAMETERS} parameters`, analysis);
  const lambda: Lambda = {
    kind: "lambda",
    name,
    required: [],
    optional: [],
    body: NIL,
    recursive: false,
    computations: 0,
    calls: 0,
  };
  const outer = analysis.enclosingFunction;
  if (outer) outer.hasClosures = true;
  if (syntax.interactive) lambda.interactive = analyzeInteractive(syntax.interactive, analysis);
  if (syntax.documentation !== undefined && name === undefined)
    lambda.documentation = analysis.analyze(syntax.documentation);
  analysis.nested(() => {
    const bindings: Let["bindings"] = [];
    lambda.required = syntax.required.map((symbol) => bindParameter(symbol, bindings, analysis));
    lambda.optional = syntax.optional.map((symbol) => bindParameter(symbol, bindings, analysis));
    lambda.rest = syntax.rest && bindParameter(syntax.rest, bindings, analysis);
    lambda.body = withBindings(bindings, analyzeBody(syntax.body, analysis));
  }, lambda);
  return lambda;
}

function analyzeFunction(operands: Value[], analysis: Analysis): Node | undefined {
  if (operands.length !== 1) return undefined;
  const [operand] = operands;
  if (isHeadedBy(operand, lambdaSymbol)) {
    const labelled = labelledThunk(operand.cdr);
    return labelled === undefined ? analyzeLambda(operand.cdr, analysis) : analysis.analyze(labelled);
  }
  if (!(operand instanceof LispSymbol)) return constant(operand, analysis);
  analysis.note(operand, "function");
  noteReflectiveData(operand, analysis);
  return { kind: "constant", value: operand, namesFunction: true };
}

export const functionForms: SpecialForm[] = [
  { name: "function", shape: "(function NAME) or (function (lambda ...))", analyze: analyzeFunction },
];
