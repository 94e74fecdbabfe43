import { decodeCharacters } from "../../values/text-encoding.js";
import type { Codec, DecodedText } from "./decoded-text.js";

const BYTE_ORDER_MARK = 0xfeff;

/** The name of the coding system whose byte-order mark starts `bytes`. */
export function utf16Signature(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le-with-signature";
  return bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be-with-signature" : undefined;
}

export function utf16Codec(littleEndian: boolean, signature: boolean): Codec {
  function decode(bytes: Uint8Array, output: DecodedText): void {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    const unitAt = (index: number) => (index + 1 < bytes.length ? view.getUint16(index, littleEndian) : -1);
    let index = signature && unitAt(0) === BYTE_ORDER_MARK ? 2 : 0;
    for (; index + 1 < bytes.length; index += 2) {
      const unit = unitAt(index);
      if ((unit & 0xfc00) !== 0xd800) output.add(unit);
      else if ((unitAt(index + 2) & 0xfc00) === 0xdc00) {
        output.add(0x10000 + ((unit & 0x3ff) << 10) + (unitAt((index += 2)) & 0x3ff));
      } else if (index + 3 < bytes.length) {
        output.add(bytes[index]);
        output.add(bytes[index + 1]);
      }
    }
    output.addIncomplete(bytes.subarray(index));
  }

  function encode(text: string): Uint8Array {
    const view = new DataView(new ArrayBuffer(2 * text.length + 2));
    let size = 0;
    const put = (unit: number) => view.setUint16((size += 2) - 2, unit, littleEndian);
    if (signature) put(BYTE_ORDER_MARK);
    for (const code of decodeCharacters(text)) {
      if (code > 0x10ffff) put(0x20);
      else if (code < 0x10000) put(code);
      else {
        put(0xd800 + ((code - 0x10000) >> 10));
        put(0xdc00 + (code & 0x3ff));
      }
    }
    return new Uint8Array(view.buffer, 0, size);
  }

  return { decode, encode, canEncode: (code) => code <= 0x10ffff };
}
