// Decoding and encoding with a coding system: detection, the codec, then line ends.

import { getValue } from "../../control/variables.js";
import type { LispString } from "../../values/string.js";
import { decodeCharacters } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { multibyteText } from "../strings/raw-bytes.js";
import { checkCoding, type CodingSystem, codingVariant, DOS, MAC, UNIX } from "./coding-system.js";
import { type CharsetRun, DecodedText } from "./decoded-text.js";
import { detectLineEnd, resolveEncoding } from "./detection.js";
import { inhibitEolConversion } from "./variables.js";

export interface Decoding {
  /** The text of a multibyte string. */
  text: string;
  runs: CharsetRun[];
  /** The coding system with all that detection settled. */
  coding: CodingSystem;
}

/** Bytes to decode, or a character among them that is decoded already. */
export type EncodedPart = Uint8Array | number;

export function decodeParts(parts: EncodedPart[], requested: CodingSystem): Decoding {
  const sample = parts.find((part) => typeof part !== "number") ?? new Uint8Array();
  const encoding = resolveEncoding(requested.encoding, sample);
  const output = new DecodedText();
  for (const part of parts) {
    if (typeof part === "number") output.add(part);
    else encoding.codec.decode(part, output);
  }
  const { text, runs } = output;
  let coding = encoding === requested.encoding ? requested : codingVariant(encoding, requested.lineEnd);
  if (getValue(inhibitEolConversion) !== null) return { text, runs, coding };
  const lineEnd = coding.lineEnd ?? detectLineEnd(text);
  if (lineEnd !== coding.lineEnd) coding = codingVariant(encoding, lineEnd);
  if (lineEnd === DOS)
    return { text: text.replaceAll("\r\n", "\n"), runs: withoutReturns(runs, text), coding };
  return { text: lineEnd === MAC ? text.replaceAll("\r", "\n") : text, runs, coding };
}

/** Where `runs` lie once each CR LF of `text` is one character. */
function withoutReturns(runs: CharsetRun[], text: string): CharsetRun[] {
  if (runs.length === 0) return runs;
  const codes = decodeCharacters(text);
  let scanned = 0;
  let removed = 0;
  function move(index: number): number {
    for (; scanned < index; scanned++) if (codes[scanned] === 0x0d && codes[scanned + 1] === 0x0a) removed++;
    return index - removed;
  }
  return runs.map(({ start, end, charset }) => ({ start: move(start), end: move(end), charset }));
}

/** The bytes of `string` in a coding system, which a Lisp value names. */
export function encodeText(string: LispString, coding: Value): Uint8Array {
  const { encoding, lineEnd = UNIX } = checkCoding(coding);
  const text = multibyteText(string);
  const keepsLineEnds = lineEnd === UNIX || getValue(inhibitEolConversion) !== null;
  return encoding.codec.encode(keepsLineEnds ? text : text.replaceAll("\n", lineEnd === DOS ? "\r\n" : "\r"));
}
