// Between time values and calendar fields.

import { checkCons, checkFixnum } from "../../control/checks.js";
import { wrongNumberOfArguments, wrongType } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { getValue } from "../../control/variables.js";
import { Cons, type List, list } from "../../values/cons.js";
import { intern, isSymbol } from "../../values/symbol.js";
import { bool, type Rest, type Value } from "../../values/value.js";
import { currentTimeList } from "./arithmetic.js";
import { civilTime, DAY, dayNumber } from "./calendar.js";
import { checkTime, timeOverflow, toHighLow, toPair, wholeSeconds } from "./timestamp.js";
import { universalTime } from "./zone-rules.js";
import { checkZone } from "./zones.js";

/** @lisp decode-time */
export function decodeTime(time: Value = null, zone: Value = null, form: Value = null): List {
  const timestamp = checkTime(time);
  const seconds = wholeSeconds(timestamp);
  const { offset, daylightSaving } = checkZone(zone)(seconds);
  const { second, minute, hour, day, month, year, weekday } = civilTime(seconds + offset);
  const { ticks, hz } = timestamp;
  const exactSecond =
    form === true && hz > 1n ? toPair({ ticks: ticks + BigInt(second - seconds) * hz, hz }) : second;
  return list(exactSecond, minute, hour, day, month, year, weekday, bool(daylightSaving), offset);
}

/** The nine elements of a decoded time, of which the last three may be left out together. */
function fieldsOfList(decoded: Value): Value[] {
  const fields: Value[] = [];
  for (let tail = decoded; fields.length < 9; tail = checkCons(tail).cdr) {
    if (fields.length === 6 && tail === null) return [...fields, null, -1, null];
    fields.push(checkCons(tail).car);
  }
  return fields;
}

function fieldsOfArguments(args: Value[]): Value[] {
  if (args.length < 6) signal(wrongNumberOfArguments, intern("encode-time"), args.length);
  return [...args.slice(0, 6), null, -1, args.length > 6 ? args[args.length - 1] : null];
}

function checkField(value: Value): number {
  const field = checkFixnum(value);
  return Math.abs(field) < 2 ** 31 ? field : timeOverflow();
}

/** @lisp encode-time */
export function encodeTime(time: Value, obsolescentArguments: Rest): Value {
  const fields =
    obsolescentArguments.length === 0
      ? fieldsOfList(time)
      : fieldsOfArguments([time, ...obsolescentArguments]);
  const second = fields[0] === null ? wrongType("fixnump", null) : checkTime(fields[0]);
  const whole = wholeSeconds(second);
  const [minute, hour, day, month, year] = fields.slice(1, 6).map(checkField);
  const [flag, zone] = fields.slice(7);
  const zoneIsFixed = zone === true || typeof zone === "number" || zone instanceof Cons;
  const local = dayNumber(year, month, day) * DAY + hour * 3600 + minute * 60 + whole;
  if (!Number.isSafeInteger(local)) timeOverflow();
  const seconds = universalTime(
    checkZone(zone),
    local,
    isSymbol(flag) && !zoneIsFixed ? flag !== null : undefined,
  );
  const { ticks, hz } = second;
  if (hz > 1n) return toPair({ ticks: ticks + BigInt(seconds - whole) * hz, hz });
  return getValue(currentTimeList) === null ? seconds : toHighLow(BigInt(seconds));
}
