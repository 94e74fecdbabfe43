// The *Messages* buffer.

import { unwindTo } from "../../control/stack.js";
import { defvar, getValue, withBinding } from "../../control/variables.js";
import { multibyteText } from "../../primitives/strings/raw-bytes.js";
import { type LispString, makeString, multibyteString } from "../../values/string.js";
import { findNewlineBackward } from "../editing/newlines.js";
import { getBufferCreate } from "./buffer-list.js";
import type { LispBuffer } from "./buffer.js";
import { deleteUnannounced, insertUnannounced } from "./changes.js";
import { enterBuffer, restrict } from "./excursions.js";
import { bufferUndoList } from "./variables.js";

export const messageLogMax = defvar("message-log-max", 1000);
export const messagesBufferName = defvar("messages-buffer-name", makeString("*Messages*"));

/** @lisp messages-buffer */
export function messagesBuffer(): LispBuffer {
  return getBufferCreate(getValue(messagesBufferName));
}

export function logMessage(message: LispString): void {
  const limit = getValue(messageLogMax);
  if (limit === null) return;
  const buffer = messagesBuffer();
  const depth = enterBuffer(buffer);
  withBinding(bufferUndoList, true, () => {
    restrict(buffer, 1, buffer.text.end);
    appendLine(buffer, multibyteText(message));
    if (typeof limit === "number" && limit >= 0) keepLastLines(buffer, limit);
  });
  unwindTo(depth);
}

/** A repeat of the last line only counts it, and "Doing...done" replaces "Doing...". */
function appendLine(buffer: LispBuffer, line: string): void {
  const lastStart = buffer.max > 1 ? findNewlineBackward(buffer.text, buffer.max - 1, 1) : 1;
  const last = buffer.text.slice(lastStart, buffer.max);
  const repeat = last.startsWith(line) && /^(?: \[(\d+) times\])?\n$/.exec(last.slice(line.length));
  const progress = last.indexOf("...");
  if (repeat || (progress >= 0 && line.startsWith(last.slice(0, progress + 3)))) {
    deleteUnannounced(lastStart, buffer.max);
  }
  buffer.point = buffer.max;
  insertUnannounced(
    multibyteString(repeat ? `${line} [${Number(repeat[1] ?? 1) + 1} times]\n` : line + "\n"),
  );
}

function keepLastLines(buffer: LispBuffer, count: number): void {
  let start = buffer.max;
  for (; count > 0 && start > 1; count--) start = findNewlineBackward(buffer.text, start - 1, 1);
  if (start > 1) deleteUnannounced(1, start);
}
