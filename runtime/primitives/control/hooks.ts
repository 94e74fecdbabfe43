import { checkSymbol } from "../../control/checks.js";
import { findDefaultValue } from "../../control/variable-access.js";
import { findValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";
import { functionp } from "../data/function-kinds.js";
import { funcallWith } from "./calls.js";

/** Calls `visit` on each function of a hook until it returns something. `t` stands for the global functions. */
function visitHook(hook: Value, visit: (fn: Value) => Value): Value {
  const symbol = checkSymbol(hook);
  const visitAll = (functions: Value, local: boolean): Value => {
    if (functions === null) return null;
    if (!(functions instanceof Cons) || functionp(functions)) return visit(functions);
    for (let tail: Value = functions; tail instanceof Cons; tail = tail.cdr) {
      const result =
        tail.car !== true
          ? visit(tail.car)
          : local
            ? visitAll(findDefaultValue(symbol) ?? null, false)
            : null;
      if (result !== null) return result;
    }
    return null;
  };
  return visitAll(findValue(symbol) ?? null, true);
}

/** @lisp run-hooks */
export function runHooks(hooks: Rest): null {
  for (const hook of hooks) runHookWithArgs(hook, []);
  return null;
}

/** @lisp run-hook-with-args */
export function runHookWithArgs(hook: Value, args: Rest): Value {
  return visitHook(hook, (fn) => {
    funcallWith(fn, args);
    return null;
  });
}

/** @lisp run-hook-with-args-until-success */
export function runHookUntilSuccess(hook: Value, args: Rest): Value {
  return visitHook(hook, (fn) => funcallWith(fn, args));
}

/** @lisp run-hook-with-args-until-failure */
export function runHookUntilFailure(hook: Value, args: Rest): LispBoolean {
  return bool(visitHook(hook, (fn) => bool(funcallWith(fn, args) === null)) === null);
}

/** @lisp run-hook-wrapped */
export function runHookWrapped(hook: Value, wrapper: Value, args: Rest): Value {
  return visitHook(hook, (fn) => funcallWith(wrapper, [fn, ...args]));
}
