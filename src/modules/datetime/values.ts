/** The classes of `datetime`, and what in them differs between the versions of Python. */

import { PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import type { Day } from "../time/calendar.ts";

const declare = (doc: string): { module: string; doc: string } => ({ module: "datetime", doc });

/** Only `days` may be negative. */
export class Delta extends PyObject {
  constructor(
    readonly days: number,
    readonly seconds: number,
    readonly microseconds: number,
  ) {
    super();
  }
}
export const DeltaType = nativeType("timedelta", Delta, declare("A length of time, exact to the microsecond."));

export interface Clock {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  readonly microsecond: number;
  /** A `tzinfo`, or None. */
  readonly zone: Value;
  /** 1 for the later of two moments at which clocks show the same time. */
  readonly fold: number;
}

export class PyDate extends PyObject implements Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;

  constructor({ year, month, day }: Day) {
    super();
    this.year = year;
    this.month = month;
    this.day = day;
  }
}
export const DateType = nativeType("date", PyDate, declare("date(year, month, day) is a day of the calendar."));

export class PyTime extends PyObject {
  constructor(readonly clock: Clock) {
    super();
  }
}
export const TimeType = nativeType(
  "time",
  PyTime,
  declare("time(hour=0, minute=0, second=0, microsecond=0, tzinfo=None) is a time of day."),
);

export class DateTime extends PyDate {
  constructor(
    day: Day,
    readonly clock: Clock,
  ) {
    super(day);
  }
}
export const DateTimeType = nativeType("datetime", DateTime, {
  ...declare(
    "datetime(year, month, day, hour=0, minute=0, second=0, microsecond=0, tzinfo=None) is a date and a time.",
  ),
  base: DateType,
});

export class Zone extends PyObject {
  declare readonly isZone: true;
}
export const ZoneType = nativeType("tzinfo", Zone, declare("The base of the classes that describe a time zone."));

/** `timezone`, which only 3.13 declares. */
export class FixedZone extends Zone {
  constructor(
    readonly offset: Delta,
    readonly name: Value | undefined,
  ) {
    super();
  }
}
