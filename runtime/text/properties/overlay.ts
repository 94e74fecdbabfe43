import { funcall } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { LispObject, type Printer } from "../../values/object.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import type { LispBuffer } from "../buffers/buffer.js";
import { positionAfterReplacement } from "../buffers/positions.js";
import { type RangeNode, RangeTree } from "./overlay-tree.js";
import { copyPlist, lookUpProperty } from "./plists.js";

let placements = 0;

export class Overlay extends LispObject {
  plist: Value = null;
  /** Both are absent once it is deleted. */
  home: OverlaySet | undefined = undefined;
  node: RangeNode<Overlay> | undefined = undefined;
  /** Say which of two overlays was made later, and which was moved later. */
  readonly created = ++placements;
  placed = 0;

  constructor(
    readonly frontAdvances: boolean,
    readonly rearAdvances: boolean,
  ) {
    super();
  }

  get start(): number {
    return this.node ? this.node.start + this.node.lag() : 0;
  }

  get end(): number {
    return this.node ? this.node.end + this.node.lag() : 0;
  }

  get(property: Value): Value {
    return lookUpProperty(this.plist, property, false);
  }

  place(buffer: LispBuffer, start: number, end: number): this {
    this.home?.remove(this);
    this.placed = ++placements;
    (buffer.overlays ??= new OverlaySet(buffer)).add(this, start, end);
    return this;
  }

  /** A copy that is in no buffer yet. */
  copy(): Overlay {
    const copy = new Overlay(this.frontAdvances, this.rearAdvances);
    copy.plist = copyPlist(this.plist);
    return copy;
  }

  type(): Value {
    return intern("overlay");
  }

  print(printer: Printer): void {
    const name = this.home?.buffer.name;
    printer.write(
      name ? `#<overlay from ${this.start} to ${this.end} in ${name.text}>` : "#<overlay in no buffer>",
    );
  }

  override equals(other: LispObject, equal: (a: Value, b: Value) => boolean): boolean {
    if (!(other instanceof Overlay) || other.home !== this.home) return false;
    return other.start === this.start && other.end === this.end && equal(other.plist, this.plist);
  }

  override hash(hash: (value: Value) => number): number {
    return hash([this.start, this.end, this.plist]);
  }
}

export const evaporate = intern("evaporate");
const insertInFrontHooks = intern("insert-in-front-hooks");
const insertBehindHooks = intern("insert-behind-hooks");
const modificationHooks = intern("modification-hooks");

/** The overlays of one buffer. */
export class OverlaySet {
  size = 0;
  /** Where `overlay-recenter` was last asked to put the center, which decides the order of results. */
  center = Infinity;
  readonly tree = new RangeTree<Overlay>();
  /** The hooks that were told of the change in progress. */
  private notified: [Overlay, Value][] = [];

  constructor(public buffer: LispBuffer) {}

  add(overlay: Overlay, start: number, end: number): void {
    overlay.home = this;
    overlay.node = this.tree.add(overlay, start, end);
    this.size++;
  }

  remove(overlay: Overlay): void {
    if (overlay.node) this.tree.remove(overlay.node);
    overlay.home = overlay.node = undefined;
    this.size--;
  }

  /** Those that meet a region, ends included, in the order of Emacs 28: outward from the center. */
  touching(from: number, to: number): Overlay[] {
    const found = this.tree.touching(from, to);
    if (found.length < 2) return found;
    const rank = ({ start, end }: Overlay) => (end <= this.center ? -end : start);
    return found.sort((a, b) => rank(a) - rank(b) || b.placed - a.placed);
  }

  clear(): void {
    for (const overlay of this.tree.touching(0, Infinity)) this.remove(overlay);
  }

  copyTo(buffer: LispBuffer): void {
    for (const overlay of this.touching(0, Infinity).reverse())
      overlay.copy().place(buffer, overlay.start, overlay.end);
  }

  adjustForInsertion(position: number, length: number, beforeMarkers: boolean): void {
    const moved = (at: number, advances: boolean) =>
      at > position || (at === position && (advances || beforeMarkers)) ? at + length : at;
    this.center = moved(this.center, true);
    this.adjust(position, position, length, moved);
  }

  adjustForReplacement(from: number, to: number, length: number): void {
    const moved = (at: number) => positionAfterReplacement(at, from, to, length);
    this.center = moved(this.center);
    this.adjust(from, to, from + length - to, moved);
    for (const overlay of length === 0 ? this.tree.touching(from, from) : [])
      if (overlay.start === overlay.end && overlay.get(evaporate) !== null) this.remove(overlay);
  }

  /** Moves the ends of the overlays that meet a region through `moved`, and all later overlays by `growth`. */
  adjust(
    from: number,
    to: number,
    growth: number,
    moved: (position: number, advances: boolean) => number,
  ): void {
    const affected = this.tree.touching(from, to).map((overlay) => {
      const start = moved(overlay.start, overlay.frontAdvances);
      const end = moved(overlay.end, overlay.rearAdvances);
      this.remove(overlay);
      return { overlay, start: Math.min(start, end), end };
    });
    this.tree.shift(to, growth);
    for (const { overlay, start, end } of affected) this.add(overlay, start, end);
  }

  beforeChange(from: number, to: number): void {
    const notified: [Overlay, Value][] = [];
    for (const overlay of this.touching(from, to)) {
      const { start, end } = overlay;
      if (from === to && from === start) notified.push([overlay, overlay.get(insertInFrontHooks)]);
      if (from === to && from === end) notified.push([overlay, overlay.get(insertBehindHooks)]);
      if (to > start && from < end) notified.push([overlay, overlay.get(modificationHooks)]);
    }
    this.notified = notified;
    this.callHooks([null, from, to]);
  }

  afterChange(from: number, to: number, removed: number): void {
    this.callHooks([true, from, to, removed]);
  }

  private callHooks(args: Value[]): void {
    for (const [overlay, hooks] of this.notified) {
      if (hooks !== null && overlay.home === this)
        for (const hook of listToArray(hooks)) funcall(hook, overlay, ...args);
    }
  }
}
