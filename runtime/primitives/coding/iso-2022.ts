// ISO 2022: escape sequences put charsets in the registers G0 to G3. Bytes below #x80 come from G0,
// the others from G1, and a single shift takes one character from G2 or G3. EUC is its 8-bit form.

import { decodeCharacters } from "../../values/text-encoding.js";
import { bytesOfPoint, type Charset } from "../characters/charset.js";
import { builtInCharset, ISO_8859_PARTS } from "../characters/charset-registry.js";
import { isRawByte } from "../strings/raw-bytes.js";
import { findCharsetOf } from "./code-pages.js";
import type { Codec, DecodedText } from "./decoded-text.js";

const ESCAPE = 0x1b;
const SINGLE_SHIFT_2 = 0x8e;

/** Each charset, and what follows ESC to put it in G0. */
export function designations(): [charset: string, sequence: string][] {
  return [
    ["ascii", "(B"],
    ...ISO_8859_PARTS.map(([part, script, final]): [string, string] => [
      `${script}-iso8859-${part}`,
      "," + final,
    ]),
    ["chinese-gb2312", "$A"],
    ["japanese-jisx0208", "$B"],
    ["japanese-jisx0208-1978", "$@"],
    ["japanese-jisx0212", "$(D"],
    ["korean-ksc5601", "$(C"],
    ["latin-jisx0201", "(J"],
    ["katakana-jisx0201", "(I"],
    ["mule-unicode-0100-24ff", "$,1"],
    ["mule-unicode-2500-33ff", "$,2"],
    ["mule-unicode-e000-ffff", "$,3"],
  ];
}

/** `initial` is what the registers hold at the start; `charsets` is all that the encoding may use. */
export function iso2022Codec(charsets: Charset[], initial: Charset[]): Codec {
  const sequences = new Map(designations().map(([name, sequence]) => [builtInCharset(name), sequence]));
  const designated = new Map(charsets.map((charset) => [sequences.get(charset), charset]));
  const ascii = initial[0];

  /** Obeys the escape sequence at `index` and returns its length, or 0 if it is none that we know. */
  function designate(bytes: Uint8Array, index: number, registers: Charset[]): number {
    const match = /^(\$?)([(-/]?)([0-~])/.exec(String.fromCharCode(...bytes.subarray(index + 1, index + 4)));
    if (match === null) return 0;
    const [whole, wide, intermediate, final] = match;
    const selector = (intermediate || "(").charCodeAt(0);
    const charset =
      designated.get(wide + String.fromCharCode(selector & ~3) + final) ?? designated.get(wide + final);
    if (charset === undefined || !(wide || intermediate)) return 0;
    registers[selector & 3] = charset;
    return 1 + whole.length;
  }

  /** Decodes the character at `index` and returns how many bytes it took. */
  function decodeOne(bytes: Uint8Array, index: number, registers: Charset[], output: DecodedText): number {
    const byte = bytes[index];
    const isShift = (byte & ~1) === SINGLE_SHIFT_2;
    const charset = registers.at(isShift ? 2 + (byte & 1) : byte >> 7);
    if (byte < 0x80 && (charset === ascii || byte < (charset?.space[0][0] ?? 0))) {
      output.add(byte);
      return 1;
    }
    const start = isShift ? index + 1 : index;
    const end = start + (charset?.space.length ?? 0);
    if (end > bytes.length) {
      output.addIncomplete(bytes.subarray(index));
      return end - index;
    }
    let point = 0;
    for (let at = start; at < end; at++) point = point * 256 + (bytes[at] ^ (byte & 0x80));
    const code = charset?.decode(point) ?? -1;
    if (code < 0) output.addInvalid(byte, byte > 0xa0 ? charset?.name : undefined);
    else output.add(code, charset?.name);
    return code < 0 ? 1 : end - index;
  }

  function decode(bytes: Uint8Array, output: DecodedText): void {
    const registers = [...initial];
    for (let index = 0; index < bytes.length;) {
      const consumed = bytes[index] === ESCAPE ? designate(bytes, index, registers) : 0;
      index += consumed || decodeOne(bytes, index, registers, output);
    }
  }

  function encode(text: string): Uint8Array {
    const bytes: number[] = [];
    let current = ascii;
    function putInG0(charset: Charset): void {
      if (charset === current) return;
      current = charset;
      bytes.push(ESCAPE, ...decodeCharacters(sequences.get(charset) ?? ""));
    }
    for (const code of decodeCharacters(text)) {
      if (isRawByte(code)) {
        bytes.push(code & 0xff);
        continue;
      }
      const charset = findCharsetOf(charsets, code) ?? ascii;
      const point = charset === ascii && code >= 0x80 ? 0x20 : charset.encode(code);
      const register = initial.indexOf(charset);
      if (register < 1) putInG0(charset);
      else if (register > 1) bytes.push(SINGLE_SHIFT_2 + register - 2);
      bytes.push(...bytesOfPoint(register < 1 ? point : point | 0x8080, charset.space.length));
    }
    putInG0(ascii);
    return new Uint8Array(bytes);
  }

  return { decode, encode, canEncode: (code) => findCharsetOf(charsets, code) !== undefined };
}
