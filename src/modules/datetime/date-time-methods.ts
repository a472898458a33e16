/** The methods of the class `datetime` that every version of Python has. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { comparisons, type Members } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { None, NotImplemented } from "../../runtime/values.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { dayAt } from "../time/calendar.ts";
import {
  changedDay,
  checkedClock,
  checkedZone,
  clockInState,
  clockSignature,
  dayInState,
  FOLD_BIT,
  findState,
  type Given,
  isMonth,
  LAST_INSTANT,
  MIDNIGHT,
  namelessErrors,
  readClock,
  readDay,
} from "./arguments.ts";
import { checkedDay, MAX_ORDINAL } from "./days.ts";
import { addDeltas, orderDeltas, ZERO } from "./deltas.ts";
import { added, makeDateTime, offsetOf, position, savingOf, shifted, universalPosition } from "./moments.ts";
import { datetimeRules } from "./rules.ts";
import { clockFields, ctimeText, foldFields, timeTuple, zoneFields } from "./text.ts";
import { compareTimed, timedMembers } from "./time-methods.ts";
import { dateTimeAt } from "./timestamps.ts";
import { DateTime, Delta, PyDate, PyTime } from "./values.ts";

function construct(cls: PyType, year: Given, month: Given, day: Given, ...fields: Given[]): Value {
  const Class = classFor(cls, DateTime);
  const state =
    day === undefined ? findState(year, 10, "datetime", (bytes) => isMonth(bytes[2] & ~FOLD_BIT)) : undefined;
  if (state !== undefined) return new Class(dayInState(state), clockInState(state.slice(4), state[2], month));
  const date = readDay(year, month, day);
  const clock = readClock(MIDNIGHT, fields);
  return new Class(checkedDay(date), checkedClock(clock));
}

function replace(self: DateTime, year: Given, month: Given, day: Given, ...fields: Given[]): Value {
  const date = changedDay(self, year, month, day);
  const clock = checkedClock(readClock(self.clock, fields));
  if (datetimeRules.callsSubclasses) return makeDateTime(self.type, date, clock);
  return new (classFor(self.type, DateTime))(date, clock);
}

export function difference(a: DateTime, b: DateTime): Delta {
  if (a.clock.zone === b.clock.zone) return addDeltas(position(a), position(b), -1);
  const [first, second] = [offsetOf(a), offsetOf(b)];
  if (first && second) return addDeltas(universalPosition(a, first), universalPosition(b, second), -1);
  if (first || second) throw typeError("can't subtract offset-naive and offset-aware datetimes");
  return addDeltas(position(a), position(b), -1);
}

const add = (self: DateTime, other: Value): Value => (other instanceof Delta ? added(self, other, 1) : NotImplemented);

function subtract(left: Value, right: Value): Value {
  if (!(left instanceof DateTime)) return NotImplemented;
  if (right instanceof Delta) return added(left, right, -1);
  return right instanceof DateTime ? difference(left, right) : NotImplemented;
}

export function combine(cls: PyType, date: Value, time: Value, zone: Given): Value {
  if (!(date instanceof PyDate)) throw wrongArgument("combine() argument 1", "datetime.date", date);
  if (!(time instanceof PyTime)) throw wrongArgument("combine() argument 2", "datetime.time", time);
  return makeDateTime(cls, date, { ...time.clock, zone: checkedZone(zone ?? time.clock.zone) });
}

/** The same moment in another zone. */
export function converted(self: DateTime, offset: Delta, zone: Value): Value {
  const universal = shifted(self, offset, -1);
  const cls = datetimeRules.callsSubclasses ? self.type : universal.type;
  return callMethod(zone, "fromutc", makeDateTime(cls, universal, { ...universal.clock, zone }));
}

function describe({ type, year, month, day, clock }: DateTime): string {
  const fields = [year, month, day, ...clockFields(clock), ...foldFields(clock), ...zoneFields(clock)];
  return `${type.displayName}(${fields.join(", ")})`;
}

function localTuple(self: DateTime): Value {
  const saving = savingOf(self);
  return timeTuple(self, self.clock, saving === undefined ? -1 : Number(orderDeltas(saving, ZERO) !== 0));
}

function universalTuple(self: DateTime): Value {
  const universal = shifted(self, offsetOf(self) ?? ZERO, -1);
  return timeTuple(universal, universal.clock, 0);
}

const now = (): number => interpreter.services.host.wallTime();

const FIELDS = "year=?, month=?, day=?";

/** `readTimestamp` gives the seconds in an argument. */
export const dateTimeMembers = (readTimestamp: (value: Value) => number): Members<DateTime> => ({
  ...timedMembers,
  __new__: {
    signature: `${FIELDS}, ${clockSignature("0", "None")}`,
    ...namelessErrors(8, datetimeRules.hasFolds ? 9 : 8),
    create: construct,
  },
  __repr__: { call: describe },
  __str__: { call: (self) => callMethod(self, "isoformat", " ") },
  ...comparisons<DateTime>((comparison, self, other) =>
    other instanceof DateTime ? compareTimed(comparison, self, other) : datetimeRules.unlike(comparison, self, other),
  ),
  __add__: { call: add },
  __radd__: { call: add },
  __sub__: { call: subtract },
  __rsub__: { call: (self, other) => subtract(other, self) },
  now: {
    signature: "tz=None",
    doc: "The date and time now, in a zone or else by the local clock.",
    classCall: (cls, zone) => dateTimeAt(cls, now(), zone),
  },
  utcnow: { doc: "The date and time now in UTC, with no zone.", classCall: (cls) => dateTimeAt(cls, now(), undefined) },
  fromtimestamp: {
    signature: "timestamp, tz=None",
    doc: "The date and time some seconds after 1970 began, in a zone or else by the local clock.",
    classCall: (cls, timestamp, zone) => dateTimeAt(cls, readTimestamp(timestamp), zone),
  },
  utcfromtimestamp: {
    signature: "timestamp, /",
    doc: "The date and time in UTC some seconds after 1970 began, with no zone.",
    classCall: (cls, timestamp) => dateTimeAt(cls, readTimestamp(timestamp), undefined),
  },
  combine: { signature: "date, time", doc: "A date at a time of day.", classCall: combine },
  replace: {
    signature: `${FIELDS}, ${clockSignature("?", "?")}`,
    doc: "A date and time with some fields changed.",
    call: replace,
  },
  date: { doc: "The date alone.", call: (self) => new PyDate(self) },
  time: { doc: "The time of day, without the zone.", call: ({ clock }) => new PyTime({ ...clock, zone: None }) },
  timetz: { doc: "The time of day, with the zone.", call: ({ clock }) => new PyTime(clock) },
  ctime: { doc: "The text that time.ctime would give.", call: (self) => ctimeText(self, self.clock) },
  timetuple: { doc: "The fields as a time.struct_time.", call: localTuple },
  utctimetuple: { doc: "The same moment in UTC, as a time.struct_time.", call: universalTuple },
  min: { value: new DateTime(dayAt(1), MIDNIGHT) },
  max: { value: new DateTime(dayAt(MAX_ORDINAL), LAST_INSTANT) },
});
