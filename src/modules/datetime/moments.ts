/** Making dates and times, moving them, and asking their zones about them. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyType } from "../../runtime/type.ts";
import { None, typeName } from "../../runtime/values.ts";
import type { Day } from "../time/calendar.ts";
import { DAY, dayAt, ordinalOf } from "../time/calendar.ts";
import { MAX_ORDINAL } from "./days.ts";
import { addDeltas, MILLION, newDelta } from "./deltas.ts";
import { datetimeRules } from "./rules.ts";
import { type Clock, DateTime, DateTimeType, DateType, Delta, FixedZone, PyDate, PyTime, TimeType } from "./values.ts";

/** Something with a time of day. */
export type Timed = PyTime | DateTime;

function callWithClock(cls: PyType, leading: Value[], { hour, minute, second, microsecond, zone, fold }: Clock): Value {
  const args = [...leading, hour, minute, second, microsecond, zone];
  return fold === 0 ? cls.callWith(args, []) : cls.callWith([...args, fold], ["fold"]);
}

/** Like the next two, it takes fields that are in range, and runs the constructor of a subclass. */
export function makeDate(cls: PyType, day: Day): Value {
  return cls === DateType ? new PyDate(day) : cls.call(day.year, day.month, day.day);
}

export function makeTime(cls: PyType, clock: Clock): Value {
  return cls === TimeType ? new PyTime(clock) : callWithClock(cls, [], clock);
}

export function makeDateTime(cls: PyType, day: Day, clock: Clock): Value {
  return cls === DateTimeType ? new DateTime(day, clock) : callWithClock(cls, [day.year, day.month, day.day], clock);
}

export function dayAfter(start: Day, days: number): Day {
  const ordinal = ordinalOf(start) + days;
  if (ordinal < 1 || ordinal > MAX_ORDINAL) throw overflowError("date value out of range");
  return dayAt(ordinal);
}

export const secondsOn = ({ hour, minute, second }: Clock): number => hour * 3600 + minute * 60 + second;

export function clockAt(seconds: number, microsecond: number, zone: Value, fold = 0): Clock {
  const minutes = Math.floor(seconds / 60);
  return { hour: Math.floor(minutes / 60), minute: minutes % 60, second: seconds % 60, microsecond, zone, fold };
}

/** The result is an exact `datetime`, in the same zone. */
export function shifted(start: DateTime, delta: Delta, sign: 1 | -1): DateTime {
  const { clock } = start;
  const microseconds = clock.microsecond + sign * delta.microseconds;
  const carried = Math.floor(microseconds / MILLION);
  const seconds = secondsOn(clock) + sign * delta.seconds + carried;
  const days = Math.floor(seconds / DAY);
  const day = dayAfter(start, days + sign * delta.days);
  return new DateTime(day, clockAt(seconds - days * DAY, microseconds - carried * MILLION, clock.zone));
}

/** Like `shifted`, but of the class that arithmetic gives. */
export function added(start: DateTime, delta: Delta, sign: 1 | -1): Value {
  const end = shifted(start, delta, sign);
  return start.type === DateTimeType || !datetimeRules.callsSubclasses ? end : makeDateTime(start.type, end, end.clock);
}

/** How long after the start of the calendar, or of its day, something is by its own clock. */
export function position(timed: Timed): Delta {
  return newDelta(timed instanceof DateTime ? ordinalOf(timed) : 0, secondsOn(timed.clock), timed.clock.microsecond);
}

export function universalPosition(timed: Timed, offset: Delta): Delta {
  return addDeltas(position(timed), offset, -1);
}

/** A time without a date has nothing to show its zone. */
const questionOf = (timed: Timed): Value => (timed instanceof DateTime ? timed : None);

export function askOffset(zone: Value, method: "utcoffset" | "dst", subject: Value): Delta | undefined {
  if (zone instanceof FixedZone) return method === "dst" ? undefined : zone.offset;
  const offset = zone === None ? None : callMethod(zone, method, subject);
  if (offset === None) return undefined;
  if (!(offset instanceof Delta)) {
    throw typeError(`tzinfo.${method}() must return None or timedelta, not '${typeName(offset)}'`);
  }
  datetimeRules.checkOffset(offset, method);
  return offset;
}

export const offsetOf = (timed: Timed): Delta | undefined =>
  askOffset(timed.clock.zone, "utcoffset", questionOf(timed));

export const savingOf = (timed: Timed): Delta | undefined => askOffset(timed.clock.zone, "dst", questionOf(timed));

export function zoneNameOf(timed: Timed): Value {
  const { zone } = timed.clock;
  const name = zone === None ? None : callMethod(zone, "tzname", questionOf(timed));
  if (name !== None) datetimeRules.checkZoneName(name);
  return name;
}
