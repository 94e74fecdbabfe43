import { RAW_BYTE_BASE } from "../../values/text-encoding.js";
import {
  type ByteRange,
  bytesOfPoint,
  type Charset,
  type CodeSpace,
  platformCharacter,
  rangeCharset,
  tableCharset,
} from "./charset.js";

const BYTE: ByteRange = [0, 0xff];
const SET_OF_94: ByteRange = [0x21, 0x7e];
const SET_OF_96: ByteRange = [0x20, 0x7f];
const GB_LEAD: ByteRange = [0x81, 0xfe];
const GB_DIGIT: ByteRange = [0x30, 0x39];

/** The script in the name of the upper half of each part of ISO 8859, and its final byte in ISO 2022. */
export const ISO_8859_PARTS: readonly (readonly [part: number, script: string, final: string])[] = [
  [1, "latin", "A"],
  [2, "latin", "B"],
  [3, "latin", "C"],
  [4, "latin", "D"],
  [5, "cyrillic", "L"],
  [6, "arabic", "G"],
  [7, "greek", "F"],
  [8, "hebrew", "H"],
  [9, "latin", "M"],
  [10, "latin", "V"],
  [11, "thai", "T"],
  [13, "latin", "Y"],
  [14, "latin", "_"],
  [15, "latin", "b"],
];

/** Where Emacs follows the JIS standard and the web follows Microsoft. */
const JIS_X_0208_DIFFERENCES: Record<number, number | undefined> = {
  0x213d: 0x2014,
  0x2141: 0x301c,
  0x2142: 0x2016,
  0x215d: 0x2212,
  0x2171: 0xa2,
  0x2172: 0xa3,
  0x224c: 0xac,
};

function isPrivateUse(character: number): boolean {
  return character >= 0xe000 && character < 0xf900;
}

function iso8859Character(part: number, byte: number): number {
  const character = byte < 0xa0 || part === 1 ? byte : platformCharacter(`iso-8859-${part}`, [byte]);
  return isPrivateUse(character) ? -1 : character;
}

/** A code page. The web fills its gaps with control characters, where Emacs leaves them empty. */
function codePage(name: string, label = name): Charset {
  return tableCharset(name, [BYTE], (byte) => {
    const character = byte < 0x80 ? byte : platformCharacter(label, [byte]);
    const isGap = (character >= 0x80 && character < 0xa0) || (name === "windows-1253" && byte === 0xaa);
    return isGap ? -1 : character;
  });
}

function multibyteCodePage(name: string, label: string, space: CodeSpace): Charset {
  return tableCharset(name, space, (point) => platformCharacter(label, bytesOfPoint(point, space.length)));
}

function eucCharacter(label: string, point: number, prefix: number[] = []): number {
  const character = platformCharacter(label, [...prefix, ...bytesOfPoint(point | 0x8080, 2)]);
  return isPrivateUse(character) ? -1 : character;
}

function jisX0208Character(point: number): number {
  const isVendorRow = (point >= 0x2900 && point < 0x3000) || point >= 0x7500;
  return isVendorRow ? -1 : (JIS_X_0208_DIFFERENCES[point] ?? eucCharacter("euc-jp", point));
}

function doubleByteSet(name: string, lookUp: (point: number) => number): Charset {
  return tableCharset(name, [SET_OF_94, SET_OF_94], lookUp);
}

/** In order of priority. */
function standardCharsets(): Charset[] {
  const plane = (name: string, number: number) =>
    rangeCharset(`unicode-${name}`, [[number, number], BYTE, BYTE], number << 16);
  return [
    rangeCharset("ascii", [[0, 0x7f]], 0),
    rangeCharset("iso-8859-1", [BYTE], 0),
    rangeCharset("unicode", [[0, 0x10], BYTE, BYTE], 0),
    rangeCharset("control-1", [[0x80, 0x9f]], 0x80),
    ...ISO_8859_PARTS.slice(1).map(([part]) =>
      tableCharset(`iso-8859-${part}`, [BYTE], (byte) => iso8859Character(part, byte)),
    ),
    ...ISO_8859_PARTS.map(([part, script]) =>
      tableCharset(`${script}-iso8859-${part}`, [SET_OF_96], (point) => iso8859Character(part, point | 0x80)),
    ),
    tableCharset("tis620-2533", [BYTE], (byte) => (byte < 0x80 ? byte : byte < 0xa0 ? -1 : byte + 0xd60)),
    doubleByteSet("chinese-gb2312", (point) => eucCharacter("gbk", point)),
    multibyteCodePage("chinese-gbk", "gbk", [GB_LEAD, [0x40, 0xfe]]),
    multibyteCodePage("big5", "big5", [
      [0xa1, 0xfe],
      [0x40, 0xfe],
    ]),
    doubleByteSet("japanese-jisx0208", jisX0208Character),
    doubleByteSet("japanese-jisx0208-1978", jisX0208Character),
    doubleByteSet("japanese-jisx0212", (point) =>
      point < 0x6e00 ? eucCharacter("euc-jp", point, [0x8f]) : -1,
    ),
    doubleByteSet("korean-ksc5601", (point) => eucCharacter("euc-kr", point)),
    codePage("koi8-r"),
    codePage("koi8-u"),
    codePage("ibm866"),
    ...Array.from({ length: 9 }, (_, digit) => codePage(`windows-125${digit}`)),
    codePage("cp874", "windows-874"),
    rangeCharset("unicode-bmp", [BYTE, BYTE], 0),
    plane("smp", 1),
    plane("sip", 2),
    plane("ssp", 14),
    codePage("mac-roman", "macintosh"),
    rangeCharset("emacs", [[0, 0x3f], BYTE, BYTE], 0, RAW_BYTE_BASE + 0x80),
    rangeCharset("eight-bit", [[0x80, 0xff]], RAW_BYTE_BASE + 0x80),
    rangeCharset("eight-bit-control", [[0x80, 0x9f]], RAW_BYTE_BASE + 0x80),
    rangeCharset("eight-bit-graphic", [[0xa0, 0xff]], RAW_BYTE_BASE + 0xa0),
    tableCharset("latin-jisx0201", [SET_OF_94], (point) =>
      point === 0x5c ? 0xa5 : point === 0x7e ? 0x203e : point,
    ),
    rangeCharset("katakana-jisx0201", [SET_OF_94], 0xff61, 63),
    rangeCharset("katakana-sjis", [[0xa1, 0xdf]], 0xff61),
    multibyteCodePage("cp932-2-byte", "shift_jis", [
      [0x81, 0xfc],
      [0x40, 0xfc],
    ]),
    rangeCharset("mule-unicode-2500-33ff", [[0x20, 0x47], SET_OF_96], 0x2500),
    rangeCharset("mule-unicode-e000-ffff", [[0x20, 0x75], SET_OF_96], 0xe000, 0x2000),
    rangeCharset("mule-unicode-0100-24ff", [SET_OF_96, SET_OF_96], 0x100),
    multibyteCodePage("gb18030-2-byte", "gb18030", [GB_LEAD, [0x40, 0xfe]]),
    multibyteCodePage("gb18030-4-byte-bmp", "gb18030", [[0x81, 0x84], GB_DIGIT, GB_LEAD, GB_DIGIT]),
    rangeCharset("gb18030-4-byte-smp", [[0x90, 0xe3], GB_DIGIT, GB_LEAD, GB_DIGIT], 0x10000, 0x100000),
  ];
}

let registry: { priority: Charset[]; byName: Map<string, Charset> } | undefined;

export function charsetRegistry(): { priority: Charset[]; byName: Map<string, Charset> } {
  if (registry === undefined) {
    const priority = standardCharsets();
    registry = { priority, byName: new Map(priority.map((charset) => [charset.name, charset])) };
    for (const [alias, name] of [
      ["ucs", "unicode"],
      ["koi8", "koi8-r"],
      ["cp866", "ibm866"],
    ]) {
      registry.byName.set(alias, builtInCharset(name));
    }
  }
  return registry;
}

export function builtInCharset(name: string): Charset {
  const charset = charsetRegistry().byName.get(name);
  if (charset === undefined) throw new Error(`No built-in charset is named ${name}`);
  return charset;
}
