import { LispObject, type Printer } from "./object.js";
import { intern } from "./symbol.js";
import type { Value } from "./value.js";

/** The lexical variables in sight: an alist as in an Emacs closure, or nil under dynamic binding. */
export interface Scope {
  bindings: Value;
}

export class SpecialForm extends LispObject {
  constructor(
    readonly name: string,
    readonly min: number,
    readonly run: (operands: Value, scope: Scope) => Value,
  ) {
    super();
  }

  type(): Value {
    return intern("subr");
  }

  print(printer: Printer): void {
    printer.write(`#<subr ${this.name}>`);
  }
}
