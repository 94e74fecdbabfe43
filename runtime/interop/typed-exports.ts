// The exports whose `ftype` declaration changes how values convert.

import { callable } from "../control/functions.js";
import type { Library } from "../primitives/loading/libraries.js";
import { collectElements } from "../values/cons.js";
import { LispFloat } from "../values/number.js";
import type { LispSymbol } from "../values/symbol.js";
import type { Value } from "../values/value.js";
import { type NativeFunction, toLisp, toNative } from "./conversion.js";
import { start } from "./exports.js";
import { enterLisp } from "./lisp-error.js";

export interface Coercions {
  /** The positions of the parameters that take floats, and of those that take vectors. */
  floats?: number[];
  vectors?: number[];
  /** The position of `&rest`, which stands for all after it too. */
  rest?: number;
  /** `boolean` is true or false; `false` and `list` say only what nil becomes. */
  result?: "boolean" | "false" | "list";
  /** The result is what the function's promise gives. */
  promised?: boolean;
}

function coerceArgument(
  native: unknown,
  index: number,
  { floats, vectors, rest = Infinity }: Coercions,
): Value {
  const position = Math.min(index, rest);
  const isNumber = typeof native === "number" || typeof native === "bigint";
  if (isNumber && floats?.includes(position)) return new LispFloat(Number(native));
  if (!Array.isArray(native) || !vectors?.includes(position)) return toLisp(native);
  const vector: Value[] = [];
  collectElements(toLisp(native), vector);
  return vector;
}

export function exportedWith(library: Library, symbol: LispSymbol, coercions: Coercions): NativeFunction {
  const { result, promised } = coercions;
  const coerceResult = (native: unknown): unknown =>
    result === "boolean" ? native !== null : (native ?? (result === "list" ? [] : result ? false : null));
  return (...args) => {
    start(library);
    const native = enterLisp(() =>
      toNative(
        callable(symbol)(...args.map((argument, index) => coerceArgument(argument, index, coercions))),
      ),
    );
    return promised && native instanceof Promise ? native.then(coerceResult) : coerceResult(native);
  };
}
