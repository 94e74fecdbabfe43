import { fail, wrongType } from "../../control/errors.js";
import type { CharTable } from "../../values/char-table.js";
import { type CharacterSource, LispObject, type OutputPlace, type Printer } from "../../values/object.js";
import { type LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import type { OverlaySet } from "../properties/overlay.js";
import type { PropertyRuns } from "../properties/runs.js";
import { GapBuffer } from "./gap-buffer.js";
import type { LocalCell, LocalVariable } from "./locals.js";
import type { MarkerSet } from "./marker-set.js";
import type { Marker } from "./marker.js";

/** What a base buffer shares with its indirect buffers. Change it only through `changes.ts`. */
export class BufferText extends GapBuffer {
  multibyte = true;
  markers: MarkerSet | undefined = undefined;
  properties: PropertyRuns | undefined = undefined;
  /** Grows with each change. */
  tick = 1;
  /** What `tick` was after the last change of characters. */
  charactersTick = 1;
  /** What `tick` was when the buffer was last marked unmodified. */
  savedTick = 1;
  /** What `tick` was at the last `set-buffer-auto-saved`. */
  autoSavedTick = 0;

  /** `buffers` are all that show this text, the base buffer first. */
  constructor(public buffers: LispBuffer[]) {
    super();
  }
}

export interface BufferStreams {
  write(buffer: LispBuffer, text: LispString): void;
  read(buffer: LispBuffer): CharacterSource;
}

export class LispBuffer extends LispObject {
  /** Set where Lisp gets hold of buffers, so that buffer-local variables alone do not link editing. */
  declare static streams: BufferStreams;

  text = new BufferText([this]);
  point = 1;
  /** The accessible portion: `point-min` and `point-max`. */
  min = 1;
  max = 1;
  locals = new Map<LocalVariable, LocalCell>();
  /** The base buffer of an indirect buffer. */
  base: LispBuffer | undefined = undefined;
  mark: Marker | undefined = undefined;
  overlays: OverlaySet | undefined = undefined;
  /** Each table is `undefined` while the buffer uses the standard one. */
  syntaxTable: CharTable | undefined = undefined;
  categoryTable: CharTable | undefined = undefined;
  caseTable: CharTable | undefined = undefined;
  keymap: Value = null;
  /** What `visited-file-modtime` returns. */
  visitedFileTime: Value = 0;
  /** Whether creating and killing it skips the hooks. */
  inhibitHooks = false;
  /** The name before the last renaming, or before it was killed. */
  lastName: LispString | null = null;

  /** `name` is null once the buffer is killed. */
  constructor(public name: LispString | null) {
    super();
  }

  type(): Value {
    return intern("buffer");
  }

  print(printer: Printer): void {
    if (this.name === null) printer.write("#<killed buffer>");
    else printer.write(printer.escape ? `#<buffer ${this.name.text}>` : this.name.text);
  }

  override sortKey(): Value {
    return this.name === null ? [] : [this.name];
  }

  override receiveOutput(text: LispString): void {
    LispBuffer.streams.write(this, text);
  }

  override outputPlace(position = this.point): OutputPlace {
    const { text } = this;
    return { atLineStart: position <= this.min || text.at(position - 1) === 10, multibyte: text.multibyte };
  }

  override characterSource(): CharacterSource {
    return LispBuffer.streams.read(this);
  }
}

let scratch: LispBuffer | undefined;
let current: LispBuffer | undefined;

/** The buffer that is current when a program starts. It may since have been killed. */
export function initialBuffer(): LispBuffer {
  return (scratch ??= new LispBuffer(makeString("*scratch*")));
}

export function currentBuffer(): LispBuffer {
  return current ?? (current = initialBuffer());
}

/** The buffer-local variables whose symbols may hold a copy of the current buffer's value. */
export const copiedVariables: LocalVariable[] = [];

export function setCurrentBuffer(buffer: LispBuffer): void {
  if (buffer.name === null) fail("Selecting deleted buffer");
  if (buffer === current) return;
  while (copiedVariables.length > 0) copiedVariables.pop()?.leaveBuffer();
  current = buffer;
}

export function checkBuffer(value: Value): LispBuffer {
  return value instanceof LispBuffer ? value : wrongType("bufferp", value);
}

/** For an optional argument, where nil means the current buffer. */
export function bufferOrCurrent(value: Value): LispBuffer {
  return value === null ? currentBuffer() : checkBuffer(value);
}
