/** The methods of `date`, most of which `datetime` inherits. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { comparisons, type Members } from "../../runtime/define/methods.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { hashText, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import type { Comparison } from "../../runtime/operators/compare.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { NotImplemented, tupleOf } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import { callImported } from "../imported.ts";
import type { Day } from "../time/calendar.ts";
import { dayAt, ordinalOf } from "../time/calendar.ts";
import {
  changedDay,
  dayInState,
  dayState,
  findState,
  type Given,
  isMonth,
  MIDNIGHT,
  namelessErrors,
  readDay,
  toField,
} from "./arguments.ts";
import { checkedDay, isoCalendar, MAX_ORDINAL, weekdayOf } from "./days.ts";
import { newDelta } from "./deltas.ts";
import { dayAfter, makeDate } from "./moments.ts";
import { datetimeRules } from "./rules.ts";
import { ctimeText, dayText, formattingMembers, timeTuple } from "./text.ts";
import { localDay } from "./timestamps.ts";
import { DateTime, DateType, Delta, PyDate } from "./values.ts";

function construct(cls: PyType, year: Given, month: Given, day: Given): Value {
  const state = month === undefined ? findState(year, 4, "date", (bytes) => isMonth(bytes[2])) : undefined;
  return new (classFor(cls, PyDate))(state === undefined ? checkedDay(readDay(year, month, day)) : dayInState(state));
}

const isPlainDate = (value: Value): value is PyDate => value instanceof PyDate && !(value instanceof DateTime);

export const orderDays = (a: Day, b: Day): number => a.year - b.year || a.month - b.month || a.day - b.day;

function compare(comparison: Comparison, self: PyDate, other: Value): Value {
  if (!isPlainDate(self) || !isPlainDate(other)) return datetimeRules.unlike(comparison, self, other);
  return comparison.holds(orderDays(self, other));
}

function add(self: PyDate, other: Value, sign = 1): Value {
  if (!(other instanceof Delta) || self instanceof DateTime) return NotImplemented;
  return makeDate(datetimeRules.callsSubclasses ? self.type : DateType, dayAfter(self, sign * other.days));
}

function subtract(left: Value, right: Value): Value {
  if (!isPlainDate(left)) return NotImplemented;
  return isPlainDate(right) ? newDelta(ordinalOf(left) - ordinalOf(right), 0, 0) : add(left, right, -1);
}

function replace(self: PyDate, year: Given, month: Given, day: Given): Value {
  const changed = changedDay(self, year, month, day);
  return datetimeRules.callsSubclasses ? makeDate(self.type, changed) : new (classFor(self.type, PyDate))(changed);
}

/** `readTimestamp` gives the seconds in an argument. */
export const dateMembers = (readTimestamp: (value: Value) => number): Members<PyDate> => ({
  __new__: { signature: "year=?, month=?, day=?", ...namelessErrors(3, 3), create: construct },
  __repr__: { call: ({ type, year, month, day }) => `${type.displayName}(${year}, ${month}, ${day})` },
  __hash__: { call: (self) => wholeHash(hashText(dayState(self))) },
  ...comparisons(compare),
  __add__: { call: (self, other) => add(self, other) },
  __radd__: { call: (self, other) => add(self, other) },
  __sub__: { call: subtract },
  __rsub__: { call: (self, other) => subtract(other, self) },
  __reduce__: {
    doc: "How to make it again.",
    call: (self) => reduction(self.type, [datetimeRules.state(dayState(self))]),
  },
  ...formattingMembers,
  today: {
    doc: "The local date, or the local date and time.",
    classCall: (cls) => callMethod(cls, "fromtimestamp", callImported("time", "time")),
  },
  fromtimestamp: {
    signature: "timestamp, /",
    doc: "The local date at some seconds after 1970 began.",
    classCall: (cls, timestamp) => makeDate(cls, localDay(readTimestamp(timestamp))),
  },
  fromordinal: {
    signature: "ordinal, /",
    doc: "The day with this number, where the first of the year 1 has 1.",
    classCall(cls, given) {
      const ordinal = toField(given);
      if (ordinal < 1) throw valueError("ordinal must be >= 1");
      return makeDate(cls, checkedDay(dayAt(ordinal)));
    },
  },
  replace: { signature: "year=?, month=?, day=?", doc: "A date with some fields changed.", call: replace },
  toordinal: { doc: "The number of the day, where the first of the year 1 has 1.", call: ordinalOf },
  weekday: { doc: "From 0 for Monday to 6 for Sunday.", call: weekdayOf },
  isoweekday: { doc: "From 1 for Monday to 7 for Sunday.", call: (self) => weekdayOf(self) + 1 },
  isocalendar: { doc: "The ISO year, week and weekday.", call: (self) => tupleOf(isoCalendar(self)) },
  isoformat: { doc: "The date as YYYY-MM-DD.", call: dayText },
  ctime: { doc: "The text that time.ctime would give.", call: (self) => ctimeText(self, MIDNIGHT) },
  timetuple: { doc: "The date as a time.struct_time.", call: (self) => timeTuple(self, MIDNIGHT, -1) },
  year: { get: ({ year }) => year },
  month: { get: ({ month }) => month },
  day: { get: ({ day }) => day },
  min: { value: new PyDate(dayAt(1)) },
  max: { value: new PyDate(dayAt(MAX_ORDINAL)) },
  resolution: { value: new Delta(1, 0, 0) },
});
