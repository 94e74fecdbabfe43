// A tree of four levels, shaped as in Emacs because the printed form shows it. A slot holds either
// the value of every character that it covers, or a table of the next level.

import { ArrayObject, LispObject, type Printer } from "./object.js";
import { intern } from "./symbol.js";
import { MAX_CHARACTER } from "./text-encoding.js";
import type { Value } from "./value.js";

/** By depth: the number of slots, and the base-2 logarithm of the characters that each covers. */
export const SLOT_COUNTS = [64, 16, 32, 128];
export const SLOT_BITS = [16, 12, 7, 0];

export type CharacterFunction = (character: number) => Value;

export class SubCharTable extends LispObject {
  /** With a function in place of the slots, they are computed when first needed. */
  constructor(
    readonly depth: number,
    readonly first: number,
    private filled: Value[] | undefined,
    private readonly source: CharacterFunction = () => null,
  ) {
    super();
  }

  get slots(): Value[] {
    return this.filled ?? this.compute();
  }

  private compute(): Value[] {
    const { depth, first, source } = this;
    return (this.filled = Array.from({ length: SLOT_COUNTS[depth] }, (_, index) => {
      const start = first + (index << SLOT_BITS[depth]);
      return depth === 3 ? source(start) : new SubCharTable(depth + 1, start, undefined, source);
    }));
  }

  copy(): SubCharTable {
    return new SubCharTable(this.depth, this.first, this.filled?.map(copySlot), this.source);
  }

  type(): Value {
    return intern("sub-char-table");
  }

  override children(): Value[] {
    return [this.depth, this.first, ...this.slots];
  }

  print(printer: Printer): void {
    printer.write(this.depth === 3 ? "\n#^^" : "#^^");
    printer.print(this.children());
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    return other instanceof SubCharTable && equal(this.slots, other.slots);
  }

  override hash(): number {
    return this.first;
  }
}

/** Counts the changes to watched tables. What is derived from such a table holds until this moves. */
export const watchedChanges = { count: 0 };

export class CharTable extends ArrayObject {
  watched = false;
  defaultValue: Value;
  parent: CharTable | null = null;
  slots: Value[];
  extras: Value[];
  /** A shortcut to the slot that covers ASCII. */
  ascii: Value;

  constructor(
    readonly subtype: Value,
    init: Value = null,
    extraCount = 0,
  ) {
    super();
    this.defaultValue = this.ascii = init;
    this.slots = new Array<Value>(SLOT_COUNTS[0]).fill(init);
    this.extras = new Array<Value>(extraCount).fill(init);
  }

  get kind(): "char-table" {
    return "char-table";
  }

  get length(): number {
    return MAX_CHARACTER;
  }

  /** The value for a character, else the default, else the parent's. */
  at(character: number): Value {
    return this.own(character) ?? this.defaultValue ?? (this.parent && this.parent.at(character));
  }

  own(character: number): Value {
    let slot = this.ascii;
    if (character >= 128) {
      slot = this.slots[character >> 16];
      if (!(slot instanceof SubCharTable)) return slot;
      slot = slot.slots[(character >> 12) & 15];
      if (!(slot instanceof SubCharTable)) return slot;
      slot = slot.slots[(character >> 7) & 31];
    }
    return slot instanceof SubCharTable ? slot.slots[character & 127] : slot;
  }

  noteChange(): void {
    if (this.watched) watchedChanges.count++;
  }

  set(character: number, value: Value): void {
    this.noteChange();
    if (character < 128 && this.ascii instanceof SubCharTable) this.ascii.slots[character] = value;
    else this.setRange(character, character, value);
  }

  /** Both ends are included. */
  setRange(from: number, to: number, value: Value): void {
    this.noteChange();
    setSlots(this.slots, 0, 0, from, to, value);
    if (from < 128) this.findAscii();
  }

  findAscii(): void {
    let slot = this.slots[0];
    while (slot instanceof SubCharTable && slot.depth < 3) slot = slot.slots[0];
    this.ascii = slot;
  }

  /** Like Emacs 28, this leaves the values of ASCII as they were. */
  override fill(value: Value): void {
    this.noteChange();
    this.slots.fill((this.defaultValue = value));
  }

  copy(): CharTable {
    const copy = new CharTable(this.subtype, this.defaultValue);
    copy.parent = this.parent;
    copy.slots = this.slots.map(copySlot);
    copy.extras = this.extras.slice();
    copy.findAscii();
    return copy;
  }

  type(): Value {
    return intern("char-table");
  }

  override children(): Value[] {
    return [this.defaultValue, this.parent, this.subtype, this.ascii, ...this.slots, ...this.extras];
  }

  print(printer: Printer): void {
    printer.write("#^");
    printer.print(this.children());
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    return other instanceof CharTable && equal(this.children(), other.children());
  }

  override hash(hash: (value: Value) => number): number {
    return hash([this.subtype, this.defaultValue]);
  }
}

function copySlot(slot: Value): Value {
  return slot instanceof SubCharTable ? slot.copy() : slot;
}

function setSlots(
  slots: Value[],
  depth: number,
  first: number,
  from: number,
  to: number,
  value: Value,
): void {
  const bits = SLOT_BITS[depth];
  for (let index = Math.max(from - first, 0) >> bits; index < slots.length; index++) {
    const start = first + (index << bits);
    if (start > to) return;
    if (from <= start && start + (1 << bits) - 1 <= to) slots[index] = value;
    else {
      const table = (slots[index] = subdivide(slots[index], depth + 1, start));
      setSlots(table.slots, depth + 1, start, from, to, value);
    }
  }
}

function subdivide(slot: Value, depth: number, first: number): SubCharTable {
  if (slot instanceof SubCharTable) return slot;
  return new SubCharTable(depth, first, new Array<Value>(SLOT_COUNTS[depth]).fill(slot));
}
