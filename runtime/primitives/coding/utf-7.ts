import { byteToCharacter } from "../strings/raw-bytes.js";
import type { Codec } from "./decoded-text.js";
import { utf16Codec } from "./utf-16.js";

/** UTF-7 (RFC 2152), or its variant for the names of IMAP mailboxes (RFC 3501). */
export function utf7Codec(forImap: boolean): Codec {
  const units = utf16Codec(false, false);
  const [shift, lastDigit] = forImap ? "&," : "+/";
  const encoded = forImap ? /&|[^\t\n\r -~]+/g : /\+|[^\t\n\r -[\]-}]+/g;
  const pieces = forImap ? /&([A-Za-z\d+,]*)-?|[^]/g : /\+([A-Za-z\d+/]*)-?|[^]/g;
  const binary = (bytes: Uint8Array): string =>
    Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");
  const bytesOf = (text: string): Uint8Array => Uint8Array.from(text, (unit) => unit.charCodeAt(0));
  return {
    canEncode: units.canEncode,
    encode: (text) =>
      bytesOf(
        text.replace(encoded, (run, offset: number) => {
          if (run === shift) return `${shift}-`;
          const digits = btoa(binary(units.encode(run)))
            .replaceAll("=", "")
            .replaceAll("/", lastDigit);
          return shift + digits + (forImap || offset + run.length < text.length ? "-" : "");
        }),
      ),
    decode(bytes, output) {
      for (const [piece, digits] of binary(bytes).matchAll(pieces)) {
        if (!digits) output.add(byteToCharacter(piece.charCodeAt(0)));
        else {
          const whole = digits.length % 4 === 1 ? digits.slice(0, -1) : digits;
          units.decode(bytesOf(atob(whole.replaceAll(",", "/"))), output);
        }
      }
    },
  };
}
