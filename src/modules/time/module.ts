import { setAttribute } from "../../runtime/attributes/set.ts";
import { callUnpacked } from "../../runtime/calls/forward.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyFloat, type PyTuple, tupleOf } from "../../runtime/values.ts";
import { nameArgument } from "../../types/str/arguments.ts";
import { arity } from "../arguments.ts";
import { imported } from "../imported.ts";
import { DAY, toSeconds } from "./calendar.ts";
import { CLOCKS, clockFunctions, toTimeValue } from "./clocks.ts";
import { forgetLocalZone, localPeriod, momentOf } from "./local-zone.ts";
import { formatTime } from "./strftime.ts";
import { FIELDS, inRange, readTime, StructTimeType, structTime } from "./struct-time.ts";
import type { Period } from "./zone-rule.ts";

const GREENWICH: Period = { offset: 0, name: "GMT", isSummer: false };
const YEAR = 365.25 * DAY;

function momentFrom(value: Value): number {
  return Math.floor(value === None ? interpreter.services.host.wallTime() : toTimeValue(value, 2 ** 63));
}

function localTime(value: Value): Value {
  const seconds = momentFrom(value);
  return structTime(seconds, localPeriod(seconds));
}

/** This year's standard time, then its summer time. */
function seasons(): Period[] {
  const yearStart = Math.floor(momentFrom(None) / YEAR) * YEAR;
  return [localPeriod(yearStart), localPeriod(yearStart + YEAR / 2)].sort((a, b) => a.offset - b.offset);
}

export function zoneAttributes(): Record<string, Value> {
  const [standard, summer] = seasons();
  return {
    timezone: 0 - standard.offset,
    altzone: 0 - summer.offset,
    daylight: standard.offset === summer.offset ? 0 : 1,
    tzname: tupleOf([standard.name, summer.name]),
  };
}

function show(format: string, value: Value, caller: string): string {
  const time = inRange(readTime(value, caller));
  const isKnown = time.summer >= 0;
  return formatTime(format, {
    ...time,
    zoneName: time.zoneName ?? (isKnown ? seasons()[Math.sign(time.summer)].name : ""),
    offset: isKnown ? time.offset : undefined,
    epochSeconds: () => momentOf(toSeconds(time), time.summer),
  });
}

export const calendarFunctions = functions({
  gmtime: {
    signature: "seconds=None, /",
    doc: "A moment, by default this one, as a struct_time in UTC.",
    arityError: arity("gmtime", 0, 1),
    call: (seconds) => structTime(momentFrom(seconds), GREENWICH),
  },
  localtime: {
    signature: "seconds=None, /",
    doc: "A moment, by default this one, as a struct_time in the local zone.",
    arityError: arity("localtime", 0, 1),
    call: localTime,
  },
  mktime: {
    signature: "tuple, /",
    doc: "The seconds since 1970 at a local time.",
    call(value) {
      const time = readTime(value, "mktime");
      return new PyFloat(momentOf(toSeconds(time), time.summer));
    },
  },
  asctime: {
    signature: "tuple=?, /",
    doc: "A struct_time, by default the present, as text like 'Sun Jun 20 23:21:05 1993'.",
    call: (value: Value = localTime(None)) => show("%c", value, "asctime"),
  },
  ctime: {
    signature: "seconds=None, /",
    doc: "A moment, by default this one, as asctime shows it in the local zone.",
    arityError: arity("ctime", 0, 1),
    call: (seconds) => show("%c", localTime(seconds), "ctime"),
  },
  strftime: {
    signature: "format, tuple=?, /",
    doc: "A struct_time, by default the present, laid out by a format such as '%Y-%m-%d'.",
    arityError: arity("strftime", 1, 2),
    call(given, value: Value = localTime(None)) {
      const format = nameArgument(given, "strftime() argument 1");
      return show(format, value, "strftime");
    },
  },
  strptime: {
    signature: "*args",
    doc: "strptime(string, format) reads a struct_time from text that is laid out by a format.",
    call: (args: PyTuple) => callUnpacked(imported("_strptime", "_strptime_time"), args.items),
  },
  tzset: {
    signature: "",
    doc: "Chooses the local zone again, by the environment variable TZ.",
    call() {
      forgetLocalZone();
      const module = interpreter.services.importModule("time");
      for (const [name, value] of Object.entries(zoneAttributes())) setAttribute(module, name, value);
      return None;
    },
  },
});

export const timeModule: NativeModule = {
  name: "time",
  doc: "Clocks, waiting, and conversions between seconds since 1970 and dates.",
  functions: { ...clockFunctions, ...calendarFunctions },
  values: () => ({
    ...zoneAttributes(),
    ...Object.fromEntries(CLOCKS.map((clock) => [clock.constant, clock.id])),
    struct_time: StructTimeType,
    _STRUCT_TM_ITEMS: FIELDS.length,
  }),
};
