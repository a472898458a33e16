import { toIndex } from "../../runtime/conversions.ts";
import { comparisons, methods } from "../../runtime/define/methods.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { hashItems, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { None, NotImplemented, PySlice, type PyTuple, SliceType, tupleOf } from "../../runtime/values.ts";
import { compareSequences } from "../sequence/compare.ts";
import { itemsText } from "../sequence/text.ts";
import { exactSliceIndices } from "./indices.ts";

function partsOf(slice: PySlice): PyTuple {
  return tupleOf([slice.start, slice.stop, slice.step]);
}

export const sliceMethods = methods(SliceType, () => ({
  __new__: {
    signature: "start, stop=?, step=None, /",
    create: (_cls, first, stop?: Value, step: Value = None) =>
      stop === undefined ? new PySlice(None, first, None) : new PySlice(first, stop, step),
  },
  __repr__: { call: (slice) => `slice(${itemsText(partsOf(slice))})` },
  __hash__: { call: (slice) => wholeHash(hashItems(partsOf(slice).items, false)) },
  ...comparisons<PySlice>((operator, slice, other) =>
    other instanceof PySlice ? compareSequences(operator, partsOf(slice), partsOf(other)) : NotImplemented,
  ),
  __reduce__: { signature: "", doc: "How to pickle the slice.", call: (slice) => tupleOf([SliceType, partsOf(slice)]) },
  indices: {
    signature: "length, /",
    doc: "The start, stop and step that the slice comes to on a sequence of this length.",
    call(slice, length) {
      const size = toIndex(length);
      if (size < 0) throw valueError("length should not be negative");
      const { start, stop, step } = exactSliceIndices(slice, size);
      return tupleOf([start, stop, step]);
    },
  },
  start: { isMember: true, get: (slice) => slice.start },
  stop: { isMember: true, get: (slice) => slice.stop },
  step: { isMember: true, get: (slice) => slice.step },
}));
