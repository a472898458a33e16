/** The attributes of `ndarray`, and the methods that copy or rearrange it. */
import { isTrue } from "../../../runtime/conversions.ts";
import { type Member, methods } from "../../../runtime/define/methods.ts";
import { attributeError, indexError, typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { checkSize } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { setItem } from "../../../runtime/operators/items.ts";
import { Ellipsis, None, PyBytes, PyList, type PyTuple, tupleOf } from "../../../runtime/values.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import {
  ArrayType,
  checkWriteable,
  isColumnMajor,
  isRowMajor,
  type NDArray,
  newArray,
  plainValue,
  type Shape,
} from "../core/array.ts";
import { toDType } from "../core/dtype-names.ts";
import { fromLibrary, unsupported } from "../core/errors.ts";
import { toItem } from "../core/items.ts";
import { castingOf, checkCast } from "../core/promotion.ts";
import {
  axesUpTo,
  sliceOfAxis,
  stridesForShape,
  toAxes,
  toAxis,
  toIntegers,
  toOrder,
  toShape,
  transposed,
} from "../core/shapes.ts";
import { checkedIndex } from "../indexing/keys.ts";
import { assignValue } from "../indexing/subscript.ts";
import { copyInto, copyOf, fill } from "../loops/copy.ts";
import { fittedShape, ravel, reshapeInOrder } from "../routines/arranging.ts";
import { bytesOf, partView, viewAs } from "../routines/bytes.ts";
import { hasOrder } from "../routines/creation.ts";
import { isPython2 } from "./operators.ts";

function toList(array: NDArray, axis: number, place: number): Value {
  const { dtype, data, shape, strides } = array;
  if (axis === shape.length) return plainValue(dtype, dtype.read(data, place));
  const items: Value[] = [];
  for (let i = 0; i < shape[axis]; i++) items.push(toList(array, axis + 1, place + i * strides[axis]));
  return new PyList(items);
}

/** Integers that are given either one by one or as one sequence. */
function integersIn({ items }: PyTuple): number[] {
  return toIntegers(items.length === 1 ? items[0] : tupleOf(items));
}

function itemOf(array: NDArray, indices: readonly number[]): Value {
  const { shape, strides, size, dtype } = array;
  if (indices.length === 0 && size !== 1) throw valueError("can only convert an array of size 1 to a Python scalar");
  if (indices.length <= 1) {
    const [index = 0] = indices;
    if (shape.length === 1) checkedIndex(index, 0, size);
    if (index < -size || index >= size) throw indexError(`index ${index} is out of bounds for size ${size}`);
    return array.itemAt(index < 0 ? index + size : index);
  }
  if (indices.length !== shape.length) throw valueError("incorrect number of indices for array");
  const place = indices.reduce(
    (sum, index, axis) => sum + checkedIndex(index, axis, shape[axis]) * strides[axis],
    array.offset,
  );
  return plainValue(dtype, dtype.read(array.data, place));
}

function setShape(array: NDArray, shape: Shape): void {
  const strides = stridesForShape(array, shape);
  if (strides === undefined)
    throw attributeError(
      "Incompatible shape for in-place modification. Use `.reshape()` to make a copy with the desired shape.",
    );
  Object.assign(array, { shape, strides, isContiguous: isRowMajor(shape, strides) });
}

function resize(array: NDArray, shape: Shape): void {
  const isByColumn = !array.isContiguous;
  if (isByColumn && !isColumnMajor(array)) throw valueError("resize only works on single-segment arrays");
  const resized = newArray(array.dtype, shape, isByColumn ? axesUpTo(shape.length).reverse() : undefined);
  if (resized.size !== array.size) {
    if (array.base !== undefined) throw valueError("cannot resize this array: it does not own its data");
    if (array.dtype.kind === "O") fill(resized, 0);
    const [to, from] = [resized, array].map((each) =>
      sliceOfAxis(ravel(each, "K", false), 0, 0, Math.min(array.size, resized.size)),
    );
    copyInto(to, from);
    array.data = resized.data;
  }
  Object.assign(array, { shape, strides: resized.strides, size: resized.size, isContiguous: resized.isContiguous });
}

function zerosLike(array: NDArray): NDArray {
  const zeros = newArray(array.dtype, array.shape);
  if (array.dtype.kind === "O") fill(zeros, 0);
  return Object.assign(zeros, { isWriteable: false });
}

function part(lane: number, doc: string, ofReal: (array: NDArray) => NDArray): Member<NDArray> {
  return {
    doc,
    get: (array) => (array.dtype.kind === "c" ? partView(array, lane) : ofReal(array)),
    set(array, value) {
      if (array.dtype.kind !== "c" && lane === 1) throw typeError("array does not have imaginary part to set");
      checkWriteable(array);
      assignValue(array.dtype.kind === "c" ? partView(array, lane) : array, value ?? None);
    },
  };
}

function swapped(array: NDArray, a: number, b: number): NDArray {
  return transposed(array, axesUpTo(array.shape.length).with(a, b).with(b, a));
}

export const arrayAttributes = methods(ArrayType, () => ({
  shape: {
    doc: "The length of each axis.",
    get: ({ shape }) => tupleOf(shape),
    set(array, shape) {
      if (shape === undefined) throw attributeError("Cannot delete array shape");
      setShape(array, fittedShape(array.size, toIntegers(shape)));
    },
  },
  ndim: { doc: "How many axes there are.", get: ({ shape }) => shape.length },
  size: { doc: "How many items there are.", get: ({ size }) => size },
  dtype: {
    doc: "The type of the items.",
    get: ({ dtype }) => dtype,
    set() {
      throw unsupported("assignment to the dtype of an array: use view or astype");
    },
  },
  itemsize: { doc: "The bytes in one item.", get: ({ dtype }) => dtype.itemSize },
  nbytes: { doc: "The bytes in all the items.", get: ({ dtype, size }) => dtype.itemSize * size },
  strides: {
    doc: "The bytes from one item to the next, along each axis.",
    get: ({ dtype, strides }) => tupleOf(strides.map((stride) => stride * dtype.itemSize + 0)),
  },
  base: { doc: "The array whose memory a view shares, or None.", get: ({ base }) => base ?? None },
  device: { doc: "Where the array is kept.", get: () => "cpu" },
  T: { doc: "A view with the axes reversed.", get: (array) => transposed(array) },
  mT: {
    doc: "A view with the last two axes swapped.",
    get(array) {
      const { length } = array.shape;
      if (length < 2) throw valueError("matrix transpose with ndim < 2 is undefined");
      return swapped(array, length - 2, length - 1);
    },
  },
  real: part(0, "The real parts.", (array) => array),
  imag: part(1, "The imaginary parts.", zerosLike),
  flat: {
    doc: "An iterator over all the items, which can be subscripted too.",
    get: (array) => fromLibrary("_iterators", "flatiter").call(array),
    set: (array, values) => setItem(fromLibrary("_iterators", "flatiter").call(array), Ellipsis, values ?? None),
  },
  flags: {
    doc: "How the array lies in memory, and whether it can be changed.",
    get: (array) =>
      fromLibrary("_methods", "flagsobj").call(array, array.isContiguous, isColumnMajor(array), array.isWriteable),
  },
  setflags: {
    signature: "write=None, align=None, uic=None",
    doc: "Makes the array writeable or read-only.",
    call(array, write, align, writesBack) {
      if ((align !== None && !isTrue(align)) || isTrue(writesBack))
        throw unsupported("the arguments align and uic of setflags");
      if (isTrue(write) && array.base?.isWriteable === false)
        throw valueError("cannot set WRITEABLE flag to True of this array");
      if (write !== None) array.isWriteable = isTrue(write);
      return None;
    },
  },
  item: {
    signature: "*args",
    doc: "One item, as a Python value.",
    call: (array, indices: PyTuple) => itemOf(array, integersIn(indices)),
  },
  tolist: {
    signature: "",
    doc: "The items as nested lists of Python values.",
    call(array) {
      checkSize(array.shape.reduce((count, length) => count * (length || 1), 1));
      return toList(array, 0, array.offset);
    },
  },
  tobytes: {
    signature: "order='C'",
    doc: "The bytes of the items.",
    call(array, order) {
      const bytes = bytesOf(ravel(array, toOrder(order, "C"), true));
      return isPython2() ? textOfUnits(bytes) : new PyBytes(bytes.slice());
    },
  },
  copy: { signature: "order='C'", doc: "A copy.", call: (array, order) => copyOf(array, toOrder(order, "C")) },
  __copy__: { signature: "", call: (array) => copyOf(array, "K") },
  astype: {
    signature: "dtype, order='K', casting='unsafe', subok=True, copy=True",
    doc: "A copy whose items are cast to a dtype.",
    call(array, given, order, casting, _subok, copy) {
      const named = toDType(given);
      const dtype = named.itemSize === 0 && array.dtype.kind === "U" ? array.dtype : named;
      if (!isTrue(copy) && dtype === array.dtype && hasOrder(array, toOrder(order, "K"))) return array;
      if (casting === "same_value")
        return fromLibrary("_methods", "check_same_values").call(array, copyOf(array, toOrder(order, "K"), dtype));
      checkCast(array.dtype, dtype, castingOf(casting), array.shape.length === 0 ? "scalar" : undefined);
      return copyOf(array, toOrder(order, "K"), dtype);
    },
  },
  view: {
    signature: "dtype=?",
    doc: "Another array on the same memory, which it may read as another dtype.",
    call: (array, dtype?: Value) =>
      viewAs(array, dtype === undefined || dtype === ArrayType ? array.dtype : toDType(dtype)),
  },
  fill: {
    signature: "value, /",
    doc: "Sets every item.",
    call(array, value) {
      checkWriteable(array);
      fill(array, toItem(array.dtype, value));
      return None;
    },
  },
  reshape: {
    signature: "*shape, order='C', copy=None",
    doc: "The same items in another shape, as a view if that can be.",
    call(array, shape: PyTuple, order, copy) {
      if (shape.items.length === 0) throw typeError("reshape() takes exactly 1 argument (0 given)");
      const result = reshapeInOrder(isTrue(copy) ? copyOf(array) : array, integersIn(shape), toOrder(order, "C"));
      if (copy === false && result.data !== array.data)
        throw valueError("Unable to avoid creating a copy while reshaping.");
      return result;
    },
  },
  resize: {
    signature: "*new_shape, refcheck=True",
    doc: "Changes the shape in place, dropping items or adding zeros.",
    call(array, shape: PyTuple) {
      resize(array, toShape(tupleOf(integersIn(shape))));
      return None;
    },
  },
  ravel: {
    signature: "order='C'",
    doc: "The items in one axis, as a view if that can be.",
    call: (array, order) => ravel(array, toOrder(order, "C"), false),
  },
  flatten: {
    signature: "order='C'",
    doc: "A copy of the items in one axis.",
    call: (array, order) => ravel(array, toOrder(order, "C"), true),
  },
  transpose: {
    signature: "*axes",
    doc: "A view with the axes reversed, or in a given order.",
    call(array, given: PyTuple) {
      if (given.items.length === 0 || given.items[0] === None) return transposed(array);
      const order = integersIn(given);
      if (order.length !== array.shape.length) throw valueError("axes don't match array");
      const axes = order.map((axis) => toAxis(axis, order.length));
      if (new Set(axes).size < axes.length) throw valueError("repeated axis in transpose");
      return transposed(array, axes);
    },
  },
  swapaxes: {
    signature: "axis1, axis2, /",
    doc: "A view with two axes swapped.",
    call: (array, a, b) =>
      swapped(array, toAxis(a, array.shape.length, "axis1"), toAxis(b, array.shape.length, "axis2")),
  },
  squeeze: {
    signature: "axis=None",
    doc: "A view without the axes of length 1.",
    call(array, given) {
      const { shape } = array;
      const axes = toAxes(given, shape.length).filter((axis) => given !== None || shape[axis] === 1);
      if (axes.some((axis) => shape[axis] !== 1))
        throw valueError("cannot select an axis to squeeze out which has size not equal to one");
      const kept = axesUpTo(shape.length).filter((axis) => !axes.includes(axis));
      return axes.length === 0 ? array : transposed(array, kept);
    },
  },
}));
