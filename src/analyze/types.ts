// Type inference. It is optimistic: a variable has no type until one of its values has, so that a
// counter or a running sum can have the type that it gives itself.

import { LispFloat } from "../../runtime/values/number.js";
import { isAssigned, type Node, type Operation, type Type, type Variable } from "./core.js";

const LARGEST_COUNT_LITERAL = 2 ** 32;
/** At a billion steps a second, a counter that moves by this much needs weeks to pass 2^53. */
const LARGEST_STEP = 4;
/** Only a long chain of variables, each assigned from the next, needs more. It gets no types. */
const MOST_PASSES = 30;

function join(types: (Type | undefined)[]): Type | undefined {
  return types.reduce((a, b) => (a === undefined ? b : b === undefined || a === b ? a : "any"), undefined);
}

export function integerLiteral(node: Node): number | undefined {
  return node.kind === "constant" && typeof node.value === "number" ? node.value : undefined;
}

function isLiteralWithin(node: Node, low: number, high: number): boolean {
  const value = integerLiteral(node);
  return value !== undefined && value >= low && value <= high;
}

function operationType({ operator, args }: Operation): Type | undefined {
  const { name, result } = operator;
  const [a, b] = args;
  if (result === "boolean") return "any";
  if (name === "logand" && args.some((mask) => isLiteralWithin(mask, 0, LARGEST_COUNT_LITERAL)))
    return "count";
  if (name === "%") return isLiteralWithin(b, 1, LARGEST_COUNT_LITERAL) ? "count" : "any";
  if (result !== "arithmetic") return result;
  const types = args.map(inferredType);
  if (types.includes("float")) return "float";
  if (types.includes(undefined)) return undefined;
  const steps =
    (name === "+" || name === "-") &&
    [a, b].some((step) => isLiteralWithin(step, -LARGEST_STEP, LARGEST_STEP));
  return steps && join(types) === "count" ? "count" : "any";
}

function inferredType(node: Node): Type | undefined {
  switch (node.kind) {
    case "constant":
      if (node.value instanceof LispFloat) return "float";
      return isLiteralWithin(node, -LARGEST_COUNT_LITERAL, LARGEST_COUNT_LITERAL) ? "count" : "any";
    case "local":
      return node.testedCons && !isAssigned(node.variable) && node.variable.type === "any"
        ? "cons"
        : node.variable.type;
    case "lambda":
      return "function";
    case "operation":
      return operationType(node);
    case "assignment":
      return inferredType(node.value);
    case "sequence":
      return inferredType(node.result);
    case "let":
      return inferredType(node.body);
    case "conditional":
      return join([...node.clauses.map(({ body }) => inferredType(body)), inferredType(node.otherwise)]);
    default:
      return "any";
  }
}

export function typeOf(node: Node): Type {
  return inferredType(node) ?? "any";
}

export function inferTypes(variables: Variable[]): void {
  for (let changed = true, pass = 0; changed; pass++) {
    changed = false;
    if (pass === MOST_PASSES) for (const variable of variables) variable.type = "any";
    for (const variable of variables) {
      if (variable.type === "any") continue;
      const type = join([
        variable.type,
        ...variable.values.map((value) => (value ? inferredType(value) : "any")),
      ]);
      changed ||= type !== variable.type;
      variable.type = type;
    }
  }
}

/** A float variable holds a bare double unless two uses could tell, by `eq`, that it was boxed twice. */
export function isUnboxed(variable: Variable): boolean {
  return (
    variable.type === "float" && variable.numericReads > 0 && variable.reads - variable.numericReads <= 1
  );
}
