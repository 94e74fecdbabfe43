// What a buffer remembers of its file.

import { getValue, setValue } from "../../control/variables.js";
import { isEqual } from "../../primitives/data/equality.js";
import { LispString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { bufferOrCurrent, currentBuffer } from "../buffers/buffer.js";
import { valueIn } from "../buffers/locals.js";
import { bufferFileName, bufferSavedSize } from "../buffers/variables.js";
import { timestampOf } from "./attributes.js";
import { expandFileName } from "./expansion.js";
import { pathOf } from "./paths.js";
import { statusOf } from "./predicates.js";

/** -1 for a file that does not exist. */
function modificationTime(file: Value): Value {
  const status = statusOf(pathOf(expandFileName(file)));
  return status ? timestampOf(status.modified) : -1;
}

/** Makes the current buffer visit `name`, as an unmodified copy of the file `stored`. */
export function recordVisit(name: LispString, stored: LispString = name): void {
  const buffer = currentBuffer();
  setValue(bufferFileName, name);
  setValue(bufferSavedSize, buffer.text.end - 1);
  buffer.visitedFileTime = modificationTime(stored);
  buffer.text.savedTick = buffer.text.tick;
}

/** @lisp visited-file-modtime */
export function visitedFileModtime(): Value {
  return currentBuffer().visitedFileTime;
}

/** @lisp set-visited-file-modtime */
export function setVisitedFileModtime(time: Value = null): null {
  currentBuffer().visitedFileTime = time ?? modificationTime(getValue(bufferFileName));
  return null;
}

/** @lisp verify-visited-file-modtime */
export function verifyVisitedFileModtime(bufferOrNil: Value = null): LispBoolean {
  const buffer = bufferOrCurrent(bufferOrNil);
  const file = valueIn(buffer, bufferFileName);
  const recorded = buffer.visitedFileTime;
  return bool(!(file instanceof LispString) || recorded === 0 || isEqual(recorded, modificationTime(file)));
}
