import { checkCharacter, checkNatural, checkString, checkSymbol } from "../../control/checks.js";
import { fail, outOfRange, wrongType } from "../../control/errors.js";
import { callable } from "../../control/functions.js";
import { listToArray } from "../../control/list-access.js";
import { Cons, type List, list, listFrom } from "../../values/cons.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { bool, type LispBoolean, type Rest, type Value } from "../../values/value.js";
import { findCharsetOf } from "../coding/code-pages.js";
import { checkCoding } from "../coding/coding-system.js";
import { isRawByte, multibyteAt } from "../strings/raw-bytes.js";
import { bytesOfPoint, type Charset, pointAtIndex, spaceSize } from "./charset.js";
import { builtInCharset, charsetRegistry } from "./charset-registry.js";

function findCharset(value: Value): Charset | undefined {
  return value instanceof LispSymbol ? charsetRegistry().byName.get(value.name) : undefined;
}

function checkCharset(value: Value): Charset {
  return findCharset(value) ?? wrongType("charsetp", value);
}

function nameOf(charset: Charset): LispSymbol {
  return intern(charset.name);
}

/** Every character of Unicode counts as `unicode`, as it does in a UTF-8 locale. */
function charsetOf(code: number): Charset {
  return builtInCharset(
    code < 0x80 ? "ascii" : code <= 0x10ffff ? "unicode" : isRawByte(code) ? "eight-bit" : "emacs",
  );
}

/** @lisp charsetp */
export function charsetp(object: Value): LispBoolean {
  return bool(findCharset(object) !== undefined);
}

/** @lisp char-charset */
export function charCharset(character: Value, restriction: Value = null): Value {
  const code = checkCharacter(character);
  if (restriction === null) return nameOf(charsetOf(code));
  const candidates =
    restriction instanceof Cons
      ? listToArray(restriction).map(checkCharset)
      : checkCoding(restriction).encoding.charsets.map(builtInCharset);
  const charset = findCharsetOf(candidates, code);
  return charset ? nameOf(charset) : null;
}

/** @lisp encode-char */
export function encodeChar(character: Value, charset: Value): number | null {
  const point = checkCharset(charset).encode(checkCharacter(character));
  return point < 0 ? null : point;
}

/** @lisp decode-char */
export function decodeChar(charset: Value, codePoint: Value): number | null {
  const { decode } = checkCharset(charset);
  const point =
    codePoint instanceof Cons && typeof codePoint.car === "number" && typeof codePoint.cdr === "number"
      ? codePoint.car * 0x10000 + codePoint.cdr
      : codePoint;
  if (typeof point !== "number" || point < 0 || point >= 2 ** 32) {
    return fail("Not an in-range integer, integral float, or cons of integers");
  }
  const code = decode(point);
  return code < 0 ? null : code;
}

/** @lisp make-char */
export function makeChar(
  charset: Value,
  code1: Value = null,
  code2: Value = null,
  code3: Value = null,
  code4: Value = null,
): number {
  const { space, decode } = checkCharset(charset);
  const given = [code1, code2, code3, code4];
  const point = space.reduce((high, [least, greatest], place) => {
    const byte = given[place] === null ? least : checkNatural(given[place]);
    if (byte > 0xff) outOfRange(0xff, byte);
    // The bytes of an ISO 2022 set may be given with their top bit.
    return high * 256 + (greatest === 0x7e || greatest === 0x7f ? byte & 0x7f : byte);
  }, 0);
  const code = decode(point);
  return code < 0 ? fail("Invalid code(s)") : code;
}

/** @lisp split-char */
export function splitChar(character: Value): Cons {
  const code = checkCharacter(character);
  const charset = charsetOf(code);
  return new Cons(nameOf(charset), listFrom(bytesOfPoint(charset.encode(code), charset.space.length)));
}

/** @lisp find-charset-string */
export function findCharsetString(string: Value, _table: Value = null): List {
  const source = checkString(string);
  const found = new Set<Charset>();
  for (let index = 0; index < source.length; index++) found.add(charsetOf(multibyteAt(source, index)));
  return listFrom(
    ["ascii", "unicode", "emacs", "eight-bit"]
      .map(builtInCharset)
      .filter((set) => found.has(set))
      .map(nameOf),
  );
}

/** @lisp charset-priority-list */
export function charsetPriorityList(highestp: Value = null): Value {
  const names = charsetRegistry().priority.map(nameOf);
  return highestp === null ? listFrom(names) : names[0];
}

/** @lisp set-charset-priority */
export function setCharsetPriority(charset: Value, others: Rest): null {
  const registry = charsetRegistry();
  registry.priority = [...new Set([...[charset, ...others].map(checkCharset), ...registry.priority])];
  return null;
}

/** @lisp sort-charsets */
export function sortCharsets(charsets: Value): List {
  const rank = (charset: Value) => charsetRegistry().priority.indexOf(checkCharset(charset));
  return listFrom(listToArray(charsets).sort((a, b) => rank(a) - rank(b)));
}

/** @lisp define-charset-alias */
export function defineCharsetAlias(alias: Value, charset: Value): null {
  charsetRegistry().byName.set(checkSymbol(alias).name, checkCharset(charset));
  return null;
}

const plists = new Map<Charset, Value>();

/** @lisp charset-plist */
export function charsetPlist(charset: Value): Value {
  const set = checkCharset(charset);
  const codeSpace = set.space.toReversed().flat();
  return (
    plists.get(set) ??
    list(
      intern(":name"),
      nameOf(set),
      intern(":dimension"),
      set.space.length,
      intern(":code-space"),
      codeSpace,
    )
  );
}

/** @lisp set-charset-plist */
export function setCharsetPlist(charset: Value, plist: Value): Value {
  plists.set(checkCharset(charset), plist);
  return plist;
}

/** @lisp charset-dimension */
export function charsetDimension(charset: Value): number {
  return checkCharset(charset).space.length;
}

/** @lisp charset-chars */
export function charsetChars(charset: Value, dimension: Value = null): number {
  const range = checkCharset(charset).space.at(-checkNatural(dimension ?? 1));
  return range ? spaceSize([range]) : outOfRange(charset, dimension);
}

/** @lisp map-charset-chars */
export function mapCharsetChars(
  fn: Value,
  charset: Value,
  arg: Value = null,
  fromCode: Value = null,
  toCode: Value = null,
): null {
  const { space, decode } = checkCharset(charset);
  const [least, greatest] = [checkNatural(fromCode ?? 0), checkNatural(toCode ?? 2 ** 32)];
  const points = Uint32Array.from({ length: spaceSize(space) }, (_, index) => pointAtIndex(space, index));
  const codes = Int32Array.from(
    points.filter((point) => point >= least && point <= greatest),
    decode,
  ).sort();
  for (let start = codes.lastIndexOf(-1) + 1, end = start; start < codes.length; start = ++end) {
    while (end + 1 < codes.length && codes[end + 1] <= codes[end] + 1) end++;
    callable(fn)(new Cons(codes[start], codes[end]), arg);
  }
  return null;
}
