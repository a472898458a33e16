/** `time.struct_time`, and reading one that a program made. */

import { toIndex } from "../../runtime/conversions.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { intValue, None, PyTuple, strValue } from "../../runtime/values.ts";
import { osError } from "../../types/exception/os-error.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";
import { narrowedToInt } from "../arguments.ts";
import { type CalendarTime, fromSeconds } from "./calendar.ts";
import type { Period } from "./zone-rule.ts";

export const FIELDS = "year mon mday hour min sec wday yday isdst zone gmtoff".split(" ").map((name) => `tm_${name}`);
const ITEM_COUNT = 9;
/** C counts years from 1900, in 32 bits. */
const YEAR_ZERO = 1900;

export const StructTimeType = structSequence("struct_time", "time", FIELDS, {
  length: ITEM_COUNT,
  doc: "A date and a time of day, as gmtime, localtime and strptime give them.",
});

export interface GivenTime extends CalendarTime {
  /** Positive in summer time, 0 outside it, and negative if unknown. */
  readonly summer: number;
  readonly zoneName: string | undefined;
  readonly offset: number;
}

function fitsInYear(year: number): boolean {
  return ((year - YEAR_ZERO) | 0) === year - YEAR_ZERO;
}

export function structTime(seconds: number, { offset, name, isSummer }: Period): Value {
  const { year, month, day, hour, minute, second, weekday, yearDay } = fromSeconds(seconds + offset);
  if (!fitsInYear(year)) throw osError("EOVERFLOW");
  return StructTimeType.make([
    year,
    month,
    day,
    hour,
    minute,
    second,
    weekday,
    yearDay,
    isSummer ? 1 : 0,
    name,
    offset,
  ]);
}

export function readTime(value: Value, caller: string): GivenTime {
  if (!(value instanceof PyTuple)) throw typeError("Tuple or struct_time argument required");
  if (value.items.length !== ITEM_COUNT) throw typeError(`${caller}(): illegal time tuple argument`);
  const [year, month, day, hour, minute, second, weekday, yearDay, summer] = value.items.map((item) =>
    narrowedToInt(toIndex(item)),
  );
  if (!fitsInYear(year)) throw overflowError("year out of range");
  const [zone = None, offset = None] = StructTimeType.unwrap(value)?.values.slice(ITEM_COUNT) ?? [];
  const zoning = { summer, zoneName: strValue(zone), offset: Number(intValue(offset) ?? 0) };
  return { year, month, day, hour, minute, second, weekday, yearDay, ...zoning };
}

function within(value: number, most: number, subject: string): number {
  if (value < 0 || value > most) throw valueError(`${subject} out of range`);
  return value;
}

/** Checks the fields of a time that is to be shown. A zero stands for the first month or day. */
export function inRange(time: GivenTime): GivenTime {
  return {
    ...time,
    month: within(time.month, 12, "month") || 1,
    day: within(time.day, 31, "day of month") || 1,
    hour: within(time.hour, 23, "hour"),
    minute: within(time.minute, 59, "minute"),
    second: within(time.second, 61, "seconds"),
    weekday: (within((time.weekday + 1) % 7, 6, "day of week") + 6) % 7,
    yearDay: within(time.yearDay, 366, "day of year") || 1,
  };
}
