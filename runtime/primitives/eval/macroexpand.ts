import { applyToArray } from "../../control/arguments.js";
import { fail } from "../../control/errors.js";
import { callable, indirectFunction } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { defvar } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { isHeadedBy, macrop, macroSymbol } from "../data/function-kinds.js";
import { autoloadSymbol, loadAutoloaded } from "../loading/autoload.js";
import { spend } from "./budget.js";

export const macroEnvironment = defvar("macroexpand-all-environment", null);
export const lexicalBinding = defvar("lexical-binding", true);

const MOST_STEPS = 10_000;
const MOST_OPERANDS = 1_000_000;
/** In turns of a loop. */
const CALL_COST = 20;

/** How the compiler follows source positions through expansion. */
export interface ExpansionObserver {
  /** Runs the expander of the macro that `form` calls. */
  around(form: Cons, expand: () => Value): Value;
  /** "FILE:LINE" of a form in the source. */
  locate(form: Cons): string | undefined;
  rewrote(form: Cons, replacement: Cons): void;
}

export const expansion: { observer?: ExpansionObserver } = {};

export function rewritten(form: Cons, replacement: Value): Value {
  if (replacement instanceof Cons && replacement !== form) expansion.observer?.rewrote(form, replacement);
  return replacement;
}

/** The entry for `name` in a macro environment; with `kind`, the entry whose key is `(KIND NAME)`. */
export function findEntry(environment: Value, name: Value, kind?: LispSymbol): Cons | undefined {
  for (; environment instanceof Cons; environment = environment.cdr) {
    const entry = environment.car;
    if (!(entry instanceof Cons)) continue;
    const key = entry.car;
    if (kind ? isHeadedBy(key, kind) && key.cdr instanceof Cons && key.cdr.car === name : key === name)
      return entry;
  }
  return undefined;
}

function findExpander(name: LispSymbol, environment: Value): Value {
  const local = findEntry(environment, name);
  if (local) return local.cdr;
  if (!macrop(name)) return null;
  let definition = indirectFunction(name);
  if (isHeadedBy(definition, autoloadSymbol)) definition = loadAutoloaded(definition, name);
  return isHeadedBy(definition, macroSymbol) ? definition.cdr : null;
}

function callExpander(form: Cons, expander: Value): Value {
  const operands = listToArray(form.cdr);
  if (operands.length > MOST_OPERANDS) fail(`Macro call has more than ${MOST_OPERANDS} arguments`);
  spend(CALL_COST + operands.length);
  const expand = (): Value => applyToArray(callable(expander), operands);
  return rewritten(form, expansion.observer ? expansion.observer.around(form, expand) : expand());
}

/**
 * @lisp macroexpand-1
 * @links eval
 */
export function macroexpandOnce(form: Value, environment: Value = null): Value {
  if (!(form instanceof Cons && form.car instanceof LispSymbol)) return form;
  const expander = findExpander(form.car, environment);
  if (expander === null) return form;
  const alias = form.car.definition;
  const isAlias = alias instanceof LispSymbol && !findEntry(environment, form.car);
  return isAlias ? rewritten(form, new Cons(alias, form.cdr)) : callExpander(form, expander);
}

/**
 * @lisp macroexpand
 * @links eval
 */
export function macroexpand(form: Value, environment: Value = null): Value {
  for (let step = 0; step < MOST_STEPS; step++) {
    const expanded = macroexpandOnce(form, environment);
    if (expanded === form) return form;
    form = expanded;
  }
  return fail(`Macro expansion has not ended after ${MOST_STEPS} steps`);
}

/** @lisp el2js--form-location */
export function formLocation(form: Value): Value {
  const location = form instanceof Cons ? expansion.observer?.locate(form) : undefined;
  return location === undefined ? null : makeString(location);
}

/** @lisp el2js--compiling-p */
export function isCompiling(): LispBoolean {
  return bool(expansion.observer !== undefined);
}
