// The encoder of the library `json`.

import { checkString } from "../../control/checks.js";
import { funcall } from "../../control/functions.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { getValue } from "../../control/variables.js";
import { Cons } from "../../values/cons.js";
import { HashTable } from "../../values/hash-table.js";
import { isNumber } from "../../values/number.js";
import { ArrayObject } from "../../values/object.js";
import { LispString, multibyteString } from "../../values/string.js";
import { cellsOf, isKeyword, isSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { basicText } from "../print/basic-printer.js";
import { elementsOf } from "../sequences/elements.js";
import { mergeSort } from "../sequences/merge-sort.js";
import { jsonError, jsonKeyFormat } from "./errors.js";
import { jsonAlistP, jsonPlistP } from "./objects.js";
import {
  jsonEncodingDefaultIndentation,
  jsonEncodingLispStyleClosings,
  jsonEncodingObjectSortPredicate,
  jsonEncodingPrettyPrint,
  jsonEncodingSeparator,
  jsonFalse,
  jsonNull,
} from "./variables.js";
import { acceptMaps } from "../hash-tables/key-tests.js";

acceptMaps();

function keywordText(value: Value): string | undefined {
  if (value === true) return "true";
  return value === getValue(jsonFalse) ? "false" : value === getValue(jsonNull) ? "null" : undefined;
}

function quote(value: Value): string {
  const name = isSymbol(value)
    ? cellsOf(value).name.slice(isKeyword(value) ? 1 : 0)
    : basicText(value, false);
  return `"${name.replace(/["\\\0-\x1f]/g, (character) => JSON.stringify(character).slice(1, -1))}"`;
}

function keyText(key: Value): string {
  return key instanceof LispString || isSymbol(key) ? quote(key) : signal(jsonKeyFormat, key);
}

// `margin` is what starts a line at the present depth: empty unless pretty-printing.

function outerMargin(): string {
  return getValue(jsonEncodingPrettyPrint) === null ? "" : "\n";
}

function valueText(value: Value, margin: string): string {
  const keyword = keywordText(value);
  if (keyword !== undefined) return keyword;
  if (value instanceof Cons || value === null) return listText(value, margin);
  if (value instanceof LispString || isSymbol(value)) return quote(value);
  if (isNumber(value)) return basicText(value, true);
  if (value instanceof HashTable) return objectText(pairsOf(value.children()), margin);
  if (Array.isArray(value) || (value instanceof ArrayObject && value.kind !== "record"))
    return arrayText(value, margin);
  return signal(jsonError, value);
}

function listText(list: Value, margin: string): string {
  if (jsonAlistP(list)) return objectText(alistPairs(list), margin);
  return jsonPlistP(list) ? objectText(pairsOf(listToArray(list)), margin) : arrayText(list, margin);
}

function alistPairs(alist: Value): Cons[] {
  return listToArray(alist).map((entry) => new Cons(car(entry), cdr(entry)));
}

function pairsOf(items: Value[]): Cons[] {
  const pairs: Cons[] = [];
  for (let index = 0; index < items.length; index += 2)
    pairs.push(new Cons(items[index], items[index + 1] ?? null));
  return pairs;
}

function arrayText(sequence: Value, margin: string): string {
  return `[${itemsText(elementsOf(sequence), margin, valueText)}]`;
}

function objectText(pairs: Cons[], margin: string): string {
  const predicate = getValue(jsonEncodingObjectSortPredicate);
  if (predicate !== null) mergeSort(pairs, (a, b) => funcall(predicate, a, b), true);
  return `{${itemsText(pairs, margin, memberText)}}`;
}

function memberText(pair: Cons, margin: string): string {
  return keyText(pair.car) + (margin ? ": " : ":") + valueText(pair.cdr, margin);
}

function itemsText<Item>(
  items: ArrayLike<Item>,
  margin: string,
  textOf: (item: Item, margin: string) => string,
): string {
  if (items.length === 0) return "";
  const separator = checkString(getValue(jsonEncodingSeparator)).text;
  const inner = margin && margin + checkString(getValue(jsonEncodingDefaultIndentation)).text;
  let text = "";
  for (let index = 0; index < items.length; index++)
    text += (index > 0 ? separator : "") + inner + textOf(items[index], inner);
  return getValue(jsonEncodingLispStyleClosings) === null ? text + margin : text;
}

/** @lisp json-encode json-encode-number json-encode-hash-table */
export function jsonEncode(object: Value): LispString {
  return multibyteString(valueText(object, outerMargin()));
}

/** @lisp json-encode-keyword */
export function jsonEncodeKeyword(keyword: Value): Value {
  const text = keywordText(keyword);
  return text === undefined ? null : multibyteString(text);
}

/** @lisp json-encode-string */
export function jsonEncodeString(string: Value): LispString {
  return multibyteString(quote(string));
}

/** @lisp json-encode-key */
export function jsonEncodeKey(key: Value): LispString {
  return multibyteString(keyText(key));
}

/** @lisp json-encode-array */
export function jsonEncodeArray(sequence: Value): LispString {
  return multibyteString(arrayText(sequence, outerMargin()));
}

/** @lisp json-encode-list */
export function jsonEncodeList(list: Value): LispString {
  if (list !== null && !(list instanceof Cons)) signal(jsonError, list);
  return multibyteString(listText(list, outerMargin()));
}

/** @lisp json-encode-alist */
export function jsonEncodeAlist(alist: Value): LispString {
  return multibyteString(objectText(alistPairs(alist), outerMargin()));
}

/** @lisp json-encode-plist */
export function jsonEncodePlist(plist: Value): LispString {
  return multibyteString(objectText(pairsOf(listToArray(plist)), outerMargin()));
}
