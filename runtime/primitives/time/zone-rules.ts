// Time zones: fixed offsets, POSIX TZ strings, and the named zones that Intl knows.

import { civilTime, DAY, dayNumber, modulo, weekdayOf } from "./calendar.js";

export interface LocalTimeType {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly daylightSaving: boolean;
  readonly abbreviation: string;
}

/** What is in force at a time, given in seconds since 1970. */
export type Zone = (seconds: number) => LocalTimeType;

/** As `+01`, `-0530` or `+010001`. */
export function numericAbbreviation(offset: number): string {
  const size = Math.abs(offset);
  const fields = [Math.floor(size / 3600), Math.floor(size / 60) % 60, size % 60];
  while (fields.length > 1 && fields.at(-1) === 0) fields.pop();
  return (offset < 0 ? "-" : "+") + fields.map((field) => String(field).padStart(2, "0")).join("");
}

export function fixedZone(offset: number, abbreviation: string): Zone {
  const type = { offset, daylightSaving: false, abbreviation };
  return () => type;
}

/** The seconds in `[+-]HH[:MM[:SS]]`. */
function clockSeconds(clock: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (clock.match(/\d+/g) ?? []).map(Number);
  const size = hours * 3600 + minutes * 60 + seconds;
  return /^[-−]/.test(clock) ? 0 - size : size;
}

/** The local time in `year` at which a rule such as `M3.2.0/2`, `J60` or `59` takes effect. */
function transition(rule: string, year: number): number {
  const [date, clock = "2"] = rule.split("/");
  const [first = 0, week = 1, weekday = 0] = (date.match(/\d+/g) ?? []).map(Number);
  let day = dayNumber(year, 1, first + 1);
  if (date[0] === "J") day = first < 60 ? day - 1 : dayNumber(year, 3, first - 59);
  else if (date[0] === "M") {
    const monthStart = dayNumber(year, first, 1);
    day = monthStart + modulo(weekday - weekdayOf(monthStart), 7) + 7 * (week - 1);
    if (day >= dayNumber(year, first + 1, 1)) day -= 7;
  }
  return day * DAY + clockSeconds(clock);
}

/** Like the C library, this takes what it cannot understand for UTC. */
function posixZone(description: string): Zone {
  const [names, start = "M3.2.0", end = "M11.1.0"] = description.split(",");
  const [standardPart, summerPart] = names.matchAll(
    /(?:<([\w+-]{3,})>|([A-Za-z]{3,}))([+-]?\d+(?::\d+){0,2})?/gy,
  );
  if (standardPart === undefined) return fixedZone(0, description === "" ? "UTC" : "");
  const standard = fixedZone(0 - clockSeconds(standardPart[3] ?? ""), standardPart[1] ?? standardPart[2])(0);
  if (summerPart === undefined) return () => standard;
  const summer = {
    offset: summerPart[3] === undefined ? standard.offset + 3600 : 0 - clockSeconds(summerPart[3]),
    daylightSaving: true,
    abbreviation: summerPart[1] ?? summerPart[2],
  };
  return (seconds) => {
    const { year } = civilTime(seconds);
    const from = transition(start, year) - standard.offset;
    const to = transition(end, year) - summer.offset;
    return (from < to ? seconds >= from && seconds < to : seconds >= from || seconds < to)
      ? summer
      : standard;
  };
}

/** Intl abbreviates a zone only in the locales where the abbreviation is common. */
const LOCALES_BY_REGION: Record<string, string[] | undefined> = {
  Africa: ["en-ZA", "en-GB"],
  America: ["en-US", "en-CA"],
  Asia: ["en-HK", "ja-JP"],
  Australia: ["en-AU"],
  Pacific: ["en-US", "en-NZ"],
};

/** Standard and summer abbreviations that no locale supplies. */
const ABBREVIATIONS: Record<string, string[] | undefined> = {
  Calcutta: ["IST"],
  Jerusalem: ["IST", "IDT"],
  Kolkata: ["IST"],
  Moscow: ["MSK", "MSD"],
  Seoul: ["KST", "KDT"],
  Shanghai: ["CST", "CDT"],
  Taipei: ["CST", "CDT"],
};

const LAST_DATE = 8e12;

function zoneName(format: Intl.DateTimeFormat, seconds: number): string {
  const parts = format.formatToParts(Math.max(-LAST_DATE, Math.min(LAST_DATE, seconds)) * 1000);
  return parts.find((part) => part.type === "timeZoneName")?.value ?? "";
}

function abbreviate(timeZone: string, seconds: number, daylightSaving: boolean): string | undefined {
  const [region, city] = timeZone.split("/");
  const known = city && Object.hasOwn(ABBREVIATIONS, city) && ABBREVIATIONS[city]?.[Number(daylightSaving)];
  if (known) return known;
  for (const locale of LOCALES_BY_REGION[region] ?? ["en-US", "en-GB"]) {
    const name = zoneName(new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: "short" }), seconds);
    if (/^[A-Z]+$/.test(name)) return name;
  }
  return undefined;
}

/** Throws a `RangeError` if Intl does not know the name. */
function namedZone(timeZone: string): Zone {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  const offsetAt = (seconds: number) => clockSeconds(zoneName(format, seconds).slice("GMT".length));
  const standardOffsets = new Map<number, number>();
  const types = new Map<string, LocalTimeType>();
  return (seconds) => {
    const { year } = civilTime(seconds);
    // Intl does not say when daylight saving is in force, so compare with January and July.
    const standard =
      standardOffsets.get(year) ??
      Math.min(...[1, 7].map((month) => offsetAt(dayNumber(year, month, 1) * DAY)));
    standardOffsets.set(year, standard);
    const offset = offsetAt(seconds);
    const daylightSaving = offset > standard;
    const key = `${year} ${offset}`;
    let abbreviation: string | undefined;
    const type = types.get(key) ?? {
      offset,
      daylightSaving,
      get abbreviation() {
        return (abbreviation ??=
          abbreviate(timeZone, seconds, daylightSaving) ?? numericAbbreviation(offset));
      },
    };
    types.set(key, type);
    return type;
  };
}

/** The zone that a value of the environment variable TZ describes. */
export function describedZone(description: string): Zone {
  const name = description.replace(/^:/, "");
  // Intl also takes names such as JST, which are not in the time zone database.
  if (/^([A-Z][a-z]+(\/.*)?|US\/.*|[CEMW]ET|[EMH]ST|GB|NZ|PRC|RO[CK]|[ECMP]ST\d[ECMP]DT)$/.test(name)) {
    try {
      return namedZone(name);
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
    }
  }
  return posixZone(name);
}

/** The time at which the zone's clocks show `local`. `daylightSaving` says how to read it, if known. */
export function universalTime(zone: Zone, local: number, daylightSaving: boolean | undefined): number {
  const guess = zone(local - zone(local).offset);
  const actual = zone(local - guess.offset);
  // The two differ only for a time that the clocks skipped, which counts as standard time.
  const type = guess.offset !== actual.offset && guess.daylightSaving ? actual : guess;
  if (daylightSaving === undefined || daylightSaving === type.daylightSaving) return local - type.offset;
  for (let days = 1; days < 400; days += 30) {
    const nearby = [zone(local - days * DAY), zone(local + days * DAY)];
    const wanted = nearby.find((candidate) => candidate.daylightSaving === daylightSaving);
    if (wanted) return local - wanted.offset;
  }
  return local - type.offset + (daylightSaving ? -3600 : 3600);
}
