/** Reading the fields of dates and times from arguments, and from the strings that stand for them in pickles. */

import type { Description } from "../../runtime/define/builtin.ts";
import { overflowError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyBytes, strValue, typeName } from "../../runtime/values.ts";
import { wordArguments } from "../../runtime/words.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { namelessKeywordError, narrowedToInt } from "../arguments.ts";
import type { Day } from "../time/calendar.ts";
import { checkedDay } from "./days.ts";
import { datetimeRules } from "./rules.ts";
import { type Clock, Zone } from "./values.ts";

export type Given = Value | undefined;

/** CPython's constructors here do not give their names in errors. */
export function namelessErrors(positional: number, total: number, subject = "function"): Description {
  return {
    arityError: (given) =>
      given > total
        ? `${subject} takes at most ${total} arguments (${given} given)`
        : `${subject} takes at most ${positional} positional arguments (${given} given)`,
    keywordError: namelessKeywordError,
  };
}

export function toField(value: Value): number {
  if (typeof value === "number" && value === (value | 0)) return value;
  const whole = wordArguments.read(value);
  if (whole >= 2 ** 63 || whole < -(2 ** 63)) throw overflowError("Python int too large to convert to C long");
  return narrowedToInt(whole);
}

const fieldOr = (value: Given, fallback: number): number => (value === undefined ? fallback : toField(value));

function requiredField(value: Given, name: string, place: number): number {
  if (value === undefined) throw typeError(`function missing required argument '${name}' (pos ${place})`);
  return toField(value);
}

/** It is not yet checked, since every argument is read before any is. */
export function readDay(year: Given, month: Given, day: Given): Day {
  return {
    year: requiredField(year, "year", 1),
    month: requiredField(month, "month", 2),
    day: requiredField(day, "day", 3),
  };
}

export function changedDay(old: Day, year: Given, month: Given, day: Given): Day {
  return checkedDay({ year: fieldOr(year, old.year), month: fieldOr(month, old.month), day: fieldOr(day, old.day) });
}

export const MIDNIGHT: Clock = { hour: 0, minute: 0, second: 0, microsecond: 0, zone: None, fold: 0 };
export const LAST_INSTANT: Clock = { ...MIDNIGHT, hour: 23, minute: 59, second: 59, microsecond: 999_999 };

export function clockSignature(number: string, zone: string): string {
  const fields = ["hour", "minute", "second", "microsecond"].map((name) => `${name}=${number}`);
  return [...fields, `tzinfo=${zone}`, ...(datetimeRules.hasFolds ? ["*", `fold=${number}`] : [])].join(", ");
}

/** `fields` are in the order of `clockSignature`. */
export function readClock(old: Clock, [hour, minute, second, microsecond, zone, fold]: readonly Given[]): Clock {
  return {
    hour: fieldOr(hour, old.hour),
    minute: fieldOr(minute, old.minute),
    second: fieldOr(second, old.second),
    microsecond: fieldOr(microsecond, old.microsecond),
    zone: zone ?? old.zone,
    fold: fieldOr(fold, old.fold),
  };
}

export function checkedZone(zone: Value): Value {
  if (zone === None || zone instanceof Zone) return zone;
  throw typeError(`tzinfo argument must be None or of a tzinfo subclass, not type '${typeName(zone)}'`);
}

function checkRange(field: number, most: number, name: string): void {
  if (field < 0 || field > most) throw valueError(`${name} must be in 0..${most}`);
}

export function checkedClock(clock: Clock): Clock {
  checkRange(clock.hour, 23, "hour");
  checkRange(clock.minute, 59, "minute");
  checkRange(clock.second, 59, "second");
  checkRange(clock.microsecond, 999_999, "microsecond");
  if (clock.fold !== 0 && clock.fold !== 1) throw valueError("fold must be either 0 or 1");
  checkedZone(clock.zone);
  return clock;
}

/** A fold is kept in the top bit of the month, or of the hour where there is no month. */
export const FOLD_BIT = 0x80;

export const dayState = ({ year, month, day }: Day, mark = 0): string =>
  String.fromCharCode(year >> 8, year & 0xff, month | mark, day);

export const clockState = ({ hour, minute, second, microsecond }: Clock, mark = 0): string =>
  String.fromCharCode(hour | mark, minute, second, microsecond >> 16, (microsecond >> 8) & 0xff, microsecond & 0xff);

/**
 * The bytes of a first argument that is the state of a pickled object. One that 2.7 pickled may have been read as text.
 * `isPlausible` tells it from a mistake.
 */
export function findState(
  value: Given,
  length: number,
  className: string,
  isPlausible: (bytes: number[]) => boolean,
): number[] | undefined {
  if (value === undefined || typeof value === "number") return undefined;
  const text = value instanceof PyBytes ? textOfUnits(value.data) : strValue(value);
  const bytes = text?.length === length ? Array.from(text, (character) => character.charCodeAt(0)) : undefined;
  if (bytes === undefined || !isPlausible(bytes)) return undefined;
  if (bytes.every((byte) => byte <= 0xff)) return bytes;
  throw valueError(
    `Failed to encode latin1 string when unpickling a ${className} object. pickle.load(data, encoding='latin1') is assumed.`,
  );
}

export const isMonth = (byte: number): boolean => byte >= 1 && byte <= 12;

export function dayInState([high, low, month, day]: number[]): Day {
  return { year: high * 256 + low, month: month & ~FOLD_BIT, day };
}

export function clockInState([hour, minute, second, ...fraction]: number[], marked: number, zone: Value = None): Clock {
  if (zone !== None && !(zone instanceof Zone)) throw typeError("bad tzinfo state arg");
  const microsecond = fraction.reduce((sum, byte) => sum * 256 + byte);
  return { hour: hour & ~FOLD_BIT, minute, second, microsecond, zone, fold: marked >> 7 };
}
