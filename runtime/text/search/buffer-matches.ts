// Match data that refers to a buffer, and replacing the text that it marks.

import { bufferMatches, lastMatch, mayChangeMatchData } from "../../primitives/regexp/match-data.js";
import { checkReplacedGroup } from "../../primitives/regexp/replace.js";
import { casePatternOf, expandReplacement } from "../../primitives/regexp/replacement.js";
import type { LispString } from "../../values/string.js";
import type { Value } from "../../values/value.js";
import { currentBuffer, LispBuffer } from "../buffers/buffer.js";
import { replaceRange } from "../buffers/changes.js";
import { plainSubstring, substringOf } from "../buffers/contents.js";
import { Marker, markerAt } from "../buffers/marker.js";
import { checkRegion, clamp, positionAfterReplacement } from "../buffers/positions.js";
import { convertRange } from "../editing/case.js";
import { subjectOfBuffer } from "./buffer-subject.js";

bufferMatches.current = {
  isBuffer: (value) => value instanceof LispBuffer,
  makeMarker: (buffer, position) => (buffer instanceof LispBuffer ? markerAt(position, buffer) : position),
  markerBuffer: (value) => (value instanceof Marker ? (value.buffer ?? null) : undefined),
  detach: (marker) => marker instanceof Marker && marker.detach(),
  substring(start, end, withProperties) {
    const { from, to } = checkRegion(start, end);
    return (withProperties ? substringOf : plainSubstring)(currentBuffer(), from, to);
  },
  replace: replaceInBuffer,
};

/** Makes the first `count` of `edges`, which are positions in the current buffer, the match data. */
export function recordBufferMatch(edges: ArrayLike<number>, count: number): void {
  if (mayChangeMatchData()) lastMatch.assign(edges, count, 0, currentBuffer());
}

function groupText(group: number): LispString | undefined {
  const buffer = currentBuffer();
  const from = lastMatch.start(group);
  const to = lastMatch.end(group);
  return from >= 1 && from <= to && to <= buffer.text.end ? plainSubstring(buffer, from, to) : undefined;
}

function replaceInBuffer(template: LispString, fixedCase: boolean, literal: boolean, subexp: Value): void {
  const buffer = currentBuffer();
  const group = checkReplacedGroup(subexp, buffer.min, buffer.max);
  const from = lastMatch.start(group);
  const to = lastMatch.end(group);
  const text = literal ? template : expandReplacement(template, group, groupText, false);
  if (text !== template) text.properties = undefined;
  const pattern = fixedCase ? undefined : casePatternOf(subjectOfBuffer(buffer), from, to);
  const { length } = text;
  let end = from + length;
  replaceRange(from, to, text, () => {
    const { edges, count } = lastMatch;
    for (let index = 0; index < count; index++)
      edges[index] = positionAfterReplacement(edges[index], from, to, length);
    if (pattern) end = convertRange(pattern, from, Math.min(end, buffer.max));
    buffer.point = clamp(end, buffer.min, buffer.max);
  });
}
