import { getValue } from "../../control/variables.js";
import { builtInCoding, codingRegistry, DOS, MAC, UNIX } from "./coding-system.js";
import { DecodedText } from "./decoded-text.js";
import type { Encoding } from "./standard-encodings.js";
import { utf16Signature } from "./utf-16.js";
import { decodeStandardUtf8, hasUtf8Signature } from "./utf-8.js";
import { inhibitIsoEscapeDetection, inhibitNullByteDetection } from "./variables.js";

/** Undefined if `text` has no line end. A single bare line feed makes it Unix text. */
export function detectLineEnd(text: string): number | undefined {
  if (!text.includes("\r")) return text.includes("\n") ? UNIX : undefined;
  return /(?<!\r)\n/.test(text) ? UNIX : text.includes("\n") ? DOS : MAC;
}

function named(name: string): Encoding {
  return builtInCoding(name).encoding;
}

/** Control codes from #x80 up rule out ISO 8859, except for the quotation marks and dashes of Windows. */
function isStrayControl(byte: number): boolean {
  return byte >= 0x80 && byte < 0xa0 && (byte < 0x91 || byte > 0x96);
}

function accepts(encoding: Encoding, bytes: Uint8Array): boolean {
  if (!encoding.asciiCompatible || encoding.type === "raw-text" || encoding.type === "undecided")
    return false;
  if (encoding.charsets[0].startsWith("iso-8859") && bytes.some(isStrayControl)) return false;
  const output = new DecodedText();
  encoding.codec.decode(bytes, output);
  return output.valid;
}

/** The encodings that could have made `bytes`, likeliest first. There is none for plain ASCII. */
export function* possibleEncodings(bytes: Uint8Array, preferUtf8 = false): Generator<Encoding, undefined> {
  const signature = utf16Signature(bytes);
  if (signature !== undefined && bytes.length % 2 === 0) return void (yield named(signature));
  if (getValue(inhibitNullByteDetection) === null && bytes.includes(0))
    return void (yield named("no-conversion"));
  const text = decodeStandardUtf8(bytes);
  if (text?.length === bytes.length) {
    const hasEscapes = getValue(inhibitIsoEscapeDetection) === null && /\x1b(\$[@AB(]|[(,][A-Z])/.test(text);
    if (hasEscapes && !preferUtf8) yield named("iso-2022-7bit");
    return;
  }
  const { priority } = codingRegistry();
  for (const encoding of preferUtf8 ? [named("utf-8"), ...priority] : priority) {
    if (
      (encoding.type === "utf-8" && encoding.asciiCompatible && text !== undefined) ||
      accepts(encoding, bytes)
    ) {
      yield encoding;
    }
  }
  yield named("raw-text");
}

/** The encoding to decode `bytes` with, where `encoding` leaves something open. */
export function resolveEncoding(encoding: Encoding, bytes: Uint8Array): Encoding {
  const [name] = encoding.names;
  if (name === "utf-8-auto") return named(hasUtf8Signature(bytes) ? "utf-8-with-signature" : "utf-8");
  if (name === "utf-16") return named(utf16Signature(bytes) ?? name);
  if (encoding.type !== "undecided") return encoding;
  return possibleEncodings(bytes, name === "prefer-utf-8").next().value ?? encoding;
}
