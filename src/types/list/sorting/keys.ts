/** Choosing how to compare, after one look at all the keys. */
import { isTrue } from "../../../runtime/conversions.ts";
import type { Value } from "../../../runtime/object.ts";
import { isLess, orderText, sameOrEqual } from "../../../runtime/operators/compare.ts";
import { specialMethod } from "../../../runtime/special.ts";
import type { PyType } from "../../../runtime/type.ts";
import { NotImplemented, PyFloat, PyTuple, TupleType, typeOf } from "../../../runtime/values.ts";
import type { Less } from "./merge.ts";
import { plainNumber } from "./radix.ts";

const SAMPLES = 32;

/** `<` for these keys. It may skip the checks that they are all known to pass. */
export function chooseLess(keys: readonly Value[]): Less<Value> {
  const type = typeOf(keys[0]);
  for (let i = 1; i < keys.length; i++) if (typeOf(keys[i]) !== type) return isLess;
  if (type === TupleType) return tupleLess(keys);
  if (typeof keys[0] === "string") return isTextLess;
  if (!type.isHeap) return keys[0] instanceof PyFloat ? isFloatLess : isLess;
  return instanceOrder.chooseLess(type);
}

/** `<` for keys that are all of one class that a program made. */
export const instanceOrder = { chooseLess: askingMethodFirst };

/** Like CPython, this asks `__lt__` once on its own, and again as part of the whole protocol if it declines. */
function askingMethodFirst(type: PyType): Less<Value> {
  const method = specialMethod(type, "__lt__");
  return (left, right) => {
    const result = method !== undefined && typeOf(left) === type ? method.call(left, right) : NotImplemented;
    if (typeof result === "boolean") return result;
    return result === NotImplemented ? isLess(left, right) : isTrue(result);
  };
}

function isTextLess(left: Value, right: Value): boolean {
  return typeof left === "string" && typeof right === "string" && orderText(left, right) < 0;
}

function isFloatLess(left: Value, right: Value): boolean {
  return left instanceof PyFloat && right instanceof PyFloat && left.value < right.value;
}

function tupleLess(keys: readonly Value[]): Less<Value> {
  const heads: Value[] = [];
  for (const key of keys) if (key instanceof PyTuple && key.items.length > 0) heads.push(key.items[0]);
  const isHeadLess = heads.length < keys.length || typeOf(heads[0]) === TupleType ? isLess : chooseLess(heads);
  return (left, right) => {
    if (!(left instanceof PyTuple && right instanceof PyTuple)) return isLess(left, right);
    const shared = Math.min(left.items.length, right.items.length);
    for (let i = 0; i < shared; i++) {
      const a = left.items[i];
      const b = right.items[i];
      if (!sameOrEqual(a, b)) return i === 0 ? isHeadLess(a, b) : isLess(a, b);
    }
    return left.items.length < right.items.length;
  };
}

/** Roughly how two keys are ordered, found without running any Python code. NaN if that cannot be done. */
function glance(left: Value, right: Value): number {
  if (typeof left === "string" && typeof right === "string") return orderText(left, right);
  if (!(left instanceof PyTuple && right instanceof PyTuple)) return plainNumber(left) - plainNumber(right);
  const position = left.items.findIndex((item, i) => item !== right.items[i]);
  if (position < 0 || position >= right.items.length || left.items[position] instanceof PyTuple) return 0;
  return glance(left.items[position], right.items[position]);
}

/** Whether a sample of neighbours goes both ways. If not, the keys come in long runs, and merging those is quickest. */
export function looksShuffled(keys: readonly Value[]): boolean {
  let rises = 0;
  let falls = 0;
  for (let sample = 0; sample < SAMPLES; sample++) {
    // The golden ratio spreads the samples evenly, and in step with no pattern in the keys.
    const position = Math.floor(((sample * 0.618033988749895) % 1) * (keys.length - 1));
    const order = glance(keys[position], keys[position + 1]);
    if (order < 0) rises++;
    else if (order > 0) falls++;
  }
  return rises > 1 && falls > 1;
}
