// The tree-walking evaluator behind `eval`, quoted lambdas and macros at compile time.
// Its closures and environments are the lists that Emacs 28 uses.

import { applyToArray, restArray } from "../../control/arguments.js";
import { invalidFunction, voidFunction, wrongNumberOfArguments } from "../../control/errors.js";
import { callable, listCallers } from "../../control/functions.js";
import { car, listLength, listToArray } from "../../control/list-access.js";
import { checkSymbol } from "../../control/checks.js";
import { signal } from "../../control/signal.js";
import { leave, stackDepth } from "../../control/stack.js";
import { bind, getValue } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { type Scope, SpecialForm } from "../../values/special-form.js";
import { continues } from "../../values/spine.js";
import { LispSymbol } from "../../values/symbol.js";
import { bool, type LispFunction, type Value } from "../../values/value.js";
import {
  closureSymbol,
  isClosureObject,
  isHeadedBy,
  lambdaSymbol,
  lambdaTail,
  macroSymbol,
  optionalKeyword,
  restKeyword,
} from "../data/function-kinds.js";
import { autoloadSymbol, loadAutoloaded } from "../loading/autoload.js";
import { lexicalBinding, macroEnvironment } from "./macroexpand.js";

for (const head of [lambdaSymbol, closureSymbol]) {
  listCallers.set(
    head,
    (definition) =>
      (...args) =>
        callInterpreted(definition, restArray(args)),
  );
}

/** Small enough for V8 to inline, so that an atom costs no call. */
export function evaluate(form: Value, scope: Scope): Value {
  if (typeof form !== "object") return form;
  if (form instanceof Cons) return evaluateList(form, scope);
  return form instanceof LispSymbol ? evaluateVariable(form, scope) : form;
}

function evaluateVariable(variable: LispSymbol, scope: Scope): Value {
  const binding = findBinding(variable, scope);
  return binding ? binding.cdr : getValue(variable);
}

function evaluateList(form: Cons, scope: Scope): Value {
  const head = form.car;
  let definition = head instanceof LispSymbol ? head.definition : closeOver(head, scope);
  for (;;) {
    if (typeof definition === "function") return callCompiled(definition, form.cdr, scope);
    if (definition instanceof SpecialForm) {
      const count = listLength(form.cdr);
      return count < definition.min
        ? signal(wrongNumberOfArguments, head, count)
        : definition.run(form.cdr, scope);
    }
    if (definition instanceof LispSymbol) definition = definition.definition;
    else if (!(definition instanceof Cons)) break;
    else if (definition.car === macroSymbol) return evaluate(expandOnce(form, definition.cdr, scope), scope);
    else if (definition.car === autoloadSymbol) definition = loadAutoloaded(definition, head);
    else if (lambdaTail(definition)) return callInterpreted(definition, evaluateEach(form.cdr, scope));
    else break;
  }
  if (isClosureObject(form)) return form;
  return signal(definition === null || head === true ? voidFunction : invalidFunction, head);
}

function evaluateEach(operands: Value, scope: Scope): Value[] {
  const values = new Array<Value>(listLength(operands));
  for (let index = 0; continues(operands) && index < values.length; operands = operands.cdr)
    values[index++] = evaluate(operands.car, scope);
  return values;
}

/** Most calls have one or two arguments, which need no array. */
function callCompiled(fn: LispFunction, operands: Value, scope: Scope): Value {
  if (continues(operands)) {
    const rest = operands.cdr;
    if (rest === null) return fn(evaluate(operands.car, scope));
    if (continues(rest) && rest.cdr === null)
      return fn(evaluate(operands.car, scope), evaluate(rest.car, scope));
  }
  return applyToArray(fn, evaluateEach(operands, scope));
}

export function evaluateBody(body: Value, scope: Scope): Value {
  let result: Value = null;
  for (; continues(body); body = body.cdr) result = evaluate(body.car, scope);
  return result;
}

export function findBinding(variable: LispSymbol, scope: Scope): Cons | undefined {
  for (let tail = scope.bindings; continues(tail); tail = tail.cdr) {
    const entry = tail.car;
    if (entry instanceof Cons && entry.car === variable) return entry;
  }
  return undefined;
}

/** A bare symbol among the bindings was declared special by a `defvar` without a value. */
function isDeclaredSpecial(variable: LispSymbol, scope: Scope): boolean {
  for (let tail = scope.bindings; continues(tail); tail = tail.cdr) if (tail.car === variable) return true;
  return false;
}

/** Binds lexically by extending `scope`, or dynamically on the stack. */
export function bindVariable(variable: Value, value: Value, scope: Scope): void {
  const symbol = checkSymbol(variable);
  if (scope.bindings === null || symbol.special || isDeclaredSpecial(symbol, scope)) bind(symbol, value);
  else scope.bindings = new Cons(new Cons(symbol, value), scope.bindings);
}

/** What `(function FORM)` gives. */
export function closeOver(form: Value, scope: Scope): Value {
  if (scope.bindings === null || !isHeadedBy(form, lambdaSymbol)) return form;
  return new Cons(closureSymbol, new Cons(scope.bindings, form.cdr));
}

function wrongCount(fn: Cons, args: Value[]): never {
  return signal(wrongNumberOfArguments, fn.car === closureSymbol ? fn.cdr : fn, args.length);
}

function callInterpreted(fn: Cons, args: Value[]): Value {
  const lambda = lambdaTail(fn) ?? signal(invalidFunction, fn);
  const scope: Scope = { bindings: fn.car === closureSymbol ? car(fn.cdr) : null };
  const depth = stackDepth();
  let next = 0;
  let kind: LispSymbol | undefined;
  let tail = lambda.car;
  for (; continues(tail); tail = tail.cdr) {
    const parameter = tail.car;
    if (!(parameter instanceof LispSymbol)) signal(invalidFunction, fn);
    if (parameter === optionalKeyword || parameter === restKeyword) {
      if (kind === restKeyword || kind === parameter) signal(invalidFunction, fn);
      kind = parameter;
      continue;
    }
    let value: Value = null;
    if (kind === restKeyword) {
      value = listFrom(args.slice(next));
      next = args.length;
    } else if (next < args.length) value = args[next++];
    else if (kind === undefined) wrongCount(fn, args);
    // Emacs binds a closure's parameters lexically even when they are special.
    if (scope.bindings === null) bind(parameter, value);
    else scope.bindings = new Cons(new Cons(parameter, value), scope.bindings);
  }
  if (tail !== null) signal(invalidFunction, fn);
  if (next < args.length) wrongCount(fn, args);
  return leave(depth, evaluateBody(lambda.cdr, scope));
}

const expansions = new WeakMap<Cons, { expander: Value; expansion: Value }>();

/** A call that is evaluated again is not expanded again, unless its macro has changed. */
function expandOnce(form: Cons, expander: Value, scope: Scope): Value {
  const known = expansions.get(form);
  if (known?.expander === expander) return known.expansion;
  const depth = bind(macroEnvironment, null);
  bind(lexicalBinding, bool(scope.bindings !== null));
  const expansion = leave(depth, applyToArray(callable(expander), listToArray(form.cdr)));
  expansions.set(form, { expander, expansion });
  return expansion;
}
