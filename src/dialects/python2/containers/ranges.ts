/** `xrange`, which has the layout of 3.13's `range`, and the function `range`, which makes a list. */

import { checkedLength, findSubscript, fitsInWord, wholeLength } from "../../../runtime/conversions.ts";
import { builtinFunction } from "../../../runtime/define/builtin-function.ts";
import { fastSlots, type MethodTable, methods } from "../../../runtime/define/methods.ts";
import { indexError, overflowError, typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { intValue, PyFloat, PyList, typeName } from "../../../runtime/values.ts";
import { addInts } from "../../../types/int/arithmetic.ts";
import { reduction } from "../../../types/object/reduction.ts";
import { iterateRange, iterateRangeBackwards } from "../../../types/range/iterators.ts";
import { longRangeIteratorMethods, rangeIteratorMethods } from "../../../types/range/methods.ts";
import { PyRange, RangeType } from "../../../types/range/range.ts";
import { findInteger, longArgument } from "../arguments/integers.ts";
import { cmp } from "../comparison/cmp.ts";
import { longOf, MAX_INT, MIN_INT } from "../numbers/long.ts";

function newXrange(first: Value, second: Value | undefined, third: Value): PyRange {
  const start = second === undefined ? 0 : longArgument(first);
  const stop = longArgument(second ?? first);
  const step = longArgument(third);
  if (step === 0) throw valueError("xrange() arg 3 must not be zero");
  const range = new PyRange(start, stop, step);
  if (!fitsInWord(range.length)) throw overflowError("xrange() result has too many items");
  return range;
}

/** An `xrange` keeps its length and forgets its stop, so this is the step after its last item. */
function boundsOf(range: PyRange): Int[] {
  const stop = range.at(range.length);
  const limit = stop > 0 ? MAX_INT : MIN_INT;
  return [range.start, fitsInWord(stop) ? stop : limit, range.step];
}

function describe(range: PyRange): string {
  const [start, stop, step] = boundsOf(range);
  return `xrange(${(step !== 1 ? [start, stop, step] : start !== 0 ? [start, stop] : [stop]).join(", ")})`;
}

function itemOf(range: PyRange, key: Value): Value {
  const subscript = findSubscript(key);
  if (subscript === undefined) throw typeError(`sequence index must be integer, not '${typeName(key)}'`);
  const index = intValue(key) ?? subscript;
  const position = index < 0 ? addInts(index, range.length) : index;
  if (position < 0 || position >= range.length) throw indexError("xrange object index out of range");
  return range.at(position);
}

export const xrangeTables: readonly MethodTable[] = [
  methods(RangeType, () => ({
    __new__: {
      signature: "start, stop=?, step=1, /",
      arityError: () => "xrange() requires 1-3 int arguments",
      create: (_cls, first, second?: Value, third: Value = 1) => newXrange(first, second, third),
    },
    __repr__: { call: describe },
    __iter__: { call: iterateRange },
    __reversed__: { signature: "", doc: "An iterator from last to first.", call: iterateRangeBackwards },
    __len__: { call: (range) => wholeLength(checkedLength(range.length)) },
    __getitem__: { call: itemOf },
    __reduce__: {
      signature: "",
      doc: "How to pickle the range.",
      call: (range) => reduction(RangeType, boundsOf(range)),
    },
  })),
  fastSlots(RangeType, {
    slotIterate() {
      return iterateRange(this);
    },
    slotContains(item) {
      return (typeof item === "number" ? this.positionOf(item) : this.search(item)) !== undefined;
    },
  }),
  rangeIteratorMethods,
  longRangeIteratorMethods,
];

function rangeBound(value: Value, role: string): Int {
  const integer = value instanceof PyFloat ? undefined : findInteger(value);
  if (integer === undefined) throw typeError(`range() integer ${role} argument expected, got ${typeName(value)}.`);
  return integer;
}

function listRange(first: Value, second?: Value, third: Value = 1): Value {
  const stop = rangeBound(second ?? first, "end");
  const start = second === undefined ? 0 : rangeBound(first, "start");
  const step = rangeBound(third, "step");
  const isWide = !fitsInWord(start) || !fitsInWord(stop) || !fitsInWord(step);
  if (isWide && intValue(third) !== undefined ? cmp(third, 0) === 0 : step === 0)
    throw valueError("range() step argument must not be zero");
  const range = new PyRange(start, stop, step);
  if (!fitsInWord(range.length)) throw overflowError("range() result has too many items");
  const items = range.toItems();
  if (!isWide) return new PyList(items);
  return new PyList(items.map((_, position) => longOf(range.at(position))));
}

export function newRangeFunction(module: string): Value {
  const doc = "A list of evenly spaced integers: range(stop) or range(start, stop, step). The stop itself is left out.";
  return builtinFunction("range", { signature: "start, stop=?, step=1, /", doc, call: listRange }, module);
}
