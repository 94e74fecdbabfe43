import type { LispString } from "./string.js";
import type { LispFunction, Value } from "./value.js";

/** What stands between a variable and its value once it is aliased, watched or buffer-local. */
export interface VariableAccess {
  get(): Value | undefined;
  set(value: Value | undefined): void;
  bind(value: Value): void;
  /** Ends a binding of the default value. */
  restore(value: Value | undefined): void;
}

export class LispSymbol {
  /** Finds what to run for a function cell that holds no JavaScript function. Set by the control layer. */
  declare static resolve: (symbol: LispSymbol) => LispFunction;

  /** What a call `symbol.fn(...)` runs. `define` keeps it in step with the function cell. */
  fn: LispFunction = callIndirectly;
  /** `undefined` when the variable is void or only `access` knows its value. With `access`, it is only a copy. */
  value: Value | undefined = undefined;
  access: VariableAccess | undefined = undefined;
  constant = false;
  special = false;
  /** The function cell. */
  definition: Value = null;
  plist: Value = null;
  /** What `symbol-name` returned, so that it returns it again. */
  nameString: LispString | undefined = undefined;
  /** 0 until a hash table needs it. */
  cachedHash = 0;
  /** For `identity.ts`. V8 knows its type only if it is the last field. */
  readonly itself: LispSymbol = this;

  /** `name` is encoded like `LispString.text`. */
  constructor(readonly name: string) {}

  define(definition: Value): void {
    this.definition = definition;
    this.fn = typeof definition === "function" ? definition : callIndirectly;
  }
}

function callIndirectly(this: LispSymbol, ...args: Value[]): Value {
  return LispSymbol.resolve(this)(...args);
}

/** A symbol as Lisp sees it, `nil` and `t` included. */
export type AnySymbol = LispSymbol | null | true;

/** The standard obarray, without `nil` and `t`. */
export const obarray = new Map<string, LispSymbol>();

/** The interned symbol `name`, which must not be "nil" or "t": see `internAny`. */
export function intern(name: string): LispSymbol {
  let symbol = obarray.get(name);
  if (symbol === undefined) {
    obarray.set(name, (symbol = new LispSymbol(name)));
    if (name[0] === ":") makeConstant(symbol, symbol);
  }
  return symbol;
}

export function internAny(name: string): AnySymbol {
  return name === "nil" ? null : name === "t" ? true : intern(name);
}

export function makeConstant(symbol: LispSymbol, value: Value): LispSymbol {
  symbol.value = value;
  symbol.constant = symbol.special = true;
  return symbol;
}

export function isSymbol(value: Value): value is AnySymbol {
  return value instanceof LispSymbol || value === null || value === true;
}

export function isInterned(symbol: LispSymbol): boolean {
  return obarray.get(symbol.name) === symbol;
}

export function isKeyword(value: Value): boolean {
  return value instanceof LispSymbol && value.constant && value.name[0] === ":";
}

const nilCells = makeConstant(new LispSymbol("nil"), null);
const tCells = makeConstant(new LispSymbol("t"), true);

/** The object that holds a symbol's name and cells. For `nil` and `t` it must not escape as a value. */
export function cellsOf(symbol: AnySymbol): LispSymbol {
  return symbol === null ? nilCells : symbol === true ? tCells : symbol;
}

/** The reverse of `cellsOf`. */
export function symbolOf(cells: LispSymbol): AnySymbol {
  return cells === nilCells ? null : cells === tCells ? true : cells;
}
