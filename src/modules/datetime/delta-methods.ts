/** The methods of `timedelta`. */

import { callMethod } from "../../runtime/attributes/get.ts";
import { comparisons, type Member, type Members } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { intValue, NotImplemented, PyFloat, PyTuple, typeName } from "../../runtime/values.ts";
import {
  addInts,
  divmodInts,
  floorDivideInts,
  moduloInts,
  multiplyInts,
  trueDivideInts,
} from "../../types/int/arithmetic.ts";
import { reduction } from "../../types/object/reduction.ts";
import { DAY } from "../time/calendar.ts";
import { namelessErrors } from "./arguments.ts";
import {
  addDeltas,
  constructDelta,
  deltaOf,
  hashDelta,
  MAX_DAYS,
  MILLION,
  microsecondsIn,
  orderDeltas,
  ZERO,
} from "./deltas.ts";
import { datetimeRules } from "./rules.ts";
import { fractionText, twoDigits } from "./text.ts";
import { Delta } from "./values.ts";

function deltaText({ days, seconds, microseconds }: Delta): string {
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const clock = `${hours}:${twoDigits(minutes)}:${twoDigits(seconds % 60)}${fractionText(microseconds)}`;
  return days === 0 ? clock : `${days} day${Math.abs(days) === 1 ? "" : "s"}, ${clock}`;
}

function deltaRepr({ type, days, seconds, microseconds }: Delta): string {
  const parts = Object.entries({ days, seconds, microseconds }).filter(([, amount]) => amount !== 0);
  return `${type.displayName}(${parts.map((part) => part.join("=")).join(", ") || 0})`;
}

type Operate = (self: Delta, other: Value) => Value;

/** An operator and its reflection. */
function operator(name: string, operate: Operate): Members<Delta> {
  return {
    [`__${name}__`]: { call: operate },
    [`__r${name}__`]: { call: (self, other) => (other instanceof Delta ? operate(other, self) : NotImplemented) },
  };
}

const withDelta =
  (operate: (self: Delta, other: Delta) => Value): Operate =>
  (self, other) =>
    other instanceof Delta ? operate(self, other) : NotImplemented;

const inMicroseconds = (operate: (a: Int, b: Int) => Value): Operate =>
  withDelta((self, other) => operate(microsecondsIn(self), microsecondsIn(other)));

const withInteger =
  (operate: (microseconds: Int, other: Int) => Int): Operate =>
  (self, other) => {
    const whole = intValue(other);
    return whole === undefined ? NotImplemented : deltaOf(operate(microsecondsIn(self), whole));
  };

const multiplying = (operate: Operate): Members<Delta> => ({ __mul__: { call: operate }, __rmul__: { call: operate } });

const timesInteger = withInteger(multiplyInts);
export const overInteger = withInteger(floorDivideInts);

const field = (name: "days" | "seconds" | "microseconds"): Member<Delta> => ({
  get: (self) => self[name],
  isMember: true,
});

export const deltaMembers = (): Members<Delta> => ({
  __new__: {
    signature: "days=0, seconds=0, microseconds=0, milliseconds=0, minutes=0, hours=0, weeks=0",
    keywordsGoTo: "__new__",
    arityError: namelessErrors(7, 7, "__new__()").arityError,
    create: constructDelta,
  },
  __repr__: { call: deltaRepr },
  __str__: { call: deltaText },
  __hash__: { call: hashDelta },
  __bool__: { call: (self) => orderDeltas(self, ZERO) !== 0 },
  ...comparisons<Delta>((comparison, self, other) =>
    other instanceof Delta ? comparison.holds(orderDeltas(self, other)) : datetimeRules.unlike(comparison, self, other),
  ),
  ...operator(
    "add",
    withDelta((self, other) => addDeltas(self, other, 1)),
  ),
  ...operator(
    "sub",
    withDelta((self, other) => addDeltas(self, other, -1)),
  ),
  ...operator("floordiv", overInteger),
  ...multiplying(timesInteger),
  __neg__: { call: (self) => addDeltas(ZERO, self, -1) },
  __pos__: { call: (self) => addDeltas(ZERO, self, 1) },
  __abs__: { call: (self) => addDeltas(ZERO, self, self.days < 0 ? -1 : 1) },
  __reduce__: {
    doc: "How to make it again.",
    call: ({ type, days, seconds, microseconds }) => reduction(type, [days, seconds, microseconds]),
  },
  total_seconds: {
    doc: "The whole length in seconds, as a float.",
    call: (self) => new PyFloat(trueDivideInts(microsecondsIn(self), MILLION)),
  },
  days: field("days"),
  seconds: field("seconds"),
  microseconds: field("microseconds"),
  min: { value: new Delta(-MAX_DAYS, 0, 0) },
  max: { value: new Delta(MAX_DAYS, DAY - 1, MILLION - 1) },
  resolution: { value: new Delta(0, 0, 1) },
});

/** The nearest integer to a quotient. A tie goes to the even one. */
function roundedQuotient(dividend: Int, divisor: Int): Int {
  const [quotient, remainder] = divmodInts(dividend, divisor);
  const twice = multiplyInts(remainder, 2);
  const isPastHalf = divisor > 0 ? twice > divisor : twice < divisor;
  return isPastHalf || (twice === divisor && moduloInts(quotient, 2) === 1) ? addInts(quotient, 1) : quotient;
}

/** Multiplies by a float, or by its inverse, with only one rounding. */
function scale(self: Delta, factor: PyFloat, isInverse: boolean): Delta {
  const ratio = callMethod(factor, "as_integer_ratio");
  if (!(ratio instanceof PyTuple)) {
    throw typeError(`unexpected return type from as_integer_ratio(): expected tuple, got '${typeName(ratio)}'`);
  }
  if (ratio.items.length !== 2) throw valueError("as_integer_ratio() must return a 2-tuple");
  const [top, bottom] = (isInverse ? ratio.items.toReversed() : ratio.items).map(intValue);
  if (top === undefined || bottom === undefined) throw typeError("as_integer_ratio() must return integers");
  return deltaOf(roundedQuotient(multiplyInts(microsecondsIn(self), top), bottom));
}

const divideExactly = inMicroseconds((a, b) => new PyFloat(trueDivideInts(a, b)));
const divideRounding = withInteger(roundedQuotient);
const divideWhole = inMicroseconds(floorDivideInts);

function divide(self: Delta, other: Value): Value {
  if (other instanceof PyFloat) return scale(self, other, true);
  return (other instanceof Delta ? divideExactly : divideRounding)(self, other);
}

function divideWithRemainder(a: Int, b: Int): Value {
  const [quotient, remainder] = divmodInts(a, b);
  return new PyTuple([quotient, deltaOf(remainder)]);
}

/** The arithmetic that 2.7 lacks. */
export const laterDeltaMembers = (): Members<Delta> => ({
  ...multiplying((self, other) => (other instanceof PyFloat ? scale(self, other, false) : timesInteger(self, other))),
  ...operator("truediv", divide),
  ...operator("floordiv", (self, other) => (other instanceof Delta ? divideWhole : overInteger)(self, other)),
  ...operator(
    "mod",
    inMicroseconds((a, b) => deltaOf(moduloInts(a, b))),
  ),
  ...operator("divmod", inMicroseconds(divideWithRemainder)),
});
