// Reading keys in the notation of Emacs's manuals.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { LispString, unibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import { decodeCharacters, encodeCharacters } from "../../values/text-encoding.js";
import { bool, type LispBoolean, type Value } from "../../values/value.js";
import { CONTROL, META, modifierBit } from "./events.js";

const NAMED_CHARACTERS = new Map([
  ["NUL", 0],
  ["TAB", 9],
  ["LFD", 10],
  ["RET", 13],
  ["ESC", 27],
  ["SPC", 32],
  ["DEL", 127],
]);

function charactersOf(word: string): number[] {
  const named = NAMED_CHARACTERS.get(word);
  if (named !== undefined) return [named];
  return /^\\[0-7]+$/.test(word) ? [parseInt(word.slice(1), 8)] : [...decodeCharacters(word)];
}

function parseWord(word: string): Value[] {
  const command = /^<<(.+)>>$/.exec(word)?.[1];
  if (command) return [META | 0x78, ...decodeCharacters(command), 13];

  const [, outer, inner] = /^((?:[ACHMsS]-)*)<(.+)>$/.exec(word) ?? [];
  const bare = inner ? outer + inner : word;
  if (inner && !/\b(NUL|RET|LFD|ESC|SPC|DEL)$/.test(bare)) return [intern(bare)];

  const prefixes = /^(?:[ACHMsS]-(?=.))*(?:\^(?=.$))?/u.exec(bare)?.[0] ?? "";
  const rest = bare.slice(prefixes.length);
  const bits = prefixes
    .split("-")
    .reduce((sum, prefix) => sum + (prefix === "^" ? CONTROL : modifierBit(prefix)), 0);
  const codes = charactersOf(rest);
  if (bits === 0 || (bits === META && /^-?\d+$/.test(rest))) return codes.map((code) => code + bits);
  if (codes.length > 1) fail(`${prefixes} must prefix a single character, not ${rest}`);
  return [bits & CONTROL && /^[@-_a-z]$/.test(rest) ? bits - CONTROL + (codes[0] & 31) : bits + codes[0]];
}

/** @lisp key-parse */
export function keyParse(keys: Value): Value[] {
  const words = checkString(keys).text.matchAll(/(?:REM(?!\S)|;;).*|<[^\s<>][^>\t\n\f]*>|[^ \t\n\f]+/g);
  return [...words].flatMap(([word]) => {
    if (/^(REM(\s|$)|;;)/.test(word)) return [];
    const [, times = "1", key] = /^(?:(\d+)\*(?=.))?(.*)$/s.exec(word) ?? [];
    return new Array<Value[]>(Number(times)).fill(parseWord(key)).flat();
  });
}

/** @lisp edmacro-parse-keys read-kbd-macro */
export function parseKeys(keys: Value, needVector: Value = null): Value {
  const events = keyParse(keys);
  const ascii = events.filter((event): event is number => typeof event === "number" && event < 0x80);
  return needVector === null && ascii.length === events.length
    ? unibyteString(encodeCharacters(ascii))
    : events;
}

/** @lisp kbd */
export function kbd(keys: Value): Value {
  return parseKeys(keys);
}

/** @lisp key-valid-p */
export function keyValidP(keys: Value): LispBoolean {
  const key =
    /^(A-)?(C-)?(H-)?(M-)?(S-)?(s-)?([^\0- \x7f]|NUL|RET|TAB|LFD|ESC|SPC|DEL|<(?![ACHMSs]-)[-\w]+>)$/u;
  return bool(keys instanceof LispString && keys.text.split(" ").every((word) => key.test(word)));
}
