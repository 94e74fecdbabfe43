// What Lisp can ask about coding systems, and their order of priority.

import { checkCharacter, checkFixnum, checkString, checkSymbol } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { type List, listFrom } from "../../values/cons.js";
import { intern, LispSymbol } from "../../values/symbol.js";
import { encodeCharacter } from "../../values/text-encoding.js";
import { bool, type Rest, type Value } from "../../values/value.js";
import { builtInCharset } from "../characters/charset-registry.js";
import { plistPut } from "../lists/plists.js";
import { isRawByte } from "../strings/raw-bytes.js";
import { jisToShiftJis, shiftJisToJis } from "./code-pages.js";
import {
  checkCoding,
  codingRegistry,
  codingVariant,
  findCoding,
  isForUnibyte,
  LINE_END_NAMES,
} from "./coding-system.js";
import type { Encoding } from "./standard-encodings.js";

function baseName(encoding: Encoding): LispSymbol {
  return intern(encoding.names[0]);
}

/** @lisp coding-system-base */
export function codingSystemBase(codingSystem: Value): LispSymbol {
  return baseName(checkCoding(codingSystem).encoding);
}

/** @lisp coding-system-aliases */
export function codingSystemAliases(codingSystem: Value): List {
  const { encoding, lineEnd } = checkCoding(codingSystem);
  const isBase = codingVariant(encoding, lineEnd).symbol === baseName(encoding);
  const suffix = isBase || lineEnd === undefined ? "" : `-${LINE_END_NAMES[lineEnd]}`;
  return listFrom(encoding.names.map((name) => intern(name + suffix)));
}

/** @lisp coding-system-eol-type */
export function codingSystemEolType(codingSystem: Value): Value {
  const coding =
    codingSystem === null
      ? checkCoding(null)
      : codingSystem instanceof LispSymbol && findCoding(codingSystem.name);
  if (!coding) return null;
  return coding.lineEnd ?? LINE_END_NAMES.map((_, lineEnd) => codingVariant(coding.encoding, lineEnd).symbol);
}

function standardPlist(encoding: Encoding): List {
  const { names, type, charsets, mimeCharset } = encoding;
  const properties: Record<string, Value | undefined> = {
    ":ascii-compatible-p": bool(encoding.asciiCompatible),
    ":name": baseName(encoding),
    ":coding-type": intern(type),
    ":mnemonic": encoding.mnemonic.charCodeAt(0),
    ":charset-list": listFrom(charsets.map(intern)) ?? undefined,
    ":bom": names[0].endsWith("-with-signature") || undefined,
    ":endian": type === "utf-16" ? intern(names[0].includes("16le") ? "little" : "big") : undefined,
    ":mime-text-unsuitable": type === "utf-16" || undefined,
    ":for-unibyte": isForUnibyte(encoding) || undefined,
    ":mime-charset": mimeCharset === undefined ? undefined : intern(mimeCharset),
  };
  return listFrom(
    Object.entries(properties).flatMap(([key, value]) => (value === undefined ? [] : [intern(key), value])),
  );
}

/** @lisp coding-system-plist */
export function codingSystemPlist(codingSystem: Value): Value {
  const { encoding } = checkCoding(codingSystem);
  return (encoding.plist ??= standardPlist(encoding));
}

/** @lisp coding-system-put */
export function codingSystemPut(codingSystem: Value, property: Value, value: Value): Value {
  checkCoding(codingSystem).encoding.plist = plistPut(codingSystemPlist(codingSystem), property, value);
  return value;
}

/** @lisp define-coding-system-alias */
export function defineCodingSystemAlias(alias: Value, codingSystem: Value): null {
  const { name } = checkSymbol(alias);
  const coding = checkCoding(codingSystem);
  if (coding.lineEnd === undefined && !coding.encoding.names.includes(name)) coding.encoding.names.push(name);
  codingRegistry().byName.set(name, coding);
  return null;
}

/** @lisp coding-system-list */
export function codingSystemList(baseOnly: Value = null): List {
  const { encodings, byName } = codingRegistry();
  return listFrom(baseOnly === null ? [...byName.keys()].map(intern) : encodings.map(baseName));
}

/** @lisp coding-system-priority-list */
export function codingSystemPriorityList(highestp: Value = null): Value {
  const names = codingRegistry().priority.map(baseName);
  return highestp === null ? listFrom(names) : names[0];
}

/** @lisp set-coding-system-priority */
export function setCodingSystemPriority(codingSystems: Rest): null {
  const registry = codingRegistry();
  const preferred = codingSystems.map((codingSystem) => checkCoding(codingSystem).encoding);
  registry.priority = [...new Set([...preferred, ...registry.priority])];
  return null;
}

function canEncode({ codec }: Encoding, code: number): boolean {
  return code < 0x80 || isRawByte(code) || codec.canEncode(code);
}

/** @lisp el2js--unencodable-indexes */
export function unencodableIndexes(string: Value, codingSystem: Value): List {
  const source = checkString(string);
  const { encoding } = checkCoding(codingSystem);
  const indexes: number[] = [];
  for (let index = 0; source.multibyte && index < source.length; index++) {
    if (!canEncode(encoding, source.at(index))) indexes.push(index);
  }
  return listFrom(indexes);
}

/** @lisp decode-sjis-char */
export function decodeSjisChar(code: Value): number {
  const point = checkFixnum(code, "wholenump");
  if (point >= 0 && point < 0x80) return point;
  const character =
    point < 0x100
      ? builtInCharset("katakana-sjis").decode(point)
      : builtInCharset("japanese-jisx0208").decode(shiftJisToJis(point));
  return character < 0 ? fail(`Invalid code: ${point}`) : character;
}

/** @lisp encode-sjis-char */
export function encodeSjisChar(character: Value): number {
  const code = checkCharacter(character);
  const kanji = builtInCharset("japanese-jisx0208").encode(code);
  const point =
    code < 0x80 ? code : kanji < 0 ? builtInCharset("katakana-sjis").encode(code) : jisToShiftJis(kanji);
  return point < 0 ? fail(`Can’t encode by shift_jis encoding: ${encodeCharacter(code)}`) : point;
}

/** @lisp decode-big5-char */
export function decodeBig5Char(code: Value): number {
  const point = checkFixnum(code, "wholenump");
  const character = builtInCharset(point < 0x80 ? "ascii" : "big5").decode(point);
  return character < 0 ? fail(`Invalid code: ${point}`) : character;
}

/** @lisp encode-big5-char */
export function encodeBig5Char(character: Value): number {
  const code = checkCharacter(character);
  const point = builtInCharset(code < 0x80 ? "ascii" : "big5").encode(code);
  return point < 0 ? fail(`Can’t encode by Big5 encoding: ${encodeCharacter(code)}`) : point;
}
