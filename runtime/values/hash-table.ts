import { boundary } from "./boundary.js";
import { LispFloat } from "./number.js";
import { LispObject, type Printer } from "./object.js";
import { intern } from "./symbol.js";
import type { Value } from "./value.js";

export interface KeyTest {
  name: Value;
  /** A small natural number, or `BY_IDENTITY` for a key that is the same only as itself. */
  hash(key: Value): number;
  same(a: Value, b: Value): boolean;
}

export const NO_SLOT = -1;
/** Only a JavaScript `Map` can hash an object by its identity. */
export const BY_IDENTITY = -1;

type Slots = number[] | Int32Array;

const LONGEST_PLAIN = 256;

/** A typed array is half the size and nothing for the collector to scan, but slow to allocate. */
export function noSlots(count = 8): Slots {
  return (count > LONGEST_PLAIN ? new Int32Array(count) : new Array<number>(count)).fill(NO_SLOT);
}

/** Empty, but already of the kind that holds any value. V8 would otherwise see several kinds at each access. */
function noContents(): (Value | undefined)[] {
  return [undefined].slice(1);
}

/** Entries lie in numbered slots, and the slot freed last is used first: that is Emacs's order of iteration. */
export class HashTable extends LispObject {
  /** Two elements a slot: the key and the value, or `undefined` if it is free. */
  contents = noContents();
  /** Two numbers a slot: the key's hash, and the next slot in the same bucket, or else the next free one. */
  chain = noSlots();
  /** The first slot of each bucket. Their number is a power of two. */
  buckets = noSlots();
  identities: Map<Value, number> | undefined = undefined;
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

  private find(key: Value, hash: number): number {
    if (hash === BY_IDENTITY) return this.identities?.get(key) ?? NO_SLOT;
    const { buckets, chain } = this;
    let slot = buckets[hash & (buckets.length - 1)];
    for (; slot !== NO_SLOT; slot = chain[2 * slot + 1]) {
      if (chain[2 * slot] === hash && this.test.same(key, this.contents[2 * slot] ?? null)) break;
    }
    return slot;
  }

  lookup(key: Value): Value | undefined {
    const slot = this.find(key, this.test.hash(key));
    return slot === NO_SLOT ? undefined : this.contents[2 * slot + 1];
  }

  store(key: Value, value: Value): void {
    const hash = this.test.hash(key);
    const slot = this.find(key, hash);
    if (slot === NO_SLOT) this.add(key, hash, value);
    else this.contents[2 * slot + 1] = value;
  }

  private add(key: Value, hash: number, value: Value): void {
    let slot = this.freeSlot;
    if (slot === NO_SLOT) {
      slot = (this.contents.push(key, value) >> 1) - 1;
      if (2 * slot === this.chain.length) this.growChain();
    } else {
      this.freeSlot = this.chain[2 * slot + 1];
      this.contents[2 * slot] = key;
      this.contents[2 * slot + 1] = value;
    }
    this.chain[2 * slot] = hash;
    if (this.count++ === this.capacity) {
      const growth = this.rehashSize;
      const grown = typeof growth === "number" ? slot + growth : Math.floor(slot * growth.value);
      this.capacity = Math.max(grown, this.count);
    }
    if (hash === BY_IDENTITY) (this.identities ??= new Map()).set(key, slot);
    else if (this.count <= this.buckets.length) this.link(slot);
    else this.rehash();
  }

  private growChain(): void {
    const old = this.chain;
    const length = old.length * (old.length < 1 << 20 ? 4 : 2);
    // Room that is never written to costs no memory.
    if (length > LONGEST_PLAIN) (this.chain = new Int32Array(length)).set(old);
    else for (let index = old.length; index < length; index++) old[index] = NO_SLOT;
  }

  private link(slot: number): void {
    const bucket = this.chain[2 * slot] & (this.buckets.length - 1);
    this.chain[2 * slot + 1] = this.buckets[bucket];
    this.buckets[bucket] = slot;
  }

  private rehash(): void {
    this.buckets = noSlots(1 << (33 - Math.clz32(this.count)));
    for (let slot = 0; 2 * slot < this.contents.length; slot++) {
      if (this.contents[2 * slot] !== undefined && this.chain[2 * slot] !== BY_IDENTITY) this.link(slot);
    }
  }

  remove(key: Value): void {
    const hash = this.test.hash(key);
    const slot = this.find(key, hash);
    if (slot === NO_SLOT) return;
    const { chain, buckets } = this;
    const bucket = hash & (buckets.length - 1);
    if (hash === BY_IDENTITY) this.identities?.delete(key);
    else if (buckets[bucket] === slot) buckets[bucket] = chain[2 * slot + 1];
    else {
      let before = buckets[bucket];
      while (chain[2 * before + 1] !== slot) before = chain[2 * before + 1];
      chain[2 * before + 1] = chain[2 * slot + 1];
    }
    this.contents[2 * slot] = this.contents[2 * slot + 1] = undefined;
    chain[2 * slot + 1] = this.freeSlot;
    this.freeSlot = slot;
    this.count--;
  }

  type(): Value {
    return intern("hash-table");
  }

  /** Each key, followed by its value. */
  override children(): Value[] {
    return this.contents.filter((element) => element !== undefined);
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
    for (let index = 0; index < this.contents.length; index += 2) {
      const key = this.contents[index];
      if (key !== undefined)
        yield [boundary.toNative?.(key), boundary.toNative?.(this.contents[index + 1] ?? null)];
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
