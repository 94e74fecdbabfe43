// Which symbol a top-level form belongs to, so that a bundle can drop the form with the symbol.

import { LispSymbol, isInterned } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { definedLambda } from "../analyze/forms/call.js";
import { parseLambda } from "../analyze/forms/function.js";
import { operandOf, properList } from "../analyze/forms/syntax.js";
import { certainBranch, type IsThere } from "../expand/certain-branch.js";
import { isPure } from "../expand/purity.js";
import type { Item } from "./unit.js";

/** Properties that only macros read. */
const EXPANSION_PROPERTIES = new Set(
  `gv-expander compiler-macro pcase-macroexpander rx-definition cl-generic--context-rewriter el2js-lexical-tag`.split(
    /\s+/,
  ),
);
/** Properties that only an editor or Emacs's own compiler reads. */
const TOOL_PROPERTIES = new Set(
  `lisp-indent-function doc-string-elt edebug-form-spec edebug-elem-spec pure side-effect-free
   interactive-only function-type`.split(/\s+/),
);
const DESCRIBING = new Set(
  `put function-put define-error defvaralias make-obsolete make-obsolete-variable make-variable-buffer-local
   custom-declare-group custom--declare-plain-option minor-mode--install mode--declare-hook`.split(/\s+/),
);

export type Ownership = Pick<Item, "kind" | "owner" | "optional" | "forMacros">;

function nameOf(value: Value | undefined): string | undefined {
  return value instanceof LispSymbol && isInterned(value) ? value.name : undefined;
}

function definitionKind(definition: Value | undefined): Item["kind"] {
  const lambda = definedLambda(definition);
  const syntax = lambda && parseLambda(lambda.tail);
  return !syntax || syntax.interactive ? "alias" : lambda.macro ? "macro" : "function";
}

/** Forms such as `(unless (fboundp 'NAME) (defun NAME ...))`, all of whose effects belong to one symbol. */
function sharedOwnership(parts: Value[], trusted: boolean, isThere: IsThere): Ownership {
  const all = parts.filter((part) => !isPure(part)).map((part) => ownershipOf(part, trusted, isThere));
  const [first, ...others] = all.filter(({ optional }) => !optional);
  if (first?.owner === undefined || others.some(({ owner }) => owner !== first.owner))
    return { kind: "effect" };
  const main = [first, ...others].find(({ kind }) => kind !== "property") ?? first;
  return main.kind === "function" || main.kind === "macro" ? { ...main, kind: "alias" } : main;
}

/** In the built-in libraries, every form that names a symbol first is trusted to do nothing but define it. */
export function ownershipOf(form: Value, trusted: boolean, isThere: IsThere): Ownership {
  const [head, ...operands] = properList(form) ?? [];
  const callee = nameOf(head) ?? "";
  if (callee === "if" || callee === "progn" || callee === "prog1") {
    return sharedOwnership(certainBranch(form, isThere) ?? operands, trusted, isThere);
  }
  const isVariable = callee === "defvar" || callee === "defconst";
  const owner = nameOf(isVariable ? operands[0] : operandOf(operands[0], "quote"));
  const property = /^(function-)?put$/.test(callee) ? (nameOf(operandOf(operands[1], "quote")) ?? "") : "";
  // An expander is often built by a call, which has no other effect.
  if (owner !== undefined && EXPANSION_PROPERTIES.has(property))
    return { kind: "property", owner: property, forMacros: true };
  if (owner === undefined || !(trusted || operands.every((operand) => isPure(operand))))
    return { kind: "effect" };
  if (isVariable) return { kind: "variable", owner };
  if (callee === "defalias")
    return { kind: definitionKind(operands.length === 2 ? operands[1] : undefined), owner };
  if (callee === "autoload") return { kind: "alias", owner };
  if (TOOL_PROPERTIES.has(property)) return { kind: "property", owner: property, optional: true };
  return trusted || DESCRIBING.has(callee) ? { kind: "property", owner } : { kind: "effect" };
}
