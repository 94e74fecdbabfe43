// An expanded top-level form to the items that the linker arranges.

import { list } from "../../runtime/values/cons.js";
import { LispString } from "../../runtime/values/string.js";
import { intern, type LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { FileContext } from "../analyze/analysis.js";
import { analyzeTopLevel } from "../analyze/analyze.js";
import { definedLambda } from "../analyze/forms/call.js";
import { parseLambda } from "../analyze/forms/function.js";
import { properList } from "../analyze/forms/syntax.js";
import { generateCode } from "../codegen/generate.js";
import type { ModuleNames } from "../codegen/names.js";
import { problems } from "../diagnostics/catalogue.js";
import type { Span } from "../reader/source-file.js";
import type { Ownership } from "./ownership.js";
import type { Item } from "./unit.js";

export interface ItemContext extends FileContext {
  names: ModuleNames;
}

export interface CompiledForm {
  /** Absent for a form that does nothing at run time. */
  item?: Item;
  /** The functions that running the form defines. */
  defined: { symbol: LispSymbol; span: Span }[];
}

export function compileForm(
  form: Value,
  span: Span,
  ownership: Ownership,
  context: ItemContext,
): CompiledForm {
  const { node, analysis } = analyzeTopLevel(form, span, context);
  const defined = analysis.definitions.filter(({ topLevel }) => topLevel);
  const isFunction = ownership.kind === "function" || ownership.kind === "macro";
  // Of `(defalias 'NAME LAMBDA)` or `(defalias 'NAME (cons 'macro LAMBDA))`, only the lambda is written.
  const definition = isFunction && node.kind === "call" ? node.args[1] : node;
  const root = isFunction && definition.kind === "operation" ? definition.args[1] : definition;
  const code = generateCode(root, analysis.constants, isFunction, {
    names: context.names,
    source: context.source,
    span,
    refuseConstant: (printed) => context.report(problems.unwritableConstant(printed), span),
  });
  const { needs, definedVariables: variables, providedFeatures: features } = analysis;
  if (isFunction)
    needs.references = needs.references.filter(
      ({ name, span: at }) => at !== analysis.span || name !== "defalias",
    );
  const functions = analysis.definitions.map(({ symbol }) => symbol.name);
  const { kind, owner, optional, forMacros } = ownership;
  const item = { kind, owner, optional, forMacros, code, needs, span, functions, variables, features };
  return { item: node.kind === "constant" ? undefined : item, defined };
}

/** A form that attaches the docstring of a definition, which compiled code leaves out. */
export function documentationForm(form: Value): Value | undefined {
  const [head, name, definition, docstring] = properList(form) ?? [];
  const quoted = (value: Value): Value => list(intern("quote"), value);
  if ((head === intern("defvar") || head === intern("defconst")) && docstring instanceof LispString) {
    return list(intern("put"), quoted(name), quoted(intern("variable-documentation")), docstring);
  }
  const tail = head === intern("defalias") ? definedLambda(definition)?.tail : undefined;
  if (tail === undefined) return undefined;
  return list(
    intern("el2js--document"),
    name,
    parseLambda(tail)?.documentation ?? null,
    quoted(properList(tail)?.[0] ?? null),
  );
}
