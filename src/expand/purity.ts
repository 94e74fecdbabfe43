import { Cons } from "../../runtime/values/cons.js";
import { LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { properList } from "../analyze/forms/syntax.js";

/** Special forms and primitives that change nothing and call nothing. */
const PURE = new Set(
  `if and or progn not null eq equal cons list vector record append el2js--list* purecopy concat format
   + - * = < > <= >= 1+ 1- make-hash-table make-vector make-string make-list make-symbol make-sparse-keymap
   make-keymap make-syntax-table car cdr nth length
   symbol-name regexp-quote regexp-opt symbol-function fboundp boundp featurep functionp macrop
   version< version<= memq string= string-equal el2js--import`.split(/\s+/),
);

/** Whether evaluating an expanded form has no effect, apart from calls of the functions in `allowed`. */
export function isPure(form: Value, allowed?: Set<string>): boolean {
  if (!(form instanceof Cons)) return true;
  const name = form.car instanceof LispSymbol ? form.car.name : "";
  if (name === "quote" || name === "function") return true;
  if (name === "let" || name === "let*") {
    const [bindings = null, ...body] = properList(form.cdr) ?? [];
    const values = properList(bindings)?.flatMap((binding) => properList(binding)?.slice(1) ?? []);
    return !!values && [...values, ...body].every((part) => isPure(part, allowed));
  }
  return (
    (PURE.has(name) || !!allowed?.has(name)) &&
    !!properList(form.cdr)?.every((operand) => isPure(operand, allowed))
  );
}
