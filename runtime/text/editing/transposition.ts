import { fail } from "../../control/errors.js";
import type { Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { finishChange } from "../buffers/change-hooks.js";
import { prepareOverwrite } from "../buffers/changes.js";
import { substringOf } from "../buffers/contents.js";
import { checkRegion } from "../buffers/positions.js";
import { recordOverwrite } from "../buffers/undo-log.js";
import { overwriteProperties } from "../properties/runs.js";

/**
 * @lisp transpose-regions
 * @interactive (list (point) (mark) (car mark-ring) (cadr mark-ring))
 */
export function transposeRegions(
  start1: Value,
  end1: Value,
  start2: Value,
  end2: Value,
  leaveMarkers: Value = null,
): null {
  let first = checkRegion(start1, end1);
  let second = checkRegion(start2, end2);
  if (second.from < first.to) [first, second] = [second, first];
  if (second.from < first.to) fail("Transposed regions overlap");
  if (first.to === second.from && (first.from === first.to || second.from === second.to)) return null;

  const { from } = first;
  const { to } = second;
  if (prepareOverwrite(from, to) < to) fail("A change hook removed the text to transpose");
  const buffer = currentBuffer();
  const { text } = buffer;
  const middleStays = first.to < second.from && first.to - from === to - second.from;
  for (const changed of middleStays ? [first, second] : [{ from, to }])
    recordOverwrite(buffer, changed.from, changed.to);
  const pieces = [second, { from: first.to, to: second.from }, first].map((piece) =>
    substringOf(buffer, piece.from, piece.to),
  );
  let position = from;
  for (const piece of pieces) {
    piece.codes.forEach((code, index) => text.set(position + index, code));
    if (text.properties) overwriteProperties(text.properties, position, piece);
    position += piece.length;
  }

  const moved = (at: number): number => {
    if (at < from || at >= to) return at;
    if (at < first.to) return at + to - first.to;
    return at >= second.from ? at + from - second.from : at + pieces[0].length - pieces[2].length;
  };
  if (leaveMarkers === null) {
    buffer.point = moved(buffer.point);
    for (const marker of text.markers?.between(from, to) ?? [])
      text.markers?.move(marker, moved(marker.position));
    buffer.overlays?.adjust(from, to, 0, moved);
  }
  finishChange(from, to - from, to - from);
  return null;
}
