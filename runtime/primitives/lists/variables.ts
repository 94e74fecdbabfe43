// Changing a list that a variable holds.

import { checkSymbol } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { getValue, setValue } from "../../control/variables.js";
import { Cons, list } from "../../values/cons.js";
import { HashTable } from "../../values/hash-table.js";
import { isNumber } from "../../values/number.js";
import { getProperty, putProperty } from "../../values/symbol-properties.js";
import { intern } from "../../values/symbol.js";
import { bool, type Value } from "../../values/value.js";
import { checkHashTable } from "../hash-tables/access.js";
import { eqTest } from "../hash-tables/key-tests.js";
import { sortWith } from "../sequences/sort.js";
import { valueLess } from "../sequences/value-order.js";
import { append } from "./build.js";
import { member, memq } from "./membership.js";
import { findTail } from "./walk.js";

const orderProperty = intern("list-order");

/** @lisp add-to-list */
export function addToList(variable: Value, element: Value, atEnd: Value = null, test: Value = null): Value {
  const symbol = checkSymbol(variable);
  const old = getValue(symbol);
  const found =
    test === null ? member(element, old) : findTail(old, (other) => funcall(test, element, other) !== null);
  if (found) return old;
  return setValue(symbol, atEnd === null ? new Cons(element, old) : append([old, list(element)]));
}

/** @lisp add-to-ordered-list */
export function addToOrderedList(variable: Value, element: Value, order: Value = null): Value {
  const symbol = checkSymbol(variable);
  const ranks = checkHashTable(
    getProperty(symbol, orderProperty) ?? putProperty(symbol, orderProperty, new HashTable(eqTest)),
  );
  if (order !== null) ranks.store(element, isNumber(order) ? order : null);
  if (!memq(element, getValue(symbol))) setValue(symbol, new Cons(element, getValue(symbol)));
  const precedes = (a: Value, b: Value): Value => {
    const [first = null, second = null] = [ranks.lookup(a), ranks.lookup(b)];
    return first !== null && second !== null ? valueLess(first, second) : bool(first !== null);
  };
  return setValue(symbol, sortWith(getValue(symbol), precedes));
}
