/** Time zones that are spelt out as POSIX does it: `CET-1CEST,M3.5.0,M10.5.0/3`. */
import { DAY, dayNumber, fromSeconds, modulo, weekdayAt } from "./calendar.ts";

/** How clocks are set during some stretch of time. */
export interface Period {
  /** Seconds east of Greenwich. */
  readonly offset: number;
  readonly name: string;
  readonly isSummer: boolean;
}

/** The period that holds a moment, given in seconds since 1970. */
export type Zone = (seconds: number) => Period;

const NAME = String.raw`([A-Za-z]{3,}|<[-+\w]{3,}>)`;
const TIME = String.raw`([-+]?\d+(?::\d+){0,2})`;
const CHANGE = String.raw`,(J?\d+|M\d+\.\d\.\d)(?:/${TIME})?`;
const RULE = `^${NAME}${TIME}?(?:${NAME}${TIME}?(?:${CHANGE}${CHANGE})?)?`;

function parseTime(text: string): number {
  const [hours, minutes = 0, seconds = 0] = text.replace("-", "").split(":").map(Number);
  return (text.startsWith("-") ? -1 : 1) * (hours * 3600 + minutes * 60 + seconds);
}

function dayOfChange(date: string, year: number): number {
  const [first, week, weekday] = date.replace(/^[JM]/, "").split(".").map(Number);
  // A Julian day never counts the 29th of February.
  if (date.startsWith("J")) return first < 60 ? dayNumber(year, 1, first) : dayNumber(year, 3, first - 59);
  if (!date.startsWith("M")) return dayNumber(year, 1, first + 1);
  const monthStart = dayNumber(year, first, 1);
  const day = monthStart + modulo(weekday - 1 - weekdayAt(monthStart), 7) + 7 * (week - 1);
  return day < dayNumber(year, first + 1, 1) ? day : day - 7;
}

function period(name: string, secondsWest: number, isSummer: boolean): Period {
  return { name: name.replace(/[<>]/g, ""), offset: 0 - secondsWest, isSummer };
}

export function parseZoneRule(text: string): Zone | undefined {
  const match = new RegExp(RULE).exec(text);
  if (match === null) return undefined;
  const [
    ,
    name,
    west = "0",
    summerName,
    summerWest,
    start = "M3.2.0",
    startTime = "2",
    end = "M11.1.0",
    endTime = "2",
  ] = match;
  const winter = period(name, parseTime(west), false);
  if (summerName === undefined) return () => winter;
  const summer = period(summerName, summerWest === undefined ? parseTime(west) - 3600 : parseTime(summerWest), true);
  return (seconds) => {
    const { year } = fromSeconds(seconds);
    const begins = dayOfChange(start, year) * DAY + parseTime(startTime) - winter.offset;
    const ends = dayOfChange(end, year) * DAY + parseTime(endTime) - summer.offset;
    const isSummer = begins < ends ? seconds >= begins && seconds < ends : seconds >= begins || seconds < ends;
    return isSummer ? summer : winter;
  };
}
