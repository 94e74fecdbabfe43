// `format-time-string`, as GNU's strftime has it in the C locale.

import { checkString } from "../../control/checks.js";
import { fail } from "../../control/errors.js";
import { defvar } from "../../control/variables.js";
import { list } from "../../values/cons.js";
import { type LispString, makeString, multibyteString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { multibyteText } from "../strings/raw-bytes.js";
import { type CivilTime, civilTime, DAY, modulo } from "./calendar.js";
import { BILLION, checkTime, ticksAt, wholeSeconds } from "./timestamp.js";
import type { LocalTimeType } from "./zone-rules.js";
import { checkZone } from "./zones.js";

export const systemTimeLocale = defvar("system-time-locale", null);
export const systemMessagesLocale = defvar("system-messages-locale", null);

const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");
const MONTHS = "January February March April May June July August September October November December".split(
  " ",
);
const WIDEST = 1 << 24;

interface Moment extends CivilTime {
  seconds: number;
  nanoseconds: number;
  zone: LocalTimeType;
}

interface Directive {
  /** The last of the flags `-`, `_`, `0` and `+`, or "". */
  pad: string;
  flags: string;
  width: number | undefined;
  colons: number;
}

function momentOf(time: Value, zoneArgument: Value): Moment {
  const timestamp = checkTime(time);
  const seconds = wholeSeconds(timestamp);
  const zone = checkZone(zoneArgument)(seconds);
  const nanoseconds = Number(ticksAt(timestamp, BILLION) - BigInt(seconds) * BILLION);
  return Object.assign(civilTime(seconds + zone.offset), { seconds, nanoseconds, zone });
}

function padText(text: string, { pad, width = 0, flags }: Directive): string {
  const cased = flags.includes("^") ? text.toUpperCase() : text;
  return pad === "-" ? cased : cased.padStart(width, pad === "0" || pad === "+" ? "0" : " ");
}

function padDigits(sign: string, digits: string, width: number, pad: string): string {
  if (pad === "-") return sign + digits;
  return pad === "_" ? (sign + digits).padStart(width) : sign + digits.padStart(width - sign.length, "0");
}

function formatNumber(value: number, digits: number, { pad, width }: Directive, usualPad = "0"): string {
  return padDigits(value < 0 ? "-" : "", String(Math.abs(value)), width ?? digits, pad || usualPad);
}

/** With the flag `+`, a year that takes more than its usual digits has a sign. */
function formatYear(value: number, digits: number, directive: Directive): string {
  const { pad, width = digits } = directive;
  const signed = pad === "+" && value >= 0 && (width > digits || value >= 10 ** digits);
  return signed ? padDigits("+", String(value), width, pad) : formatNumber(value, digits, directive);
}

function formatOffset(offset: number, { pad, width, colons }: Directive): string {
  const size = Math.abs(offset);
  const [minutes, seconds] = [Math.floor(size / 60) % 60, size % 60].map((field) =>
    String(field).padStart(2, "0"),
  );
  const fieldCount = colons < 3 ? colons : size % 60 !== 0 ? 2 : size % 3600 !== 0 ? 1 : 0;
  const rest = colons === 0 ? minutes : ["", `:${minutes}`, `:${minutes}:${seconds}`][fieldCount];
  const digits = `${Math.floor(size / 3600)}${rest}`;
  return padDigits(
    offset < 0 ? "-" : "+",
    colons === 0 ? String(Number(digits)) : digits,
    width ?? 3 + rest.length,
    pad,
  );
}

function formatNanoseconds(nanoseconds: number, { pad, width = 9 }: Directive): string {
  const digits = String(nanoseconds)
    .padStart(9, "0")
    .slice(0, width)
    .replace(/(?<=.)0+$/, "");
  return pad === "-" ? digits : digits.padEnd(width, pad === "_" ? " " : "0");
}

/** The Thursday of a moment's week, which settles its ISO 8601 year and week number. */
function thursdayOf({ seconds, zone, weekday }: Moment): CivilTime {
  return civilTime(seconds + zone.offset + (3 - modulo(weekday - 1, 7)) * DAY);
}

/** Undefined for a letter that is no directive. */
function formatDirective(letter: string, moment: Moment, directive: Directive): string | undefined {
  const { year, month, day, hour, weekday, yearDay } = moment;
  const swapsCase = directive.flags.includes("#");
  const number = (value: number, digits = 2, usualPad = "0") =>
    formatNumber(value, digits, directive, usualPad);
  const name = (text: string) => padText(swapsCase ? text.toUpperCase() : text, directive);
  const capitals = (text: string) =>
    swapsCase ? padText(text, directive).toLowerCase() : padText(text, directive);
  const compound = (template: string) => padText(expand(template, moment), directive);
  // prettier-ignore
  switch (letter) {
    case "%": return padText("%", directive);
    case "n": return padText("\n", directive);
    case "t": return padText("\t", directive);
    case "a": return name(WEEKDAYS[weekday].slice(0, 3));
    case "A": return name(WEEKDAYS[weekday]);
    case "b": case "h": return name(MONTHS[month - 1].slice(0, 3));
    case "B": return name(MONTHS[month - 1]);
    case "p": return capitals(hour < 12 ? "AM" : "PM");
    case "P": return padText(hour < 12 ? "am" : "pm", directive).toLowerCase();
    case "Z": return capitals(moment.zone.abbreviation);
    case "z": return directive.colons > 3 ? undefined : formatOffset(moment.zone.offset, directive);
    case "Y": return formatYear(year, 4, directive);
    case "y": return formatYear(Math.abs(year) % 100, 2, directive);
    case "C": return formatYear(Math.trunc(year / 100), 2, directive);
    case "G": return formatYear(thursdayOf(moment).year, 4, directive);
    case "g": return formatYear(Math.abs(thursdayOf(moment).year) % 100, 2, directive);
    case "q": return number(Math.ceil(month / 3), 1);
    case "m": return number(month);
    case "U": return number(Math.floor((yearDay + 7 - weekday) / 7));
    case "W": return number(Math.floor((yearDay + 7 - modulo(weekday - 1, 7)) / 7));
    case "V": return number(Math.floor(thursdayOf(moment).yearDay / 7) + 1);
    case "j": return number(yearDay + 1, 3);
    case "d": return number(day);
    case "e": return number(day, 2, "_");
    case "u": return number(weekday || 7, 1);
    case "w": return number(weekday, 1);
    case "H": return number(hour);
    case "k": return number(hour, 2, "_");
    case "I": return number(hour % 12 || 12);
    case "l": return number(hour % 12 || 12, 2, "_");
    case "M": return number(moment.minute);
    case "S": return number(moment.second);
    case "s": return number(moment.seconds, 1);
    case "N": return formatNanoseconds(moment.nanoseconds, directive);
    case "c": return compound("%a %b %e %T %-Y");
    case "x": return compound("%D");
    case "D": return compound(`%m/%d/%${directive.pad}y`);
    case "F": return formatYear(year, 4, yearOfDate(directive)) + expand("-%m-%d", moment);
    case "T": case "X": return compound("%H:%M:%S");
    case "R": return compound("%H:%M");
    case "r": return compound("%I:%M:%S %p");
    default: return undefined;
  }
}

/** The flags and width of `%F` apply to its year. */
function yearOfDate(directive: Directive): Directive {
  if (directive.width === undefined) return { ...directive, pad: directive.pad || "+" };
  return { ...directive, width: directive.width - "-01-01".length };
}

function expand(template: string, moment: Moment): string {
  return template.replace(
    /%([-_0+^#]*)(\d*)([EO]?)(:*)(.?)/gs,
    (whole, flags: string, width: string, modifier: string, colons: string, letter: string) => {
      if (Number(width) > WIDEST) fail("Maximum string size exceeded");
      const pad = flags && flags.replace(/[#^]/g, "").slice(-1);
      const directive = {
        pad,
        flags,
        width: width === "" ? undefined : Number(width),
        colons: colons.length,
      };
      const refused = modifier === "E" ? "aAbBdDeFgGhHIjklmMNSUVwW" : modifier === "O" ? "aAcDFqxXY" : "";
      const isValid = !refused.includes(letter) && (colons === "" || letter === "z");
      return (isValid ? formatDirective(letter, moment, directive) : undefined) ?? padText(whole, directive);
    },
  );
}

/** @lisp format-time-string */
export function formatTimeString(format: Value, time: Value = null, zone: Value = null): LispString {
  const moment = momentOf(time, zone);
  return multibyteString(expand(multibyteText(checkString(format)), moment));
}

/** @lisp current-time-string */
export function currentTimeString(time: Value = null, zone: Value = null): LispString {
  return makeString(expand("%c", momentOf(time, zone)));
}

/** @lisp locale-info */
export function localeInfo(item: Value): Value {
  if (item === intern("days")) return WEEKDAYS.map(makeString);
  if (item === intern("months")) return MONTHS.map(makeString);
  if (item === intern("paper")) return list(210, 297);
  return item === intern("codeset") ? makeString("UTF-8") : null;
}
