import { checkList, checkSymbol } from "../../control/checks.js";
import { listToArray } from "../../control/list-access.js";
import { callable } from "../../control/functions.js";
import { defvar, defvarNonSpecial, getValue, setValue } from "../../control/variables.js";
import { Cons, list } from "../../values/cons.js";
import { getProperty, putProperty } from "../../values/symbol-properties.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { isEqual } from "../data/equality.js";
import { memq } from "../lists/membership.js";

export const features = defvarNonSpecial("features", list(intern("emacs")));
/** Each entry is a feature or a library's name, and the functions to call once it has loaded. */
export const afterLoadAlist = defvar("after-load-alist", null);

const subfeatures = intern("subfeatures");

/** Set while a library loads: what it provides is announced only at its end. */
export const announcements: { pending?: Value[] } = {};

export function announce(key: Value): void {
  for (const entry of listToArray(getValue(afterLoadAlist))) {
    if (entry instanceof Cons && isEqual(entry.car, key))
      for (const fn of listToArray(entry.cdr)) callable(fn)();
  }
}

/**
 * @lisp featurep
 * @links features
 */
export function featurep(feature: Value, subfeature: Value = null): LispBoolean {
  const symbol = checkSymbol(feature);
  if (memq(feature, getValue(features)) === null) return null;
  return bool(
    subfeature === null ||
      listToArray(getProperty(symbol, subfeatures)).some((known) => isEqual(known, subfeature)),
  );
}

/** @lisp provide */
export function provide(feature: Value, parts: Value = null): Value {
  if (!featurep(feature)) setValue(features, new Cons(feature, getValue(features)));
  if (checkList(parts)) putProperty(checkSymbol(feature), subfeatures, parts);
  if (announcements.pending) announcements.pending.push(feature);
  else announce(feature);
  return feature;
}

/**
 * What `require` compiles to for a built-in library, whose definitions are linked one by one.
 * @lisp el2js--require-built-in
 */
export function requireBuiltIn(feature: Value): Value {
  return featurep(feature) ? feature : provide(feature);
}
