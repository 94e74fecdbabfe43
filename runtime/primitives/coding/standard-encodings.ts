// The built-in coding systems, without their line-end variants.

import type { Value } from "../../values/value.js";
import type { Charset } from "../characters/charset.js";
import { builtInCharset } from "../characters/charset-registry.js";
import { codePageCodec, shiftJisCodec } from "./code-pages.js";
import type { Codec } from "./decoded-text.js";
import { designations, iso2022Codec } from "./iso-2022.js";
import { utf16Codec } from "./utf-16.js";
import { utf7Codec } from "./utf-7.js";
import { utf8Codec } from "./utf-8.js";

export interface Encoding {
  /** The base name, then the aliases. */
  names: string[];
  type: string;
  mnemonic: string;
  charsets: string[];
  mimeCharset: string | undefined;
  /** Whether ASCII text is its own encoding. */
  asciiCompatible: boolean;
  codec: Codec;
  /** What `coding-system-plist` answers, once it has been asked. */
  plist?: Value;
}

/** `names` and `charsets` are separated by spaces. A star marks the name that MIME uses. */
function encoding(
  names: string,
  type: string,
  mnemonic: string,
  charsets: string,
  makeCodec: (charsets: Charset[]) => Codec,
  asciiCompatible = true,
): Encoding {
  const charsetNames = charsets === "" ? [] : charsets.split(" ");
  let codec: Codec | undefined;
  return {
    names: names.replace("*", "").split(" "),
    type,
    mnemonic,
    charsets: charsetNames,
    mimeCharset: /\*(\S+)/.exec(names)?.[1],
    asciiCompatible,
    get codec() {
      return (codec ??= makeCodec(charsetNames.map(builtInCharset)));
    },
  };
}

const plainUtf8 = () => utf8Codec(false);

function rawText(names: string, mnemonic: string): Encoding {
  return encoding(names, "raw-text", mnemonic, "", () => ({
    ...plainUtf8(),
    decode: (bytes, output) => output.addIncomplete(bytes),
  }));
}

function utf16(names: string, littleEndian: boolean, signature: boolean): Encoding {
  const result = encoding(names, "utf-16", "U", "unicode", () => utf16Codec(littleEndian, signature), false);
  result.mimeCharset = signature ? "utf-16" : names;
  return result;
}

function codePage(names: string, mnemonic: string, charsets = /\*(\S+)/.exec(names)?.[1] ?? ""): Encoding {
  return encoding(names, "charset", mnemonic, charsets, codePageCodec);
}

/** `registers` are the places in `charsets` of those that G0, G1 and so on hold at the start. */
function iso2022(names: string, mnemonic: string, charsets: string, registers: number[]): Encoding {
  const makeCodec = (sets: Charset[]) =>
    iso2022Codec(
      sets,
      registers.map((index) => sets[index]),
    );
  return encoding(names, "iso-2022", mnemonic, charsets, makeCodec, registers.length > 1);
}

export function standardEncodings(): Encoding[] {
  const jis = "japanese-jisx0208";
  return [
    rawText("no-conversion binary", "="),
    encoding("undecided", "undecided", "-", "ascii", plainUtf8),
    encoding("prefer-utf-8", "undecided", "-", "emacs", plainUtf8),
    rawText("raw-text", "t"),
    rawText("no-conversion-multibyte", "="),
    codePage("iso-latin-1 *iso-8859-1 latin-1", "1"),
    encoding("*utf-8 mule-utf-8 cp65001", "utf-8", "U", "unicode", plainUtf8),
    encoding("utf-8-with-signature", "utf-8", "U", "unicode", () => utf8Codec(true), false),
    encoding("utf-8-auto", "utf-8", "U", "unicode", plainUtf8, false),
    encoding("utf-8-emacs", "utf-8", "U", "emacs", plainUtf8),
    utf16("utf-16le", true, false),
    utf16("utf-16be", false, false),
    utf16("utf-16le-with-signature utf-16-le", true, true),
    utf16("utf-16be-with-signature utf-16-be", false, true),
    utf16("utf-16", false, true),
    encoding("*utf-7", "utf-8", "U", "unicode", () => utf7Codec(false), false),
    encoding("utf-7-imap", "utf-8", "u", "unicode", () => utf7Codec(true), false),
    iso2022(
      "iso-2022-7bit",
      "J",
      designations()
        .map(([name]) => name)
        .join(" "),
      [0],
    ),
    encoding("*us-ascii iso-safe ascii", "charset", "-", "ascii", (sets) => codePageCodec(sets, 0x3f)),
    iso2022(
      "chinese-iso-8bit cn-gb-2312 euc-china euc-cn cn-gb *gb2312",
      "c",
      "ascii chinese-gb2312",
      [0, 1],
    ),
    encoding("chinese-big5 *big5 cn-big5 cp950", "big5", "B", "ascii big5", codePageCodec),
    codePage("chinese-gbk *gbk cp936 windows-936", "c", "ascii chinese-gbk"),
    codePage("chinese-gb18030 *gb18030", "c", "ascii gb18030-2-byte gb18030-4-byte-bmp gb18030-4-byte-smp"),
    codePage("cyrillic-iso-8bit *iso-8859-5", "5"),
    codePage("cyrillic-koi8 *koi8-r koi8 cp878", "R"),
    codePage("*koi8-u", "U"),
    codePage("*cp866", "*", "ibm866"),
    codePage("iso-latin-2 *iso-8859-2 latin-2", "2"),
    codePage("iso-latin-3 *iso-8859-3 latin-3", "3"),
    codePage("iso-latin-4 *iso-8859-4 latin-4", "4"),
    codePage("iso-latin-5 *iso-8859-9 latin-5", "9"),
    codePage("iso-latin-6 *iso-8859-10 latin-6", "9"),
    codePage("iso-latin-7 *iso-8859-13 latin-7", "9"),
    codePage("iso-latin-8 *iso-8859-14 latin-8", "W"),
    codePage("iso-latin-9 *iso-8859-15 latin-9 latin-0", "0"),
    ...Array.from("*b*g*hA**", (mnemonic, digit) => codePage(`*windows-125${digit} cp125${digit}`, mnemonic)),
    codePage("mac-roman *macintosh", "M", "mac-roman"),
    codePage("greek-iso-8bit *iso-8859-7", "7"),
    codePage("hebrew-iso-8bit *iso-8859-8 iso-8859-8-e iso-8859-8-i", "8"),
    iso2022("*iso-2022-jp junet", "J", `ascii ${jis} ${jis}-1978 latin-jisx0201`, [0]),
    encoding(
      "japanese-shift-jis *shift_jis sjis",
      "shift-jis",
      "S",
      `ascii katakana-jisx0201 ${jis}`,
      shiftJisCodec,
    ),
    codePage("japanese-cp932 cp932", "S", "ascii katakana-sjis cp932-2-byte"),
    iso2022(
      "japanese-iso-8bit euc-japan-1990 euc-japan *euc-jp",
      "E",
      `ascii latin-jisx0201 ${jis} katakana-jisx0201 japanese-jisx0212 ${jis}-1978`,
      [0, 2, 3, 4],
    ),
    iso2022("korean-iso-8bit *euc-kr euc-korea ks_c_5601-1987", "K", "ascii korean-ksc5601", [0, 1]),
    codePage("thai-tis620 th-tis620 tis620 tis-620", "T", "tis620-2533"),
    codePage("*cp874 ibm874", "D"),
    codePage("*iso-8859-11", "*"),
    codePage("*iso-8859-6", "6"),
  ];
}
