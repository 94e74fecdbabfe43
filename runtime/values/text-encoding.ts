// Lisp characters inside JavaScript strings ("text").
//
// Text is UTF-16. A character that UTF-16 cannot hold (a surrogate, a raw byte, any code past
// U+10FFFF) is three low surrogates, a byte of the code in each. Texts therefore concatenate and
// compare as they are, and a text with as many units as characters can be indexed directly.

export const MAX_CHARACTER = 0x3fffff;
/** The raw byte B, from #x80 up, is the character `RAW_BYTE_BASE + B`. */
export const RAW_BYTE_BASE = 0x3fff00;

const CHUNK = 8192;

// V8 has a dozen kinds of string. Where `text.length` or `text.charCodeAt` has met more than four, each use
// is a look-up that takes several times as long as the work. These two forms stay fast, so hot code uses them.

export function unitCount(text: string): number {
  return ("" + text).length;
}

export function unitAt(text: string, index: number): number {
  return String.prototype.charCodeAt.call(text, index);
}

export function encodeCharacter(code: number): string {
  if (code < 0xd800) return String.fromCharCode(code);
  if (code > 0xdfff && code <= 0x10ffff) return String.fromCodePoint(code);
  return String.fromCharCode(0xdc00 | (code >> 16), 0xdc00 | ((code >> 8) & 0xff), 0xdc00 | (code & 0xff));
}

export function encodeCharacters(codes: ArrayLike<number>, from = 0, to = codes.length): string {
  let text = "";
  while (from < to) {
    let count = 0;
    while (from + count < to && codes[from + count] < 0xd800 && count < CHUNK) count++;
    const units = new Array<number>(count);
    for (let index = 0; index < count; index++) units[index] = codes[from++];
    text += String.fromCharCode(...units);
    if (from < to) text += encodeCharacter(codes[from++]);
  }
  return text;
}

export function decodeCharacters(text: string): Uint32Array {
  const codes = new Uint32Array(text.length);
  let count = 0;
  for (let index = 0; index < codes.length;) {
    let code = unitAt(text, index++);
    if (code >= 0xd800 && code <= 0xdfff) {
      const second = unitAt(text, index++) & 0x3ff;
      code =
        code < 0xdc00
          ? 0x10000 + ((code & 0x3ff) << 10) + second
          : ((code & 0xff) << 16) | (second << 8) | (unitAt(text, index++) & 0xff);
    }
    codes[count++] = code;
  }
  return count === codes.length ? codes : codes.slice(0, count);
}

export function countCharacters(text: string): number {
  return /[\ud800-\udfff]/.test(text) ? decodeCharacters(text).length : text.length;
}

export function isAscii(text: string): boolean {
  // A regexp is faster by the character, but slow to start.
  const count = unitCount(text);
  if (count > 16) return !/[^\0-\x7f]/.test(text);
  for (let index = 0; index < count; index++) if (unitAt(text, index) > 0x7f) return false;
  return true;
}

/** Text for any JavaScript string, also one with unpaired surrogates. */
export function textFromNative(native: string): string {
  return native.replace(/[\ud800-\udfff]/gu, (unit) => encodeCharacter(unit.charCodeAt(0)));
}

/** The reverse of `textFromNative`. A raw byte becomes its Latin-1 character; other codes past Unicode, U+FFFD. */
export function textToNative(text: string): string {
  return text.replace(/[\udc00-\udcff]{3}/gu, (escape) => {
    const code = decodeCharacters(escape)[0];
    return String.fromCharCode(code <= 0xffff ? code : code >= RAW_BYTE_BASE + 0x80 ? code & 0xff : 0xfffd);
  });
}
