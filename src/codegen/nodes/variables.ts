import type * as ES from "estree";
import { LispFloat } from "../../../runtime/values/number.js";
import { LispSymbol } from "../../../runtime/values/symbol.js";
import type { Assignment, Constant, Global, Local, Variable } from "../../analyze/core.js";
import { isUnboxed } from "../../analyze/types.js";
import * as js from "../builders.js";
import { convert } from "../destinations.js";
import type { Emitter, Lowered, Representation } from "../emitter.js";

export function representationOf(variable: Variable): Representation {
  return isUnboxed(variable) ? "double" : "value";
}

export function lowerConstant(
  { value, namesFunction }: Constant,
  as: Representation,
  emitter: Emitter,
): ES.Expression {
  if (as === "boolean") return js.literal(value !== null);
  if (namesFunction && value instanceof LispSymbol)
    return convert(emitter.functionSymbol(value), "value", as, emitter);
  // A NaN has a sign and a payload, which a literal would lose.
  const number = value instanceof LispFloat ? value.value : value;
  if (as === "double" && typeof number === "number" && !Number.isNaN(number)) return js.literal(number);
  return convert(emitter.constants.expression(value), "value", as, emitter);
}

export function lowerLocal({ variable }: Local, as: Representation, emitter: Emitter): ES.Expression {
  const name = emitter.variable(variable);
  if (as === "double" && variable.type === "count") return name;
  if (as === "double" && variable.type === "float" && !isUnboxed(variable)) return js.member(name, "value");
  return convert(name, representationOf(variable), as, emitter);
}

export function lowerGlobal({ symbol, span }: Global, emitter: Emitter): ES.Expression {
  return js.call(emitter.runtime("getValue", span), emitter.symbol(symbol));
}

export function lowerAssignment({ target, value }: Assignment, emitter: Emitter): Lowered {
  if (target instanceof LispSymbol) {
    return {
      code: js.call(emitter.runtime("setValue"), emitter.symbol(target), emitter.expression(value)),
      is: "value",
    };
  }
  const is = representationOf(target);
  return { code: js.assign(emitter.variable(target), emitter.expression(value, is)), is };
}
