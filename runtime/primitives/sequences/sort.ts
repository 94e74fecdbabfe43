import { fail, plainError, wrongType } from "../../control/errors.js";
import { callable, funcall } from "../../control/functions.js";
import { listLength, listToArray } from "../../control/list-access.js";
import { signal } from "../../control/signal.js";
import { Cons, listFrom } from "../../values/cons.js";
import { continues } from "../../values/spine.js";
import { makeString } from "../../values/string.js";
import { LispSymbol } from "../../values/symbol.js";
import { bool, type Rest, type Value } from "../../values/value.js";
import { isGreater, isLess } from "../numbers/comparison.js";
import { sortSmallIntegers } from "./integer-sort.js";
import { mergeSort } from "./merge-sort.js";
import { valueLess } from "./value-order.js";

const KEYWORDS = [":key", ":lessp", ":reverse", ":in-place"];

/** @lisp sort */
export function sort(sequence: Value, args: Rest): Value {
  if (args.length === 1) return sortWith(sequence, args[0] ?? valueLess);
  if (args.length % 2 !== 0) fail("Invalid argument list");
  const options: Value[] = [null, null, null, null];
  for (let index = 0; index < args.length; index += 2) {
    const keyword = args[index];
    const position = keyword instanceof LispSymbol ? KEYWORDS.indexOf(keyword.name) : -1;
    if (position < 0) signal(plainError, makeString("Invalid keyword argument"), keyword);
    options[position] = args[index + 1];
  }
  const [key, lessp, reverse, inPlace] = options;
  const sorted = sortElements(sequence, key, lessp ?? valueLess, reverse !== null);
  if (inPlace !== null) return overwrite(sequence, sorted);
  return Array.isArray(sequence) ? sorted : listFrom(sorted);
}

/** `sort` with a predicate. A list is relinked: each cons keeps its element. */
export function sortWith(sequence: Value, predicate: Value): Value {
  if (!(sequence instanceof Cons)) return overwrite(sequence, sortElements(sequence, null, predicate, false));
  if (listLength(sequence) === 1) return sequence;
  const cells: Cons[] = [];
  for (let tail: Value = sequence; continues(tail); tail = tail.cdr) cells.push(tail);
  sortCells(cells, predicate, true);
  for (let index = 1; index < cells.length; index++) cells[index - 1].cdr = cells[index];
  cells[cells.length - 1].cdr = null;
  return cells[0];
}

function sortElements(sequence: Value, key: Value, predicate: Value, reversed: boolean): Value[] {
  if (!(Array.isArray(sequence) || sequence instanceof Cons || sequence === null))
    return wrongType("list-or-vector-p", sequence);
  const elements = Array.isArray(sequence) ? sequence : listToArray(sequence);
  if (elements.length < 2) return elements.slice();
  const cells = elements.map((element) => new Cons(key === null ? element : funcall(key, element), element));
  // Reversing both before and after keeps equal elements in their order.
  if (reversed) cells.reverse();
  sortCells(cells, predicate, false);
  if (reversed) cells.reverse();
  return cells.map((cell) => cell.cdr);
}

function sortCells(cells: Cons[], predicate: Value, backFirst: boolean): void {
  const less = callable(predicate);
  const name = less.info?.subr;
  const isNumeric = name === "<" || name === ">";
  if (isNumeric && sortSmallIntegers(cells, name === ">")) return;
  // The general `<` and `>` gather their arguments in an array.
  mergeSort(
    cells,
    !isNumeric ? less : name === "<" ? (a, b) => bool(isLess(a, b)) : (a, b) => bool(isGreater(a, b)),
    backFirst,
  );
}

function overwrite(sequence: Value, elements: Value[]): Value {
  if (Array.isArray(sequence)) elements.forEach((element, index) => (sequence[index] = element));
  for (let tail = sequence, index = 0; continues(tail) && index < elements.length; tail = tail.cdr)
    tail.car = elements[index++];
  return sequence;
}
