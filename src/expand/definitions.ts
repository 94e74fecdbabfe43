// What is evaluated of a file that is compiled but not loaded: its definitions, so that its macros
// can use its functions and variables, and nothing that would do the program's work.

import { attempt } from "../../runtime/control/handlers.js";
import { leave, stackDepth } from "../../runtime/control/stack.js";
import { bindVariable, evaluate, findBinding } from "../../runtime/primitives/eval/evaluator.js";
import { Cons } from "../../runtime/values/cons.js";
import type { Scope } from "../../runtime/values/special-form.js";
import { LispSymbol } from "../../runtime/values/symbol.js";
import type { Value } from "../../runtime/values/value.js";
import { operandOf, properList } from "../analyze/forms/syntax.js";
import { DeferredVariable } from "./deferred-variable.js";
import { isPure } from "./purity.js";

const DEFINING = new Set(
  `defalias fset put function-put define-error defvaralias autoload require provide load
   make-obsolete make-obsolete-variable make-variable-buffer-local`.split(/\s+/),
);
const DECLARING = new Set(
  `defvar defconst custom-declare-variable custom--declare-option custom--declare-plain-option
   define-abbrev-table`.split(/\s+/),
);
const CHANGING = new Set([
  "setq",
  "set",
  "set-default",
  "add-to-list",
  "puthash",
  "aset",
  "nconc",
  "plist-put",
]);
const WRAPPING = new Set(["progn", "prog1", "and", "or", "unwind-protect", "condition-case"]);
/** The compiler itself reads this one. */
const LOAD_PATH = "load-path";

/** If a definition fails here, the program will meet the same error where it belongs: when it runs. */
export function evaluateQuietly(form: Value, scope: Scope): Value | undefined {
  return attempt<Value | undefined>(
    () => evaluate(form, scope),
    () => undefined,
    true,
  );
}

/** The file's own variables. */
const ownVariables = new WeakSet<LispSymbol>();

function changeVariable(symbol: LispSymbol, form: Value, scope: Scope): void {
  if (symbol.access === undefined && symbol.value === undefined) {
    symbol.access = new DeferredVariable(symbol);
    ownVariables.add(symbol);
  }
  if (symbol.access instanceof DeferredVariable) symbol.access.steps.push(() => evaluateQuietly(form, scope));
  else if (ownVariables.has(symbol) || symbol.name === LOAD_PATH) evaluateQuietly(form, scope);
}

function defineInBranches([test, then, ...otherwise]: Value[], scope: Scope): void {
  const holds = isPure(test, DEFINING) ? evaluateQuietly(test, scope) : undefined;
  for (const form of holds === undefined ? [then, ...otherwise] : holds === null ? otherwise : [then])
    define(form, scope);
}

function defineInLet([bindings, ...body]: Value[], outer: Scope): void {
  const scope = { bindings: outer.bindings };
  const depth = stackDepth();
  for (const binding of properList(bindings) ?? []) {
    const [name, form = null] = properList(binding) ?? [binding];
    const value = isPure(form) ? evaluateQuietly(form, scope) : undefined;
    if (name instanceof LispSymbol && !name.constant && value !== undefined) bindVariable(name, value, scope);
  }
  for (const form of body) define(form, scope);
  leave(depth, null);
}

/** `form` is fully expanded. */
export function define(form: Value | undefined, scope: Scope): void {
  if (!(form instanceof Cons && form.car instanceof LispSymbol)) return;
  const { name } = form.car;
  const operands = properList(form.cdr) ?? [];
  if (DEFINING.has(name) || (name === "defvar" && operands.length === 1)) evaluateQuietly(form, scope);
  else if (WRAPPING.has(name)) for (const operand of operands) define(operand, scope);
  else if (name === "if") defineInBranches(operands, scope);
  else if (name === "cond")
    for (const clause of operands) properList(clause)?.forEach((part) => define(part, scope));
  else if (name === "let" || name === "let*") defineInLet(operands, scope);
  else if (DECLARING.has(name) || CHANGING.has(name)) {
    const target = operands[name === "puthash" ? 2 : 0];
    const variable = operandOf(target, "quote") ?? target;
    if (!(variable instanceof LispSymbol) || findBinding(variable, scope)) return;
    variable.special ||= !CHANGING.has(name);
    changeVariable(variable, form, scope);
  }
}
