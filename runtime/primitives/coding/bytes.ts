import { type LispString, unibyteString } from "../../values/string.js";
import { encodeCharacters } from "../../values/text-encoding.js";

/** The low byte of each character. That is right for a unibyte string, and for ASCII and raw bytes. */
export function bytesOfString(string: LispString): Uint8Array {
  const bytes = new Uint8Array(string.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = string.at(index);
  return bytes;
}

export function stringOfBytes(bytes: ArrayLike<number>): LispString {
  return unibyteString(encodeCharacters(bytes));
}
