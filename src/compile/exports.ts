import { indirectFunction } from "../../runtime/control/functions.js";
import { isHeadedBy, lambdaTail, macrop } from "../../runtime/primitives/data/function-kinds.js";
import { functionGet } from "../../runtime/primitives/data/symbols.js";
import { basicText } from "../../runtime/primitives/print/basic-printer.js";
import { LispString } from "../../runtime/values/string.js";
import { intern, type LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { parseLambda } from "../analyze/forms/function.js";
import { properList } from "../analyze/forms/syntax.js";
import type { Span } from "../reader/source-file.js";
import type { ExportedFunction, TypeSpecifier } from "./unit.js";

function typeSpecifier(type: Value): TypeSpecifier {
  return properList(type)?.map(typeSpecifier) ?? basicText(type, false);
}

/** Describes a function by what the compile-time world now has in its cell. A macro is no export. */
export function describeExport(symbol: LispSymbol, span: Span): ExportedFunction | undefined {
  if (macrop(symbol)) return undefined;
  const syntax = parseLambda(lambdaTail(indirectFunction(symbol)) ?? null);
  const names = (parameters: LispSymbol[]): string[] => parameters.map(({ name }) => name);
  const documentation = functionGet(symbol, intern("function-documentation")) ?? syntax?.documentation;
  const type = functionGet(symbol, intern("function-type"));
  return {
    name: symbol.name,
    parameters: syntax && {
      required: names(syntax.required),
      optional: names(syntax.optional),
      rest: syntax.rest?.name,
    },
    documentation: documentation instanceof LispString ? documentation.text : undefined,
    type: type === null ? undefined : typeSpecifier(type),
    promised: isHeadedBy(syntax?.body.at(-1) ?? null, intern("el2js--async")) || undefined,
    span,
  };
}
