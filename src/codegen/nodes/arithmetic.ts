// Arithmetic and comparison: bare where the types are known, guarded inline in hot code.

import type * as ES from "estree";
import type { Node, Operation } from "../../analyze/core.js";
import { integerLiteral, typeOf } from "../../analyze/types.js";
import * as js from "../builders.js";
import type { Emitter, Lowered, Representation } from "../emitter.js";

const ARITHMETIC: Record<string, ES.BinaryOperator | undefined> = { "+": "+", "-": "-", "*": "*", "/": "/" };
const COMPARISON: Record<string, ES.BinaryOperator | undefined> = { "=": "===", "<": "<", ">": ">", "<=": "<=", ">=": ">=" };

function isBare(node: Node): boolean {
  return typeOf(node) === "count" || integerLiteral(node) !== undefined;
}

/** Operands as doubles. One of unknown type is checked only when all have been evaluated. */
function doubles(args: Node[], emitter: Emitter, check: "double" | "magnitude", node: Operation): ES.Expression[] {
  const codes = emitter.operands(args, (index) => (typeOf(args[index]) === "float" ? "double" : "value"));
  return codes.map((code, index) =>
    typeOf(args[index]) === "float" || isBare(args[index]) ? code : js.call(emitter.runtime(check, node.span), code),
  );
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
  return { code: operator.name === "sqrt" ? js.call(emitter.runtime("squareRoot"), operand) : operand, is: "double" };
}

/** `fast` when both operands are JavaScript numbers and `holds` does; else the helper. */
function guarded(
  node: Operation,
  emitter: Emitter,
  fast: (a: ES.Expression, b: ES.Expression) => { code: ES.Expression; holds?: ES.Expression },
): ES.Expression | undefined {
  const { args, operator, span } = node;
  if (!operator.helper || !emitter.hot) return undefined;
  const atoms = emitter.atoms(args);
  const { code, holds } = fast(atoms[0], atoms[1]);
  const tests = atoms.filter((_, index) => !isBare(args[index])).map((atom) => js.binary(js.unary("typeof", atom), "===", js.literal("number")));
  return js.ternary(js.logical("&&", holds ? [...tests, holds] : tests), code, js.apply(emitter.runtime(operator.helper, span), atoms));
}

function comparison(node: Operation, symbol: ES.BinaryOperator, emitter: Emitter): ES.Expression | undefined {
  const { args } = node;
  if (!args.every(isBare) && !args.some((operand) => typeOf(operand) === "float")) {
    return guarded(node, emitter, (a, b) => ({ code: js.binary(a, symbol, b) }));
  }
  const [a, b] = doubles(args, emitter, "magnitude", node);
  // An unknown operand may be a bigint, which only `==` compares with a number.
  return js.binary(a, symbol === "===" && args.some((operand) => typeOf(operand) === "any") ? "==" : symbol, b);
}

function integerOperation(node: Operation, symbol: ES.BinaryOperator, emitter: Emitter): ES.Expression | undefined {
  if (typeOf(node) === "count") {
    const [a, b] = emitter.operands(node.args);
    return js.binary(a, symbol, b);
  }
  if (symbol === "/") return undefined;
  // A result that fits 32 bits is exact, and V8 knows that from its own overflow check.
  return guarded(node, emitter, (a, b) => {
    const exact = js.binary(a, symbol, b);
    const truncated = js.binary(exact, "|", js.literal(0));
    return { code: symbol === "*" ? truncated : exact, holds: js.binary(truncated, "===", exact) };
  });
}

export function lowerArithmetic(node: Operation, as: Representation, emitter: Emitter): Lowered | undefined {
  const { name } = node.operator;
  if (typeOf(node) === "float") return floatOperation(node, as, emitter);
  const [compare, compute] = [COMPARISON[name], ARITHMETIC[name]];
  const code = compare ? comparison(node, compare, emitter) : compute && integerOperation(node, compute, emitter);
  return code && { code, is: compare ? "boolean" : "value" };
}
