/** `timezone`: a zone whose offset never changes. */

import { repr } from "../../runtime/conversions.ts";
import { comparisons, type Member, methods } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, tupleOf, typeName } from "../../runtime/values.ts";
import { equalityOnly, wrongArgument } from "../../types/object/arguments.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { DAY } from "../time/calendar.ts";
import { hashDelta, MILLION, microsecondsIn, newDelta, orderDeltas, ZERO } from "./deltas.ts";
import { added } from "./moments.ts";
import { offsetText } from "./text.ts";
import { DateTime, Delta, FixedZone, ZoneType } from "./values.ts";
import { ownDateTime } from "./zone-methods.ts";

export const FixedZoneType = nativeType("timezone", FixedZone, {
  module: "datetime",
  base: ZoneType,
  isFinal: true,
  doc: "timezone(offset, name) is a zone with a fixed offset from UTC.",
});

export const UTC = new FixedZone(ZERO, undefined);

export function fixedZone(offset: Delta, name?: Value): FixedZone {
  if (name === undefined && orderDeltas(offset, ZERO) === 0) return UTC;
  if (Math.abs(Number(microsecondsIn(offset))) < DAY * MILLION) return new FixedZone(offset, name);
  throw valueError(
    `offset must be a timedelta strictly between -timedelta(hours=24) and timedelta(hours=24), not ${repr(offset)}.`,
  );
}

function construct(offset: Value, name: Value | undefined): FixedZone {
  if (!(offset instanceof Delta)) {
    throw wrongArgument("timezone() argument 1", "datetime.timedelta", offset);
  }
  if (name !== undefined) textArgument(name, "timezone() argument 2");
  return fixedZone(offset, name);
}

const nameOf = (zone: FixedZone): Value => zone.name ?? (zone === UTC ? "UTC" : `UTC${offsetText(zone.offset, ":")}`);

const argumentsOf = ({ offset, name }: FixedZone): Value[] => (name === undefined ? [offset] : [offset, name]);

const answering = (name: string, doc: string, answer: (zone: FixedZone) => Value): Member<FixedZone> => ({
  signature: "dt, /",
  doc,
  call(self, time) {
    if (time === None || time instanceof DateTime) return answer(self);
    throw typeError(`${name}(dt) argument must be a datetime instance or None, not ${typeName(time)}`);
  },
});

export const fixedZoneMethods = methods(FixedZoneType, () => ({
  __new__: { signature: "offset, name=?", create: (_, offset, name) => construct(offset, name) },
  __repr__: {
    call: (self) => `datetime.timezone${self === UTC ? ".utc" : `(${argumentsOf(self).map(repr).join(", ")})`}`,
  },
  __str__: { call: nameOf },
  __hash__: { call: ({ offset }) => hashDelta(offset) },
  ...comparisons<FixedZone>((comparison, self, other) =>
    other instanceof FixedZone
      ? equalityOnly(comparison, () => orderDeltas(self.offset, other.offset) === 0)
      : NotImplemented,
  ),
  __getinitargs__: { doc: "The arguments that make it again.", call: (self) => tupleOf(argumentsOf(self)) },
  utcoffset: answering("utcoffset", "The fixed offset.", ({ offset }) => offset),
  dst: answering("dst", "None, since daylight saving is unknown.", () => None),
  tzname: answering("tzname", "The name that it was given, or else one made from the offset.", nameOf),
  fromutc: {
    signature: "dt, /",
    doc: "The local time at a time in UTC.",
    call: (self, time) => added(ownDateTime(self, time), self.offset, 1),
  },
  utc: { value: UTC },
  min: { value: fixedZone(newDelta(-1, 60, 0)) },
  max: { value: fixedZone(newDelta(1, -60, 0)) },
}));
