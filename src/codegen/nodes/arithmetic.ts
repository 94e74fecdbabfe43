// Arithmetic and comparison: bare where the types are known, guarded inline in hot code.

import type * as ES from "estree";
import type { Node, Operation } from "../../analyze/core.js";
import { integerLiteral, typeOf } from "../../analyze/types.js";
import * as js from "../builders.js";
import type { Emitter, Lowered, Representation } from "../emitter.js";
import { hasClass } from "./class-test.js";
import { type FastPath, integerPath } from "./integer-paths.js";

const ARITHMETIC: Record<string, ES.BinaryOperator | undefined> = { "+": "+", "-": "-", "*": "*", "/": "/" };
const COMPARISON: Record<string, ES.BinaryOperator | undefined> = {
  "=": "===",
  "<": "<",
  ">": ">",
  "<=": "<=",
  ">=": ">=",
};

function isBare(node: Node): boolean {
  return typeOf(node) === "count" || integerLiteral(node) !== undefined;
}

/** Whether evaluating it has no effect, unless it too finds that something is no number. */
function isQuiet(node: Node): boolean {
  if (node.kind === "operation") return !!node.operator.numeric && node.args.every(isQuiet);
  return node.kind === "constant" || node.kind === "local";
}

/** Operands as doubles. One of unknown type is checked only when all have been evaluated. */
function doubles(
  args: Node[],
  emitter: Emitter,
  check: "double" | "magnitude",
  node: Operation,
): ES.Expression[] {
  const codes = emitter.operands(args, (index) => (typeOf(args[index]) === "float" ? "double" : "value"));
  const isChecked = (index: number): boolean => typeOf(args[index]) !== "float" && !isBare(args[index]);
  const mustWait = args.length > 1 && isChecked(0) && !isQuiet(args[1]);
  return codes
    .map((code) => (mustWait && !emitter.isStable(code) ? emitter.save("operand", code) : code))
    .map((code, index) => (isChecked(index) ? js.call(emitter.runtime(check, node.span), code) : code));
}

function floatOperation(node: Operation, as: Representation, emitter: Emitter): Lowered | undefined {
  const { operator, args, span } = node;
  const symbol = ARITHMETIC[operator.name];
  if (symbol || operator.name === "negate") {
    const [a, b] = doubles(args, emitter, "double", node);
    return { code: symbol ? js.binary(a, symbol, b) : js.unary("-", a), is: "double" };
  }
  const known = typeOf(args[0]) !== "any";
  if (operator.name === "float" && !(known && as === "double")) return undefined;
  // Unlike arithmetic, these two refuse a marker.
  const operand = known
    ? doubles(args, emitter, "double", node)[0]
    : js.member(js.call(emitter.runtime("float", span), emitter.expression(args[0])), "value");
  return {
    code: operator.name === "sqrt" ? js.call(emitter.runtime("squareRoot"), operand) : operand,
    is: "double",
  };
}

/**
 * The helper, behind the fast paths that are worth their text: for integers in hot code, and for floats
 * in a file that computes with them. A path that is never taken V8 leaves out, and it then needs no
 * box for a float that only goes into the next operation.
 */
function guarded(
  node: Operation,
  emitter: Emitter,
  onIntegers: FastPath | undefined,
  onFloats?: FastPath,
): ES.Expression | undefined {
  const { args, operator, span } = node;
  const forIntegers = emitter.hot && onIntegers;
  const forFloats =
    onFloats &&
    emitter.guesses.computesWithFloats &&
    args.every((operand) => operand.kind !== "constant" && typeOf(operand) === "any");
  if (!operator.helper || !(forIntegers || forFloats)) return undefined;
  const atoms = emitter.atoms(args);
  let code = js.apply(emitter.runtime(operator.helper, span), atoms);
  if (forFloats) {
    const tests = atoms.map((atom) => hasClass(atom, "LispFloat", emitter));
    code = js.ternary(
      js.logical("&&", tests),
      onFloats(js.member(atoms[0], "value"), js.member(atoms[1], "value")).code,
      code,
    );
  }
  if (!forIntegers) return code;
  const { code: fast, holds = [] } = onIntegers(atoms[0], atoms[1]);
  const tests = atoms.filter((_, index) => !isBare(args[index])).map((atom) => js.isOfType(atom, "number"));
  tests.push(...holds);
  return tests.length === 0 ? fast : js.ternary(js.logical("&&", tests), fast, code);
}

function comparison(node: Operation, symbol: ES.BinaryOperator, emitter: Emitter): ES.Expression | undefined {
  const { args } = node;
  if (!args.every(isBare) && !args.some((operand) => typeOf(operand) === "float")) {
    const compare: FastPath = (a, b) => ({ code: js.binary(a, symbol, b) });
    return guarded(node, emitter, compare, compare);
  }
  const [a, b] = doubles(args, emitter, "magnitude", node);
  // An unknown operand may be a bigint, which only `==` compares with a number.
  return js.binary(
    a,
    symbol === "===" && args.some((operand) => typeOf(operand) === "any") ? "==" : symbol,
    b,
  );
}

function generalOperation(
  node: Operation,
  symbol: ES.BinaryOperator,
  emitter: Emitter,
): ES.Expression | undefined {
  if (typeOf(node) === "count") {
    const [a, b] = emitter.operands(node.args);
    return js.binary(a, symbol, b);
  }
  const onFloats: FastPath = (a, b) => ({
    code: js.construct(emitter.runtime("LispFloat"), js.binary(a, symbol, b)),
  });
  return guarded(node, emitter, integerPath(node), onFloats);
}

export function lowerArithmetic(node: Operation, as: Representation, emitter: Emitter): Lowered | undefined {
  const { name } = node.operator;
  if (typeOf(node) === "float") return floatOperation(node, as, emitter);
  const [compare, compute] = [COMPARISON[name], ARITHMETIC[name]];
  const code = compare
    ? comparison(node, compare, emitter)
    : compute && generalOperation(node, compute, emitter);
  return code && { code, is: compare ? "boolean" : "value" };
}

/** The operations that have no inline form for floats. */
export function lowerIntegerOperation(node: Operation, emitter: Emitter): Lowered | undefined {
  const path = integerPath(node);
  const code = path && guarded(node, emitter, path);
  return code && { code, is: "value" };
}
