// `char-script-table`. Emacs gives a script to whole Unicode blocks, punctuation and gaps included.

import { defvar } from "../../control/variables.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { computedCharTable } from "../char-tables/computed.js";

/** Blocks that Emacs does not name after the script of their letters. The first match counts. */
const BLOCKS: readonly (readonly [first: number, last: number, script: string | null])[] = [
  [0x80, 0x9f, null],
  [0x250, 0x2af, "phonetic"],
  [0, 0x36f, "latin"],
  [0x1ab0, 0x1aff, "latin"],
  [0x1cd0, 0x1cff, "vedic"],
  [0x1d00, 0x1dbf, "phonetic"],
  [0x1dc0, 0x1eff, "latin"],
  [0x2800, 0x28ff, "braille"],
  [0x2000, 0x2bff, "symbol"],
  [0x2e00, 0x2e7f, "symbol"],
  [0x2ff0, 0x2fff, "ideographic-description"],
  [0x3000, 0x303f, "cjk-misc"],
  [0x3190, 0x319f, "kanbun"],
  [0x31c0, 0x31ef, "cjk-misc"],
  [0x3200, 0x9fff, "han"],
  [0xa700, 0xa7ff, "latin"],
  [0xd800, 0xf8ff, null],
  [0xfe00, 0xfe0f, "emoji"],
  [0xfe10, 0xfe1f, "vertical-form"],
  [0xfe20, 0xfe2f, "latin"],
  [0xfe30, 0xfe4f, "han"],
  [0xfe50, 0xfe6f, "symbol"],
  [0xff61, 0xff9f, "kana"],
  [0xffa0, 0xffdf, "hangul"],
  [0xff00, 0xffef, "cjk-misc"],
  [0x1d000, 0x1d0ff, "byzantine-musical-symbol"],
  [0x1d100, 0x1d1ff, "musical-symbol"],
  [0x1d400, 0x1d7ff, "mathematical"],
  [0x1f000, 0x1f02f, "mahjong-tile"],
  [0x1f030, 0x1f09f, "domino-tile"],
  [0x1f0a0, 0x1f0ff, "playing-cards"],
  [0x1f200, 0x1f2ff, "han"],
  [0x1fa00, 0x1fa6f, "chess-symbol"],
  [0x1f100, 0x1fbff, "symbol"],
];

/** Unicode's names of scripts, each with Emacs's after a colon where that is not just its lower case. */
const SCRIPTS = `Latin Han Hangul Hiragana:kana Katakana:kana Greek Coptic Cyrillic Armenian Hebrew Arabic Syriac
  Thaana Nko Samaritan Mandaic Devanagari Bengali Gurmukhi Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala
  Thai Lao Tibetan Myanmar:burmese Georgian Ethiopic Cherokee Canadian_Aboriginal Ogham Runic Tagalog Hanunoo Buhid
  Tagbanwa Khmer Mongolian Limbu Tai_Le New_Tai_Lue:tai-lue Buginese Tai_Tham Balinese Sundanese Batak Lepcha
  Ol_Chiki Glagolitic Tifinagh Bopomofo Yi Lisu Vai Bamum Syloti_Nagri Phags_Pa Saurashtra Kayah_Li Rejang Javanese
  Cham Tai_Viet Meetei_Mayek Linear_A Linear_B Lycian Carian Old_Italic Gothic Ugaritic Old_Persian Deseret Shavian
  Osmanya Osage Cypriot:cypriot-syllabary Imperial_Aramaic:aramaic Phoenician Lydian Kharoshthi Avestan Old_Turkic
  Brahmi Kaithi Chakma Sharada Grantha Siddham Cuneiform Egyptian_Hieroglyphs:egyptian Miao Tangut Nushu Adlam`;

const HAS_SCRIPT = /\P{Cn}/u;

let patterns: { pattern: RegExp; script: Value }[] | undefined;

function scriptIn(text: string): Value {
  patterns ??= SCRIPTS.split(/\s+/).map((entry) => {
    const [name, script = name.toLowerCase().replaceAll("_", "-")] = entry.split(":");
    return { pattern: new RegExp(`\\p{Script=${name}}`, "u"), script: intern(script) };
  });
  return (HAS_SCRIPT.test(text) && patterns.find(({ pattern }) => pattern.test(text))?.script) || null;
}

function standardScript(code: number): Value {
  if (code >= 0x32000) return null;
  const character = String.fromCodePoint(code);
  if (/\p{Emoji_Presentation}/u.test(character)) return intern("emoji");
  const block = BLOCKS.find(([first, last]) => code >= first && code <= last);
  if (block) return block[2] === null ? null : intern(block[2]);
  // Blocks start at multiples of 16, so a character of no script takes that of its neighbours.
  return (
    scriptIn(character) ??
    scriptIn(String.fromCodePoint(...Array.from({ length: 16 }, (_, low) => (code & ~15) + low)))
  );
}

export const charScriptTable = defvar(
  "char-script-table",
  computedCharTable(intern("char-script-table"), standardScript, null, 1),
);
