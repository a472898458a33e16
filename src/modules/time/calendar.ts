/** The Gregorian calendar, for any year that fits in 32 bits. JavaScript's `Date` knows only some 275,000. */

export const DAY = 86400;
/** The calendar repeats, weekdays and all, after this many years and days. */
const CYCLE_YEARS = 400;
const CYCLE_DAYS = 146097;

/** The fields of a `struct_time`. Months and days count from 1, and Monday is weekday 0. */
export interface CalendarTime {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly weekday: number;
  readonly yearDay: number;
}

export function modulo(value: number, size: number): number {
  return ((value % size) + size) % size;
}

/** Days since 1970. A month or day out of range carries over. */
export function dayNumber(year: number, month: number, day: number): number {
  const carried = year + Math.floor((month - 1) / 12);
  const cycles = Math.floor((carried - 2000) / CYCLE_YEARS);
  const monthStart = Date.UTC(carried - cycles * CYCLE_YEARS, modulo(month - 1, 12)) / (DAY * 1000);
  return monthStart + cycles * CYCLE_DAYS + day - 1;
}

export function weekdayOf(days: number): number {
  return modulo(days + 3, 7);
}

export function toSeconds({ year, month, day, hour, minute, second }: CalendarTime): number {
  return dayNumber(year, month, day) * DAY + hour * 3600 + minute * 60 + second;
}

export function fromSeconds(seconds: number): CalendarTime {
  const days = Math.floor(seconds / DAY);
  const cycles = Math.floor(days / CYCLE_DAYS);
  const date = new Date((seconds - cycles * CYCLE_DAYS * DAY) * 1000);
  const year = date.getUTCFullYear() + cycles * CYCLE_YEARS;
  return {
    year,
    month: date.getUTCMonth() + 1,
    day: date.getUTCDate(),
    hour: date.getUTCHours(),
    minute: date.getUTCMinutes(),
    second: date.getUTCSeconds(),
    weekday: weekdayOf(days),
    yearDay: days - dayNumber(year, 1, 1) + 1,
  };
}
