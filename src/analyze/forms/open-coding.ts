// Calls of primitives that become operations.

import { isInteger } from "../../../runtime/values/number.js";
import { isSymbol } from "../../../runtime/values/symbol.js";
import type { Analysis } from "../analysis.js";
import type { Node } from "../core.js";
import { ASSOCIATING_LEFT, ON_INTEGERS, operators } from "../operators.js";
import { reducedProduct } from "./reduced-product.js";

const literal = (value: number): Node => ({ kind: "constant", value });

/** Whether `eql` and `equal` are `eq` for this operand. */
function hasIdentity(node: Node): boolean {
  return node.kind === "constant" && (isSymbol(node.value) || isInteger(node.value));
}

/** The primitives that are other operations in disguise. */
function rewrite(name: string, args: Node[], analysis: Analysis): Node | undefined {
  const apply = (operator: string, ...operands: Node[]): Node => operation(operator, operands, analysis);
  const [a, b] = args;
  if (args.length === 1) {
    if (/^c[ad]{2,4}r$/.test(name))
      return [...name.slice(1, -1)].reduceRight((list, step) => apply(`c${step}r`, list), a);
    if (name === "not") return apply("null", a);
    if (name === "atom") return apply("null", apply("consp", a));
    if (name === "listp")
      return reusing(a, analysis, (read) => ({
        kind: "or",
        operands: [apply("null", read()), apply("consp", read())],
      }));
    if (name === "1+" || name === "1-") return apply(name[1], a, literal(1));
    if (name === "zerop") return apply("=", a, literal(0));
    if (name === "-")
      return a.kind === "constant" && typeof a.value === "number" ? literal(0 - a.value) : apply("negate", a);
  } else if (args.length === 2) {
    const fused = reducedProduct(name, args);
    if (fused) return operation(...fused, analysis);
    if (name === "/=") return apply("null", apply("=", a, b));
    if ((name === "eql" || name === "equal") && args.some(hasIdentity)) return apply("eq", a, b);
  } else if (args.length > 2 && ASSOCIATING_LEFT.has(name) && args.length < 32) {
    return args.reduce((left, right) => apply(name, left, right));
  }
  if (name === "el2js--list*" && args.length > 0 && args.length < 8)
    return args.reduceRight((tail, head) => apply("cons", head, tail));
  if (name === "list" && args.length < 4)
    return args.reduceRight((tail, head) => apply("cons", head, tail), { kind: "constant", value: null });
  return undefined;
}

/** Evaluates `value` once, for code that reads it several times. */
function reusing(value: Node, analysis: Analysis, body: (read: () => Node) => Node): Node {
  if (value.kind === "local") return body(() => analysis.read(value.variable));
  const target = analysis.newVariable("object", value);
  return { kind: "let", bindings: [{ target, value }], body: body(() => analysis.read(target)) };
}

function operation(name: string, args: Node[], analysis: Analysis): Node {
  const operator = operators.get(name);
  if (!operator) throw new Error(`no operator ${name}`);
  for (const operand of args)
    if (operator.numeric && operand.kind === "local") operand.variable.numericReads++;
  const user = operator.numeric || ON_INTEGERS.has(name) ? analysis.enclosingFunction : undefined;
  if (user) user.computations++;
  return { kind: "operation", operator, args, span: analysis.span };
}

export function openCode(name: string, args: Node[], analysis: Analysis): Node | undefined {
  const operator = operators.get(name);
  const fits =
    operator &&
    (operator.arity === undefined ? name === "vector" || args.length < 1000 : operator.arity === args.length);
  return rewrite(name, args, analysis) ?? (fits ? operation(name, args, analysis) : undefined);
}
