import { intern, type LispSymbol, makeConstant, symbolOf } from "../values/symbol.js";
import type { Value } from "../values/value.js";
import { settingConstant, voidVariable } from "./errors.js";
import { signal } from "./signal.js";
import { frames, leave, pushFrame } from "./stack.js";

/** Declares a built-in variable. */
export function defvar(name: string, value: Value): LispSymbol {
  const symbol = intern(name);
  symbol.special = true;
  symbol.value = value;
  return symbol;
}

/** Declares a built-in variable whose name programs use for lexical variables of their own. */
export function defvarNonSpecial(name: string, value: Value): LispSymbol {
  const symbol = intern(name);
  symbol.value = value;
  return symbol;
}

/** Declares a built-in variable that cannot be set. */
export function defconst(name: string, value: Value): LispSymbol {
  return makeConstant(intern(name), value);
}

/** The value of a variable, or `undefined` if it is void. */
export function findValue(symbol: LispSymbol): Value | undefined {
  const value = symbol.value;
  return value !== undefined ? value : symbol.access?.get();
}

export function getValue(symbol: LispSymbol): Value {
  const value = symbol.value;
  return value !== undefined ? value : getIndirectValue(symbol);
}

function getIndirectValue(symbol: LispSymbol): Value {
  const value = symbol.access?.get();
  return value !== undefined ? value : signal(voidVariable, symbol);
}

/** Setting `undefined` makes the variable void. */
export function setValue<New extends Value | undefined>(symbol: LispSymbol, value: New): New {
  if (symbol.constant) refuseChange(symbol, value);
  else if (symbol.access === undefined) symbol.value = value;
  else symbol.access.set(value);
  return value;
}

/** Binds a variable dynamically. Returns the depth at which `leave` or `unwindTo` ends the binding. */
export function bind(symbol: LispSymbol, value: Value): number {
  const depth = frames.length;
  if (symbol.constant) refuseChange(symbol, value);
  else if (symbol.access !== undefined) symbol.access.bind(value);
  else {
    pushFrame(symbol, symbol.value);
    symbol.value = value;
  }
  return depth;
}

export function withBinding<Result>(symbol: LispSymbol, value: Value, body: () => Result): Result {
  return leave(bind(symbol, value), body());
}

/** A keyword may be set to itself. */
export function refuseChange(constant: LispSymbol, value: Value | undefined): void {
  if (value !== constant) signal(settingConstant, symbolOf(constant));
}
