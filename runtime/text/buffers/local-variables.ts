// The Lisp interface to buffer-local variables.

import { checkSymbol } from "../../control/checks.js";
import { settingConstant, voidVariable } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { resolveAlias } from "../../control/variable-access.js";
import { defvar, findValue } from "../../control/variables.js";
import { runHookWithArgs } from "../../primitives/control/hooks.js";
import { Cons, listFrom } from "../../values/cons.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { bufferOrCurrent, checkBuffer, currentBuffer, type LispBuffer } from "./buffer.js";
import { alwaysLocalVariables, findLocal, localize, type LocalVariable, permanentLocal } from "./locals.js";

export const changeMajorModeHook = defvar("change-major-mode-hook", null);

function checkLocalizable(variable: Value): LocalVariable {
  const symbol = resolveAlias(checkSymbol(variable));
  return symbol.constant ? signal(settingConstant, variable) : localize(symbol);
}

/**
 * @lisp make-variable-buffer-local
 * @interactive "vMake Variable Buffer Local: "
 */
export function makeVariableBufferLocal(variable: Value): Value {
  const local = checkLocalizable(variable);
  local.automatic = true;
  local.variable.defaultValue ??= null;
  return variable;
}

/**
 * @lisp make-local-variable
 * @interactive "vMake Local Variable: "
 */
export function makeLocalVariable(variable: Value): Value {
  const local = checkLocalizable(variable);
  const buffer = currentBuffer();
  if (!local.cellIn(buffer)) local.attach(buffer, { value: local.variable.defaultValue });
  return variable;
}

/**
 * @lisp kill-local-variable
 * @interactive "vKill Local Variable: "
 */
export function killLocalVariable(variable: Value): Value {
  const local = findLocal(checkSymbol(variable));
  if (local && local.initial === undefined) {
    local.variable.notify(null, "makunbound", currentBuffer());
    local.detach(currentBuffer());
  }
  return variable;
}

/** @lisp local-variable-p */
export function localVariableP(variable: Value, buffer: Value = null): LispBoolean {
  const where = bufferOrCurrent(buffer);
  return bool(findLocal(checkSymbol(variable))?.cellIn(where) !== undefined);
}

/** @lisp local-variable-if-set-p */
export function localVariableIfSetP(variable: Value, buffer: Value = null): LispBoolean {
  return findLocal(checkSymbol(variable))?.automatic ? true : localVariableP(variable, buffer);
}

function findValueIn(variable: Value, buffer: Value): Value | undefined {
  const symbol = checkSymbol(variable);
  const where = checkBuffer(buffer);
  const local = findLocal(symbol);
  return local ? local.valueIn(where) : findValue(symbol);
}

/** @lisp buffer-local-value */
export function bufferLocalValue(variable: Value, buffer: Value): Value {
  const value = findValueIn(variable, buffer);
  return value !== undefined ? value : signal(voidVariable, variable);
}

/** @lisp buffer-local-boundp */
export function bufferLocalBoundp(variable: Value, buffer: Value): LispBoolean {
  return bool(findValueIn(variable, buffer) !== undefined);
}

/** @lisp variable-binding-locus */
export function variableBindingLocus(variable: Value): Value {
  return localVariableP(variable) && currentBuffer();
}

/** @lisp buffer-local-variables */
export function bufferLocalVariables(buffer: Value = null): Value {
  const where = bufferOrCurrent(buffer);
  const ordinary = [...where.locals.keys()].filter((local) => local.initial === undefined);
  return listFrom(
    [...alwaysLocalVariables, ...ordinary].map((local) => {
      const value = local.valueIn(where);
      return value === undefined ? local.variable.symbol : new Cons(local.variable.symbol, value);
    }),
  );
}

/** @lisp kill-all-local-variables */
export function killAllLocalVariables(killPermanent: Value = null): null {
  runHookWithArgs(changeMajorModeHook, []);
  resetLocals(currentBuffer(), killPermanent !== null);
  return null;
}

/** Forgets all that a major mode sets in a buffer. */
export function resetLocals(buffer: LispBuffer, permanentToo: boolean): void {
  buffer.syntaxTable = buffer.categoryTable = buffer.caseTable = undefined;
  buffer.keymap = null;
  for (const local of Array.from(buffer.locals.keys()).reverse()) {
    const cell = buffer.locals.get(local);
    if (cell === undefined) continue;
    const permanence = getProperty(local.variable.symbol, permanentLocal);
    if (local.initial !== undefined) {
      if (permanence === null) local.store(cell, local.initial);
      continue;
    }
    local.variable.notify(null, "makunbound", buffer);
    if (permanence === null || permanentToo) local.detach(buffer);
    else if (permanence === permanentLocalHook && cell.value instanceof Cons)
      local.store(cell, permanentPart(cell.value));
  }
}

const permanentLocalHook = intern("permanent-local-hook");

function permanentPart(hook: Cons): Value {
  const kept: Value[] = [];
  for (let tail: Value = hook; tail instanceof Cons; tail = tail.cdr) {
    const entry = tail.car;
    if (entry === true || (entry instanceof LispSymbol && getProperty(entry, permanentLocalHook) !== null))
      kept.push(entry);
  }
  return listFrom(kept);
}
