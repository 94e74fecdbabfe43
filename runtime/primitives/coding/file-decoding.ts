// Decoding a file as Emacs does when it loads or visits one.

import type { LispSymbol } from "../../values/symbol.js";
import { encodeCharacters } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { builtInCoding, checkCoding, type CodingSystem, findCoding } from "./coding-system.js";
import { decodeParts } from "./conversion.js";
import type { CharsetRun } from "./decoded-text.js";
import { utf16Signature } from "./utf-16.js";
import { hasUtf8Signature } from "./utf-8.js";

export { encodeText } from "./conversion.js";

const HEAD_SIZE = 1024;
const TAIL_SIZE = 3072;

function cookieInFirstLine(head: string): string | undefined {
  const [first, second = ""] = head.split(/\r\n|\r|\n/, 2);
  const settings = /-\*-(.*?)-\*-/.exec(/^(#!|'\\")/.test(first) ? `${first}\n${second}` : first)?.[1];
  return /(?:^|;)[ \t]*coding:[ \t]*([^ \t;]+)/i.exec(settings ?? "")?.[1];
}

function cookieInLocalVariables(tail: string): string | undefined {
  const lines =
    tail
      .split(/[\r\n]\f/)
      .at(-1)
      ?.split(/\r\n|\r|\n/) ?? [];
  const start = lines.findIndex((line) => /local variables:/i.test(line));
  if (start < 0) return undefined;
  const [prefix, suffix] = lines[start].split(/[ \t]*local variables:[ \t]*/i);
  for (const line of lines.slice(start + 1)) {
    if (!line.startsWith(prefix) || !line.endsWith(suffix)) continue;
    const setting = line.slice(prefix.length, line.length - suffix.length).trim();
    if (/^end[ \t]*:$/i.test(setting)) break;
    const name = /^coding[ \t]*:[ \t]*(\S+)$/i.exec(setting)?.[1];
    if (name !== undefined) return name;
  }
  return undefined;
}

/** The coding system that a file asks for by a byte-order mark or a `coding:` cookie. */
export function declaredCoding(bytes: Uint8Array): CodingSystem | undefined {
  const name =
    (hasUtf8Signature(bytes) ? "utf-8-with-signature" : utf16Signature(bytes)) ??
    cookieInFirstLine(encodeCharacters(bytes.subarray(0, HEAD_SIZE))) ??
    cookieInLocalVariables(encodeCharacters(bytes.subarray(-TAIL_SIZE)));
  return name === undefined ? undefined : findCoding(name.replace(/!$/, ""));
}

/**
 * `coding` overrides what the file declares, as `coding-system-for-read` does. The result has the text of
 * a multibyte string, the coding system that was used, and the runs of the text property `charset`.
 */
export function decodeFileBytes(
  bytes: Uint8Array,
  coding: Value = null,
): { text: string; coding: LispSymbol; runs: CharsetRun[] } {
  const requested =
    coding === null ? (declaredCoding(bytes) ?? builtInCoding("undecided")) : checkCoding(coding);
  const decoding = decodeParts([bytes], requested);
  return { ...decoding, coding: decoding.coding.symbol };
}
