/** Reading the forms of ISO 8601 that `fromisoformat` accepts. Each function gives undefined for any other text. */

import { None } from "../../runtime/values.ts";
import { unitsAt } from "../../text/code-points.ts";
import type { Day } from "../time/calendar.ts";
import { MIDNIGHT } from "./arguments.ts";
import { fromIsoCalendar } from "./days.ts";
import { newDelta } from "./deltas.ts";
import { fixedZone, UTC } from "./fixed-zone.ts";
import { secondsOn } from "./moments.ts";
import type { Clock } from "./values.ts";

const DATE = /^(\d{4})(-?)(?:(\d\d)\2(\d\d)|W(\d\d)(?:\2(\d))?)$/;
/** After the seconds, CPython takes the separator of the fields for a decimal point too. */
const TIME = /^(\d\d)(?:(:?)(\d\d)(?:\2(\d\d)(?:\2((?<=:)\d+|\d{2,})$)?)?)?(?:[.,](\d+))?$/;

export function parseDay(text: string): Day | undefined {
  const [, year, , month, day, week, weekday = 1] = DATE.exec(text) ?? [];
  if (year === undefined) return undefined;
  if (week === undefined) return { year: Number(year), month: Number(month), day: Number(day) };
  const found = fromIsoCalendar(Number(year), Number(week), Number(weekday));
  return typeof found === "string" ? undefined : found;
}

function parseNaive(text: string): Clock | undefined {
  const [, hour, , minute = 0, second = 0, joined = "", fraction = joined] = TIME.exec(text) ?? [];
  if (hour === undefined) return undefined;
  const microsecond = Number(fraction.slice(0, 6).padEnd(6, "0"));
  return { hour: Number(hour), minute: Number(minute), second: Number(second), microsecond, zone: None, fold: 0 };
}

/** Before an offset, CPython overlooks one character after a field, and anything after a full fraction. */
const OVERLOOKED = /(?<=^(?:(?:\d\d){1,3}|\d\d(?::\d\d){1,2})).$|(?<=[.,]\d{6}).*/s;

export function parseClock(text: string): Clock | undefined {
  const split = text.search(/[-+Z]/);
  if (split < 0) return parseNaive(text);
  const clock = parseNaive(text.slice(0, split).replace(OVERLOOKED, ""));
  if (clock === undefined) return undefined;
  if (text[split] === "Z") return split === text.length - 1 ? { ...clock, zone: UTC } : undefined;
  const offset = parseNaive(text.slice(split + 1));
  if (offset === undefined) return undefined;
  const sign = text[split] === "-" ? -1 : 1;
  const seconds = secondsOn(offset);
  return { ...clock, zone: seconds === 0 ? UTC : fixedZone(newDelta(0, sign * seconds, sign * offset.microsecond)) };
}

/** Any character may come before the time, even a digit, so after a week it takes a guess to find the end of the date. */
function dateLength(text: string): number {
  if (text[4] === "-") return text[5] === "W" && (text[8] !== "-" || /\d/.test(text[10] ?? "")) ? 8 : 10;
  if (text[4] !== "W") return 8;
  const digits = text.slice(7).search(/\D|$/);
  return digits < 2 ? 7 + digits : 8 - (digits % 2);
}

export function parseDateTime(text: string): [Day, Clock] | undefined {
  const end = dateLength(text);
  const day = parseDay(text.slice(0, end));
  if (day === undefined) return undefined;
  const clock = text.length > end ? parseClock(text.slice(end + unitsAt(text, end))) : MIDNIGHT;
  return clock === undefined ? undefined : [day, clock];
}
