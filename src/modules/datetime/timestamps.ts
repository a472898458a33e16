/** Between seconds since 1970 and the calendar, in UTC or in the local zone. */

import { callMethod } from "../../runtime/attributes/get.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { osError } from "../../types/exception/os-error.ts";
import type { Day } from "../time/calendar.ts";
import { DAY, dayAt, EPOCH_ORDINAL, ordinalOf } from "../time/calendar.ts";
import { localPeriod } from "../time/local-zone.ts";
import { checkedZone } from "./arguments.ts";
import { checkYear } from "./days.ts";
import { MILLION } from "./deltas.ts";
import { clockAt, makeDateTime, secondsOn } from "./moments.ts";
import { datetimeRules } from "./rules.ts";
import type { DateTime } from "./values.ts";

/** About where a year stops fitting in 32 bits. */
const FARTHEST = 6.77e16;

function dayOfSeconds(seconds: number): Day {
  if (Math.abs(seconds) > FARTHEST) throw osError("EOVERFLOW");
  const day = dayAt(Math.floor(seconds / DAY) + EPOCH_ORDINAL);
  checkYear(day.year);
  return day;
}

/** Like CPython, it refuses to look at a moment outside the calendar, even in passing. */
function localOffset(moment: number): number {
  const offset = Math.abs(moment) > FARTHEST ? 0 : localPeriod(moment).offset;
  dayOfSeconds(moment + offset);
  return offset;
}

export function localDay(moment: number): Day {
  return dayOfSeconds(Math.floor(moment) + localOffset(Math.floor(moment)));
}

/** Whether local clocks were put back so lately that they have shown this time before. */
function isRepeated(moment: number, offset: number): boolean {
  const setBack = localOffset(moment - DAY) - offset;
  return setBack > 0 && localOffset(moment - setBack) === offset + setBack;
}

/** `zone` is undefined for a naive time in UTC, and None for a local one. */
export function dateTimeAt(cls: PyType, timestamp: number, zone: Value | undefined): Value {
  const isLocal = zone === None;
  const microseconds = datetimeRules.round((timestamp % 1) * MILLION, false);
  const carried = Math.floor(microseconds / MILLION);
  const moment = Math.trunc(timestamp) + carried;
  const offset = isLocal ? localOffset(moment) : 0;
  const day = dayOfSeconds(moment + offset);
  const seconds = moment + offset - (ordinalOf(day) - EPOCH_ORDINAL) * DAY;
  const fold = isLocal && datetimeRules.hasFolds && isRepeated(moment, offset) ? 1 : 0;
  const clock = clockAt(seconds + 0, microseconds - carried * MILLION + 0, checkedZone(zone ?? None), fold);
  const made = makeDateTime(cls, day, clock);
  return isLocal || zone === undefined ? made : callMethod(zone, "fromutc", made);
}

/** The seconds since 1970 that a time would be if it were in UTC. */
export const clockSeconds = (time: DateTime): number => (ordinalOf(time) - EPOCH_ORDINAL) * DAY + secondsOn(time.clock);

/** The moment of a local time. Where clocks skip or repeat it, fold 0 goes by the offset before, and 1 by that after. */
export function localMoment(time: DateTime, fold: number): number {
  const shown = clockSeconds(time);
  const guess = localOffset(shown);
  const preferred = localOffset(shown - guess + (fold === 0 ? -DAY : DAY));
  const fits = (offset: number): boolean => localOffset(shown - offset) === offset;
  return shown - ([preferred, guess, localOffset(shown - guess)].find(fits) ?? preferred);
}
