import { LispObject, type Printer } from "./object.js";
import { intern } from "./symbol.js";
import type { Value } from "./value.js";

/** A JavaScript value that Lisp can only pass around. */
export class Foreign extends LispObject {
  constructor(readonly native: unknown) {
    super();
  }

  type(): Value {
    return intern("js-object");
  }

  print(printer: Printer): void {
    printer.write("#<js-object>");
  }
}
