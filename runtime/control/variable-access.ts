// The slow path of variables: aliases, watchers and buffer-local values.

import { intern, type LispSymbol, type VariableAccess } from "../values/symbol.js";
import type { Value } from "../values/value.js";
import { funcall } from "./functions.js";
import { pushFrame } from "./stack.js";
import { bind, findValue, refuseChange, setValue } from "./variables.js";

/** The values that a variable has in particular buffers. The text layer implements it. */
export interface LocalValues {
  /** The value that the current buffer sees. */
  get(): Value | undefined;
  /** Sets the current buffer's own value and returns true, or returns false if the default is meant. */
  set(value: Value | undefined): boolean;
  /** Likewise for `let`; pushes a frame that restores the buffer's own value. */
  bind(value: Value): boolean;
}

export type WatchedOperation = "set" | "let" | "unlet" | "makunbound" | "defvaralias";

export class IndirectVariable implements VariableAccess {
  defaultValue: Value | undefined;
  locals: LocalValues | undefined = undefined;
  watchers: Value[] = [];

  constructor(readonly symbol: LispSymbol) {
    this.defaultValue = findValue(symbol);
  }

  get(): Value | undefined {
    return this.locals ? this.locals.get() : this.defaultValue;
  }

  set(value: Value | undefined): void {
    if (!this.locals?.set(value)) this.setDefault(value, value === undefined ? "makunbound" : "set");
  }

  bind(value: Value): void {
    if (this.locals?.bind(value)) return;
    pushFrame(this.symbol, this.defaultValue);
    this.setDefault(value, "let");
  }

  restore(value: Value | undefined): void {
    this.setDefault(value, "unlet");
  }

  setDefault(value: Value | undefined, operation: WatchedOperation): void {
    this.notify(value, operation, null);
    this.storeDefault(value);
  }

  /** Also drops the copy that `locals` may have left in the symbol. */
  storeDefault(value: Value | undefined): void {
    this.defaultValue = value;
    this.symbol.value = undefined;
  }

  /** Tells the watchers of a change that is about to happen; `where` is its buffer, or nil. */
  notify(value: Value | undefined, operation: WatchedOperation, where: Value): void {
    for (const watcher of this.watchers)
      funcall(watcher, this.symbol, value ?? null, intern(operation), where);
  }
}

export class AliasedVariable implements VariableAccess {
  constructor(readonly base: LispSymbol) {}

  get(): Value | undefined {
    return findValue(this.base);
  }

  set(value: Value | undefined): void {
    setValue(this.base, value);
  }

  bind(value: Value): void {
    bind(this.base, value);
  }

  restore(value: Value | undefined): void {
    setValue(this.base, value);
  }
}

export function resolveAlias(symbol: LispSymbol): LispSymbol {
  while (symbol.access instanceof AliasedVariable) symbol = symbol.access.base;
  return symbol;
}

/** Moves a variable, or the one it is an alias of, to the slow path. */
export function makeIndirect(variable: LispSymbol): IndirectVariable {
  const symbol = resolveAlias(variable);
  if (symbol.access instanceof IndirectVariable) return symbol.access;
  if (symbol.constant) refuseChange(symbol, undefined);
  const access = new IndirectVariable(symbol);
  symbol.access = access;
  symbol.value = undefined;
  return access;
}

export function findDefaultValue(variable: LispSymbol): Value | undefined {
  const symbol = resolveAlias(variable);
  return symbol.access instanceof IndirectVariable ? symbol.access.defaultValue : findValue(symbol);
}

export function setDefaultValue(variable: LispSymbol, value: Value): Value {
  const symbol = resolveAlias(variable);
  if (symbol.access instanceof IndirectVariable) symbol.access.setDefault(value, "set");
  else setValue(symbol, value);
  return value;
}
