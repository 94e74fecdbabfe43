// The property lists of text. They are never changed in place, so runs of text may share them.

import { defvar, getValue } from "../../control/variables.js";
import { Cons, listFrom } from "../../values/cons.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";

export const defaultTextProperties = defvar("default-text-properties", null);
export const charPropertyAliasAlist = defvar("char-property-alias-alist", null);

const category = intern("category");

/** The cons that holds the value of a property. */
export function findProperty(plist: Value, property: Value): Cons | undefined {
  for (let tail = plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (tail.car === property) return tail.cdr;
  }
  return undefined;
}

export function isMember(item: Value, list: Value): boolean {
  for (let tail = list; tail instanceof Cons; tail = tail.cdr) if (tail.car === item) return true;
  return false;
}

export function findEntry(key: Value, alist: Value): Cons | undefined {
  for (let tail = alist; tail instanceof Cons; tail = tail.cdr) {
    if (tail.car instanceof Cons && tail.car.car === key) return tail.car;
  }
  return undefined;
}

/** The value of a property, which may come from the category, an alias or, for text, the defaults. */
export function lookUpProperty(plist: Value, property: Value, useDefaults = true): Value {
  let value: Value = null;
  for (let tail = plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    if (tail.car === property) return tail.cdr.car;
    if (tail.car === category && tail.cdr.car instanceof LispSymbol)
      value = getProperty(tail.cdr.car, property);
  }
  return value ?? (hasFallbacks() ? fallback(plist, property, useDefaults) : null);
}

/** Whether text can have a property that neither its list nor its category gives. */
export function hasFallbacks(): boolean {
  return getValue(charPropertyAliasAlist) !== null || getValue(defaultTextProperties) !== null;
}

function fallback(plist: Value, property: Value, useDefaults: boolean): Value {
  let value: Value = null;
  let aliases = findEntry(property, getValue(charPropertyAliasAlist))?.cdr;
  for (; value === null && aliases instanceof Cons; aliases = aliases.cdr)
    value = findProperty(plist, aliases.car)?.car ?? null;
  return (
    value ?? (useDefaults ? (findProperty(getValue(defaultTextProperties), property)?.car ?? null) : null)
  );
}

/** Properties and values in turn. */
export function plistItems(plist: Value): Value[] {
  const items: Value[] = [];
  for (let tail = plist; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr)
    items.push(tail.car, tail.cdr.car);
  return items;
}

export function propertyNames(plist: Value): Value[] {
  return plistItems(plist).filter((_, index) => index % 2 === 0);
}

export function copyPlist(plist: Value): Value {
  return plist === null ? null : listFrom(plistItems(plist));
}

/** A list with `tail` in place of the property whose value is in `cell`, and of all after it. */
function replaceFrom(plist: Value, cell: Cons, tail: Value): Value {
  const items: Value[] = [];
  for (let rest = plist; rest instanceof Cons && rest.cdr !== cell; rest = rest.cdr) items.push(rest.car);
  return listFrom(items, tail);
}

/** A new property goes in front. Returns the same list if nothing changes. */
export function withProperty(plist: Value, property: Value, value: Value): Value {
  const cell = findProperty(plist, property);
  if (!cell) return new Cons(property, new Cons(value, plist));
  return cell.car === value ? plist : replaceFrom(plist, cell, new Cons(property, new Cons(value, cell.cdr)));
}

export function withProperties(plist: Value, additions: Value): Value {
  for (let tail = additions; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr)
    plist = withProperty(plist, tail.car, tail.cdr.car);
  return plist;
}

export function withoutProperty(plist: Value, property: Value): Value {
  const cell = findProperty(plist, property);
  return cell ? replaceFrom(plist, cell, withoutProperty(cell.cdr, property)) : plist;
}

/** Whether two lists give the same properties the same values, in any order. */
export function samePlists(a: Value, b: Value, same: (a: Value, b: Value) => boolean = Object.is): boolean {
  if (a === b) return true;
  let other = b;
  for (let tail = a; tail instanceof Cons && tail.cdr instanceof Cons; tail = tail.cdr.cdr) {
    const cell = findProperty(b, tail.car);
    if (!cell || !same(cell.car, tail.cdr.car) || !(other instanceof Cons && other.cdr instanceof Cons))
      return false;
    other = other.cdr.cdr;
  }
  return other === null;
}
