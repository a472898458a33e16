/** Making lengths of time, and measuring them. */

import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import { hashItems, wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { intValue, PyFloat, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { floatToInt } from "../../types/float/convert.ts";
import { addInts, divmodInts, moduloInts, multiplyInts } from "../../types/int/arithmetic.ts";
import { DAY } from "../time/calendar.ts";
import { datetimeRules } from "./rules.ts";
import { Delta } from "./values.ts";

export const MILLION = 1_000_000;
export const MAX_DAYS = 999_999_999;

/** Carries whatever is out of range in a smaller unit. */
export function newDelta(days: number, seconds: number, microseconds: number): Delta {
  const carried = Math.floor(microseconds / MILLION);
  const moreDays = Math.floor((seconds + carried) / DAY);
  const allDays = days + moreDays;
  if (Math.abs(allDays) > MAX_DAYS) {
    throw overflowError(`days=${toCInt(allDays)}; must have magnitude <= ${MAX_DAYS}`);
  }
  // Adding zero turns a negative zero into the integer.
  return new Delta(allDays + 0, seconds + carried - moreDays * DAY + 0, microseconds - carried * MILLION + 0);
}

export function microsecondsIn({ days, seconds, microseconds }: Delta): Int {
  return addInts(multiplyInts(days * DAY + seconds, MILLION), microseconds);
}

export function deltaOf(microseconds: Int): Delta {
  if (typeof microseconds === "number" && Math.abs(microseconds) < 2 ** 50) return newDelta(0, 0, microseconds);
  const [days, rest] = divmodInts(microseconds, DAY * MILLION);
  return newDelta(toCInt(days), 0, Number(rest));
}

export function addDeltas(a: Delta, b: Delta, sign: 1 | -1): Delta {
  return newDelta(a.days + sign * b.days, a.seconds + sign * b.seconds, a.microseconds + sign * b.microseconds);
}

export const ZERO = new Delta(0, 0, 0);

export function orderDeltas(a: Delta, b: Delta): number {
  return a.days - b.days || a.seconds - b.seconds || a.microseconds - b.microseconds;
}

export const hashDelta = ({ days, seconds, microseconds }: Delta): Int =>
  wholeHash(hashItems([days, seconds, microseconds]));

/** Each unit's place among the constructor's parameters, and its microseconds. The fractions are summed in this order. */
const UNITS: readonly [name: string, place: number, size: number][] = [
  ["microseconds", 2, 1],
  ["milliseconds", 3, 1000],
  ["seconds", 1, MILLION],
  ["minutes", 4, 60 * MILLION],
  ["hours", 5, 3600 * MILLION],
  ["days", 0, DAY * MILLION],
  ["weeks", 6, 7 * DAY * MILLION],
];

export function constructDelta(cls: PyType, ...amounts: Value[]): Delta {
  let total: Int = 0;
  let leftover = 0;
  for (const [name, place, size] of UNITS) {
    const amount = amounts[place];
    if (amount === 0) continue;
    const whole = amount instanceof PyFloat ? floatToInt(amount.value) : intValue(amount);
    if (whole === undefined) throw typeError(`unsupported type for timedelta ${name} component: ${typeName(amount)}`);
    const fraction = amount instanceof PyFloat ? (amount.value % 1) * size : 0;
    total = addInts(addInts(total, multiplyInts(whole, size)), floatToInt(fraction));
    leftover += fraction % 1;
  }
  if (leftover !== 0) total = addInts(total, datetimeRules.round(leftover, moduloInts(total, 2) === 1) + 0);
  const delta = deltaOf(total);
  return cls === delta.type ? delta : new (classFor(cls, Delta))(delta.days, delta.seconds, delta.microseconds);
}
