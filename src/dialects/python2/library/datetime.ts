/** `datetime` as 2.7 has it: no folds, no fixed zones, offsets in whole minutes, and stricter comparisons. */

import { arity } from "../../../modules/arguments.ts";
import { clockState, dayState } from "../../../modules/datetime/arguments.ts";
import { dateMembers, orderDays } from "../../../modules/datetime/date-methods.ts";
import { converted, dateTimeMembers } from "../../../modules/datetime/date-time-methods.ts";
import { MAX_YEAR } from "../../../modules/datetime/days.ts";
import { deltaMembers, overInteger } from "../../../modules/datetime/delta-methods.ts";
import { ZERO } from "../../../modules/datetime/deltas.ts";
import { clockAt, offsetOf, universalPosition } from "../../../modules/datetime/moments.ts";
import { datetimeRules } from "../../../modules/datetime/rules.ts";
import { dayText, formatted, timeText, timeTuple, tupleToFormat } from "../../../modules/datetime/text.ts";
import { timeMembers } from "../../../modules/datetime/time-methods.ts";
import {
  DateTime,
  DateTimeType,
  DateType,
  type Delta,
  DeltaType,
  PyDate,
  type PyTime,
  TimeType,
  Zone,
  ZoneType,
} from "../../../modules/datetime/values.ts";
import { zoneMembers, zoneRecipe } from "../../../modules/datetime/zone-methods.ts";
import { callImported } from "../../../modules/imported.ts";
import { DAY, dayAt } from "../../../modules/time/calendar.ts";
import { callMethod, findAttribute } from "../../../runtime/attributes/get.ts";
import { str } from "../../../runtime/conversions.ts";
import { type Members, methods } from "../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { TypeErrorType, ValueErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { hashItems, hashText, wholeHash } from "../../../runtime/hash.ts";
import { collect } from "../../../runtime/iteration.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../../runtime/operators/compare.ts";
import { getItem } from "../../../runtime/operators/items.ts";
import type { PyType } from "../../../runtime/type.ts";
import { None, NotImplemented, strValue, tupleOf, typeName } from "../../../runtime/values.ts";
import { findFloat } from "../../../types/float/convert.ts";
import { wrongArgument } from "../../../types/object/arguments.ts";
import { sizeArgument } from "../arguments/integers.ts";
import { dataArgument, stringArgument } from "../arguments/strings.ts";
import { byteStringValue } from "../text/unicode.ts";
import { reword } from "../wording.ts";
import { NAMELESS_KEYWORD } from "./rewordings.ts";

/** A date leaves the comparison to anything else that has a `timetuple`. Nothing falls back on comparing addresses. */
function unlike(comparison: Comparison, self: Value, other: Value): Value {
  if (self instanceof PyDate && !(self instanceof DateTime) && other instanceof PyDate) {
    return comparison.holds(orderDays(self, other));
  }
  const isForeignDate = !(other instanceof PyDate) && findAttribute(other, "timetuple") !== undefined;
  if (self instanceof PyDate && isForeignDate) return NotImplemented;
  if (comparison === EQUAL || comparison === NOT_EQUAL) return comparison === NOT_EQUAL;
  throw typeError(`can't compare ${typeName(self)} to ${typeName(other)}`);
}

function checkOffset({ days, seconds, microseconds }: Delta, method: string): void {
  const isNear = days === 0 || days === -1;
  if (isNear && (seconds % 60 !== 0 || microseconds !== 0)) {
    throw valueError(`tzinfo.${method}() must return a whole number of minutes`);
  }
  const minutes = isNear ? (days * DAY + seconds) / 60 : 1440;
  if (Math.abs(minutes) >= 1440) throw valueError(`tzinfo.${method}() returned ${minutes}; must be in -1439 .. 1439`);
}

const olderRules: typeof datetimeRules = {
  hasFolds: false,
  callsSubclasses: false,
  round: (x) => (x >= 0 ? Math.floor(x + 0.5) : Math.ceil(x - 0.5)),
  unlike,
  state: (bytes) => bytes,
  checkOffset,
  checkZoneName(name) {
    if (byteStringValue(name) !== undefined) return;
    throw typeError(`tzinfo.tzname() must return None or a string, not '${typeName(name)}'`);
  },
};

function readTimestamp(value: Value): number {
  const seconds = findFloat(value);
  if (seconds === undefined) throw typeError("a float is required");
  if (!(Math.abs(seconds) < 2 ** 63)) throw valueError("timestamp out of range for platform time_t");
  return seconds;
}

const formattingMembers: Members<PyDate | PyTime> = {
  __format__: {
    signature: "format, /",
    doc: "The same as strftime, or as str if the format is empty.",
    call(self, format) {
      const text = strValue(format);
      if (text === undefined) throw valueError(`__format__ expects str or unicode, not ${typeName(format)}`);
      return text === "" ? str(self) : callMethod(self, "strftime", format);
    },
  },
  strftime: {
    signature: "format",
    doc: "A string in which each % directive of the format has become a field.",
    call(self, given) {
      const format = dataArgument(given, "strftime() argument 1");
      const tuple = tupleToFormat(self);
      const year = sizeArgument(getItem(tuple, 0));
      if (year < 1900) {
        throw valueError(`year=${year} is before 1900; the datetime strftime() methods require year >= 1900`);
      }
      if (format.replace(/%./gs, "").endsWith("%")) throw valueError("strftime format ends with raw %");
      return formatted(self, format, tuple);
    },
  },
};

function deltaRepr({ type, days, seconds, microseconds }: Delta): string {
  const fields = [days, seconds, microseconds].slice(0, microseconds !== 0 ? 3 : seconds !== 0 ? 2 : 1);
  return `${type.displayName}(${fields.join(", ")})`;
}

/** A time hashes as the same moment in UTC does, unless that falls on another day. */
function hashTime(self: PyTime): Int {
  const { days, seconds, microseconds } = universalPosition(self, offsetOf(self) ?? ZERO);
  const clock = clockAt(seconds, microseconds, None);
  const fields = [days * 24 + clock.hour, clock.minute, clock.second, microseconds];
  return wholeHash(days === 0 ? hashText(clockState(clock)) : hashItems(fields));
}

function isPastMidnight(self: PyTime): boolean {
  const { days, seconds, microseconds } = universalPosition(self, offsetOf(self) ?? ZERO);
  return days !== 0 || seconds !== 0 || microseconds !== 0;
}

function parse(cls: PyType, text: Value, format: Value): Value {
  const strings = [text, format].map((value, i) => stringArgument(value, `strptime() argument ${i + 1}`));
  const [fields, microsecond] = collect(callImported("_strptime", "_strptime", ...strings));
  return cls.callWith([...collect(fields).slice(0, 6), microsecond], []);
}

function inZone(self: DateTime, zone: Value): Value {
  if (!(zone instanceof Zone)) throw wrongArgument("astimezone() argument 1", "datetime.tzinfo", zone);
  if (zone === self.clock.zone) return self;
  const offset = offsetOf(self);
  if (offset === undefined) throw valueError("astimezone() cannot be applied to a naive datetime");
  return converted(self, offset, zone);
}

function isoText(self: DateTime, separator: Value): string {
  const mark = byteStringValue(separator);
  if (mark?.length !== 1) throw wrongArgument("isoformat() argument 1", "char", separator);
  return dayText(self) + mark + timeText(self);
}

/** The year may be 0 or 10000. */
function universalTuple(self: DateTime): Value {
  const { days, seconds } = universalPosition(self, offsetOf(self) ?? ZERO);
  return timeTuple(dayAt(days), clockAt(seconds, 0, None), 0);
}

function reduceZone(self: Zone): Value {
  const recipe = zoneRecipe(self);
  return tupleOf(recipe[2] === None ? recipe.slice(0, 2) : recipe);
}

const tables = [
  methods(DeltaType, () => ({
    ...deltaMembers(),
    __repr__: { call: deltaRepr },
    __div__: { call: overInteger },
    __rdiv__: { call: () => NotImplemented },
  })),
  methods(DateType, () => ({
    ...dateMembers((value) => Math.trunc(readTimestamp(value))),
    ...formattingMembers,
    __hash__: { call: (self) => wholeHash(hashItems([dayState(self)])) },
  })),
  methods(TimeType, () => ({
    ...timeMembers(),
    ...formattingMembers,
    __hash__: { call: hashTime },
    __bool__: { call: isPastMidnight },
  })),
  methods(DateTimeType, () => ({
    ...dateTimeMembers(readTimestamp),
    strptime: {
      signature: "string, format, /",
      doc: "Reads a string by a format of % directives.",
      arityError: arity("strptime", 2),
      classCall: parse,
    },
    astimezone: { signature: "tz", doc: "The same moment in another zone.", call: inZone },
    isoformat: { signature: "sep='T'", doc: "The date and time as ISO 8601 has them.", call: isoText },
    utctimetuple: { doc: "The same moment in UTC, as a time.struct_time.", call: universalTuple },
  })),
  methods(ZoneType, () => ({ ...zoneMembers(), __reduce__: { doc: "How to make it again.", call: reduceZone } })),
];

export function datetimeModule(): NativeModule {
  Object.assign(datetimeRules, olderRules);
  reword(
    [ValueErrorType, /^year -?\d+ is out of range$/, "year is out of range"],
    [TypeErrorType, /^function missing required argument ('\w+' \(pos \d\))$/, "Required argument $1 not found"],
    NAMELESS_KEYWORD,
  );
  return {
    name: "datetime",
    doc: "Dates, times and lengths of time.",
    tables,
    values: () => ({
      ...{ date: DateType, datetime: DateTimeType, time: TimeType, timedelta: DeltaType },
      ...{ tzinfo: ZoneType, MINYEAR: 1, MAXYEAR: MAX_YEAR },
    }),
  };
}
