import { isEqual } from "../../primitives/data/equality.js";
import { Cons } from "../../values/cons.js";
import { LispObject } from "../../values/object.js";
import { LispString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { samePlists } from "./plists.js";

/** Returns a reader of the string's property lists, for indexes that never decrease. */
function plistReader(string: LispString): (index: number) => Value {
  const runs = string.properties?.runs() ?? [];
  let next = 0;
  return (index) => {
    while (next < runs.length && runs[next].end <= index) next++;
    return next < runs.length && runs[next].start <= index ? runs[next].plist : null;
  };
}

function stringsAgree(a: LispString, b: LispString): boolean {
  if (!a.properties && !b.properties) return true;
  const [left, right] = [plistReader(a), plistReader(b)];
  for (let index = 0; index < a.length; index++) if (!samePlists(left(index), right(index))) return false;
  return true;
}

/** Whether the strings inside two `equal` values have the same properties. */
function propertiesAgree(a: Value, b: Value): boolean {
  for (; a !== b && a instanceof Cons && b instanceof Cons; a = a.cdr, b = b.cdr) {
    if (!propertiesAgree(a.car, b.car)) return false;
  }
  const other = b;
  if (a === other) return true;
  if (a instanceof LispString && other instanceof LispString) return stringsAgree(a, other);
  if (Array.isArray(a) && Array.isArray(other))
    return a.every((item, index) => propertiesAgree(item, other[index]));
  return (
    !(a instanceof LispObject && a.equals && other instanceof LispObject) || a.equals(other, propertiesAgree)
  );
}

/** @lisp equal-including-properties */
export function equalIncludingProperties(a: Value, b: Value): LispBoolean {
  return bool(isEqual(a, b) && propertiesAgree(a, b));
}
