// Encodings without state, where the bytes of a character are its code point in one of some charsets.

import { decodeCharacters } from "../../values/text-encoding.js";
import { bytesOfPoint, type Charset } from "../characters/charset.js";
import { isRawByte } from "../strings/raw-bytes.js";
import type { Codec, DecodedText } from "./decoded-text.js";

export function findCharsetOf(charsets: Charset[], code: number): Charset | undefined {
  return charsets.find((charset) => charset.encode(code) >= 0);
}

/** Decodes the character at `index` and returns its length in bytes. */
function decodeOne(charsets: Charset[], bytes: Uint8Array, index: number, output: DecodedText): number {
  for (const { space, name, decode } of charsets) {
    if (bytes[index] < space[0][0] || bytes[index] > space[0][1]) continue;
    if (index + space.length > bytes.length) {
      output.addIncomplete(bytes.subarray(index));
      return space.length;
    }
    let point = 0;
    for (let offset = 0; offset < space.length; offset++) point = point * 256 + bytes[index + offset];
    const code = decode(point);
    if (code < 0) continue;
    output.add(code, name);
    return space.length;
  }
  output.addInvalid(bytes[index]);
  return 1;
}

/** `substitute` is the byte for a character that no charset has. */
export function codePageCodec(charsets: Charset[], substitute = 0x20): Codec {
  return {
    decode(bytes, output) {
      for (let index = 0; index < bytes.length;) index += decodeOne(charsets, bytes, index, output);
    },
    encode(text) {
      const bytes: number[] = [];
      for (const code of decodeCharacters(text)) {
        if (code < 0x80 || isRawByte(code)) bytes.push(code & 0xff);
        else {
          const charset = findCharsetOf(charsets, code);
          bytes.push(...(charset ? bytesOfPoint(charset.encode(code), charset.space.length) : [substitute]));
        }
      }
      return new Uint8Array(bytes);
    },
    canEncode: (code) => findCharsetOf(charsets, code) !== undefined,
  };
}

// Shift-JIS folds each two rows of JIS X 0208 into one lead byte.

export function jisToShiftJis(point: number): number {
  const row = (point >> 8) - 0x21;
  const cell = (point & 0xff) - 0x21 + (row % 2) * 94;
  return (((row >> 1) + (row < 62 ? 0x81 : 0xc1)) << 8) | (cell + (cell < 63 ? 0x40 : 0x41));
}

/** Gives -1 for two bytes that are no Shift-JIS pair. */
export function shiftJisToJis(point: number): number {
  const lead = point >> 8;
  const trail = point & 0xff;
  if (lead < 0x81 || lead > 0xef || (lead > 0x9f && lead < 0xe0)) return -1;
  if (trail < 0x40 || trail === 0x7f || trail > 0xfc) return -1;
  const cell = trail - (trail < 0x7f ? 0x40 : 0x41);
  const row = 2 * (lead - (lead < 0xa0 ? 0x81 : 0xc1)) + Math.floor(cell / 94);
  return ((row + 0x21) << 8) | ((cell % 94) + 0x21);
}

export function shiftJisCodec([ascii, kana, kanji]: Charset[]): Codec {
  const moved = (
    charset: Charset,
    space: Charset["space"],
    to: (point: number) => number,
    from: typeof to,
  ): Charset => ({
    name: charset.name,
    space,
    decode: (point) => (from(point) < 0 ? -1 : charset.decode(from(point))),
    encode: (code) => (charset.encode(code) < 0 ? -1 : to(charset.encode(code))),
  });
  const flipTopBit = (point: number) => point ^ 0x80;
  return codePageCodec([
    ascii,
    moved(kana, [[0xa1, 0xdf]], flipTopBit, flipTopBit),
    moved(
      kanji,
      [
        [0x81, 0xef],
        [0x40, 0xfc],
      ],
      jisToShiftJis,
      shiftJisToJis,
    ),
  ]);
}
