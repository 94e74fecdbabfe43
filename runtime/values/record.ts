import { ArrayObject, type LispObject, type Printer } from "./object.js";
import type { Value } from "./value.js";

export class LispRecord extends ArrayObject {
  /** Slot 0 again. No other value has this property, so compiled code checks a struct with `object?.tag === NAME`. */
  tag: Value;
  override identityHash = 0;

  /** Slot 0 is the type: a symbol, or a class record whose slot 1 is its name. */
  constructor(readonly slots: Value[]) {
    super();
    this.tag = slots[0];
  }

  get kind(): "record" {
    return "record";
  }

  get length(): number {
    return this.slots.length;
  }

  at(index: number): Value {
    return this.slots[index];
  }

  set(index: number, value: Value): void {
    this.slots[index] = value;
    if (index === 0) this.tag = value;
  }

  copy(): LispRecord {
    return new LispRecord(this.slots.slice());
  }

  type(): Value {
    const type = this.slots[0];
    return type instanceof LispRecord && type.length > 1 ? type.slots[1] : type;
  }

  print(printer: Printer): void {
    printer.printSlots("#s(", this.slots, ")");
  }

  override children(): Value[] {
    return this.slots;
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    return other instanceof LispRecord && equal(this.slots, other.slots);
  }

  override hash(hash: (value: Value) => number): number {
    return hash(this.slots);
  }
}
