/** The methods of `tzinfo`, which leaves most of them to its subclasses. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import type { Member, Members } from "../../runtime/define/methods.ts";
import { notImplementedError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { classFor } from "../../runtime/type.ts";
import { EMPTY_TUPLE, None, PyTuple } from "../../runtime/values.ts";
import { filledDict } from "../../types/object/reduce.ts";
import { addDeltas } from "./deltas.ts";
import { added, askOffset } from "./moments.ts";
import { DateTime, Zone } from "./values.ts";

/** Checks the argument of `fromutc`. */
export function ownDateTime(zone: Zone, value: Value): DateTime {
  if (!(value instanceof DateTime)) throw typeError("fromutc: argument must be a datetime");
  if (value.clock.zone !== zone) throw valueError("fromutc: dt.tzinfo is not self");
  return value;
}

/** Moves to standard time, and then asks whether daylight saving applies there. */
function fromUniversal(zone: Zone, value: Value): Value {
  const universal = ownDateTime(zone, value);
  const offset = askOffset(zone, "utcoffset", universal);
  if (offset === undefined) throw valueError("fromutc: non-None utcoffset() result required");
  const firstSaving = askOffset(zone, "dst", universal);
  if (firstSaving === undefined) throw valueError("fromutc: non-None dst() result required");
  const standard = added(universal, addDeltas(offset, firstSaving, -1), 1);
  const saving = askOffset(zone, "dst", standard);
  if (saving === undefined || !(standard instanceof DateTime)) {
    throw valueError("fromutc: tz.dst() gave inconsistent results; cannot convert");
  }
  return added(standard, saving, 1);
}

function resultOf(zone: Zone, name: string): Value | undefined {
  const method = findAttribute(zone, name);
  return method === undefined ? undefined : callee(method).call();
}

/** The class, its arguments, and the state. */
export function zoneRecipe(zone: Zone): Value[] {
  const args = resultOf(zone, "__getinitargs__") ?? EMPTY_TUPLE;
  return [zone.type, args, resultOf(zone, "__getstate__") ?? filledDict(zone) ?? None];
}

const required = (name: string, doc: string): Member<Zone> => ({
  signature: "dt, /",
  doc,
  call() {
    throw notImplementedError(`a tzinfo subclass must implement ${name}()`);
  },
});

export const zoneMembers = (): Members<Zone> => ({
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, Zone))() },
  __reduce__: { doc: "How to make it again.", call: (self) => new PyTuple(zoneRecipe(self)) },
  utcoffset: required("utcoffset", "How far the zone is ahead of UTC at a local time."),
  dst: required("dst", "How much of the offset at a local time is daylight saving."),
  tzname: required("tzname", "The name of the zone at a local time."),
  fromutc: { signature: "dt, /", doc: "The local time at a time in UTC.", call: fromUniversal },
});
