/** Writing dates and times. */

import { encodeUtf8 } from "../../codecs/utf-8.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { repr, str } from "../../runtime/conversions.ts";
import type { Members } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, strValue, tupleOf } from "../../runtime/values.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { callImported } from "../imported.ts";
import type { Day } from "../time/calendar.ts";
import { formatTime } from "../time/strftime.ts";
import { MIDNIGHT } from "./arguments.ts";
import { dayOfYear, weekdayOf } from "./days.ts";
import { addDeltas, ZERO } from "./deltas.ts";
import { clockAt, offsetOf, type Timed, zoneNameOf } from "./moments.ts";
import { datetimeRules } from "./rules.ts";
import { type Clock, DateTime, type Delta, type PyDate, PyTime } from "./values.ts";

export const twoDigits = (field: number): string => (field < 10 ? `0${field}` : `${field}`);
const sixDigits = (microsecond: number): string => `${microsecond}`.padStart(6, "0");
export const fractionText = (microsecond: number): string => (microsecond === 0 ? "" : `.${sixDigits(microsecond)}`);
const yearText = (year: number): string => `${year}`.padStart(4, "0");

export const dayText = ({ year, month, day }: Day): string => `${yearText(year)}-${twoDigits(month)}-${twoDigits(day)}`;

export function offsetText(offset: Delta | undefined, separator: string): string {
  if (offset === undefined) return "";
  const { seconds, microseconds } = offset.days < 0 ? addDeltas(ZERO, offset, -1) : offset;
  const { hour, minute, second } = clockAt(seconds, 0, None);
  const fields = second === 0 && microseconds === 0 ? [hour, minute] : [hour, minute, second];
  return (offset.days < 0 ? "-" : "+") + fields.map(twoDigits).join(separator) + fractionText(microseconds);
}

/** How much of `HH:MM:SS.ffffff` each `timespec` keeps. */
const PRECISIONS = new Map(Object.entries({ hours: 2, minutes: 5, seconds: 8, milliseconds: 12, microseconds: 15 }));

export function timeText(timed: Timed, precision = "auto"): string {
  const { hour, minute, second, microsecond } = timed.clock;
  const length = precision === "auto" ? (microsecond === 0 ? 8 : 15) : PRECISIONS.get(precision);
  if (length === undefined) throw valueError("Unknown timespec value");
  const whole = `${twoDigits(hour)}:${twoDigits(minute)}:${twoDigits(second)}.${sixDigits(microsecond)}`;
  return whole.slice(0, length) + offsetText(offsetOf(timed), ":");
}

/** The numbers in a `repr`, without the zeros that may be left off its end. */
export function clockFields({ hour, minute, second, microsecond }: Clock): number[] {
  return [hour, minute, second, microsecond].slice(0, microsecond !== 0 ? 4 : second !== 0 ? 3 : 2);
}

export const zoneFields = ({ zone }: Clock): string[] => (zone === None ? [] : [`tzinfo=${repr(zone)}`]);
export const foldFields = ({ fold }: Clock): string[] => (fold === 0 ? [] : ["fold=1"]);

export function ctimeText(day: Day, clock: Clock): string {
  const fields = { year: day.year, month: day.month, day: day.day, weekday: weekdayOf(day), yearDay: 1 };
  const unzoned = { zoneName: "", offset: undefined, epochSeconds: () => 0 };
  return `${formatTime("%a %b %e %T", { ...fields, ...clock, ...unzoned })} ${yearText(day.year)}`;
}

export function timeTuple(day: Day, { hour, minute, second }: Clock, summer: number): Value {
  const fields = [day.year, day.month, day.day, hour, minute, second, weekdayOf(day), dayOfYear(day), summer];
  return callImported("time", "struct_time", tupleOf(fields));
}

function directiveText(directive: string, timed: Timed | undefined): string {
  if (directive === "%f") return sixDigits((timed?.clock ?? MIDNIGHT).microsecond);
  if (directive === "%z") return offsetText(timed && offsetOf(timed), "");
  if (directive === "%:z") return datetimeRules.hasFolds ? offsetText(timed && offsetOf(timed), ":") : directive;
  if (directive !== "%Z") return directive;
  const name = timed === undefined ? None : zoneNameOf(timed);
  if (name === None) return "";
  const escaped = strValue(callMethod(name, "replace", "%", "%%"));
  if (escaped === undefined) throw typeError("tzname.replace() did not return a string");
  // CPython passes the name on as UTF-8, so a lone surrogate is an error.
  encodeUtf8(escaped, "strict");
  return escaped;
}

const FIRST_OF_1900: Day = { year: 1900, month: 1, day: 1 };

export function tupleToFormat(self: PyDate | PyTime): Value {
  return self instanceof PyTime ? timeTuple(FIRST_OF_1900, self.clock, -1) : callMethod(self, "timetuple");
}

/** Fills in the directives that a tuple has nothing for, and leaves the rest to `time.strftime`. */
export function formatted(self: PyDate | PyTime, format: string, tuple: Value): Value {
  const timed = self instanceof PyTime || self instanceof DateTime ? self : undefined;
  const rest = format.split("\0")[0].replace(/%(?::z|.)/gs, (directive) => directiveText(directive, timed));
  return callImported("time", "strftime", rest, tuple);
}

export const formattingMembers: Members<PyDate | PyTime> = {
  __str__: { call: (self) => callMethod(self, "isoformat") },
  __format__: {
    signature: "format, /",
    doc: "The same as strftime, or as str if the format is empty.",
    call: (self, format) =>
      textArgument(format, "__format__() argument 1") === "" ? str(self) : callMethod(self, "strftime", format),
  },
  strftime: {
    signature: "format",
    doc: "Text in which each % directive of the format has become a field.",
    call: (self, format) => formatted(self, textArgument(format, "strftime() argument 1"), tupleToFormat(self)),
  },
};
