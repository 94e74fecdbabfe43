// The proleptic Gregorian calendar, over more years than `Date` has.

export const DAY = 86400;
const DAYS_IN_400_YEARS = 146097;

export interface CivilTime {
  year: number;
  /** From 1. */
  month: number;
  day: number;
  hour: number;
  minute: number;
  second: number;
  /** Sunday is 0. */
  weekday: number;
  /** From 0. */
  yearDay: number;
}

export function modulo(dividend: number, divisor: number): number {
  return ((dividend % divisor) + divisor) % divisor;
}

/** Days since 1970. A month or day out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  year += Math.floor((month - 1) / 12);
  // The calendar repeats every 400 years, so `Date` need only know those from 2000 on.
  const cycles = Math.floor(year / 400) - 5;
  return (
    Date.UTC(year - 400 * cycles, modulo(month - 1, 12)) / (DAY * 1000) + cycles * DAYS_IN_400_YEARS + day - 1
  );
}

export function weekdayOf(days: number): number {
  return modulo(days + 4, 7);
}

/** `seconds` count from the start of 1970 on the same clock. */
export function civilTime(seconds: number): CivilTime {
  const days = Math.floor(seconds / DAY);
  const cycles = Math.floor(days / DAYS_IN_400_YEARS);
  const date = new Date((seconds - cycles * DAYS_IN_400_YEARS * DAY) * 1000);
  const year = date.getUTCFullYear() + 400 * cycles;
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    weekday: weekdayOf(days),
    yearDay: days - dayNumber(year, 1, 1),
  };
}
