import { LispObject, type Printer } from "./object.js";
import { intern } from "./symbol.js";
import type { Value } from "./value.js";

/** What `#[...]` reads as. It prints again, but nothing here runs byte code, so it is no function. */
export class ByteCode extends LispObject {
  constructor(private readonly slots: Value[]) {
    super();
  }

  type(): Value {
    return intern("compiled-function");
  }

  print(printer: Printer): void {
    printer.printSlots("#[", this.slots, "]");
  }

  override children(): Value[] {
    return this.slots;
  }
}
