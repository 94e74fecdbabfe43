import { checkNatural } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { LispRecord } from "../../values/record.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";

const MOST_SLOTS = 4095;

function checkSlotCount(count: number): number {
  return count <= MOST_SLOTS
    ? count
    : fail(`Attempt to allocate a record of ${count} slots; max is ${MOST_SLOTS}`);
}

/** @lisp recordp */
export function recordp(object: Value): LispBoolean {
  return bool(object instanceof LispRecord);
}

/** @lisp record */
export function record(type: Value, slots: Rest): LispRecord {
  checkSlotCount(slots.length + 1);
  return new LispRecord([type, ...slots]);
}

/** @lisp make-record */
export function makeRecord(type: Value, count: Value, init: Value): LispRecord {
  const slots = new Array<Value>(checkSlotCount(checkNatural(count) + 1)).fill(init);
  slots[0] = type;
  return new LispRecord(slots);
}
