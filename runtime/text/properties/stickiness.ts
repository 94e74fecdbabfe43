// The properties that inserted text gets.

import { defvar, getValue } from "../../control/variables.js";
import { Cons, list, listFrom } from "../../values/cons.js";
import type { LispString } from "../../values/string.js";
import { getProperty } from "../../values/symbol-properties.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import type { BufferText } from "../buffers/buffer.js";
import {
  findEntry,
  findProperty,
  isMember,
  lookUpProperty,
  plistItems,
  propertyNames,
  samePlists,
} from "./plists.js";
import { PropertyRuns, runsOf } from "./runs.js";

export const textPropertyDefaultNonsticky = defvar(
  "text-property-default-nonsticky",
  list(
    ...["fill-space", "composition", "syntax-table", "display"].map((name) => new Cons(intern(name), true)),
  ),
);

export const frontSticky = intern("front-sticky");
export const rearNonsticky = intern("rear-nonsticky");

/** Whether a value of `front-sticky` or `rear-nonsticky` applies to a property. */
export function covers(stickiness: Value, property: Value): boolean {
  return stickiness instanceof Cons ? isMember(property, stickiness) : stickiness !== null;
}

/** The entry of `text-property-default-nonsticky` for a property, if there is one. */
export function defaultNonstickiness(property: Value): Value | undefined {
  return findEntry(property, getValue(textPropertyDefaultNonsticky))?.cdr;
}

/** Gives properties to the characters of `string`, which have just been stored at `position`. */
export function insertProperties(
  text: BufferText,
  position: number,
  string: LispString,
  inherit: boolean,
): void {
  const end = position + string.length;
  const runs = (text.properties ??= new PropertyRuns(1, text.end - string.length));
  if (inherit) inheritProperties(runs, position, end);
  else {
    runs.extend(position, string.length);
    if (runs.plistAt(position) !== null) runs.assign(position, end, null);
  }
  const own = runsOf(string);
  if (!own) return;
  const inherited = inherit && string.length < text.end - 1 ? runs.plistAt(position) : undefined;
  for (let run = own.runAt(0); run; run = run.next)
    runs.assign(position + own.startOf(run), position + own.endOf(run), underlay(inherited, run.item));
}

/** Adds the properties of `own` that `inherited` lacks. */
function underlay(inherited: Value | undefined, own: Value): Value {
  if (inherited === undefined) return own;
  let plist: Value = inherited;
  const items = plistItems(own);
  for (let index = 0; index < items.length; index += 2) {
    if (!findProperty(inherited, items[index])) plist = listFrom([items[index], items[index + 1]], plist);
  }
  return plist;
}

function inheritProperties(runs: PropertyRuns, from: number, to: number): void {
  const before = runs.runAt(from - 1);
  const after = runs.runAt(from);
  const inside = before !== undefined && before === after;
  runs.extend(from, to - from);
  if (inside && sticksWhole(before.item)) return;
  const plist = mergeSticky(before?.item ?? null, after?.item ?? null);
  if (inside) runs.split(to);
  if (samePlists(plist, (before ?? after)?.item ?? null)) return;
  const joins = after !== undefined && samePlists(plist, after.item);
  runs.assign(from, to, joins ? after.item : plist);
  if (joins) runs.join(to);
}

/** Whether text inserted in the middle of a run simply becomes part of it. */
function sticksWhole(plist: Value): boolean {
  const rear = lookUpProperty(plist, rearNonsticky);
  const front = lookUpProperty(plist, frontSticky);
  if (rear !== null && !(rear instanceof Cons)) return false;
  return propertyNames(plist).every(
    (property) =>
      covers(front, property) || !(covers(rear, property) || defaultNonstickiness(property) !== undefined),
  );
}

/** What text inherits between text with the properties `left` and text with the properties `right`. */
function mergeSticky(left: Value, right: Value): Value {
  const [leftFront, leftRear] = [lookUpProperty(left, frontSticky), lookUpProperty(left, rearNonsticky)];
  const [rightFront, rightRear] = [lookUpProperty(right, frontSticky), lookUpProperty(right, rearNonsticky)];
  const items: Value[] = [];
  const front: Value[] = [];
  const rear: Value[] = [];
  for (const property of new Set([right, left].flatMap(propertyNames))) {
    if (property === frontSticky || property === rearNonsticky) continue;
    const leftValue = findProperty(left, property)?.car;
    const rightValue = findProperty(right, property)?.car;
    const nonsticky = defaultNonstickiness(property);
    const fromLeft = leftValue !== undefined && !covers(leftRear, property) && (nonsticky ?? null) === null;
    const fromRight = covers(rightFront, property) || nonsticky === null;
    if (fromLeft && !(fromRight && leftValue === null && rightValue !== undefined)) {
      items.push(property, leftValue);
      if (covers(leftFront, property)) front.push(property);
    } else if (fromRight) {
      if (rightValue !== undefined) items.push(property, rightValue);
      if (rightValue === undefined || covers(rightFront, property)) front.push(property);
      if (covers(rightRear, property)) rear.push(property);
    }
  }
  if (rear.length > 0) items.unshift(rearNonsticky, listFrom(rear));
  const category = lookUpProperty(listFrom(items), intern("category"));
  const implied = category instanceof LispSymbol && getProperty(category, frontSticky) === true;
  if (front.length > 0 && !implied) items.unshift(frontSticky, listFrom(front));
  return listFrom(items);
}
