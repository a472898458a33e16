/** `_datetime`: the shared classes, and all that they have gained since 2.7. */

import { repr } from "../../runtime/conversions.ts";
import { type Member, type Members, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType, OverflowErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import type { PyType } from "../../runtime/type.ts";
import { None, PyFloat, strValue, TupleType, tupleOf } from "../../runtime/values.ts";
import { trueDivideInts } from "../../types/int/arithmetic.ts";
import { wrongArgument } from "../../types/object/arguments.ts";
import { reduction } from "../../types/object/reduction.ts";
import { nameArgument, textArgument } from "../../types/str/arguments.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";
import { arity } from "../arguments.ts";
import { callImported } from "../imported.ts";
import { dayAt, EPOCH_ORDINAL } from "../time/calendar.ts";
import { toTimeValue } from "../time/clocks.ts";
import { localPeriod } from "../time/local-zone.ts";
import { checkedClock, checkedZone, MIDNIGHT, toField } from "./arguments.ts";
import { dateMembers } from "./date-methods.ts";
import { combine, converted, dateTimeMembers, difference } from "./date-time-methods.ts";
import { checkedDay, fromIsoCalendar, isoCalendar, MAX_YEAR } from "./days.ts";
import { deltaMembers, laterDeltaMembers } from "./delta-methods.ts";
import { MILLION, microsecondsIn, newDelta } from "./deltas.ts";
import { FixedZoneType, fixedZone, fixedZoneMethods, UTC } from "./fixed-zone.ts";
import { parseClock, parseDateTime, parseDay } from "./iso.ts";
import { makeDate, makeDateTime, makeTime, offsetOf, shifted, type Timed } from "./moments.ts";
import { dayText, timeText } from "./text.ts";
import { reduceTimed, timeMembers } from "./time-methods.ts";
import { clockSeconds, localMoment } from "./timestamps.ts";
import { DateTime, DateTimeType, DateType, type Delta, DeltaType, type PyDate, TimeType, ZoneType } from "./values.ts";
import { zoneMembers } from "./zone-methods.ts";

const readTimestamp = (value: Value): number => toTimeValue(value, 2 ** 63);

const IsoDateType = structSequence("IsoCalendarDate", "datetime", ["year", "week", "weekday"], {
  doc: "A year, a week and a weekday of the ISO calendar.",
});

function fromIsoFormat<Parsed>(
  parse: (text: string) => Parsed | undefined,
  make: (cls: PyType, parsed: Parsed) => Value,
): Member<unknown> {
  return {
    signature: "string, /",
    doc: "Reads text in a format of ISO 8601.",
    classCall(cls, value) {
      const text = strValue(value);
      if (text === undefined) throw typeError("fromisoformat: argument must be str");
      const parsed = parse(text);
      if (parsed === undefined) throw valueError(`Invalid isoformat string: ${repr(value)}`);
      return make(cls, parsed);
    },
  };
}

function fromIsoFields(cls: PyType, ...given: Value[]): Value {
  const fields = attempt(() => given.map(toField), OverflowErrorType);
  if (fields === undefined) throw valueError("ISO calendar component out of range");
  const day = fromIsoCalendar(fields[0], fields[1], fields[2]);
  if (typeof day === "string") throw valueError(day);
  return makeDate(cls, checkedDay(day));
}

const withReplacement = <Self>(members: Members<Self>): Members<Self> => ({ ...members, __replace__: members.replace });

const laterDateMembers: Members<PyDate> = {
  // CPython checks only that the length is that of some format, and so overlooks two characters after YYYYMMDD.
  fromisoformat: fromIsoFormat(
    (text) => parseDay(text.replace(/^(\d{4}[^-]...)..$/s, "$1")),
    (cls, day) => makeDate(cls, checkedDay(day)),
  ),
  fromisocalendar: { signature: "year, week, day", doc: "The day of an ISO year and week.", classCall: fromIsoFields },
  isocalendar: { doc: "The ISO year, week and weekday.", call: (self) => IsoDateType.make(isoCalendar(self)) },
};

const foldMembers: Members<Timed> = {
  fold: { get: ({ clock }) => clock.fold },
  __reduce_ex__: {
    signature: "protocol, /",
    doc: "How to make it again. The fold is kept from protocol 4 on.",
    call: (self, protocol) => reduceTimed(self, toField(protocol) > 3),
  },
};

/** A time that clocks skipped goes by the offset on the other side of the gap. */
function localOffsetOf(self: DateTime): Delta {
  return newDelta(0, clockSeconds(self) - localMoment(self, self.clock.fold), 0);
}

function inZone(self: DateTime, zone: Value): Value {
  if (checkedZone(zone) !== None && zone === self.clock.zone) return self;
  const offset = offsetOf(self) ?? localOffsetOf(self);
  if (zone !== None) return converted(self, offset, zone);
  const local = localPeriod(clockSeconds(shifted(self, offset, -1)));
  return converted(self, offset, fixedZone(newDelta(0, local.offset, 0), local.name));
}

const EPOCH = new DateTime(dayAt(EPOCH_ORDINAL), { ...MIDNIGHT, zone: UTC });

function timestampOf(self: DateTime): Value {
  const { zone, fold, microsecond } = self.clock;
  if (zone === None) return new PyFloat(localMoment(self, fold) + microsecond / MILLION);
  return new PyFloat(trueDivideInts(microsecondsIn(difference(self, EPOCH)), MILLION));
}

function isoText(self: DateTime, separator: Value, precision: Value): string {
  const mark = strValue(separator);
  if (mark === undefined || strLength(mark) !== 1) {
    throw wrongArgument("isoformat() argument 1", "a unicode character", separator);
  }
  return dayText(self) + mark + timeText(self, nameArgument(precision, "isoformat() argument 2"));
}

function deprecated(members: Members<DateTime>, name: string, advice: string): Members<DateTime> {
  const message =
    `datetime.datetime.${name}() is deprecated and scheduled for removal in a future version. ` +
    `Use timezone-aware objects to represent datetimes in UTC: datetime.datetime.${advice}.`;
  const classCall = (cls: PyType, ...args: Value[]): Value => {
    interpreter.services.warn(DeprecationWarningType, message);
    return members[name].classCall?.(cls, ...args) ?? None;
  };
  return { [name]: { ...members[name], classCall } };
}

const laterDateTimeMembers = (earlier: Members<DateTime>): Members<DateTime> => ({
  ...withReplacement(earlier),
  ...foldMembers,
  ...deprecated(earlier, "utcnow", "now(datetime.UTC)"),
  ...deprecated(earlier, "utcfromtimestamp", "fromtimestamp(timestamp, datetime.UTC)"),
  combine: { ...earlier.combine, signature: "date, time, tzinfo=?", classCall: combine },
  fromisoformat: fromIsoFormat(parseDateTime, (cls, [day, clock]) =>
    makeDateTime(cls, checkedDay(day), checkedClock(clock)),
  ),
  strptime: {
    signature: "string, format, /",
    doc: "Reads text by a format of % directives.",
    arityError: arity("strptime", 2),
    classCall(cls, text, format) {
      const strings = [text, format].map((value, i) => textArgument(value, `strptime() argument ${i + 1}`));
      return callImported("_strptime", "_strptime_datetime", cls, ...strings);
    },
  },
  isoformat: { signature: "sep='T', timespec='auto'", doc: "The date and time as ISO 8601 has them.", call: isoText },
  astimezone: { signature: "tz=None", doc: "The same moment in a zone, or else in the local one.", call: inZone },
  timestamp: { doc: "The seconds since 1970 began, as a float.", call: timestampOf },
});

export const datetimeModule: NativeModule = {
  name: "_datetime",
  doc: "Dates, times, lengths of time and time zones.",
  tables: [
    methods(DeltaType, () => ({ ...deltaMembers(), ...laterDeltaMembers() })),
    methods(DateType, () => ({ ...withReplacement(dateMembers(readTimestamp)), ...laterDateMembers })),
    methods(TimeType, () => ({
      ...withReplacement(timeMembers()),
      ...foldMembers,
      fromisoformat: fromIsoFormat(
        (text) => parseClock(text.replace(/^T/, "")),
        (cls, clock) => makeTime(cls, checkedClock(clock)),
      ),
      isoformat: {
        signature: "timespec='auto'",
        doc: "The time as ISO 8601 has it.",
        call: (self, precision) => timeText(self, nameArgument(precision, "isoformat() argument 1")),
      },
    })),
    methods(DateTimeType, () => laterDateTimeMembers(dateTimeMembers(readTimestamp))),
    methods(ZoneType, zoneMembers),
    fixedZoneMethods,
    methods(IsoDateType, {
      __new__: { signature: "year, week, weekday", create: (_, ...fields) => IsoDateType.make(fields.map(toField)) },
      __reduce__: { doc: "It is pickled as a tuple.", call: ({ items }) => reduction(TupleType, [tupleOf(items)]) },
    }),
  ],
  values: () => ({
    ...{ date: DateType, datetime: DateTimeType, time: TimeType, timedelta: DeltaType },
    ...{ tzinfo: ZoneType, timezone: FixedZoneType, UTC, MINYEAR: 1, MAXYEAR: MAX_YEAR },
  }),
};
