// The structure of a keymap: `(keymap ELEMENT... . PARENT)`.

import { checkCons } from "../../control/checks.js";
import { fail, wrongType } from "../../control/errors.js";
import { callable, funcall, indirectFunction } from "../../control/functions.js";
import { car, cdr, listToArray } from "../../control/list-access.js";
import { defvar } from "../../control/variables.js";
import { forEachRange } from "../../primitives/char-tables/ranges.js";
import { isHeadedBy } from "../../primitives/data/function-kinds.js";
import { plistGet } from "../../primitives/lists/plists.js";
import { autoloadKind, autoloadSymbol, loadAutoloaded } from "../../primitives/loading/autoload.js";
import { CharTable } from "../../values/char-table.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import { LispString } from "../../values/string.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";

export const keymapSymbol = intern("keymap");
const menuItem = intern("menu-item");

export const metaPrefixChar = defvar("meta-prefix-char", 27);

/** The list that `object` is or names, if that is a keymap. */
export function asKeymap(object: Value, load = false): Cons | undefined {
  let definition = indirectFunction(object);
  if (load && isAutoloadedKeymap(object)) definition = loadAutoloaded(checkCons(definition), object);
  return isHeadedBy(definition, keymapSymbol) ? definition : undefined;
}

function isAutoloadedKeymap(object: Value): boolean {
  const definition = object instanceof LispSymbol ? indirectFunction(object) : null;
  return isHeadedBy(definition, autoloadSymbol) && autoloadKind(definition) === keymapSymbol;
}

export function checkKeymap(object: Value): Cons {
  return asKeymap(object, true) ?? wrongType("keymapp", object);
}

/** The cell that holds the last element of a keymap's own, and so its parent. */
function lastOwnCell(keymap: Cons): Cons {
  let cell = keymap;
  while (cell.cdr instanceof Cons && cell.cdr.car !== keymapSymbol) cell = cell.cdr;
  return cell;
}

export function ownElements(keymap: Cons): Value[] {
  const elements: Value[] = [];
  for (let tail = keymap.cdr; tail instanceof Cons && tail.car !== keymapSymbol; tail = tail.cdr)
    elements.push(tail.car);
  return elements;
}

export function parentOf(keymap: Cons): Cons | undefined {
  return asKeymap(lastOwnCell(keymap).cdr, true);
}

/**
 * The command or keymap inside a menu item; any other binding as it is.
 * @lisp keymap--get-keyelt
 */
export function unwrapBinding(binding: Value, useFilter: Value): Value {
  while (binding instanceof Cons) {
    if (binding.car instanceof LispString) binding = binding.cdr;
    else if (binding.car !== menuItem || !(binding.cdr instanceof Cons)) break;
    else {
      const details = binding.cdr.cdr;
      const filter = useFilter && details instanceof Cons ? plistGet(details.cdr, intern(":filter")) : null;
      binding = details instanceof Cons ? details.car : details;
      if (filter !== null) binding = funcall(filter, binding);
    }
  }
  return binding;
}

export type BindingVisitor = (event: Value, binding: Value) => void;

/** Visits the bindings of one element. In a table, `t` stands for an explicit nil. */
function visitElement(element: Value, visit: BindingVisitor): void {
  const explicit = (binding: Value) => (binding === true ? null : binding);
  if (element instanceof Cons) visit(element.car, explicit(element.cdr));
  else if (Array.isArray(element)) element.forEach((binding, code) => visit(code, explicit(binding)));
  else if (element instanceof CharTable) {
    forEachRange(element, (from, to, binding) => {
      if (binding !== null) visit(from === to ? from : new Cons(from, to), explicit(binding));
    });
  }
}

/** Visits a keymap's bindings, with those of the keymaps inside it and of its parents. */
export function forEachBinding(keymap: Cons, visit: BindingVisitor): void {
  for (let map: Cons | undefined = keymap; map; map = parentOf(map)) {
    for (const element of ownElements(map)) {
      const inner = asKeymap(element, true);
      if (inner) forEachBinding(inner, visit);
      else visitElement(element, visit);
    }
  }
}

/** @lisp keymapp */
export function keymapp(object: Value): LispBoolean {
  return bool(asKeymap(object) !== undefined || isAutoloadedKeymap(object));
}

/** @lisp make-sparse-keymap */
export function makeSparseKeymap(prompt: Value = null): Cons {
  return new Cons(keymapSymbol, prompt === null ? null : list(prompt));
}

/** @lisp make-keymap */
export function makeKeymap(prompt: Value = null): Cons {
  return new Cons(keymapSymbol, new Cons(new CharTable(keymapSymbol), makeSparseKeymap(prompt).cdr));
}

/** @lisp make-composed-keymap */
export function makeComposedKeymap(maps: Value, parent: Value = null): Cons {
  return new Cons(keymapSymbol, listFrom(keymapp(maps) ? [maps] : listToArray(maps), parent));
}

/** @lisp keymap-parent */
export function keymapParent(keymap: Value): Value {
  return parentOf(checkKeymap(keymap)) ?? null;
}

/** @lisp set-keymap-parent */
export function setKeymapParent(keymap: Value, parent: Value): Value {
  const child = checkKeymap(keymap);
  const adopted = parent === null ? undefined : checkKeymap(parent);
  for (let map = adopted; map; map = parentOf(map)) if (map === child) fail("Cyclic keymap inheritance");
  return (lastOwnCell(child).cdr = adopted ?? null);
}

/** @lisp keymap-prompt */
export function keymapPrompt(keymap: Value): Value {
  for (let map = asKeymap(keymap); map; map = parentOf(map)) {
    for (const element of ownElements(map)) {
      const prompt = element instanceof LispString ? element : keymapPrompt(element);
      if (prompt !== null) return prompt;
    }
  }
  return null;
}

/** @lisp map-keymap */
export function mapKeymap(fn: Value, keymap: Value, sortFirst: Value = null): null {
  const visit = callable(fn);
  const bindings: [Value, Value][] = [];
  forEachBinding(checkKeymap(keymap), (event, binding) => bindings.push([event, binding]));
  const rank = (event: Value) => Number(typeof event === "number");
  if (sortFirst !== null) bindings.sort(([a], [b]) => rank(a) - rank(b) || compareEvents(a, b));
  for (const [event, binding] of bindings) visit(event, binding);
  return null;
}

/** Characters first, by code, and then symbols, by name. */
export function compareEvents(first: Value, second: Value): number {
  const [a, b] = [first, second].map((event) => (event instanceof Cons ? event.car : event));
  if (typeof a === "number") return typeof b === "number" ? a - b : -1;
  if (typeof b === "number") return 1;
  return a instanceof LispSymbol && b instanceof LispSymbol
    ? Number(a.name > b.name) - Number(a.name < b.name)
    : 0;
}

/** @lisp map-keymap-internal */
export function mapKeymapInternal(fn: Value, keymap: Value): Value {
  let tail = checkKeymap(keymap).cdr;
  for (; tail instanceof Cons && tail.car !== keymapSymbol && !asKeymap(tail.car); tail = tail.cdr)
    visitElement(tail.car, callable(fn));
  return tail;
}

const MOST_NESTING = 100;

function copyBinding(binding: Value, depth: number): Value {
  if (!(binding instanceof Cons)) return binding;
  if (binding.car === keymapSymbol) return copyAt(binding, depth + 1);
  if (binding.car instanceof LispString) return new Cons(binding.car, copyBinding(binding.cdr, depth));
  const details = binding.car === menuItem && binding.cdr instanceof Cons ? binding.cdr.cdr : null;
  if (!(details instanceof Cons)) return binding;
  return listFrom([menuItem, car(binding.cdr), copyBinding(details.car, depth)], cdr(details));
}

function copyElement(element: Value, depth: number): Value {
  if (Array.isArray(element)) return element.map((binding) => copyBinding(binding, depth));
  if (isHeadedBy(element, keymapSymbol)) return copyAt(element, depth + 1);
  if (element instanceof Cons) return new Cons(element.car, copyBinding(element.cdr, depth));
  if (!(element instanceof CharTable)) return element;
  const table = element.copy();
  forEachRange(element, (from, to, binding) => {
    if (binding instanceof Cons) table.setRange(from, to, copyBinding(binding, depth));
  });
  return table;
}

function copyAt(keymap: Cons, depth: number): Cons {
  if (depth > MOST_NESTING) fail("Possible infinite recursion when copying keymap");
  const elements = ownElements(keymap).map((element) => copyElement(element, depth));
  return new Cons(keymapSymbol, listFrom(elements, lastOwnCell(keymap).cdr));
}

/** @lisp copy-keymap */
export function copyKeymap(keymap: Value): Cons {
  return copyAt(checkKeymap(keymap), 0);
}
