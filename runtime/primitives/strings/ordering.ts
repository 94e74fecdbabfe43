// Orders of strings other than by character code, and the distance between strings.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import type { LispString } from "../../values/string.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { downcase } from "../characters/case-conversion.js";
import { codesOf } from "../sequences/elements.js";
import { checkStringOrSymbol, orderStrings } from "./comparison.js";
import { stringAsUnibyte } from "./representation.js";

/** A tilde comes before the end of the text, and letters before everything else. */
function versionRank(unit: string | undefined): number {
  if (unit === undefined) return 0;
  return unit === "~" ? -1 : unit.charCodeAt(0) + (/[A-Za-z]/.test(unit) ? 0 : 0x100);
}

/** Compares alternate stretches of text and of digits, the latter as numbers. */
function orderVersions(a: string, b: string): number {
  const [left, right] = [a.split(/(\d+)/), b.split(/(\d+)/)];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const [x, y] = [left.at(index) ?? "", right.at(index) ?? ""];
    if (index % 2 === 1 && BigInt(x) !== BigInt(y)) return Number(BigInt(x) - BigInt(y));
    if (index % 2 === 1 || x === y) continue;
    let at = 0;
    while (x[at] === y[at]) at++;
    return versionRank(x[at]) - versionRank(y[at]);
  }
  return 0;
}

/** The order of `ls -v`: hidden files first, and file name extensions only to break a tie. */
function orderFileNames(a: string, b: string): number {
  const kind = (name: string) =>
    [/^$/, /^\.$/, /^\.\.$/, /^\./, /^/].findIndex((pattern) => pattern.test(name));
  if (kind(a) !== kind(b)) return kind(a) - kind(b);
  const names = [a, b].map((name) => name.replace(/^\./, ""));
  const stems = names.map((name) => name.replace(/(\.[A-Za-z~][A-Za-z0-9~]*)+$/, ""));
  const [left, right] = stems[0] === stems[1] ? names : stems;
  return orderVersions(left, right);
}

/** @lisp string-version-lessp */
export function stringVersionLessp(a: Value, b: Value): LispBoolean {
  const [left, right] = [checkStringOrSymbol(a), checkStringOrSymbol(b)];
  const order = orderFileNames(stringAsUnibyte(left).text, stringAsUnibyte(right).text);
  return bool((order || orderStrings(left, right)) < 0);
}

function collatorFor(locale: string): Intl.Collator {
  try {
    return new Intl.Collator(locale.replace(/[.@].*/, "").replace("_", "-"));
  } catch {
    return fail(`Invalid locale ${locale}: No such file or directory`);
  }
}

/** Without a locale the order is that of the C locale. */
function collate(a: Value, b: Value, locale: Value, ignoreCase: Value): number {
  const prepare = (value: Value): LispString =>
    ignoreCase === null ? checkStringOrSymbol(value) : checkString(downcase(checkStringOrSymbol(value)));
  const [left, right] = [prepare(a), prepare(b)];
  const name = locale === null ? "C" : checkString(locale).text;
  return /^(C|POSIX|)(\.|$)/.test(name)
    ? orderStrings(left, right)
    : collatorFor(name).compare(left.text, right.text);
}

/** @lisp string-collate-lessp */
export function stringCollateLessp(
  a: Value,
  b: Value,
  locale: Value = null,
  ignoreCase: Value = null,
): LispBoolean {
  return bool(collate(a, b, locale, ignoreCase) < 0);
}

/** @lisp string-collate-equalp */
export function stringCollateEqualp(
  a: Value,
  b: Value,
  locale: Value = null,
  ignoreCase: Value = null,
): LispBoolean {
  return bool(collate(a, b, locale, ignoreCase) === 0);
}

/** @lisp string-distance */
export function stringDistance(a: Value, b: Value, bytecompare: Value = null): number {
  const check = bytecompare === null ? checkString : stringAsUnibyte;
  const left = check(a);
  const right = codesOf(check(b));
  const row: number[] = [];
  for (let column = 0; column <= right.length; column++) row.push(column);
  for (let index = 0; index < left.length; index++) {
    const code = left.at(index);
    let diagonal = row[0]++;
    for (let column = 1; column < row.length; column++) {
      const substitution = diagonal + (code === right[column - 1] ? 0 : 1);
      diagonal = row[column];
      row[column] = Math.min(substitution, diagonal + 1, row[column - 1] + 1);
    }
  }
  return row[right.length];
}
