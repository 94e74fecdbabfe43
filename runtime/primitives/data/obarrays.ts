// An obarray is a vector, as in Emacs 28. Its symbols are kept beside it, in a `Map`.

import { checkNatural, checkString } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { callable } from "../../control/functions.js";
import { defvar, getValue } from "../../control/variables.js";
import { type AnySymbol, cellsOf, internAny, isSymbol, LispSymbol, obarray } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

const standardVector: Value[] = [0];
export const obarrayVariable = defvar("obarray", standardVector);

const tables = new WeakMap<Value[], Map<string, LispSymbol>>();

function tableOf(designator: Value): Map<string, LispSymbol> {
  const vector = designator ?? getValue(obarrayVariable);
  if (vector === standardVector) return obarray;
  if (!Array.isArray(vector) || vector.length === 0) return wrongType("vectorp", vector);
  let table = tables.get(vector);
  if (!table) tables.set(vector, (table = new Map()));
  return table;
}

export function symbolsOf(vector: Value): AnySymbol[] {
  const table = tableOf(vector);
  return table === obarray ? [null, true, ...table.values()] : [...table.values()];
}

/** @lisp intern */
export function internString(name: Value, vector: Value = null): AnySymbol {
  const table = tableOf(vector);
  return internText(checkString(name).text, table);
}

/** Interns in the value of `obarray`, unless given a table. */
export function internText(text: string, table = tableOf(null)): AnySymbol {
  if (table === obarray) return internAny(text);
  let symbol = table.get(text);
  if (!symbol) table.set(text, (symbol = new LispSymbol(text)));
  return symbol;
}

/** @lisp intern-soft */
export function internSoft(name: Value, vector: Value = null): AnySymbol {
  const table = tableOf(vector);
  const text = isSymbol(name) ? cellsOf(name).name : checkString(name).text;
  const found = table === obarray && text === "t" ? true : (table.get(text) ?? null);
  return isSymbol(name) && found !== name ? null : found;
}

/** @lisp unintern */
export function unintern(name: Value, vector: Value = null): LispBoolean {
  const symbol = internSoft(name, vector);
  return bool(symbol instanceof LispSymbol && tableOf(vector).delete(symbol.name));
}

/** @lisp mapatoms */
export function mapatoms(fn: Value, vector: Value = null): null {
  for (const symbol of symbolsOf(vector)) callable(fn)(symbol);
  return null;
}

/** @lisp obarray-make */
export function obarrayMake(size: Value = null): Value[] {
  if (size === 0) wrongType("size", size);
  return new Array<Value>(size === null ? 59 : checkNatural(size)).fill(0);
}

/** @lisp obarrayp */
export function obarrayp(value: Value): LispBoolean {
  return bool(Array.isArray(value) && value.length > 0);
}

/** @lisp obarray-clear */
export function obarrayClear(vector: Value): null {
  tableOf(vector).clear();
  return null;
}

// Unlike `intern` and its kin, the next four are not taken to reach the program's own definitions by name.

/** @lisp obarray-get */
export function obarrayGet(vector: Value, name: Value): AnySymbol {
  return internSoft(name, vector);
}

/** @lisp obarray-put */
export function obarrayPut(vector: Value, name: Value): AnySymbol {
  return internString(name, vector);
}

/** @lisp obarray-remove */
export function obarrayRemove(vector: Value, name: Value): LispBoolean {
  return unintern(name, vector);
}

/** @lisp obarray-map */
export function obarrayMap(fn: Value, vector: Value): null {
  return mapatoms(fn, vector);
}
