// The one code walker. It leaves a malformed special form as it is, for the evaluator or the compiler to report.

import { attempt } from "../../control/handlers.js";
import { listToArray } from "../../control/list-access.js";
import { leave } from "../../control/stack.js";
import { bind, defvar, getValue, setValue } from "../../control/variables.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { funcallWith } from "../control/calls.js";
import { carSafe, cdrSafe } from "../data/conses.js";
import { closureSymbol, isClosureObject, isHeadedBy, lambdaSymbol } from "../data/function-kinds.js";
import { functionGet } from "../data/symbols.js";
import { spend } from "./budget.js";
import { findEntry, macroEnvironment, macroexpand, rewritten } from "./macroexpand.js";
import { spineLength } from "./spine-length.js";

/** The variables that a `defvar` without a value has made special here. */
export const locallySpecial = defvar("macroexp--dynvars", null);

/** The `defalias` form whose function is being expanded, outside any lambda nested in it. */
export const enclosingDefinition = defvar("el2js--enclosing-definition", null);

const functionSymbol = intern("function");
const symbolMacro = intern("symbol-macro");
const compilerMacro = intern("compiler-macro");
/** The expansion of a symbol macro that a binding has shadowed. */
const shadowed = new LispSymbol("shadowed");

/** In turns of a loop. */
const ELEMENT_COST = 2;

/** Maps a list from index `skip` on, and shares it if nothing changes. */
function mapFrom(forms: Value, skip: number, change: (form: Value) => Value): Value {
  if (!(forms instanceof Cons)) return forms;
  spend(ELEMENT_COST * spineLength(forms));
  const results: Value[] = [];
  let changed = false;
  let tail: Value = forms;
  for (; tail instanceof Cons; tail = tail.cdr) {
    const result = results.length < skip ? tail.car : change(tail.car);
    changed ||= result !== tail.car;
    results.push(result);
  }
  return changed ? rewritten(forms, listFrom(results, tail)) : forms;
}

function expandFrom(forms: Value, skip: number): Value {
  return mapFrom(forms, skip, expand);
}

function symbolExpansion(name: Value): Value | undefined {
  const entry = findEntry(getValue(macroEnvironment), name, symbolMacro);
  return entry?.cdr === shadowed ? undefined : entry?.cdr;
}

function shadow(name: Value): void {
  if (symbolExpansion(name) === undefined) return;
  bind(macroEnvironment, new Cons(new Cons(list(symbolMacro, name), shadowed), getValue(macroEnvironment)));
}

/** Starts a lexical scope, which `leave` ends. */
function enterScope(): number {
  return bind(locallySpecial, getValue(locallySpecial));
}

function expandLambda(lambda: Cons): Value {
  const depth = enterScope();
  const defined = carSafe(cdrSafe(cdrSafe(getValue(enclosingDefinition))));
  if (lambda !== carSafe(cdrSafe(defined))) bind(enclosingDefinition, null);
  spineLength(carSafe(lambda.cdr));
  for (let tail = carSafe(lambda.cdr); tail instanceof Cons; tail = tail.cdr) shadow(tail.car);
  return leave(depth, expandFrom(lambda, 2));
}

function expandLet(form: Cons, sequential: boolean): Value {
  if (!(form.cdr instanceof Cons)) return form;
  const depth = enterScope();
  const nameOf = (binding: Value): Value => (binding instanceof Cons ? binding.car : binding);
  const bindings = mapFrom(form.cdr.car, 0, (binding) => {
    const expanded = expandFrom(binding, 1);
    if (sequential) shadow(nameOf(binding));
    return expanded;
  });
  for (let tail = bindings; tail instanceof Cons; tail = tail.cdr) shadow(nameOf(tail.car));
  const body = leave(depth, expandFrom(form.cdr.cdr, 0));
  if (bindings === form.cdr.car && body === form.cdr.cdr) return form;
  return rewritten(form, new Cons(form.car, new Cons(bindings, body)));
}

function expandFunction(form: Cons): Value {
  const operand = carSafe(form.cdr);
  if (isHeadedBy(operand, lambdaSymbol)) return mapFrom(form, 1, () => expandLambda(operand));
  return findEntry(getValue(macroEnvironment), operand, functionSymbol)?.cdr ?? form;
}

function expandSetq(form: Cons): Value {
  spineLength(form);
  for (let tail = form.cdr; tail instanceof Cons; tail = cdrSafe(tail.cdr)) {
    if (symbolExpansion(tail.car) === undefined) continue;
    const operands = listToArray(form.cdr).map((operand, index) =>
      index % 2 ? operand : (symbolExpansion(operand) ?? operand),
    );
    return expand(rewritten(form, new Cons(intern("setf"), listFrom(operands))));
  }
  let index = 0;
  return mapFrom(form, 1, (operand) => (index++ % 2 ? expand(operand) : operand));
}

function expandConditionCase(form: Cons): Value {
  let index = 0;
  return mapFrom(form, 2, (operand) => {
    if (index++ === 0) return expand(operand);
    const depth = enterScope();
    shadow(carSafe(form.cdr));
    return leave(depth, expandFrom(operand, 1));
  });
}

function expandDefvar(form: Cons): Value {
  setValue(locallySpecial, new Cons(carSafe(form.cdr), getValue(locallySpecial)));
  return expandFrom(form, 2);
}

const specialForms = new Map<Value, (form: Cons) => Value>([
  [intern("quote"), (form) => form],
  [closureSymbol, (form) => (isClosureObject(form) ? list(intern("quote"), form) : expandCall(form))],
  [functionSymbol, expandFunction],
  [intern("let"), (form) => expandLet(form, false)],
  [intern("let*"), (form) => expandLet(form, true)],
  [intern("cond"), (form) => mapFrom(form, 1, (clause) => expandFrom(clause, 0))],
  [intern("setq"), expandSetq],
  [intern("condition-case"), expandConditionCase],
  [intern("defvar"), expandDefvar],
  [intern("defconst"), expandDefvar],
  [intern("defalias"), (form) => leave(bind(enclosingDefinition, form), expandCall(form))],
]);

/** A compiler macro is only an offer: one that fails leaves the call as it is. */
function applyCompilerMacro(form: Cons, handler: Value): Value {
  return attempt(
    () => rewritten(form, funcallWith(handler, [form, ...listToArray(form.cdr)])),
    () => form,
  );
}

function expandCall(form: Cons): Value {
  const handler = functionGet(form.car, compilerMacro);
  if (handler === null) return expandFrom(form, 1);
  const replacement = applyCompilerMacro(form, handler);
  if (replacement !== form) return expand(replacement);
  const call = expandFrom(form, 1);
  const second = call instanceof Cons && call !== form ? applyCompilerMacro(call, handler) : call;
  return second === call ? call : expand(second);
}

function expand(original: Value): Value {
  const environment = getValue(macroEnvironment);
  const form = macroexpand(original, environment);
  if (form instanceof Cons) {
    const head = form.car;
    if (!isHeadedBy(head, lambdaSymbol)) return (specialForms.get(head) ?? expandCall)(form);
    return rewritten(form, new Cons(expandLambda(head), expandFrom(form.cdr, 0)));
  }
  const replacement = environment !== null && form instanceof LispSymbol ? symbolExpansion(form) : undefined;
  return replacement === undefined ? form : expand(replacement);
}

/**
 * @lisp macroexpand-all
 * @links eval
 */
export function macroexpandAll(form: Value, environment: Value = null): Value {
  const depth = bind(macroEnvironment, environment);
  return leave(depth, expand(form));
}
