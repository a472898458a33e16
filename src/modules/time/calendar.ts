/** The Gregorian calendar, for any year that fits in 32 bits. JavaScript's `Date` knows only some 275,000. */

export const DAY = 86400;

export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** The ordinal of the first day of 1970. That of the first day of the year 1 is 1. */
export const EPOCH_ORDINAL = 719_163;

/** In a year that starts in March, the leap day comes last. The year 0 has this many days from then on. */
const MARCH_TO_JANUARY = 306;

const daysToMarch = (year: number): number =>
  year * 365 + Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);

/** Five months from March have 153 days, and so have the next five. */
const daysFromMarch = (months: number): number => Math.floor((153 * months + 2) / 5);

export function ordinalOf({ year, month, day }: Day): number {
  const start =
    month > 2 ? daysToMarch(year) + daysFromMarch(month - 3) : daysToMarch(year - 1) + daysFromMarch(month + 9);
  return start + day - MARCH_TO_JANUARY;
}

export function dayAt(ordinal: number): Day {
  const days = ordinal + MARCH_TO_JANUARY - 1;
  let year = Math.floor(days / 365.2425) + 1;
  while (daysToMarch(year) > days) year--;
  const rest = days - daysToMarch(year);
  const months = Math.floor((5 * rest + 2) / 153);
  const day = rest - daysFromMarch(months) + 1;
  return months < 10 ? { year, month: months + 3, day } : { year: year + 1, month: months - 9, day };
}

/** The fields of a `struct_time`. Months and days count from 1, and Monday is weekday 0. */
export interface CalendarTime extends Day {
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
  return ordinalOf({ year: carried, month: modulo(month - 1, 12) + 1, day }) - EPOCH_ORDINAL;
}

export function weekdayAt(days: number): number {
  return modulo(days + 3, 7);
}

export function toSeconds({ year, month, day, hour, minute, second }: CalendarTime): number {
  return dayNumber(year, month, day) * DAY + hour * 3600 + minute * 60 + second;
}

export function fromSeconds(seconds: number): CalendarTime {
  const days = Math.floor(seconds / DAY);
  const { year, month, day } = dayAt(days + EPOCH_ORDINAL);
  const elapsed = modulo(seconds, DAY);
  return {
    year,
    month,
    day,
    hour: Math.floor(elapsed / 3600),
    minute: Math.floor(elapsed / 60) % 60,
    second: elapsed % 60,
    weekday: weekdayAt(days),
    yearDay: days - dayNumber(year, 1, 1) + 1,
  };
}
