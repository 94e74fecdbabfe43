// What struct accessors expand to. The compiler writes all three inline.

import { checkFixnum } from "../../control/checks.js";
import { wrongType } from "../../control/errors.js";
import { Cons } from "../../values/cons.js";
import { LispRecord } from "../../values/record.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

export function isInstance(object: Value, tags: Value): boolean {
  if (!(object instanceof LispRecord)) return false;
  const type = object.type();
  for (; tags instanceof Cons; tags = tags.cdr) if (tags.car === type) return true;
  return false;
}

function slotsOf(record: Value): Value[] {
  return record instanceof LispRecord ? record.slots : wrongType("recordp", record);
}

/** @lisp el2js--instance-p */
export function instanceP(object: Value, tags: Value): LispBoolean {
  return bool(isInstance(object, tags));
}

/** @lisp el2js--slot */
export function slot(record: Value, index: Value): Value {
  return slotsOf(record)[checkFixnum(index)];
}

/** @lisp el2js--set-slot */
export function setSlot(record: Value, index: Value, value: Value): Value {
  return (slotsOf(record)[checkFixnum(index)] = value);
}
