// Buffers as streams for reading and printing.

import { leave, onUnwind, unwindTo } from "../../control/stack.js";
import type { CharacterSource } from "../../values/object.js";
import { LispString, makeString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { countNewlines, findNewlineBackward } from "../editing/newlines.js";
import { generateNewBuffer } from "./buffer-list.js";
import type { LispBuffer } from "./buffer.js";
import { insertString } from "./changes.js";
import { multibyteCharacterAt, substringOf } from "./contents.js";
import { enterBuffer } from "./excursions.js";
import { killBuffer } from "./lifecycle.js";

export function writeToBuffer(buffer: LispBuffer, text: LispString): void {
  const depth = enterBuffer(buffer);
  insertString(text.properties ? new LispString(text.text, text.length, text.multibyte) : text);
  unwindTo(depth);
}

export function bufferSource(buffer: LispBuffer): CharacterSource {
  return {
    next: () => (buffer.point < buffer.max ? multibyteCharacterAt(buffer, buffer.point++) : -1),
    unread(character) {
      if (character >= 0) buffer.point--;
    },
    location() {
      const { text, min, point } = buffer;
      return [1 + countNewlines(text, min, point), point - findNewlineBackward(text, point, min)];
    },
  };
}

/** Gives `use` a temporary buffer, and returns its text. */
export function collectInBuffer(use: (stream: Value) => void): LispString {
  const buffer = generateNewBuffer(makeString(" *string-output*"), true);
  const depth = onUnwind(() => killBuffer(buffer));
  use(buffer);
  return leave(depth, substringOf(buffer, buffer.min, buffer.max));
}
