import { checkFixnum, checkNumber } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { unwindTo } from "../../control/stack.js";
import { bind } from "../../control/variables.js";
import { toDouble } from "../../values/number.js";
import type { LispBoolean, Value } from "../../values/value.js";
import { currentBuffer, type LispBuffer } from "../buffers/buffer.js";
import { finishChange, prepareChange } from "../buffers/change-hooks.js";
import { deleteRange, insertString } from "../buffers/changes.js";
import { multibyteCharacterAt, substringOf } from "../buffers/contents.js";
import { saveExcursion } from "../buffers/excursions.js";
import { undoBoundary } from "../buffers/undo-log.js";
import { inhibitModificationHooks } from "../buffers/variables.js";
import { differences } from "./difference.js";
import { liveBuffer } from "./substrings.js";

function accessibleCodes(buffer: LispBuffer): Uint32Array {
  return new Uint32Array(buffer.max - buffer.min).map((_, index) =>
    multibyteCharacterAt(buffer, buffer.min + index),
  );
}

/**
 * @lisp replace-buffer-contents
 * @interactive "bSource buffer: "
 */
export function replaceBufferContents(
  sourceOrName: Value,
  maxSeconds: Value = null,
  maxCosts: Value = null,
): LispBoolean {
  const buffer = currentBuffer();
  const source = liveBuffer(sourceOrName);
  if (source === buffer) fail("Cannot replace a buffer with itself");
  checkFixnum(maxCosts ?? 0);
  const deadline = maxSeconds === null ? Infinity : Date.now() + 1000 * toDouble(checkNumber(maxSeconds));
  const { min, max } = buffer;
  const trivial = min === max || source.min === source.max;
  const hunks = trivial ? undefined : differences(accessibleCodes(buffer), accessibleCodes(source), deadline);
  if (!hunks) {
    deleteRange(min, max);
    insertString(substringOf(source, source.min, source.max));
    return trivial || null;
  }
  undoBoundary();
  const depth = saveExcursion();
  prepareChange(min, max);
  bind(inhibitModificationHooks, true);
  for (const { from, to, newFrom, newTo } of hunks.reverse()) {
    deleteRange(min + from, min + to);
    buffer.point = Math.min(min + from, buffer.max);
    insertString(substringOf(source, source.min + newFrom, source.min + newTo));
  }
  unwindTo(depth);
  finishChange(min, max - min, buffer.max - min);
  return true;
}
