// What `save-current-buffer`, `save-excursion` and `save-restriction` restore.

import { type Frame, leave, pushFrame } from "../../control/stack.js";
import { currentBuffer, type LispBuffer, setCurrentBuffer } from "./buffer.js";
import { type Marker, markerAt } from "./marker.js";
import { clamp } from "./positions.js";

class SavedBuffer implements Frame {
  constructor(private readonly buffer: LispBuffer) {}

  unwind(): void {
    if (this.buffer.name !== null) setCurrentBuffer(this.buffer);
  }

  opposite(): Frame {
    return new SavedBuffer(currentBuffer());
  }
}

class SavedPoint implements Frame {
  constructor(
    private readonly marker: Marker,
    private readonly current?: SavedBuffer,
  ) {}

  unwind(): void {
    const { buffer, position } = this.marker;
    if (buffer) {
      this.marker.detach();
      setCurrentBuffer(buffer);
      buffer.point = clamp(position, buffer.min, buffer.max);
    }
    this.current?.unwind();
  }

  opposite(): Frame {
    const { buffer } = this.marker;
    return buffer ? new SavedPoint(markerAt(buffer.point, buffer), new SavedBuffer(currentBuffer())) : this;
  }
}

class SavedRestriction implements Frame {
  private readonly start: Marker | undefined;
  private readonly end: Marker | undefined;

  constructor(private readonly buffer: LispBuffer) {
    const narrowed = buffer.min > 1 || buffer.max < buffer.text.end;
    this.start = narrowed ? markerAt(buffer.min, buffer) : undefined;
    this.end = narrowed ? markerAt(buffer.max, buffer, true) : undefined;
  }

  unwind(): void {
    const { start, end } = this;
    const buffer = start?.buffer ?? this.buffer;
    if (buffer.name === null) return;
    restrict(buffer, start?.position ?? 1, end?.position ?? buffer.text.end);
    end?.detach();
    start?.detach();
  }

  opposite(): Frame {
    return this.buffer.name === null ? this : new SavedRestriction(this.buffer);
  }
}

/** Sets the accessible portion, and keeps point inside it. */
export function restrict(buffer: LispBuffer, min: number, max: number): void {
  buffer.min = min;
  buffer.max = max;
  buffer.point = clamp(buffer.point, min, max);
}

/** @lisp el2js--save-current-buffer */
export function saveCurrentBuffer(): number {
  return pushFrame(new SavedBuffer(currentBuffer()));
}

/** @lisp el2js--save-excursion */
export function saveExcursion(): number {
  const buffer = currentBuffer();
  return pushFrame(new SavedPoint(markerAt(buffer.point, buffer)));
}

/** @lisp el2js--save-restriction */
export function saveRestriction(): number {
  return pushFrame(new SavedRestriction(currentBuffer()));
}

/** Makes `buffer` current until the stack is unwound to the depth returned. */
export function enterBuffer(buffer: LispBuffer): number {
  const depth = saveCurrentBuffer();
  setCurrentBuffer(buffer);
  return depth;
}

export function withBuffer<Result>(buffer: LispBuffer, body: () => Result): Result {
  return buffer === currentBuffer() ? body() : leave(enterBuffer(buffer), body());
}
