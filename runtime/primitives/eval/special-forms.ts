import { enterCatch } from "../../control/catch.js";
import { checkSymbol } from "../../control/checks.js";
import { fail, plainError, wrongNumberOfArguments } from "../../control/errors.js";
import { funcall } from "../../control/functions.js";
import { enterHandler } from "../../control/handlers.js";
import { car, cdr, listLength, listToArray } from "../../control/list-access.js";
import { raise, signal } from "../../control/signal.js";
import { leave, stackDepth, unwindTo } from "../../control/stack.js";
import { setValue } from "../../control/variables.js";
import { Cons, list } from "../../values/cons.js";
import { type Scope, SpecialForm } from "../../values/special-form.js";
import { makeString } from "../../values/string.js";
import { putProperty } from "../../values/symbol-properties.js";
import { intern, isSymbol, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { declareVariable, defineConstant, initializeVariable } from "../data/variables.js";
import { prin1ToString } from "../print/print.js";
import { spend } from "./budget.js";
import { bindVariable, closeOver, evaluate, evaluateBody, findBinding } from "./evaluator.js";

type Handler = SpecialForm["run"];

function define(name: string, min: number, run: Handler): void {
  intern(name).define(new SpecialForm(name, min, run));
}

function soleOperand(name: string, operands: Value): Value {
  return cdr(operands) === null
    ? car(operands)
    : signal(wrongNumberOfArguments, intern(name), listLength(operands));
}

define("quote", 1, (operands) => soleOperand("quote", operands));
define("function", 1, (operands, scope) => closeOver(soleOperand("function", operands), scope));
define("interactive", 0, () => null);
define("progn", 0, evaluateBody);
define("inline", 0, evaluateBody);

define("prog1", 1, (operands, scope) => {
  const result = evaluate(car(operands), scope);
  evaluateBody(cdr(operands), scope);
  return result;
});

define("if", 2, (operands, scope) =>
  evaluate(car(operands), scope) !== null
    ? evaluate(car(cdr(operands)), scope)
    : evaluateBody(cdr(cdr(operands)), scope),
);

define("cond", 0, (clauses, scope) => {
  for (; clauses instanceof Cons; clauses = clauses.cdr) {
    const test = evaluate(car(clauses.car), scope);
    if (test !== null) return cdr(clauses.car) === null ? test : evaluateBody(cdr(clauses.car), scope);
  }
  return null;
});

define("and", 0, (operands, scope) => {
  let result: Value = true;
  for (; operands instanceof Cons && result !== null; operands = operands.cdr)
    result = evaluate(operands.car, scope);
  return result;
});

define("or", 0, (operands, scope) => {
  let result: Value = null;
  for (; operands instanceof Cons && result === null; operands = operands.cdr)
    result = evaluate(operands.car, scope);
  return result;
});

define("while", 1, (operands, scope) => {
  while (evaluate(car(operands), scope) !== null) {
    spend(1);
    evaluateBody(cdr(operands), scope);
  }
  return null;
});

define("setq", 0, (operands, scope) => {
  let value: Value = null;
  for (let tail = operands; tail instanceof Cons; tail = tail.cdr.cdr) {
    if (!(tail.cdr instanceof Cons)) signal(wrongNumberOfArguments, intern("setq"), listLength(operands));
    value = evaluate(tail.cdr.car, scope);
    const symbol = checkSymbol(tail.car);
    const binding = findBinding(symbol, scope);
    if (binding) binding.cdr = value;
    else setValue(symbol, value);
  }
  return value;
});

function boundVariable(binding: Value): Value {
  return isSymbol(binding) ? binding : car(binding);
}

function initialValue(binding: Value, scope: Scope): Value {
  if (isSymbol(binding)) return null;
  if (cdr(cdr(binding)) !== null) {
    raise(new Cons(plainError, new Cons(makeString("`let' bindings can have only one value-form"), binding)));
  }
  return evaluate(car(cdr(binding)), scope);
}

define("let", 1, (operands, scope) => {
  const bindings = car(operands);
  const values = listToArray(bindings);
  for (let index = 0; index < values.length; index++) values[index] = initialValue(values[index], scope);
  const inner = { bindings: scope.bindings };
  const depth = stackDepth();
  for (let tail = bindings, index = 0; index < values.length; tail = cdr(tail))
    bindVariable(boundVariable(car(tail)), values[index++], inner);
  return leave(depth, evaluateBody(cdr(operands), inner));
});

define("let*", 1, (operands, scope) => {
  const inner = { bindings: scope.bindings };
  const depth = stackDepth();
  for (const binding of listToArray(car(operands)))
    bindVariable(boundVariable(binding), initialValue(binding, inner), inner);
  return leave(depth, evaluateBody(cdr(operands), inner));
});

function documentVariable(symbol: Value, [docstring, ...surplus]: Value[]): void {
  if (surplus.length > 0) fail("Too many arguments");
  if (docstring) putProperty(checkSymbol(symbol), intern("variable-documentation"), docstring);
}

define("defvar", 1, (operands, scope) => {
  const [symbol, initial, ...rest] = listToArray(operands);
  documentVariable(symbol, rest);
  if (initial !== undefined) {
    if (declareVariable(symbol)) initializeVariable(symbol, evaluate(initial, scope));
  } else if (scope.bindings !== null && !checkSymbol(symbol).special)
    scope.bindings = new Cons(symbol, scope.bindings);
  return symbol;
});

define("defconst", 2, (operands, scope) => {
  const [symbol, initial, ...rest] = listToArray(operands);
  documentVariable(symbol, rest);
  return defineConstant(symbol, evaluate(initial, scope));
});

define("catch", 1, (operands, scope) => {
  const frame = enterCatch(evaluate(car(operands), scope));
  try {
    return leave(frame.depth, evaluateBody(cdr(operands), scope));
  } catch (thrown) {
    return frame.receive(thrown);
  }
});

define("unwind-protect", 1, (operands, scope) => {
  const depth = stackDepth();
  try {
    return evaluate(car(operands), scope);
  } finally {
    unwindTo(depth);
    evaluateBody(cdr(operands), scope);
  }
});

define("condition-case", 2, (operands, scope) => {
  const [variable, body, ...clauses] = listToArray(operands);
  checkSymbol(variable);
  for (const clause of clauses) {
    const valid =
      clause === null || (clause instanceof Cons && (isSymbol(clause.car) || clause.car instanceof Cons));
    if (!valid) fail(`Invalid condition handler: ${prin1ToString(clause).text}`);
  }
  const runClause = (clause: Value, value: Value): Value => {
    const inner = { bindings: scope.bindings };
    const depth = stackDepth();
    if (variable instanceof LispSymbol) bindVariable(variable, value, inner);
    return leave(depth, evaluateBody(cdr(clause), inner));
  };
  const frame = enterHandler(...clauses.map(car));
  let result: Value;
  try {
    result = leave(frame.depth, evaluate(body, scope));
  } catch (thrown) {
    const error = frame.receive(thrown);
    return runClause(clauses[frame.clause], error);
  }
  const onSuccess = clauses.findLast((clause) => car(clause) === intern(":success"));
  return onSuccess === undefined ? result : runClause(onSuccess, result);
});

for (const name of ["save-current-buffer", "save-excursion", "save-restriction"]) {
  define(name, 0, (body, scope) =>
    leave(Number(funcall(intern(`el2js--${name}`))), evaluateBody(body, scope)),
  );
}

/**
 * @lisp eval
 * @links el2js--save-current-buffer el2js--save-excursion el2js--save-restriction
 */
export function evalForm(form: Value, lexical: Value = null): Value {
  return evaluate(form, { bindings: lexical === null || lexical instanceof Cons ? lexical : list(true) });
}
