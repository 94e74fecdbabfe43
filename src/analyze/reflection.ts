// Finds the code that can reach definitions without naming them, and the libraries that code asks for.

import { libraryStem } from "../../runtime/primitives/loading/library-names.js";
import { Cons } from "../../runtime/values/cons.js";
import { LispString } from "../../runtime/values/string.js";
import { intern, LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import type { Analysis } from "./analysis.js";
import type { Node } from "./core.js";
import type { Link } from "./references.js";

/** Functions that make symbols from text. Those that evaluate are found through the built-in manifest. */
const SYMBOL_MAKERS = new Set(["intern", "intern-soft", "read", "read-from-string", "mapatoms", "obarray"]);
const LIST_MAKERS = new Set(["cons", "list", "el2js--list*"]);

function notePattern(cause: string, analysis: Analysis, prefix = "", suffix = ""): void {
  analysis.needs.patterns.push({ prefix, suffix, cause, span: analysis.span });
}

function isFunctionHead(value: Value): boolean {
  return value instanceof LispSymbol && (value.name === "lambda" || value.name === "closure");
}

export function noteReflectiveData(value: Value, analysis: Analysis): void {
  if (value instanceof LispSymbol && SYMBOL_MAKERS.has(value.name)) notePattern(value.name, analysis);
  else if (value instanceof LispString && value.text.includes("\\N{"))
    analysis.note(intern("char-from-name"), "data");
  else if (value instanceof Cons && isFunctionHead(value.car) && value.cdr instanceof Cons) {
    const parameters = value.cdr.car;
    if (parameters === null || parameters instanceof Cons) analysis.note(intern("eval"), "data");
  }
}

function constantOf(node: Node | undefined): Value | undefined {
  return node?.kind === "constant" ? node.value : undefined;
}

export function nameIn(node: Node | undefined): string | undefined {
  const value = constantOf(node);
  return value instanceof LispString ? value.text : value instanceof LispSymbol ? value.name : undefined;
}

/** How the string that `node` computes is known to start and end. */
function knownEnds(node: Node | undefined): [prefix: string, suffix: string] {
  if (node?.kind !== "call" || !(node.callee instanceof LispSymbol)) return [nameIn(node) ?? "", ""];
  if (node.callee.name === "concat") return [nameIn(node.args[0]) ?? "", nameIn(node.args.at(-1)) ?? ""];
  const literals = node.callee.name === "format" ? (nameIn(node.args[0]) ?? "").split(/%[^a-zA-Z%]*./) : [""];
  return [literals[0], literals[literals.length - 1]];
}

function noteLink(library: string | undefined, details: Partial<Link>, analysis: Analysis): void {
  if (library === undefined) return;
  const when = analysis.enclosingFunction ? "called" : analysis.enclosures.length > 0 ? "loading" : "always";
  const optional = details.optional || analysis.enclosures.includes("handler");
  analysis.needs.links.push({
    library: libraryStem(library),
    builtIn: analysis.file.isBuiltInFeature(libraryStem(library)),
    when,
    span: analysis.span,
    ...details,
    optional,
  });
}

export function noteReflectiveCall({ name }: LispSymbol, args: Node[], analysis: Analysis): void {
  const given = (index: number): boolean => index < args.length && constantOf(args[index]) !== null;
  if (name === "provide") analysis.providedFeatures.push(nameIn(args[0]) ?? "");
  else if (name === "require") noteLink(nameIn(args[1]) ?? nameIn(args[0]), { optional: given(2) }, analysis);
  else if (name === "load" || name === "load-library")
    noteLink(
      nameIn(args[0]),
      { optional: given(1), when: analysis.enclosingFunction ? "called" : "loading" },
      analysis,
    );
  else if (name === "autoload")
    noteLink(
      nameIn(args[1]),
      { when: "called", autoloads: nameIn(args[0]) ?? "", interactive: given(3) },
      analysis,
    );
  else if (LIST_MAKERS.has(name) && isFunctionHead(constantOf(args[0]) ?? null))
    analysis.note(intern("eval"), "data");
  // Only the evaluator puts special forms into function cells.
  else if (name === "special-form-p") analysis.note(intern("eval"), "data");
  else if (name === "intern" || name === "intern-soft") {
    if (!given(1)) notePattern(name, analysis, ...knownEnds(args[0]));
  } else if (SYMBOL_MAKERS.has(name) && !(name === "mapatoms" && given(1))) notePattern(name, analysis);
}
