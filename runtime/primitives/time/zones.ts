// The ZONE argument of the time functions.

import { environment } from "#host/environment";
import { plainError } from "../../control/errors.js";
import { signal } from "../../control/signal.js";
import { Cons, type List, list } from "../../values/cons.js";
import { LispString, makeString } from "../../values/string.js";
import { intern } from "../../values/symbol.js";
import type { Value } from "../../values/value.js";
import { checkTime, wholeSeconds } from "./timestamp.js";
import { describedZone, fixedZone, numericAbbreviation, type Zone } from "./zone-rules.js";

const zonesByDescription = new Map<string, Zone>();
let localZone: Zone | undefined;

function zoneNamed(description: string): Zone {
  const zone = zonesByDescription.get(description) ?? describedZone(description);
  zonesByDescription.set(description, zone);
  return zone;
}

function systemZone(): Zone {
  return zoneNamed(environment.variables().TZ ?? new Intl.DateTimeFormat().resolvedOptions().timeZone);
}

export function checkZone(zone: Value): Zone {
  if (zone === null) return (localZone ??= systemZone());
  if (zone === true || zone === 0) return fixedZone(0, "GMT");
  if (zone === intern("wall")) return systemZone();
  if (zone instanceof LispString) return zoneNamed(zone.text);
  if (typeof zone === "number") return fixedZone(zone, numericAbbreviation(zone));
  if (zone instanceof Cons && typeof zone.car === "number" && zone.cdr instanceof Cons) {
    if (zone.cdr.car instanceof LispString) return fixedZone(zone.car, zone.cdr.car.text);
  }
  return signal(plainError, makeString("Invalid time zone specification"), zone);
}

/** @lisp set-time-zone-rule */
export function setTimeZoneRule(zone: Value): null {
  localZone = zone === null ? undefined : checkZone(zone);
  return null;
}

/** @lisp current-time-zone */
export function currentTimeZone(time: Value = null, zone: Value = null): List {
  const { offset, abbreviation } = checkZone(zone)(wholeSeconds(checkTime(time)));
  return list(offset, makeString(abbreviation || numericAbbreviation(offset)));
}
