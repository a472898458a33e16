/** Doing an operation again to see what it gives. That is safe only on values for which `isInert` holds. */
import { isTrue } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { isEqual } from "../../runtime/operators/compare.ts";
import { ArrayScalar } from "../../runtime/shaped.ts";
import { isInert, isScalar, isSequence, type Maybe, sizeOf } from "./inspect.ts";

/** Gives undefined if an operand could notice, or if the operation raises. */
export function replay<Result>(operands: readonly Value[], operation: () => Result): Result | undefined {
  return operands.every(isInert) ? attempt(operation, ExceptionType) : undefined;
}

export function knownEqual(left: Value, right: Value): boolean | undefined {
  return replay([left, right], () => isEqual(left, right));
}

export function knownTruth(value: Maybe): boolean | undefined {
  if (value === undefined) return undefined;
  if (value instanceof ArrayScalar) return knownTruth(value.plainValue);
  if (typeof value !== "object" || isScalar(value)) return isTrue(value);
  const { type } = value;
  if (!type.isHeap && type.name !== "ndarray" && sizeOf(value) !== undefined) return sizeOf(value) !== 0;
  return ["__bool__", "__nonzero__", "__len__"].some((name) => type.lookupAttribute(name) !== undefined)
    ? undefined
    : true;
}

/** The position of the first items of two sequences that are not known to be equal, or else the shorter length. */
export function firstDifference(left: readonly Value[], right: readonly Value[]): number {
  const shared = Math.min(left.length, right.length);
  let index = 0;
  while (index < shared && (left[index] === right[index] || knownEqual(left[index], right[index]))) index++;
  return index;
}

const MAX_NESTING = 5;

/** The two values that ordering two others comes down to: they themselves, or the items that break a tie. */
export function decidingPair(left: Value, right: Value, depth = 0): readonly [Value, Value] | undefined {
  if (!isSequence(left) || !isSequence(right) || left.type.layout !== right.type.layout) return [left, right];
  const index = firstDifference(left.items, right.items);
  const isOver = index >= left.items.length || index >= right.items.length || depth > MAX_NESTING;
  return isOver ? undefined : decidingPair(left.items[index], right.items[index], depth + 1);
}
