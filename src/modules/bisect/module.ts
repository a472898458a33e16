import { isSequence, wordValue } from "../../builtins/iteration/sequences.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { findIndex, lengthOf, toIndex, toSize } from "../../runtime/conversions.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { isLess } from "../../runtime/operators/compare.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { callee } from "../../runtime/special.ts";
import { None, narrow, typeName, typeOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { addInts } from "../../types/int/arithmetic.ts";
import { exactItems } from "../../types/sequence/collect.ts";

type Side = "left" | "right";

/** An old-style instance is left to say for itself what it lacks. */
function checkIndexable(sequence: Value): void {
  if (isSequence(sequence) || typeOf(sequence).reportedType !== typeOf(sequence)) return;
  const name = typeName(sequence);
  if (typeOf(sequence).lookup("__getitem__") !== undefined) throw typeError(`${name} is not a sequence`);
  throw typeError(`'${name}' object does not support indexing`);
}

/** The upper bound as given, where -1 stands for the length. */
function upperBound(bound: Value): Int {
  if (bound === None) return -1;
  const index = findIndex(bound);
  if (index === undefined) throw typeError(`argument should be integer or None, not '${typeName(bound)}'`);
  toSize(index);
  return index;
}

function lowerBound(bound: Value): Int {
  const index = toIndex(bound);
  if (toCSize(index) < 0) throw valueError("lo must be non-negative");
  return index;
}

function midpoint(low: Int, high: Int): Int {
  if (typeof low === "number" && typeof high === "number") return low + Math.floor((high - low) / 2);
  return narrow((BigInt(low) + BigInt(high)) / 2n);
}

function bisect(side: Side, sequence: Value, target: Value, lo: Value, hi: Value, key: Value): Int {
  let low = lowerBound(lo);
  let high = upperBound(hi);
  if (high === -1) high = wordValue(lengthOf(sequence));
  if (exactItems(sequence) === undefined) checkIndexable(sequence);
  while (low < high) {
    const middle = midpoint(low, high);
    const item = getItem(sequence, middle);
    const rank = key === None ? item : callee(key).call(item);
    if (side === "left" ? isLess(rank, target) : !isLess(target, rank)) low = addInts(middle, 1);
    else high = middle;
  }
  return low;
}

const SIGNATURE = "a, x, lo=0, hi=None, *, key=None";

function finder(side: Side): FunctionDefinition {
  return {
    signature: SIGNATURE,
    doc: `Where x belongs in the sorted sequence a: to the ${side} of any equal items.`,
    shortcut: (sequence, target, excess) =>
      sequence === undefined || target === undefined || excess !== undefined
        ? undefined
        : bisect(side, sequence, target, 0, None, None),
    call: (sequence, target, lo, hi, key) => bisect(side, sequence, target, lo, hi, key),
  };
}

function inserter(side: Side): FunctionDefinition {
  return {
    signature: SIGNATURE,
    doc: `Inserts x in the sorted sequence a, to the ${side} of any equal items.`,
    call(sequence, item, lo, hi, key) {
      const index = bisect(side, sequence, key === None ? item : callee(key).call(item), lo, hi, key);
      callMethod(sequence, "insert", index, item);
      return None;
    },
  };
}

export const bisectModule: NativeModule = {
  name: "_bisect",
  doc: "Binary search in sorted sequences.",
  functions: {
    bisect_right: finder("right"),
    insort_right: inserter("right"),
    bisect_left: finder("left"),
    insort_left: inserter("left"),
  },
};
