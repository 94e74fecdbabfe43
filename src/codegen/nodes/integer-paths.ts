// The inline form of each integer operation. V8 keeps type feedback for each site, so these stay 32-bit
// machine operations even where the shared helper has met wider numbers.

import type * as ES from "estree";
import type { Node, Operation } from "../../analyze/core.js";
import { integerLiteral } from "../../analyze/types.js";
import * as js from "../builders.js";

/** Given operands that are JavaScript numbers, `code` is the result if all of `holds` do. */
export type FastPath = (
  a: ES.Expression,
  b: ES.Expression,
) => { code: ES.Expression; holds?: ES.Expression[] };

/** Round, and far enough inside 32 bits that a step from it stays there. */
const STEP_LIMIT = 2e9;
const LARGEST_STEP = 2 ** 16;

const truncated = (code: ES.Expression): ES.Expression => js.binary(code, "|", js.literal(0));
const isInt32 = (code: ES.Expression): ES.Expression => js.binary(truncated(code), "===", code);
const unsigned = (code: ES.Expression): ES.Expression => js.binary(code, ">>>", js.literal(0));
const isUint32 = (code: ES.Expression): ES.Expression => js.binary(unsigned(code), "===", code);

function literalWithin(node: Node, low: number, high: number): number | undefined {
  const value = integerLiteral(node);
  return value !== undefined && value >= low && value <= high ? value : undefined;
}

/** A result that fits 32 bits is exact, and V8 knows that from its own overflow check. */
function checked(operator: "+" | "-" | "*"): FastPath {
  return (a, b) => {
    const exact = js.binary(a, operator, b);
    return { code: operator === "*" ? truncated(exact) : exact, holds: [isInt32(exact)] };
  };
}

function step(operator: "+" | "-", { args }: Operation): FastPath {
  if (literalWithin(args[1], 0, LARGEST_STEP) === undefined) return checked(operator);
  return (a, b) => ({
    code: js.binary(a, operator, b),
    holds: [
      operator === "+"
        ? js.binary(a, "<", js.literal(STEP_LIMIT))
        : js.binary(a, ">", js.literal(-STEP_LIMIT)),
    ],
  });
}

function division({ operator: { name }, args }: Operation): FastPath {
  const isPositive = literalWithin(args[1], 1, Infinity) !== undefined;
  return (a, b) => ({
    code: truncated(js.binary(a, name === "/" ? "/" : "%", b)),
    holds: [
      isInt32(a),
      ...(name === "mod" ? [js.binary(a, ">=", js.literal(0))] : []),
      ...(isPositive ? [] : [js.binary(b, ">", js.literal(0))]),
    ],
  });
}

/** Checksums and generators use all 32 bits, so these paths are for natural numbers; the helper takes the others. */
function bitwise(operator: "&" | "|" | "^", { args }: Operation): FastPath {
  return (a, b) => ({
    code: unsigned(js.binary(a, operator, b)),
    holds: [a, b]
      .filter((_, index) => literalWithin(args[index], 0, 2 ** 32 - 1) === undefined)
      .map(isUint32),
  });
}

/** JavaScript's bit operators see the low 32 bits of any safe integer, which is all that these masks keep. */
function mask({ args }: Operation): FastPath | undefined {
  if (integerLiteral(args[1]) === 2 ** 32 - 1) return (a) => ({ code: unsigned(a) });
  if (literalWithin(args[1], 0, 2 ** 31 - 1) === undefined) return undefined;
  return (a, b) => ({ code: js.binary(a, "&", b) });
}

/** A left shift by at most 21 keeps 32 bits within 53. */
function shift({ args }: Operation): FastPath | undefined {
  const count = literalWithin(args[1], -31, 21);
  if (count === undefined) return undefined;
  return (a) => ({
    code: count < 0 ? js.binary(a, ">>>", js.literal(-count)) : js.binary(a, "*", js.literal(2 ** count)),
    holds: [isUint32(a)],
  });
}

export function integerPath(node: Operation): FastPath | undefined {
  const { name } = node.operator;
  switch (name) {
    case "+":
    case "-":
      return step(name, node);
    case "*":
      return checked(name);
    case "/":
    case "%":
    case "mod":
      return division(node);
    case "max":
    case "min":
      return (a, b) => ({ code: js.ternary(js.binary(b, name === "max" ? ">" : "<", a), b, a) });
    case "logand":
      return mask(node) ?? bitwise("&", node);
    case "logior":
      return bitwise("|", node);
    case "logxor":
      return bitwise("^", node);
    case "ash":
      return shift(node);
    default:
      return undefined;
  }
}
