// Checked access to lists. A walk of a whole list signals on a dotted or circular one.

import { Cons } from "../values/cons.js";
import { continues } from "../values/spine.js";
import type { Value } from "../values/value.js";
import { circularList, wrongType } from "./errors.js";
import { signal } from "./signal.js";

/** A proper list up to this long is measured without watching for a cycle. */
const LONGEST_TRUSTED = 65536;

export function listLength(list: Value): number {
  let length = 0;
  let tail = list;
  for (; length < LONGEST_TRUSTED && continues(tail); tail = tail.cdr) length++;
  return tail === null ? length : waryLength(list);
}

function waryLength(list: Value): number {
  let length = 0;
  let tail = list;
  // Brent's method: a cycle brings the walk back to a mark, which moves as Emacs's does.
  for (let mark = list; continues(tail);) {
    tail = tail.cdr;
    if (((++length + 2) & (length + 1)) === 0) mark = tail;
    else if (tail === mark) signal(circularList, tail);
  }
  return tail === null ? length : wrongType("listp", tail);
}

export function listToArray(list: Value): Value[] {
  // Walking the list twice costs less than growing the array.
  const items = new Array<Value>(listLength(list));
  for (let index = 0; continues(list); list = list.cdr) items[index++] = list.car;
  return items;
}

/** @lisp car */
export function car(list: Value): Value {
  return list instanceof Cons ? list.car : list === null ? null : wrongType("listp", list);
}

/** @lisp cdr */
export function cdr(list: Value): Value {
  return list instanceof Cons ? list.cdr : list === null ? null : wrongType("listp", list);
}
