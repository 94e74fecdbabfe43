import { checkSymbol } from "../../control/checks.js";
import { fail, plainError, voidVariable } from "../../control/errors.js";
import { defineError, signal } from "../../control/signal.js";
import { frames, outerValues } from "../../control/stack.js";
import {
  AliasedVariable,
  findDefaultValue,
  IndirectVariable,
  makeIndirect,
  resolveAlias,
  setDefaultValue,
} from "../../control/variable-access.js";
import { findValue, getValue, setValue } from "../../control/variables.js";
import { type List, listFrom } from "../../values/cons.js";
import { putProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol, symbolOf } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { isEqual } from "./equality.js";

export const cyclicVariableIndirection = defineError(
  "cyclic-variable-indirection",
  "Symbol’s chain of variable indirections contains a loop",
  plainError,
);

/** @lisp symbol-value */
export function symbolValue(symbol: Value): Value {
  return getValue(checkSymbol(symbol));
}

/** @lisp set */
export function set(symbol: Value, value: Value): Value {
  return setValue(checkSymbol(symbol), value);
}

/** @lisp boundp */
export function boundp(symbol: Value): LispBoolean {
  return bool(findValue(checkSymbol(symbol)) !== undefined);
}

/** @lisp makunbound */
export function makunbound(symbol: Value): Value {
  setValue(checkSymbol(symbol), undefined);
  return symbol;
}

/** @lisp special-variable-p */
export function specialVariableP(symbol: Value): LispBoolean {
  return bool(checkSymbol(symbol).special);
}

/** @lisp default-boundp */
export function defaultBoundp(symbol: Value): LispBoolean {
  return bool(findDefaultValue(checkSymbol(symbol)) !== undefined);
}

/** @lisp default-value */
export function defaultValue(symbol: Value): Value {
  const value = findDefaultValue(checkSymbol(symbol));
  return value === undefined ? signal(voidVariable, symbol) : value;
}

/** @lisp set-default */
export function setDefault(symbol: Value, value: Value): Value {
  return setDefaultValue(checkSymbol(symbol), value);
}

/** The default value outside every `let`. */
function findToplevelValue(symbol: LispSymbol): Value | undefined {
  const outermost = frames.indexOf(resolveAlias(symbol));
  return outermost < 0 ? findDefaultValue(symbol) : outerValues[outermost];
}

/** @lisp default-toplevel-value */
export function defaultToplevelValue(symbol: Value): Value {
  const value = findToplevelValue(checkSymbol(symbol));
  return value === undefined ? signal(voidVariable, symbol) : value;
}

/** @lisp set-default-toplevel-value */
export function setDefaultToplevelValue(symbol: Value, value: Value): null {
  const outermost = frames.indexOf(resolveAlias(checkSymbol(symbol)));
  if (outermost < 0) setDefault(symbol, value);
  else outerValues[outermost] = value;
  return null;
}

/**
 * The first half of `defvar`: makes the variable special, and tells whether it still needs its value.
 * @lisp el2js--declare-variable
 */
export function declareVariable(symbol: Value): LispBoolean {
  const cells = checkSymbol(symbol);
  cells.special = true;
  return bool(findToplevelValue(cells) === undefined);
}

/**
 * The second half of `defvar`.
 * @lisp el2js--initialize-variable
 */
export function initializeVariable(symbol: Value, value: Value): Value {
  setDefaultToplevelValue(symbol, value);
  return symbol;
}

/** @lisp el2js--define-constant */
export function defineConstant(symbol: Value, value: Value): Value {
  setDefault(symbol, value);
  checkSymbol(symbol).special = true;
  return symbol;
}

/** @lisp internal--define-uninitialized-variable */
export function makeSpecial(symbol: Value, documentation: Value = null): null {
  const variable = checkSymbol(symbol);
  variable.special = true;
  if (documentation !== null) putProperty(variable, intern("variable-documentation"), documentation);
  return null;
}

/** @lisp internal-make-var-non-special */
export function makeNonSpecial(symbol: Value): null {
  checkSymbol(symbol).special = false;
  return null;
}

/** @lisp defvaralias */
export function defvaralias(newAlias: Value, baseVariable: Value, docstring: Value = null): Value {
  const alias = checkSymbol(newAlias);
  const base = checkSymbol(baseVariable);
  if (alias.constant) fail("Cannot make a constant an alias");
  if (alias.access instanceof IndirectVariable) {
    if (alias.access.locals) fail("Don’t know how to make a localized variable an alias");
    alias.access.notify(baseVariable, "defvaralias", null);
  }
  if (frames.includes(alias)) fail("Don’t know how to make a let-bound variable an alias");
  for (let link = base; ; link = link.access.base) {
    if (link === alias) signal(cyclicVariableIndirection, baseVariable);
    if (!(link.access instanceof AliasedVariable)) break;
  }
  if (findValue(base) === undefined) setValue(base, findValue(alias));
  alias.access = new AliasedVariable(base);
  alias.value = undefined;
  alias.special = base.special = true;
  putProperty(alias, intern("variable-documentation"), docstring);
  return baseVariable;
}

/** @lisp indirect-variable */
export function indirectVariable(value: Value): Value {
  return value instanceof LispSymbol ? symbolOf(resolveAlias(value)) : value;
}

/** @lisp add-variable-watcher */
export function addVariableWatcher(symbol: Value, watcher: Value): null {
  const variable = makeIndirect(checkSymbol(symbol));
  if (!variable.watchers.some((known) => isEqual(known, watcher)))
    variable.watchers = [watcher, ...variable.watchers];
  return null;
}

/** @lisp remove-variable-watcher */
export function removeVariableWatcher(symbol: Value, watcher: Value): null {
  const { access } = resolveAlias(checkSymbol(symbol));
  if (access instanceof IndirectVariable)
    access.watchers = access.watchers.filter((known) => !isEqual(known, watcher));
  return null;
}

/** @lisp get-variable-watchers */
export function getVariableWatchers(symbol: Value): List {
  const { access } = resolveAlias(checkSymbol(symbol));
  return access instanceof IndirectVariable ? listFrom(access.watchers) : null;
}
