// Buffer-local values of variables.
//
// Reading one leaves a copy in its symbol, so that the next read is as fast as that of a plain variable.
// The copy is dropped at any change to the variable, and when another buffer becomes current.

import { wrongType } from "../../control/errors.js";
import { type Frame, pushFrame } from "../../control/stack.js";
import {
  IndirectVariable,
  type LocalValues,
  makeIndirect,
  resolveAlias,
} from "../../control/variable-access.js";
import { defvar } from "../../control/variables.js";
import { isInteger, isNumber } from "../../values/number.js";
import { LispString } from "../../values/string.js";
import { putProperty } from "../../values/symbol-properties.js";
import { intern, isSymbol, type LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { copiedVariables, currentBuffer, type LispBuffer } from "./buffer.js";

/** One buffer's own value of a variable; `undefined` if it is void there. Change it with `store`. */
export interface LocalCell {
  value: Value | undefined;
}

const VALUE_TYPES = {
  integerp: isInteger,
  numberp: isNumber,
  symbolp: isSymbol,
  stringp: (value: Value) => value instanceof LispString,
};

export interface LocalOptions {
  /** Every buffer has its own value, which starts as this one. */
  initial?: Value;
  /** Changing the major mode keeps it. */
  permanent?: boolean;
  /** Only `setValueIn` changes it. */
  constant?: boolean;
  /** What a buffer's own value must be, unless it is nil. */
  type?: keyof typeof VALUE_TYPES;
}

/** The variables that are local in every buffer. A buffer's cell for one is made on first use. */
export const alwaysLocalVariables: LocalVariable[] = [];

export class LocalVariable implements LocalValues, Frame {
  /** Whether setting it makes it local. */
  automatic = false;
  initial: Value | undefined = undefined;
  type: LocalOptions["type"] = undefined;
  private isCopied = false;
  private cachedBuffer: LispBuffer | undefined = undefined;
  private cachedCell: LocalCell | undefined = undefined;
  /** Where each `let` of the default value began. In such a buffer, setting does not make it local. */
  private readonly letBuffers: LispBuffer[] = [];

  constructor(readonly variable: IndirectVariable) {}

  cellIn(buffer: LispBuffer): LocalCell | undefined {
    return buffer === this.cachedBuffer ? this.cachedCell : this.lookUp(buffer);
  }

  private lookUp(buffer: LispBuffer): LocalCell | undefined {
    const cell = buffer.locals.get(this);
    if (!cell && this.initial !== undefined) return this.attach(buffer, { value: this.initial });
    this.cachedBuffer = buffer;
    return (this.cachedCell = cell);
  }

  attach(buffer: LispBuffer, cell: LocalCell): LocalCell {
    buffer.locals.set(this, cell);
    this.dropCopy();
    this.cachedBuffer = buffer;
    return (this.cachedCell = cell);
  }

  detach(buffer: LispBuffer): void {
    buffer.locals.delete(this);
    this.dropCopy();
    this.cachedBuffer = undefined;
  }

  store(cell: LocalCell, value: Value | undefined): void {
    cell.value = value;
    this.dropCopy();
  }

  private dropCopy(): void {
    this.variable.symbol.value = undefined;
  }

  leaveBuffer(): void {
    this.isCopied = false;
    this.dropCopy();
  }

  valueIn(buffer: LispBuffer): Value | undefined {
    const cell = this.cellIn(buffer);
    return cell ? cell.value : this.variable.defaultValue;
  }

  get(): Value | undefined {
    if (!this.isCopied) copiedVariables.push(this);
    this.isCopied = true;
    return (this.variable.symbol.value = this.valueIn(currentBuffer()));
  }

  set(value: Value | undefined): boolean {
    const buffer = currentBuffer();
    const cell = this.cellIn(buffer);
    if (!cell && (!this.automatic || this.letBuffers.includes(buffer))) return false;
    if (this.type) checkType(this.type, value);
    if (this.variable.watchers.length > 0)
      this.variable.notify(
        value,
        value === undefined ? "makunbound" : "set",
        value === undefined ? null : buffer,
      );
    if (cell) this.store(cell, value);
    else this.attach(buffer, { value });
    return true;
  }

  bind(value: Value): boolean {
    const buffer = currentBuffer();
    const cell = this.cellIn(buffer);
    if (cell) {
      if (this.type) checkType(this.type, value);
      pushFrame(new LocalBinding(this, buffer, cell.value));
      this.variable.notify(value, "let", buffer);
      this.store(cell, value);
    } else if (this.automatic) {
      this.letBuffers.push(buffer);
      pushFrame(this);
    }
    return cell !== undefined;
  }

  /** Ends a `let` of the default value. */
  unwind(): void {
    this.letBuffers.pop();
  }

  opposite(): Frame {
    const innermost = this.letBuffers.slice(-1);
    return { unwind: () => this.letBuffers.push(...innermost), opposite: () => this };
  }
}

function checkType(type: keyof typeof VALUE_TYPES, value: Value | undefined): void {
  if (value !== null && value !== undefined && !VALUE_TYPES[type](value)) wrongType(type, value);
}

class LocalBinding implements Frame {
  constructor(
    private readonly local: LocalVariable,
    private readonly buffer: LispBuffer,
    private readonly outerValue: Value | undefined,
  ) {}

  unwind(): void {
    const cell = this.buffer.name && this.local.cellIn(this.buffer);
    if (!cell) return;
    this.local.variable.notify(this.outerValue, "unlet", this.buffer);
    this.local.store(cell, this.outerValue);
  }

  opposite(): Frame {
    return new LocalBinding(this.local, this.buffer, this.local.valueIn(this.buffer));
  }
}

/** The buffer-local side of a variable, if it has ever had one. */
export function findLocal(symbol: LispSymbol): LocalVariable | undefined {
  const { access } = resolveAlias(symbol);
  return access instanceof IndirectVariable && access.locals instanceof LocalVariable
    ? access.locals
    : undefined;
}

export function localize(symbol: LispSymbol): LocalVariable {
  const variable = makeIndirect(symbol);
  return variable.locals instanceof LocalVariable
    ? variable.locals
    : (variable.locals = new LocalVariable(variable));
}

export const permanentLocal = intern("permanent-local");

/** Declares a built-in variable that becomes buffer-local when set. */
export function defvarLocal(name: string, value: Value, options: LocalOptions = {}): LispSymbol {
  const symbol = defvar(name, value);
  const local = localize(symbol);
  local.automatic = true;
  local.type = options.type;
  local.initial = options.initial;
  if (options.initial !== undefined) alwaysLocalVariables.push(local);
  symbol.constant = options.constant ?? false;
  if (options.permanent) putProperty(symbol, permanentLocal, true);
  return symbol;
}

/** The value that `buffer` sees of a variable that is never void. */
export function valueIn(buffer: LispBuffer, symbol: LispSymbol): Value {
  return localize(symbol).valueIn(buffer) ?? null;
}

/** Gives `buffer` its own value of a variable, without telling watchers. */
export function setValueIn(buffer: LispBuffer, symbol: LispSymbol, value: Value): void {
  const local = localize(symbol);
  local.store(local.cellIn(buffer) ?? local.attach(buffer, { value }), value);
}
