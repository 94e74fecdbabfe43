import { ArrayObject, type LispObject, type Printer } from "./object.js";
import { unibyteString } from "./string.js";
import { intern } from "./symbol.js";
import type { Value } from "./value.js";

export class BoolVector extends ArrayObject {
  /** Element N is bit N % 32 of word N / 32. The bits past the last element are zero. */
  constructor(
    readonly length: number,
    readonly words = new Int32Array(Math.ceil(length / 32)),
  ) {
    super();
  }

  get kind(): "bool-vector" {
    return "bool-vector";
  }

  at(index: number): Value {
    return (this.words[index >>> 5] & (1 << index)) === 0 ? null : true;
  }

  set(index: number, value: Value): void {
    if (value === null) this.words[index >>> 5] &= ~(1 << index);
    else this.words[index >>> 5] |= 1 << index;
  }

  override fill(value: Value): void {
    this.words.fill(value === null ? 0 : -1);
    this.clearPadding();
  }

  clearPadding(): void {
    if (this.length % 32 !== 0) this.words[this.words.length - 1] &= ~(-1 << this.length);
  }

  copy(): BoolVector {
    return new BoolVector(this.length, this.words.slice());
  }

  type(): Value {
    return intern("bool-vector");
  }

  print(printer: Printer): void {
    let bytes = "";
    for (let index = 0; index < this.length; index += 8)
      bytes += String.fromCharCode((this.words[index >>> 5] >> index) & 0xff);
    if (bytes.length > printer.lengthLimit) bytes = bytes.slice(0, printer.lengthLimit) + " ...";
    printer.write(`#&${this.length}`);
    printer.print(unibyteString(printer.escape ? bytes : `"${bytes.replace(/["\\]/g, "\\$&")}"`));
  }

  override equals(other: LispObject): boolean {
    return (
      other instanceof BoolVector &&
      this.length === other.length &&
      this.words.every((word, index) => word === other.words[index])
    );
  }

  override hash(): number {
    return this.words.reduce(
      (hash, word) => (Math.imul(hash, 31) + word + (word >>> 16)) & 0x3fffffff,
      this.length,
    );
  }
}
