import { getValue } from "../../control/variables.js";
import { LispString } from "../../values/string.js";
import { decimalText } from "../format/decimal.js";
import { hasSignBit } from "../numbers/sign.js";
import { floatText } from "./float-text.js";
import { floatOutputFormat } from "./variables.js";

/** A float's text under `float-output-format`. A format that Emacs would not accept is ignored. */
export function formattedFloatText(value: number): string {
  const format = getValue(floatOutputFormat);
  const match = format instanceof LispString && /^%\.(\d{1,3})?([efg])$/.exec(format.text);
  if (!match || !Number.isFinite(value)) return floatText(value);
  const conversion = match[2] === "e" || match[2] === "f" ? match[2] : "g";
  const precision = Number(match[1] ?? 0);
  if (precision > 15 || (match[1] && precision === 0 && conversion !== "f")) return floatText(value);
  const text = (hasSignBit(value) ? "-" : "") + decimalText(Math.abs(value), conversion, precision, false);
  return /[.e]/.test(text) || (match[1] && precision === 0) ? text : text + ".0";
}

/** An integer as a character constant, if it is a character that can be seen or has a short name. */
export function characterText(code: number, escape: boolean): string | undefined {
  if (code < 0 || code > 0x10ffff) return undefined;
  const character = String.fromCodePoint(code);
  const named = "\b\t\n\f\r ".indexOf(character);
  if (named >= 0) return "?\\" + "btnfrs"[named];
  if (/[\p{C}\p{M}\p{Z}]/u.test(character)) return undefined;
  return (escape && /[;"'\\(){}[\]]/.test(character) ? "?\\" : "?") + character;
}
