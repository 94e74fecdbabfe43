// A case table maps to lower case. Its extra slots map to upper case, to the canonical member of each
// class of equivalent characters, and to the next member.

import { wrongType } from "../../control/errors.js";
import { computedCharTable } from "../../primitives/char-tables/computed.js";
import { forEachRange } from "../../primitives/char-tables/ranges.js";
import {
  type CaseTable,
  caseTables,
  standardCanonicalCase,
  standardDowncase,
  standardUpcase,
} from "../../primitives/characters/case.js";
import { CharTable } from "../../values/char-table.js";
import { intern } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { currentBuffer } from "../buffers/buffer.js";
import { DerivedFromTable } from "./derived.js";

const UP = 0;
const CANONICAL = 1;
const EQUIVALENT = 2;

const subtype = intern("case-table");

/** Built when Lisp first asks for it. */
let standard: CharTable | undefined;

function lookUp(table: Value, code: number): number {
  const mapped = table instanceof CharTable ? table.at(code) : null;
  return typeof mapped === "number" ? mapped : code;
}

const mappings = new DerivedFromTable((table): CaseTable => {
  const down = (code: number) => lookUp(table, code);
  const up = (code: number) => lookUp(table.extras[UP], code);
  for (const extra of table.extras) if (extra instanceof CharTable) extra.watched = true;
  return { down, up, canonical: (code) => lookUp(table.extras[CANONICAL], code) };
});

function computedMapping(map: (code: number) => number): CharTable {
  const isCased = (code: number) => code < 0x80 || standardUpcase(code) !== standardDowncase(code);
  return computedCharTable(subtype, (code) => (isCased(code) ? map(code) : null), null, 3);
}

/** @lisp standard-case-table */
export function standardCaseTable(): CharTable {
  if (standard) return standard;
  const otherCase = (code: number) =>
    (standardDowncase(code) === code ? standardUpcase : standardDowncase)(code);
  standard = computedMapping(standardDowncase);
  standard.extras = [standardUpcase, standardCanonicalCase, otherCase].map(computedMapping);
  // From now on Lisp can change what case means, and from buffer to buffer.
  Object.defineProperty(caseTables, "current", { get: () => mappings.get(currentCaseTable()) });
  return standard;
}

function isCaseTable(value: Value): value is CharTable {
  if (!(value instanceof CharTable) || value.subtype !== subtype) return false;
  const { extras } = value;
  const isComplete = extras[CANONICAL] !== null || extras[EQUIVALENT] === null;
  return isComplete && extras.every((extra) => extra === null || extra instanceof CharTable);
}

/** @lisp case-table-p */
export function caseTableP(object: Value): LispBoolean {
  return bool(isCaseTable(object));
}

/** @lisp current-case-table */
export function currentCaseTable(): CharTable {
  return currentBuffer().caseTable ?? standardCaseTable();
}

function forEachMapping(table: CharTable, visit: (code: number, mapped: number) => void): void {
  forEachRange(table, (first, last, mapped) => {
    if (typeof mapped === "number") for (let code = first; code <= last; code++) visit(code, mapped);
  });
}

/** A table that leads in a cycle through each character and all those that `table` maps to it. */
function cyclesOf(table: CharTable): CharTable {
  const cycles = new CharTable(subtype, null, 3);
  forEachMapping(table, (code, mapped) => {
    cycles.set(code, cycles.at(code) ?? code);
    if (code === mapped) return;
    const next = lookUp(cycles, mapped);
    cycles.set(mapped, code);
    cycles.set(code, next);
  });
  return cycles;
}

/** Fills in the extra slots that are nil. */
function complete(value: Value): CharTable {
  const table = isCaseTable(value) ? value : wrongType("case-table-p", value);
  const { extras } = table;
  standardCaseTable();
  table.noteChange();
  const up = (extras[UP] ??= cyclesOf(table));
  if (extras[CANONICAL] === null) {
    const canonical = new CharTable(subtype, null, 3);
    forEachMapping(table, (code, lower) => canonical.set(code, lookUp(table, lookUp(up, lower))));
    extras[CANONICAL] = canonical;
  }
  if (extras[CANONICAL] instanceof CharTable) extras[EQUIVALENT] ??= cyclesOf(extras[CANONICAL]);
  return table;
}

/** @lisp set-case-table */
export function setCaseTable(table: Value): CharTable {
  return (currentBuffer().caseTable = complete(table));
}

/** @lisp set-standard-case-table */
export function setStandardCaseTable(table: Value): CharTable {
  const checked = complete(table);
  currentBuffer().caseTable ??= standard;
  return (standard = checked);
}
