import { checkString } from "../../control/checks.js";
import { defvar, getValue } from "../../control/variables.js";
import { LispString } from "../../values/string.js";
import { intern, type LispSymbol } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { curveQuotes } from "../print/error-message.js";
import { multibyteText } from "../strings/raw-bytes.js";

export const textQuotingStyleVariable = defvar("text-quoting-style", null);

const curve = intern("curve");
const grave = intern("grave");
const straight = intern("straight");

/** @lisp text-quoting-style */
export function textQuotingStyle(): LispSymbol {
  const style = getValue(textQuotingStyleVariable);
  return style === grave ? grave : style === straight ? straight : curve;
}

/** `string` with ` and ' in the current style, or `string` itself if that changes nothing. */
export function restyleQuotes(string: LispString): LispString {
  const style = textQuotingStyle();
  if (style === grave || !(style === curve ? /[`']/ : /`/).test(string.text)) return string;
  const text = style === curve ? curveQuotes(multibyteText(string)) : string.text.replaceAll("`", "'");
  return new LispString(text, string.length, string.multibyte || style === curve);
}

/** @lisp substitute-quotes */
export function substituteQuotes(string: Value): LispString {
  const original = checkString(string);
  const restyled = restyleQuotes(original);
  if (restyled !== original) original.properties?.copyTo(restyled, 0, 0, original.length);
  return restyled;
}
