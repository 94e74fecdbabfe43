import { boundary } from "./boundary.js";
import { LispFloat } from "./number.js";
import { LispObject, type Printer } from "./object.js";
import { intern } from "./symbol.js";
import type { Value } from "./value.js";

export interface KeyTest {
  name: Value;
  /** Any key for a JavaScript `Map`, as long as keys that are the same give the same one. */
  hash(key: Value): unknown;
  same(a: Value, b: Value): boolean;
}

export const NO_SLOT = -1;

/** Entries lie in numbered slots, and the slot freed last is used first: that is Emacs's order of iteration. */
export class HashTable extends LispObject {
  /** A free slot has the key `undefined`. */
  slotKeys: (Value | undefined)[] = [];
  slotValues: Value[] = [];
  /** The next slot with the same hash, or for a free slot the next free one. */
  links: number[] = [];
  firstSlots = new Map<unknown, number>();
  freeSlot = NO_SLOT;
  count = 0;

  // These only keep what Emacs would report.
  capacity = 65;
  weakness: Value = null;
  rehashSize: number | LispFloat = new LispFloat(1.5);
  rehashThreshold = new LispFloat(0.8125);
  purecopy: Value = null;

  constructor(readonly test: KeyTest) {
    super();
  }

  private find(key: Value, slot: number): number {
    for (; slot !== NO_SLOT; slot = this.links[slot]) {
      const other = this.slotKeys[slot];
      if (other === key || (other !== undefined && this.test.same(key, other))) break;
    }
    return slot;
  }

  lookup(key: Value): Value | undefined {
    const slot = this.find(key, this.firstSlots.get(this.test.hash(key)) ?? NO_SLOT);
    return slot === NO_SLOT ? undefined : this.slotValues[slot];
  }

  store(key: Value, value: Value): void {
    const hash = this.test.hash(key);
    const first = this.firstSlots.get(hash) ?? NO_SLOT;
    let slot = this.find(key, first);
    if (slot === NO_SLOT) {
      slot = this.freeSlot;
      if (slot === NO_SLOT) slot = this.links.length;
      else this.freeSlot = this.links[slot];
      this.slotKeys[slot] = key;
      this.links[slot] = first;
      this.firstSlots.set(hash, slot);
      if (this.count++ === this.capacity) {
        const growth = this.rehashSize;
        const grown = typeof growth === "number" ? slot + growth : Math.floor(slot * growth.value);
        this.capacity = Math.max(grown, this.count);
      }
    }
    this.slotValues[slot] = value;
  }

  remove(key: Value): void {
    const links = this.links;
    const hash = this.test.hash(key);
    let before = this.firstSlots.get(hash) ?? NO_SLOT;
    const slot = this.find(key, before);
    if (slot === NO_SLOT) return;
    if (slot !== before) {
      while (links[before] !== slot) before = links[before];
      links[before] = links[slot];
    } else if (links[slot] === NO_SLOT) this.firstSlots.delete(hash);
    else this.firstSlots.set(hash, links[slot]);
    this.slotKeys[slot] = undefined;
    this.slotValues[slot] = null;
    links[slot] = this.freeSlot;
    this.freeSlot = slot;
    this.count--;
  }

  type(): Value {
    return intern("hash-table");
  }

  /** Each key, followed by its value. */
  override children(): Value[] {
    return this.slotKeys.flatMap((key, slot) => (key === undefined ? [] : [key, this.slotValues[slot]]));
  }

  print(printer: Printer): void {
    printer.write("#s(hash-table");
    for (const [name, value] of Object.entries({
      size: this.capacity,
      test: this.test.name,
      weakness: this.weakness,
      "rehash-size": this.rehashSize,
      "rehash-threshold": this.rehashThreshold,
      purecopy: this.purecopy,
    })) {
      if (value === null) continue;
      printer.write(` ${name} `);
      printer.print(value);
    }
    printer.write(" data (");
    const data = this.children();
    data.slice(0, printer.lengthLimit * 2).forEach((child, index) => {
      if (index > 0) printer.write(" ");
      printer.print(child);
    });
    printer.write(data.length > printer.lengthLimit * 2 ? " ...))" : "))");
  }

  // The rest is for JavaScript, to which a table is a `Map` that converts its keys and values.

  get size(): number {
    return this.count;
  }

  has(key: unknown): boolean {
    return this.lookup(toLisp(key)) !== undefined;
  }

  get(key: unknown): unknown {
    const value = this.lookup(toLisp(key));
    return value === undefined ? value : boundary.toNative?.(value);
  }

  set(key: unknown, value: unknown): this {
    this.store(toLisp(key), toLisp(value));
    return this;
  }

  delete(key: unknown): boolean {
    const { count } = this;
    this.remove(toLisp(key));
    return this.count < count;
  }

  *entries(): Generator<[unknown, unknown]> {
    for (const [slot, key] of this.slotKeys.entries()) {
      if (key !== undefined) yield [boundary.toNative?.(key), boundary.toNative?.(this.slotValues[slot])];
    }
  }

  *keys(): Generator<unknown> {
    for (const [key] of this.entries()) yield key;
  }

  *values(): Generator<unknown> {
    for (const [, value] of this.entries()) yield value;
  }

  forEach(visit: (value: unknown, key: unknown, table: this) => void): void {
    for (const [key, value] of this.entries()) visit(value, key, this);
  }

  [Symbol.iterator](): Generator<[unknown, unknown]> {
    return this.entries();
  }
}

function toLisp(native: unknown): Value {
  return boundary.toLisp?.(native) ?? null;
}
