import { checkCharacter, checkFixnum, checkNatural, checkSymbol, isCharacter } from "../../control/checks.js";
import { fail, outOfRange, wrongType } from "../../control/errors.js";
import { CharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { getProperty, putProperty } from "../../values/symbol-properties.js";
import { intern } from "../../values/symbol.js";
import { MAX_CHARACTER } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

const MOST_EXTRA_SLOTS = 10;

const extraSlotsProperty = intern("char-table-extra-slots");

for (const [subtype, count] of Object.entries({
  "case-table": 3,
  "category-table": 2,
  "char-code-property-table": 5,
  "char-script-table": 1,
  "glyphless-char-display": 1,
  "keyboard-translate-table": 0,
  keymap: 0,
  "syntax-table": 0,
  "translation-table": 2,
})) {
  putProperty(intern(subtype), extraSlotsProperty, count);
}

export function checkCharTable(value: Value): CharTable {
  return value instanceof CharTable ? value : wrongType("char-table-p", value);
}

/** @lisp make-char-table */
export function makeCharTable(subtype: Value, init: Value = null): CharTable {
  const extraCount = checkNatural(getProperty(checkSymbol(subtype), extraSlotsProperty) ?? 0);
  if (extraCount > MOST_EXTRA_SLOTS) outOfRange(extraCount, null);
  return new CharTable(subtype, init, extraCount);
}

/** @lisp char-table-p */
export function charTableP(object: Value): LispBoolean {
  return bool(object instanceof CharTable);
}

/** @lisp vector-or-char-table-p */
export function vectorOrCharTableP(object: Value): LispBoolean {
  return bool(Array.isArray(object) || object instanceof CharTable);
}

/** @lisp char-table-subtype */
export function charTableSubtype(table: Value): Value {
  return checkCharTable(table).subtype;
}

/** @lisp char-table-parent */
export function charTableParent(table: Value): Value {
  return checkCharTable(table).parent;
}

/** @lisp set-char-table-parent */
export function setCharTableParent(table: Value, parent: Value): Value {
  const child = checkCharTable(table);
  const checked = parent === null ? null : checkCharTable(parent);
  for (let ancestor = checked; ancestor !== null; ancestor = ancestor.parent) {
    if (ancestor === child) fail("Attempt to make a chartable be its own parent");
  }
  child.noteChange();
  return (child.parent = checked);
}

function extraIndex(table: CharTable, n: Value): number {
  const index = checkFixnum(n);
  return index >= 0 && index < table.extras.length ? index : outOfRange(table, n);
}

/** @lisp char-table-extra-slot */
export function charTableExtraSlot(table: Value, n: Value): Value {
  const checked = checkCharTable(table);
  return checked.extras[extraIndex(checked, n)];
}

/** @lisp set-char-table-extra-slot */
export function setCharTableExtraSlot(table: Value, n: Value, value: Value): Value {
  const checked = checkCharTable(table);
  return (checked.extras[extraIndex(checked, n)] = value);
}

/** @lisp char-table-range */
export function charTableRange(table: Value, range: Value): Value {
  const checked = checkCharTable(table);
  if (range === null) return checked.defaultValue;
  if (isCharacter(range)) return checked.at(range);
  if (!(range instanceof Cons)) return fail("Invalid RANGE argument to ‘char-table-range’");
  const from = checkCharacter(range.car);
  checkCharacter(range.cdr);
  return checked.own(from) ?? checked.defaultValue;
}

/** @lisp set-char-table-range */
export function setCharTableRange(table: Value, range: Value, value: Value): Value {
  const checked = checkCharTable(table);
  checked.noteChange();
  if (range === null) checked.defaultValue = value;
  else if (range === true) checked.setRange(0, MAX_CHARACTER, value);
  else if (isCharacter(range)) checked.set(range, value);
  else if (range instanceof Cons)
    checked.setRange(checkCharacter(range.car), checkCharacter(range.cdr), value);
  else fail("Invalid RANGE argument to ‘set-char-table-range’");
  return value;
}
