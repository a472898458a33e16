/** The methods of `time`, and those that `datetime` has in common with it. */

import { comparisons, type Members } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { hashText, wholeHash } from "../../runtime/hash.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../runtime/operators/compare.ts";
import { classFor, type PyType } from "../../runtime/type.ts";
import { None } from "../../runtime/values.ts";
import { reduction } from "../../types/object/reduction.ts";
import {
  checkedClock,
  clockInState,
  clockSignature,
  clockState,
  dayState,
  FOLD_BIT,
  findState,
  type Given,
  LAST_INSTANT,
  MIDNIGHT,
  namelessErrors,
  readClock,
} from "./arguments.ts";
import { orderDays } from "./date-methods.ts";
import { hashDelta, orderDeltas } from "./deltas.ts";
import { makeTime, offsetOf, savingOf, secondsOn, type Timed, universalPosition, zoneNameOf } from "./moments.ts";
import { datetimeRules } from "./rules.ts";
import { clockFields, foldFields, formattingMembers, timeText, zoneFields } from "./text.ts";
import { DateTime, Delta, PyTime } from "./values.ts";

function withFold(timed: Timed, fold: number): Timed {
  const clock = { ...timed.clock, fold };
  return timed instanceof DateTime ? new (classFor(timed.type, DateTime))(timed, clock) : new PyTime(clock);
}

function stateOf(timed: Timed, mark = 0): string {
  return timed instanceof DateTime ? dayState(timed, mark) + clockState(timed.clock) : clockState(timed.clock, mark);
}

export function reduceTimed(timed: Timed, keepsFold: boolean): Value {
  const { zone, fold } = timed.clock;
  const state = datetimeRules.state(stateOf(timed, keepsFold && fold === 1 ? FOLD_BIT : 0));
  return reduction(timed.type, zone === None ? [state] : [state, zone]);
}

function hashTimed(timed: Timed): Int {
  const offset = offsetOf(timed.clock.fold === 0 ? timed : withFold(timed, 0));
  return offset === undefined ? wholeHash(hashText(stateOf(timed))) : hashDelta(universalPosition(timed, offset));
}

function orderByClock(a: Timed, b: Timed): number {
  const days = a instanceof DateTime && b instanceof DateTime ? orderDays(a, b) : 0;
  return days || secondsOn(a.clock) - secondsOn(b.clock) || a.clock.microsecond - b.clock.microsecond;
}

/** Such a time equals none in another zone, since the two could not be given the same hash. */
function dependsOnFold(timed: Timed, offset: Delta | undefined): boolean {
  if (!datetimeRules.hasFolds || !(timed instanceof DateTime)) return false;
  const other = offsetOf(withFold(timed, 1 - timed.clock.fold));
  return other === undefined || offset === undefined ? other !== offset : orderDeltas(other, offset) !== 0;
}

export function compareTimed(comparison: Comparison, a: Timed, b: Timed): boolean {
  if (a.clock.zone === b.clock.zone) return comparison.holds(orderByClock(a, b));
  const isEquality = comparison === EQUAL || comparison === NOT_EQUAL;
  const [first, second] = [offsetOf(a), offsetOf(b)];
  if ((first === undefined) !== (second === undefined)) {
    if (isEquality && datetimeRules.hasFolds) return comparison === NOT_EQUAL;
    throw typeError(`can't compare offset-naive and offset-aware ${a instanceof DateTime ? "datetimes" : "times"}`);
  }
  const order =
    first && second ? orderDeltas(universalPosition(a, first), universalPosition(b, second)) : orderByClock(a, b);
  const isAmbiguous = order === 0 && isEquality && (dependsOnFold(a, first) || dependsOnFold(b, second));
  return comparison.holds(isAmbiguous ? 1 : order);
}

export const timedMembers: Members<Timed> = {
  __hash__: { call: hashTimed },
  __reduce__: { doc: "How to make it again.", call: (self) => reduceTimed(self, false) },
  utcoffset: { doc: "How far its zone is ahead of UTC, or None.", call: (self) => offsetOf(self) ?? None },
  dst: { doc: "How much of the offset is daylight saving, or None.", call: (self) => savingOf(self) ?? None },
  tzname: { doc: "The name of its zone, or None.", call: zoneNameOf },
  hour: { get: ({ clock }) => clock.hour },
  minute: { get: ({ clock }) => clock.minute },
  second: { get: ({ clock }) => clock.second },
  microsecond: { get: ({ clock }) => clock.microsecond },
  tzinfo: { get: ({ clock }) => clock.zone },
  resolution: { value: new Delta(0, 0, 1) },
};

function construct(cls: PyType, ...fields: Given[]): Value {
  const state = findState(fields[0], 6, "time", ([hour]) => (hour & ~FOLD_BIT) < 24);
  const clock =
    state === undefined ? checkedClock(readClock(MIDNIGHT, fields)) : clockInState(state, state[0], fields[1]);
  return new (classFor(cls, PyTime))(clock);
}

function replace(self: PyTime, ...fields: Given[]): Value {
  const clock = checkedClock(readClock(self.clock, fields));
  return datetimeRules.callsSubclasses ? makeTime(self.type, clock) : new (classFor(self.type, PyTime))(clock);
}

export const timeMembers = (): Members<PyTime> => ({
  ...timedMembers,
  ...formattingMembers,
  __new__: {
    signature: clockSignature("?", "?"),
    ...namelessErrors(5, datetimeRules.hasFolds ? 6 : 5),
    create: construct,
  },
  __repr__: {
    call: ({ type, clock }) =>
      `${type.displayName}(${[...clockFields(clock), ...zoneFields(clock), ...foldFields(clock)].join(", ")})`,
  },
  ...comparisons<PyTime>((comparison, self, other) =>
    other instanceof PyTime ? compareTimed(comparison, self, other) : datetimeRules.unlike(comparison, self, other),
  ),
  replace: { signature: clockSignature("?", "?"), doc: "A time with some fields changed.", call: replace },
  isoformat: { doc: "The time as HH:MM:SS, with any fraction and offset.", call: (self) => timeText(self) },
  min: { value: new PyTime(MIDNIGHT) },
  max: { value: new PyTime(LAST_INSTANT) },
});
