import { bind, findValue, setValue } from "../../runtime/control/variables.js";
import type { LispSymbol, VariableAccess } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";

/** A variable that gets its value only if something asks for it. */
export class DeferredVariable implements VariableAccess {
  readonly steps: (() => void)[];

  constructor(
    private readonly symbol: LispSymbol,
    ...steps: (() => void)[]
  ) {
    this.steps = steps;
  }

  private compute(): LispSymbol {
    this.symbol.access = undefined;
    for (const step of this.steps) step();
    return this.symbol;
  }

  get(): Value | undefined {
    return findValue(this.compute());
  }

  set(value: Value | undefined): void {
    setValue(this.compute(), value);
  }

  bind(value: Value): void {
    bind(this.compute(), value);
  }

  restore(value: Value | undefined): void {
    this.set(value);
  }
}
