import { DESIGNATORS } from "../../primitives/regexp/syntax-classes.js";
import { isCharacter } from "../../control/checks.js";
import { CharTable } from "../../values/char-table.js";
import { Cons } from "../../values/cons.js";
import { makeString } from "../../values/string.js";
import { encodeCharacter } from "../../values/text-encoding.js";
import type { Value } from "../../values/value.js";
import { insertString } from "../buffers/changes.js";
import {
  classOf,
  ENDS_FIRST,
  ENDS_SECOND,
  NESTS,
  PREFIX_FLAG,
  STARTS_FIRST,
  STARTS_SECOND,
  STYLE_B,
  STYLE_C,
} from "./descriptors.js";

const CLASS_NAMES =
  "whitespace,punctuation,word,symbol,open,close,prefix,string,math,escape,charquote,comment,endcomment,inherit,comment fence,string fence";

const FLAGS: readonly (readonly [bit: number, letter: string, meaning: string])[] = [
  [STARTS_FIRST, "1", ",\n\t  is the first character of a comment-start sequence"],
  [STARTS_SECOND, "2", ",\n\t  is the second character of a comment-start sequence"],
  [ENDS_FIRST, "3", ",\n\t  is the first character of a comment-end sequence"],
  [ENDS_SECOND, "4", ",\n\t  is the second character of a comment-end sequence"],
  [PREFIX_FLAG, "p", ""],
  [STYLE_B, "b", " (comment style b)"],
  [STYLE_C, "c", " (comment style c)"],
  [NESTS, "n", " (nestable)"],
];

function describe(descriptor: Value): string {
  if (descriptor === null) return "default";
  if (descriptor instanceof CharTable) return "deeper char-table ...";
  if (!(descriptor instanceof Cons)) return "invalid";
  const { car: code, cdr: match } = descriptor;
  if (
    typeof code !== "number" ||
    classOf(code) >= DESIGNATORS.length ||
    !(match === null || isCharacter(match))
  )
    return "invalid";
  const flags = FLAGS.filter(([bit]) => code & bit);
  const partner = match === null ? undefined : encodeCharacter(match);
  return [
    DESIGNATORS[classOf(code)],
    partner ?? " ",
    ...flags.map(([, letter]) => letter),
    `\twhich means: ${CLASS_NAMES.split(",")[classOf(code)]}`,
    partner ? `, matches ${partner}` : "",
    ...flags.map(([, , meaning]) => meaning),
    code & PREFIX_FLAG ? ",\n\t  is a prefix character for ‘backward-prefix-chars’" : "",
  ].join("");
}

/** @lisp internal-describe-syntax-value */
export function internalDescribeSyntaxValue(syntax: Value): Value {
  insertString(makeString(describe(syntax)));
  return syntax;
}
