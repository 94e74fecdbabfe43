import { fail, plainError, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { unwindTo } from "../../control/stack.js";
import { type CharacterSource, LispObject, type OutputPlace, type Printer } from "../../values/object.js";
import { type LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "./buffer.js";
import { multibyteCharacterAt } from "./contents.js";
import { enterBuffer } from "./excursions.js";
import { MarkerSet } from "./marker-set.js";
import type { PositionNode } from "./position-list.js";
import { clamp } from "./positions.js";

let markersAttached = 0;

export class Marker extends LispObject {
  buffer: LispBuffer | undefined = undefined;
  /** Says which of two markers entered their buffer later. */
  serial = 0;
  /** These two belong to `MarkerSet`. */
  node: PositionNode<Marker> | undefined = undefined;
  recentPosition = 0;

  /** `advances` is the insertion type. Change it only while the marker points nowhere. */
  constructor(public advances = false) {
    super();
  }

  /** Meaningful only while the marker has a buffer. */
  get position(): number {
    return this.buffer?.text.markers?.positionOf(this) ?? 0;
  }

  /** Points it at the nearest position in the whole of `buffer`; nowhere, if that has been killed. */
  set(buffer: LispBuffer, position: number): this {
    const { text } = buffer;
    const clamped = clamp(position, 1, text.end);
    if (buffer === this.buffer) text.markers?.move(this, clamped);
    else {
      this.detach();
      if (buffer.name === null) return this;
      this.buffer = buffer;
      this.serial = ++markersAttached;
      (text.markers ??= new MarkerSet()).add(this, clamped);
    }
    return this;
  }

  /** Makes it point nowhere. */
  detach(): void {
    if (this.node) this.recentPosition = this.position;
    this.buffer?.text.markers?.remove(this);
    this.buffer = undefined;
  }

  type(): Value {
    return intern("marker");
  }

  print(printer: Printer): void {
    const name = this.buffer?.name;
    const place = name ? `at ${this.position} in ${name.text}` : "in no buffer";
    printer.write(`#<marker ${this.advances ? "(moves after insertion) " : ""}${place}>`);
  }

  override equals(other: LispObject): boolean {
    return other instanceof Marker && other.buffer === this.buffer && other.position === this.position;
  }

  override hash(): number {
    return this.position;
  }

  override sortKey(): Value {
    return [this.buffer?.sortKey() ?? [], this.position];
  }

  override toInteger(): number {
    markerHome(this);
    return this.position;
  }

  override receiveOutput(text: LispString): void {
    const buffer = markerHome(this);
    const { position } = this;
    if (position < buffer.min || position > buffer.max)
      signal(plainError, makeString("Marker is outside the accessible part of the buffer"), this);
    const depth = enterBuffer(buffer);
    const { point } = buffer;
    buffer.point = position;
    buffer.receiveOutput(text);
    this.set(buffer, buffer.point);
    buffer.point = point >= position ? point + buffer.point - position : point;
    unwindTo(depth);
  }

  override outputPlace(): OutputPlace {
    return markerHome(this).outputPlace(this.position);
  }

  override characterSource(): CharacterSource {
    const buffer = markerHome(this);
    return {
      next: () => {
        const { position } = this;
        if (position >= buffer.max) return -1;
        this.set(buffer, position + 1);
        return multibyteCharacterAt(buffer, position);
      },
      unread: (character) => {
        if (character >= 0) this.set(buffer, this.position - 1);
      },
    };
  }
}

function markerHome(marker: Marker): LispBuffer {
  return marker.buffer ?? fail("Marker does not point anywhere");
}

export function checkMarker(value: Value): Marker {
  return value instanceof Marker ? value : wrongType("markerp", value);
}

export function markerAt(position: number, buffer = currentBuffer(), advances = false): Marker {
  return new Marker(advances).set(buffer, position);
}

/** The marker that is a buffer's mark. It may point nowhere. */
export function markOf(buffer: LispBuffer): Marker {
  return (buffer.mark ??= new Marker());
}
