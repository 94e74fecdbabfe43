// JavaScript collects garbage when it chooses. These functions answer as Emacs does when it has not collected.

import { checkNatural } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { attempt } from "../../control/handlers.js";
import { LispObject, type Printer } from "../../values/object.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

/**
 * @lisp garbage-collect
 * @interactive ""
 */
export function garbageCollect(): null {
  return null;
}

/** @lisp garbage-collect-maybe */
export function garbageCollectMaybe(factor: Value): null {
  checkNatural(factor);
  return null;
}

class Finalizer extends LispObject {
  type(): Value {
    return intern("finalizer");
  }

  print(printer: Printer): void {
    printer.write("#<finalizer>");
  }
}

/** @lisp make-finalizer */
export function makeFinalizer(fn: Value): Value {
  const finalizer = new Finalizer();
  registry.register(finalizer, fn);
  return finalizer;
}

/** It calls back between tasks, so never in the middle of Lisp code. */
const registry = new FinalizationRegistry((fn: Value) =>
  attempt(
    () => void funcall(fn),
    () => {},
  ),
);
