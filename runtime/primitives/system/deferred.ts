import { bind } from "../../control/variables.js";
import type { LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

/** Has `compute` give a variable its value when that is first needed, so that start-up does not pay for it. */
export function deferValue(symbol: LispSymbol, compute: () => Value): void {
  const settle = <New extends Value | undefined>(value: New): New => {
    symbol.access = undefined;
    symbol.value = value;
    return value;
  };
  symbol.value = undefined;
  symbol.access = {
    get: () => settle(compute()),
    set: settle,
    restore: settle,
    bind(value) {
      settle(compute());
      bind(symbol, value);
    },
  };
}
