// What struct accessors expand to. The compiler writes all three inline, so `el2js--set-slot` is not for slot 0.

import { checkFixnum, checkSymbol } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { getValue } from "../../control/variables.js";
import { LispRecord } from "../../values/record.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { memq } from "../lists/membership.js";

/** Whether `object` is a record of the type `name`, or of one in the list that `tagsVariable` holds. */
export function isInstance(object: Value, name: Value, tagsVariable: Value): boolean {
  return object instanceof LispRecord && (object.tag === name || hasTagIn(object, tagsVariable));
}

function hasTagIn(record: LispRecord, tagsVariable: Value): boolean {
  return memq(record.type(), getValue(checkSymbol(tagsVariable))) !== null;
}

function slotsOf(record: Value): Value[] {
  return record instanceof LispRecord ? record.slots : wrongType("recordp", record);
}

/** @lisp el2js--instance-p */
export function instanceP(object: Value, name: Value, tagsVariable: Value): LispBoolean {
  return bool(isInstance(object, name, tagsVariable));
}

/** @lisp el2js--slot */
export function slot(record: Value, index: Value): Value {
  return slotsOf(record)[checkFixnum(index)];
}

/** @lisp el2js--set-slot */
export function setSlot(record: Value, index: Value, value: Value): Value {
  return (slotsOf(record)[checkFixnum(index)] = value);
}
