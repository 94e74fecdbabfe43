// What can be asked of a function without calling it.

import { invalidFunction, voidFunction, wrongType } from "../../control/errors.js";
import { indirectFunction } from "../../control/functions.js";
import { car, cdr } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { Cons } from "../../values/cons.js";
import { SpecialForm } from "../../values/special-form.js";
import { type LispString, makeString } from "../../values/string.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { autoloadKind, autoloadSymbol, loadAutoloaded } from "../loading/autoload.js";

export const lambdaSymbol = intern("lambda");
export const closureSymbol = intern("closure");
export const macroSymbol = intern("macro");
export const optionalKeyword = intern("&optional");
export const restKeyword = intern("&rest");

export function isHeadedBy(value: Value, head: LispSymbol): value is Cons & { car: LispSymbol } {
  return value instanceof Cons && value.car === head;
}

/**
 * Whether a form is a closure, and no call of a function named `closure`. What `byte-compile` returns gets
 * put into code as it is, since byte code evaluates to itself; here that is a closure.
 */
export function isClosureObject({ car: head, cdr: tail }: Cons): boolean {
  const first = head === closureSymbol && tail instanceof Cons && tail.car instanceof Cons && tail.car.car;
  return first === true || (first instanceof Cons && first.car !== lambdaSymbol);
}

/** `(PARAMETERS . BODY)` of an interpreted function. */
export function lambdaTail(definition: Value): Cons | undefined {
  const tail = isHeadedBy(definition, closureSymbol)
    ? cdr(definition.cdr)
    : isHeadedBy(definition, lambdaSymbol)
      ? definition.cdr
      : null;
  return tail instanceof Cons ? tail : undefined;
}

/** The function behind aliases, autoloads and `macro`. */
export function underlyingFunction(designator: Value): Value {
  let definition = indirectFunction(designator);
  if (isHeadedBy(definition, autoloadSymbol)) definition = loadAutoloaded(definition, designator);
  if (definition === null) signal(voidFunction, designator);
  return isHeadedBy(definition, macroSymbol) ? indirectFunction(definition.cdr) : definition;
}

/** @lisp functionp */
export function functionp(value: Value): LispBoolean {
  const definition = indirectFunction(value);
  if (isHeadedBy(definition, autoloadSymbol))
    return bool(value instanceof LispSymbol && autoloadKind(definition) === null);
  return bool(
    typeof definition === "function" ||
      isHeadedBy(definition, lambdaSymbol) ||
      isHeadedBy(definition, closureSymbol),
  );
}

/** @lisp macrop */
export function macrop(value: Value): LispBoolean {
  const definition = indirectFunction(value);
  if (!isHeadedBy(definition, autoloadSymbol)) return bool(isHeadedBy(definition, macroSymbol));
  return bool(autoloadKind(definition) === true || autoloadKind(definition) === macroSymbol);
}

/** @lisp special-form-p */
export function specialFormP(value: Value): LispBoolean {
  return bool(indirectFunction(value) instanceof SpecialForm);
}

function primitiveName(value: Value): string | undefined {
  return value instanceof SpecialForm
    ? value.name
    : typeof value === "function"
      ? value.info?.subr
      : undefined;
}

/** @lisp subrp subr-primitive-p */
export function subrp(value: Value): LispBoolean {
  return bool(primitiveName(value) !== undefined);
}

/** @lisp primitive-function-p */
export function primitiveFunctionP(value: Value): LispBoolean {
  return typeof value === "function" ? subrp(value) : null;
}

/** @lisp subr-name */
export function subrName(subr: Value): LispString {
  return makeString(primitiveName(subr) ?? wrongType("subrp", subr));
}

/** @lisp byte-code-function-p */
export function byteCodeFunctionP(value: Value): LispBoolean {
  return bool(typeof value === "function" && subrp(value) === null);
}

/** @lisp compiled-function-p */
export function compiledFunctionP(value: Value): LispBoolean {
  return bool(typeof value === "function");
}

/** @lisp interpreted-function-p */
export function interpretedFunctionP(value: Value): LispBoolean {
  return bool(lambdaTail(value) !== undefined);
}

/** @lisp closurep */
export function closurep(value: Value): LispBoolean {
  return byteCodeFunctionP(value) ?? interpretedFunctionP(value);
}

/** @lisp func-arity */
export function funcArity(designator: Value): Cons {
  const fn = underlyingFunction(designator);
  if (fn instanceof SpecialForm) return new Cons(fn.min, intern("unevalled"));
  const { min, max } =
    typeof fn === "function"
      ? (fn.info ?? { min: fn.length, max: fn.length })
      : arityOf(car(lambdaTail(fn) ?? signal(invalidFunction, designator)));
  return new Cons(min, max === Infinity ? intern("many") : max);
}

/** @lisp subr-arity */
export function subrArity(subr: Value): Cons {
  return subrp(subr) ? funcArity(subr) : wrongType("subrp", subr);
}

export function arityOf(parameters: Value): { min: number; max: number } {
  let min: number | undefined;
  let max = 0;
  for (let tail = parameters; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car === restKeyword) return { min: min ?? max, max: Infinity };
    if (tail.car === optionalKeyword) min = max;
    else max++;
  }
  return { min: min ?? max, max };
}
