/** The range of days that `datetime` allows, and their places in weeks and years. */

import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Day } from "../time/calendar.ts";
import { dayAt, ordinalOf } from "../time/calendar.ts";

export const MAX_YEAR = 9999;
export const MAX_ORDINAL = 3_652_059;

const newYear = (year: number): number => ordinalOf({ year, month: 1, day: 1 });

/** Monday is 0. */
export const weekdayOf = (day: Day): number => (ordinalOf(day) + 6) % 7;

export const dayOfYear = (day: Day): number => ordinalOf(day) - newYear(day.year) + 1;

function monthLength(year: number, month: number): number {
  if (month === 2) return newYear(year + 1) - newYear(year) - 337;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

export function checkYear(year: number): void {
  if (year < 1 || year > MAX_YEAR) throw valueError(`year ${year} is out of range`);
}

export function checkedDay(given: Day): Day {
  const { year, month, day } = given;
  checkYear(year);
  if (month < 1 || month > 12) throw valueError("month must be in 1..12");
  if (day < 1 || day > monthLength(year, month)) throw valueError("day is out of range for month");
  return given;
}

/** The first ISO week of a year is the one that has the fourth of January. */
function firstIsoMonday(year: number): number {
  const fourth = { year, month: 1, day: 4 };
  return ordinalOf(fourth) - weekdayOf(fourth);
}

export function isoCalendar(day: Day): [year: number, week: number, weekday: number] {
  const ordinal = ordinalOf(day);
  const year = [day.year + 1, day.year].find((candidate) => firstIsoMonday(candidate) <= ordinal) ?? day.year - 1;
  return [year, Math.floor((ordinal - firstIsoMonday(year)) / 7) + 1, weekdayOf(day) + 1];
}

/** The day, or else CPython's complaint. */
export function fromIsoCalendar(year: number, week: number, weekday: number): Day | string {
  if (year < 1 || year > MAX_YEAR) return `Year is out of range: ${year}`;
  const monday = firstIsoMonday(year) + 7 * (week - 1);
  if (week < 1 || monday >= firstIsoMonday(year + 1)) return `Invalid week: ${week}`;
  return weekday < 1 || weekday > 7 ? `Invalid day: ${weekday} (range is [1, 7])` : dayAt(monday + weekday - 1);
}
