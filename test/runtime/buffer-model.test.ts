// Random edits, checked against a model that keeps a plain array of characters.

import fc from "fast-check";
import { expect, test } from "vitest";
import { getValue, setValue } from "../../runtime/control/variables.js";
import { listToArray } from "../../runtime/control/list-access.js";
import { generateNewBuffer } from "../../runtime/text/buffers/buffer-list.js";
import { currentBuffer } from "../../runtime/text/buffers/buffer.js";
import {
  BEFORE_MARKERS,
  deleteRange,
  INHERIT,
  insertString,
  replaceRange,
} from "../../runtime/text/buffers/changes.js";
import { withBuffer } from "../../runtime/text/buffers/excursions.js";
import { killBuffer } from "../../runtime/text/buffers/lifecycle.js";
import { type Marker, markerAt } from "../../runtime/text/buffers/marker.js";
import { bufferUndoList } from "../../runtime/text/buffers/variables.js";
import { differences } from "../../runtime/text/editing/difference.js";
import { bufferString } from "../../runtime/text/editing/substrings.js";
import { primitiveUndo } from "../../runtime/text/editing/undo.js";
import type { Overlay } from "../../runtime/text/properties/overlay.js";
import {
  makeOverlay,
  nextOverlayChange,
  overlaysAt,
  previousOverlayChange,
} from "../../runtime/text/properties/overlays.js";
import { getTextProperty } from "../../runtime/text/properties/reading.js";
import { nextSinglePropertyChange } from "../../runtime/text/properties/search.js";
import { putTextProperty } from "../../runtime/text/properties/writing.js";
import { makeString } from "../../runtime/values/string.js";
import { intern } from "../../runtime/values/symbol.js";
import { bool } from "../../runtime/values/value.js";

const SETTINGS = { seed: 20240229, numRuns: 150 };
const PROPERTY = intern("k");

interface Place {
  position: number;
  advances: boolean;
}

class Model {
  cells: { character: string; value: number | null }[] = [];
  markers: (Place & { real: Marker })[] = [];
  overlays: { start: Place; end: Place; real: Overlay }[] = [];

  splice(
    from: number,
    to: number,
    text: string,
    value: number | null,
    moved: (place: Place) => number,
  ): void {
    this.cells.splice(from - 1, to - from, ...Array.from(text, (character) => ({ character, value })));
    for (const place of [...this.markers, ...this.overlays.flatMap(({ start, end }) => [start, end])])
      place.position = moved(place);
    for (const { start, end } of this.overlays) start.position = Math.min(start.position, end.position);
  }
}

const edit = fc.record({
  kind: fc.constantFrom(
    "insert",
    "insert",
    "delete",
    "replace",
    "property",
    "marker",
    "marker",
    "move",
    "overlay",
  ),
  first: fc.nat(1000),
  second: fc.nat(12),
  text: fc.string({ unit: fc.constantFrom("a", "\n", "é", "λ", "😀"), maxLength: 12 }),
  flag: fc.boolean(),
  otherFlag: fc.boolean(),
});

type Edit = typeof edit extends fc.Arbitrary<infer Shape> ? Shape : never;

function apply(model: Model, { kind, first, second, text, flag, otherFlag }: Edit): void {
  const end = model.cells.length + 1;
  const from = 1 + (first % end);
  const to = Math.min(from + second, end);
  const { length } = Array.from(text);
  const replaced = (inserted: number) => (place: Place) =>
    place.position >= to ? place.position + inserted - (to - from) : Math.min(place.position, from);
  switch (kind) {
    case "insert":
      currentBuffer().point = from;
      insertString(makeString(text), (flag ? BEFORE_MARKERS : 0) | (otherFlag ? INHERIT : 0));
      return model.splice(
        from,
        from,
        text,
        (otherFlag && model.cells[from - 2]?.value) || null,
        ({ position, advances }) =>
          position > from || (position === from && (advances || flag)) ? position + length : position,
      );
    case "delete":
      deleteRange(from, to);
      return model.splice(from, to, "", null, replaced(0));
    case "replace":
      replaceRange(from, to, makeString(text));
      return model.splice(from, to, text, null, replaced(length));
    case "property":
      putTextProperty(from, to, PROPERTY, length || null);
      return model.cells.slice(from - 1, to - 1).forEach((cell) => (cell.value = length || null));
    case "marker":
      return void model.markers.push({
        position: from,
        advances: flag,
        real: markerAt(from, currentBuffer(), flag),
      });
    case "move":
      return model.markers
        .slice(second, second + 1)
        .forEach((marker) => marker.real.set(currentBuffer(), (marker.position = from)));
    case "overlay":
      model.overlays.push({
        start: { position: from, advances: flag },
        end: { position: to, advances: otherFlag },
        real: makeOverlay(from, to, null, bool(flag), bool(otherFlag)),
      });
  }
}

function afterEdits(check: (model: Model) => void): void {
  const property = fc.property(fc.array(edit, { maxLength: 200, size: "max" }), (edits) => {
    const buffer = generateNewBuffer(makeString("model"));
    withBuffer(buffer, () => {
      const model = new Model();
      for (const each of edits) apply(model, each);
      check(model);
    });
    killBuffer(buffer);
  });
  fc.assert(property, SETTINGS);
}

test("text and markers follow edits", () =>
  afterEdits(({ cells, markers }) => {
    expect(bufferString().text).toBe(cells.map(({ character }) => character).join(""));
    expect(markers.map(({ real }) => real.position)).toEqual(markers.map(({ position }) => position));
  }));

test("text properties follow edits", () =>
  afterEdits(({ cells }) => {
    const values = cells.map(({ value }) => value);
    const changes = values.map(
      (value, index) => values.findIndex((other, later) => later > index && other !== value) + 1 || null,
    );
    expect(values.map((_, index) => getTextProperty(index + 1, PROPERTY))).toEqual(values);
    expect(values.map((_, index) => nextSinglePropertyChange(index + 1, PROPERTY))).toEqual(changes);
  }));

test("overlays follow edits", () =>
  afterEdits(({ cells, overlays }) => {
    const ranges = overlays.map(({ start, end }) => [start.position, end.position]);
    expect(overlays.map(({ real }) => [real.start, real.end])).toEqual(ranges);
    const positions = cells.map((_, index) => index + 1);
    expect(
      positions.map((at) => [
        listToArray(overlaysAt(at)).length,
        previousOverlayChange(at),
        nextOverlayChange(at),
      ]),
    ).toEqual(
      positions.map((at) => [
        ranges.filter(([start, end]) => start <= at && at < end).length,
        Math.max(1, ...ranges.flat().filter((edge) => edge < at)),
        Math.min(cells.length + 1, ...ranges.flat().filter((edge) => edge > at)),
      ]),
    );
  }));

test("undoing every edit, and then that undo, restores the text and its properties", () =>
  afterEdits(({ cells }) => {
    const edits = getValue(bufferUndoList);
    setValue(bufferUndoList, null);
    primitiveUndo(1, edits);
    expect(bufferString().text).toBe("");
    primitiveUndo(1, getValue(bufferUndoList));
    expect(
      Array.from(bufferString().text, (character, index) => ({
        character,
        value: getTextProperty(index + 1, PROPERTY),
      })),
    ).toEqual(cells);
  }));

function commonLength(a: number[], b: number[]): number {
  let row = Array<number>(b.length + 1).fill(0);
  for (const code of a) {
    const next = [0];
    b.forEach((other, index) =>
      next.push(code === other ? row[index] + 1 : Math.max(row[index + 1], next[index])),
    );
    row = next;
  }
  return row[b.length];
}

test("the differences between two texts are right and as few as can be", () => {
  const codes = fc.array(fc.nat(3), { maxLength: 30, size: "max" });
  const property = fc.property(codes, codes, (a, b) => {
    const hunks = differences(a, b, Infinity) ?? [];
    const patched = hunks.reduceRight(
      (text, { from, to, newFrom, newTo }) => text.toSpliced(from, to - from, ...b.slice(newFrom, newTo)),
      a,
    );
    expect(patched).toEqual(b);
    expect(hunks.reduce((kept, { from, to }) => kept - (to - from), a.length)).toBe(commonLength(a, b));
  });
  fc.assert(property, { ...SETTINGS, numRuns: 1000 });
});
