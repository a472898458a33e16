/** The methods of `ndarray` that reduce, sort and search it. */
import { isTrue } from "../../../runtime/conversions.ts";
import { type Member, methods } from "../../../runtime/define/methods.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { getItem } from "../../../runtime/operators/items.ts";
import { None } from "../../../runtime/values.ts";
import { toArray } from "../construct.ts";
import { ArrayType, checkWriteable, type NDArray } from "../core/array.ts";
import { BOOL } from "../core/dtype.ts";
import { optionalDType } from "../core/dtype-names.ts";
import { arrayOrScalar } from "../core/scalars.ts";
import { isSameShape } from "../core/shapes.ts";
import { assign } from "../loops/copy.ts";
import { dot, matmul } from "../matrices/products.ts";
import { nonzeroTuple, repeat, toOutput } from "../routines/arranging.ts";
import { alongAxis, argsort, checkSortOptions, findExtreme, searchSorted, sortInPlace } from "../routines/sorting.ts";
import { checkOutputCast } from "../ufuncs/apply.ts";
import { accumulate } from "../ufuncs/reduce.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import type { Ufunc } from "../ufuncs/ufunc.ts";
import { reduceWith } from "./ufunc-methods.ts";

/** A result, or else the `out` argument once it has been copied there. */
function delivered(result: Value, given: Value, complaint: string): Value {
  const out = toOutput(given);
  if (out === undefined) return result;
  const array = toArray(result);
  if (!isSameShape(out.shape, array.shape)) throw valueError(complaint);
  checkWriteable(out, "output array");
  assign(out, array);
  return out;
}

export function dotInto(a: Value, b: Value, out: Value): Value {
  const result = dot(a, b);
  if (out === None) return result;
  const complaint =
    "output array is not acceptable (must have the right datatype, number of dimensions, and be a C-Array)";
  const target = toOutput(out, "'out' must be an array");
  if (target?.dtype !== toArray(result).dtype || !target.isContiguous) throw valueError(complaint);
  return delivered(result, out, "output array has wrong dimensions");
}

export function matmulInto(a: Value, b: Value, out: Value): Value {
  const result = matmul(a, b);
  const target = toOutput(out, "return arrays must be of ArrayType");
  if (target !== undefined) checkOutputCast("matmul", toArray(result).dtype, target.dtype, "same_kind");
  return delivered(result, out, "matmul: Output operand 0 does not have the shape of the product");
}

function total(ufunc: Ufunc, doc: string): Member<NDArray> {
  return {
    signature: "axis=None, dtype=None, out=None, keepdims=False, initial=?, where=True",
    doc,
    call: (array, ...options) => reduceWith(ufunc, array, ...options),
  };
}

function extreme(ufunc: Ufunc, doc: string): Member<NDArray> {
  return {
    signature: "axis=None, out=None, keepdims=False, initial=?, where=True",
    doc,
    call: (array, axis, ...options) => reduceWith(ufunc, array, axis, None, ...options),
  };
}

function truth(ufunc: Ufunc, doc: string): Member<NDArray> {
  return {
    signature: "axis=None, out=None, keepdims=False, *, where=True",
    doc,
    call: (array, axis, out, keepdims, where) => reduceWith(ufunc, array, axis, BOOL, out, keepdims, undefined, where),
  };
}

function running(ufunc: Ufunc, doc: string): Member<NDArray> {
  return {
    signature: "axis=None, dtype=None, out=None",
    doc,
    call: (array, axis, dtype, out) =>
      accumulate(ufunc, ...alongAxis(array, axis), { dtype: optionalDType(dtype), out: toOutput(out) }),
  };
}

function position(name: "argmax" | "argmin", doc: string): Member<NDArray> {
  return {
    signature: "axis=None, out=None, *, keepdims=False",
    doc,
    call: (array, axis, out, keepdims) =>
      delivered(
        arrayOrScalar(findExtreme(name, array, axis, isTrue(keepdims))),
        out,
        `output array does not match result of np.${name}.`,
      ),
  };
}

const SORTING = "axis=-1, kind=None, order=None, *, stable=None";

export const arrayComputations = methods(ArrayType, () => ({
  sum: total(UFUNCS.add, "The sum of the items, over all or some axes."),
  prod: total(UFUNCS.multiply, "The product of the items, over all or some axes."),
  max: extreme(UFUNCS.maximum, "The greatest item, over all or some axes."),
  min: extreme(UFUNCS.minimum, "The least item, over all or some axes."),
  any: truth(UFUNCS.logical_or, "Whether any item is true, over all or some axes."),
  all: truth(UFUNCS.logical_and, "Whether every item is true, over all or some axes."),
  cumsum: running(UFUNCS.add, "The running sums along an axis."),
  cumprod: running(UFUNCS.multiply, "The running products along an axis."),
  argmax: position("argmax", "The index of the first greatest item along an axis."),
  argmin: position("argmin", "The index of the first least item along an axis."),
  nonzero: { signature: "", doc: "The indices of the true items, as an array for each axis.", call: nonzeroTuple },
  dot: { signature: "other, /, out=None", doc: "The dot product with another array.", call: dotInto },
  repeat: { signature: "repeats, /, axis=None", doc: "A copy in which each item is repeated.", call: repeat },
  sort: {
    signature: SORTING,
    doc: "Sorts along an axis, in place.",
    call(array, axis, kind, order, stable) {
      checkSortOptions(kind, order, stable);
      sortInPlace(array, axis);
      return None;
    },
  },
  argsort: {
    signature: SORTING,
    doc: "The indices that would sort the array along an axis.",
    call(array, axis, kind, order, stable) {
      checkSortOptions(kind, order, stable);
      return argsort(array, axis);
    },
  },
  searchsorted: {
    signature: "v, side='left', sorter=None",
    doc: "Where values would go in this sorted array.",
    call: (array, values, side, sorter) =>
      arrayOrScalar(searchSorted(sorter === None ? array : toArray(getItem(array, toArray(sorter))), values, side)),
  },
}));
