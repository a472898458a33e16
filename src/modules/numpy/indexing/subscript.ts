/** `array[key]` and `array[key] = value`. */
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { PyList, PyTuple } from "../../../runtime/values.ts";
import { buildArray, toArray } from "../construct.ts";
import { checkWriteable, NDArray } from "../core/array.ts";
import { BOOL, OBJECT } from "../core/dtype.ts";
import { toItem } from "../core/items.ts";
import { arrayOrScalar, boxAt, Int64Scalar, isScalar } from "../core/scalars.ts";
import { isSameShape } from "../core/shapes.ts";
import { assign, castTo, fill } from "../loops/copy.ts";
import { checkedIndex, select } from "./keys.ts";
import { assignWhere, countNonzero, selectWhere } from "./masks.ts";
import { gather, scatter } from "./picking.ts";

function smallIndex(key: Value): number | undefined {
  if (typeof key === "number") return key;
  if (key instanceof NDArray) return key.shape.length === 0 && key.dtype.isInteger ? Number(key.read(0)) : undefined;
  return key instanceof Int64Scalar && typeof key.item === "number" ? key.item : undefined;
}

/** The place of the item that a key names with an integer for each axis, or -1 for any other key. */
function placeOfItem({ shape, strides, offset }: NDArray, key: Value): number {
  if (shape.length === 1) {
    const index = smallIndex(key);
    return index === undefined ? -1 : offset + checkedIndex(index, 0, shape[0]) * strides[0];
  }
  if (!(key instanceof PyTuple) || key.items.length !== shape.length) return -1;
  let place = offset;
  for (let axis = 0; axis < shape.length; axis++) {
    const index = smallIndex(key.items[axis]);
    if (index === undefined || index < -shape[axis] || index >= shape[axis]) return -1;
    place += (index < 0 ? index + shape[axis] : index) * strides[axis];
  }
  return place;
}

function isWholeMask(array: NDArray, key: Value): key is NDArray {
  return key instanceof NDArray && key.dtype === BOOL && isSameShape(key.shape, array.shape);
}

/** `array[index]`, for an index that is within the first axis. */
export function rowOf(array: NDArray, index: number): Value {
  const { shape, strides } = array;
  const place = array.offset + index * strides[0];
  return shape.length === 1 ? boxAt(array, place) : array.view(shape.slice(1), strides.slice(1), place);
}

function getOther(array: NDArray, key: Value): Value {
  const index = key instanceof NDArray ? undefined : smallIndex(key);
  if (index !== undefined && array.shape.length > 0) return rowOf(array, checkedIndex(index, 0, array.shape[0]));
  if (isWholeMask(array, key)) return selectWhere(array, key);
  const selection = select(array, key);
  const result = selection.pickers.length === 0 ? selection.view : gather(selection);
  return selection.isItem ? arrayOrScalar(result) : result;
}

export function getItem(array: NDArray, key: Value): Value {
  const place = placeOfItem(array, key);
  return place >= 0 ? boxAt(array, place) : getOther(array, key);
}

/** `target[...] = value`. */
export function assignValue(target: NDArray, value: Value): void {
  const { dtype, shape } = target;
  if (value instanceof NDArray) assign(target, value);
  else if (typeof value !== "object" || isScalar(value)) fill(target, toItem(dtype, value));
  else if (dtype === OBJECT) assign(target, buildArray(value, dtype, shape.length));
  else {
    const source = buildArray(value, dtype);
    if (source.shape.length > shape.length && value.type.lookup("__array__") === undefined) {
      throw valueError(
        "setting an array element with a sequence. " +
          `The requested array would exceed the maximum number of dimension of ${shape.length}.`,
      );
    }
    assign(target, source);
  }
}

function assignThroughMask(array: NDArray, mask: NDArray, value: Value): void {
  const values = toArray(value, array.dtype);
  const dimensions = values.shape.length;
  const subject = "NumPy boolean array indexing assignment";
  if (dimensions > 1)
    throw typeError(`${subject} requires a 0 or 1-dimensional input, input has ${dimensions} dimensions`);
  if (values.size !== 1 && values.size !== countNonzero(mask)) {
    throw valueError(
      `${subject} cannot assign ${values.size} input values to the ` +
        `${countNonzero(mask)} output values where the mask is true`,
    );
  }
  assignWhere(array, mask, values);
}

function setOther(array: NDArray, key: Value, value: Value): void {
  const mask = key instanceof PyList || typeof key === "boolean" ? toArray(key) : key;
  if (isWholeMask(array, mask)) {
    assignThroughMask(array, mask, value);
    return;
  }
  const selection = select(array, key);
  const { view, pickers, isItem } = selection;
  if (pickers.length > 0) scatter(selection, castTo(toArray(value, array.dtype), array.dtype));
  else if (isItem && view.shape.length === 0) view.write(0, toItem(view.dtype, value));
  else assignValue(view, value);
}

export function setItem(array: NDArray, key: Value, value: Value): void {
  checkWriteable(array);
  const place = placeOfItem(array, key);
  const { dtype } = array;
  if (place < 0) setOther(array, key, value);
  else
    dtype.write(
      array.data,
      place,
      value instanceof Int64Scalar && value.dtype === dtype ? value.item : toItem(dtype, value),
    );
}
