/** Reading the arguments that the methods of `list` and `tuple` have in common. */
import { findIndex, findSubscript, fitsInWord } from "../../runtime/conversions.ts";
import { overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { typeName } from "../../runtime/values.ts";
import { saturate } from "../slice/indices.ts";
import { findItem, NO_STOP, type Sequence } from "./compare.ts";

/** The other operand of `*`. */
export function repeatCount(times: Value): number {
  const count = typeof times === "number" ? times : findIndex(times);
  if (count === undefined) throw typeError(`can't multiply sequence by non-int of type '${typeName(times)}'`);
  if (!fitsInWord(count)) throw overflowError(`cannot fit '${typeName(times)}' into an index-sized integer`);
  return Number(count);
}

/** The position that a subscript names, counted from the start, or -1 if it is out of range. */
export function positionIn(sequence: Sequence, key: Value, kind: string): number {
  const index = findSubscript(key);
  if (index === undefined) throw typeError(`${kind} indices must be integers or slices, not ${typeName(key)}`);
  const { length } = sequence.items;
  return index >= length || index < -length ? -1 : index < 0 ? index + length : index;
}

export function searchBound(bound: Value): number {
  const index = findIndex(bound);
  if (index === undefined) throw typeError("slice indices must be integers or have an __index__ method");
  return saturate(index);
}

/** What `index` finds, or -1. */
export function findBetween(sequence: Sequence, wanted: Value, start: Value, stop: Value = NO_STOP): number {
  const from = searchBound(start);
  const to = searchBound(stop);
  const { length } = sequence.items;
  return findItem(sequence, wanted, from < 0 ? Math.max(from + length, 0) : from, to < 0 ? to + length : to);
}
