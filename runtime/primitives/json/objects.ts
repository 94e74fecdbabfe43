// The Lisp data that the library `json` takes for a JSON object.

import { checkString } from "../../control/checks.js";
import { getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { intern, internAny, isKeyword } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { puthash } from "../hash-tables/access.js";
import { makeEqualTable } from "../hash-tables/key-tests.js";
import { plistp } from "../lists/plists.js";
import { properListP } from "../lists/positions.js";
import { findTail } from "../lists/walk.js";
import { jsonKeyType, jsonObjectType } from "./variables.js";

const hashTableType = intern("hash-table");
const alistType = intern("alist");
const symbolType = intern("symbol");
const keywordType = intern("keyword");
export const plistType = intern("plist");

/** @lisp json-new-object */
export function jsonNewObject(): Value {
  return getValue(jsonObjectType) === hashTableType ? makeEqualTable() : null;
}

/** @lisp json-add-to-object */
export function jsonAddToObject(object: Value, name: Value, value: Value): Value {
  const type = getValue(jsonObjectType);
  const keyType =
    getValue(jsonKeyType) ?? (type === alistType ? symbolType : type === plistType ? keywordType : null);
  let key = name;
  if (keyType === symbolType) key = internAny(checkString(name).text);
  else if (keyType === keywordType) key = intern(":" + checkString(name).text);
  if (type === alistType) return new Cons(new Cons(key, value), object);
  if (type === plistType) return new Cons(key, new Cons(value, object));
  if (type !== hashTableType) return null;
  puthash(key, value, object);
  return object;
}

/** @lisp json-alist-p */
export function jsonAlistP(list: Value): LispBoolean {
  if (properListP(list) === null) return null;
  return bool(!findTail(list, (entry) => !(entry instanceof Cons) || entry.car instanceof Cons));
}

/** @lisp json-plist-p */
export function jsonPlistP(list: Value): LispBoolean {
  if (!plistp(list)) return null;
  for (let tail = list; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (!isKeyword(tail.car)) return null;
  }
  return true;
}
