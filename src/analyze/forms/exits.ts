import { getProperty } from "../../../runtime/values/symbol-properties.js";
import { intern, isSymbol, LispSymbol } from "../../../runtime/values/symbol.js";
import type { Value } from "../../../runtime/values/value.js";
import type { Analysis } from "../analysis.js";
import { type Block, type ConditionCase, type Handler, type Let, NIL, type Node } from "../core.js";
import { bindParameter, withBindings } from "./binding.js";
import { constant } from "./quote.js";
import { analyzeBody, operandOf, properList, type SpecialForm } from "./syntax.js";

const lexicalTag = intern("el2js-lexical-tag");

function tagSymbol(tag: Node): LispSymbol | undefined {
  return tag.kind === "constant" && tag.value instanceof LispSymbol ? tag.value : undefined;
}

function isLexical({ tag }: Block): boolean {
  const symbol = tagSymbol(tag);
  return symbol !== undefined && getProperty(symbol, lexicalTag) !== null;
}

/** Code that is out of sight runs here, and could throw to any enclosing `catch` whose tag is not lexical. */
export function noteUnseenCode({ enclosures }: Analysis): void {
  for (const block of enclosures)
    if (typeof block === "object" && block.kind === "block" && !isLexical(block)) block.needsFrame = true;
}

/** The jump that a `throw` is, if it is sure to reach a `catch` of the same function. */
export function findExit(tag: Node, value: Node, analysis: Analysis): Node | undefined {
  const symbol = tagSymbol(tag);
  let sure = true;
  const crossed: Block["crossed"] = [];
  for (const enclosure of symbol ? analysis.enclosures.toReversed() : []) {
    if (enclosure === "choice") continue;
    if (typeof enclosure === "string") crossed.push("frame");
    else if (enclosure.kind === "lambda" || enclosure.tag.kind !== "constant") sure = false;
    else if (enclosure.tag.value !== symbol) crossed.push(enclosure);
    else if (!sure) {
      enclosure.needsFrame = true;
      break;
    } else {
      enclosure.exits++;
      enclosure.crossed.push(...crossed);
      return { kind: "exit", block: enclosure, value };
    }
  }
  return undefined;
}

function analyzeCatch([tagForm, ...body]: Value[], analysis: Analysis): Node | undefined {
  if (tagForm === undefined) return undefined;
  const quoted = operandOf(tagForm, "quote");
  const tag = quoted === undefined ? analysis.analyze(tagForm) : constant(quoted, analysis, "name");
  const block: Block = {
    kind: "block",
    tag,
    body: NIL,
    needsFrame: tag.kind !== "constant",
    exits: 0,
    crossed: [],
  };
  block.body = analysis.nested(() => analyzeBody(body, analysis), block);
  return block.needsFrame || block.exits > 0 ? block : block.body;
}

function analyzeUnwindProtect([body, ...cleanup]: Value[], analysis: Analysis): Node | undefined {
  if (body === undefined) return undefined;
  return analysis.nested(
    () => ({ kind: "unwindProtect", body: analysis.analyze(body), cleanup: analyzeBody(cleanup, analysis) }),
    "frame",
  );
}

function analyzeHandler(name: Value, body: Value[], analysis: Analysis): Handler {
  return analysis.nested(() => {
    analysis.enclosures.push("choice");
    const bindings: Let["bindings"] = [];
    const variable =
      name instanceof LispSymbol ? bindParameter(name, bindings, analysis) : analysis.newVariable("error");
    // One name serves all the clauses, and few use it in each.
    variable.span = undefined;
    return { variable, body: withBindings(bindings, analyzeBody(body, analysis)) };
  });
}

function analyzeConditionCase([name, form, ...clauses]: Value[], analysis: Analysis): Node | undefined {
  if (form === undefined || !isSymbol(name)) return undefined;
  const node: ConditionCase = {
    kind: "conditionCase",
    body: analysis.nested(() => analysis.analyze(form), "handler"),
    handlers: [],
  };
  for (const clause of clauses.filter((written) => written !== null)) {
    const [conditions, ...body] = properList(clause) ?? [];
    if (conditions === undefined || !(isSymbol(conditions) || properList(conditions))) return undefined;
    const handler = analyzeHandler(name, body, analysis);
    if (conditions === intern(":success")) node.success = handler;
    else node.handlers.push({ ...handler, conditions: { kind: "constant", value: conditions } });
  }
  return node;
}

export const exitForms: SpecialForm[] = [
  { name: "catch", shape: "(catch TAG FORM...)", analyze: analyzeCatch },
  { name: "unwind-protect", shape: "(unwind-protect FORM CLEANUP...)", analyze: analyzeUnwindProtect },
  {
    name: "condition-case",
    shape: "(condition-case VARIABLE FORM (CONDITIONS FORM...)...)",
    analyze: analyzeConditionCase,
  },
];
