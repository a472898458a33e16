/** Views that rearrange axes, and the reading of shapes and axes from arguments. */
import { findIndex, repr, str, toIndex } from "../../../runtime/conversions.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { collect, isIterable } from "../../../runtime/iteration.ts";
import type { Value } from "../../../runtime/object.ts";
import { None, PyTuple, strValue, typeName } from "../../../runtime/values.ts";
import { checkDimensions, isColumnMajor, NDArray, packedStrides, type Shape } from "./array.ts";
import { numpyError, shapeText } from "./errors.ts";
import { isScalar } from "./scalars.ts";

export function axesUpTo(count: number): number[] {
  const axes: number[] = [];
  for (let axis = 0; axis < count; axis++) axes.push(axis);
  return axes;
}

export function isSameShape(a: Shape, b: Shape): boolean {
  if (a === b) return true;
  if (a.length !== b.length) return false;
  for (let axis = 0; axis < a.length; axis++) if (a[axis] !== b[axis]) return false;
  return true;
}

function toLength(value: Value): number {
  if (typeof value === "boolean") throw typeError("an integer is required");
  const length = Number(toIndex(value));
  if (Math.abs(length) > 2 ** 63) throw valueError("Maximum allowed dimension exceeded");
  return length;
}

/** One integer or a sequence of them. */
export function toIntegers(value: Value): number[] {
  if (typeof value === "number") return [value];
  const isSequence = value instanceof NDArray ? value.shape.length > 0 : isIterable(value) && !isScalar(value);
  if (isSequence) return collect(value).map(toLength);
  if (findIndex(value) !== undefined) return [toLength(value)];
  throw typeError(`expected a sequence of integers or a single integer, got '${repr(value)}'`);
}

export function toShape(value: Value): Shape {
  if (value === None) throw typeError("Use () not None as shape arguments");
  const shape = toIntegers(value);
  checkDimensions(shape.length);
  if (shape.some((length) => length < 0)) throw valueError("negative dimensions are not allowed");
  return shape;
}

export function toAxis(value: Value, dimensions: number, prefix: Value = None): number {
  const axis = toLength(value);
  if (axis < -dimensions || axis >= dimensions) throw numpyError("AxisError", axis, dimensions, prefix);
  return axis < 0 ? axis + dimensions : axis;
}

/** The `axis` of a reduction: None, an integer or a tuple. */
export function toAxes(value: Value, dimensions: number): number[] {
  if (value === None) return axesUpTo(dimensions);
  if (!(value instanceof PyTuple))
    return dimensions === 0 && (value === 0 || value === -1) ? [] : [toAxis(value, dimensions)];
  const axes = value.items.map((item) => toAxis(item, dimensions));
  if (new Set(axes).size < axes.length) throw valueError("duplicate value in 'axis'");
  return axes;
}

export type Order = "C" | "F" | "A" | "K";

export function toOrder(value: Value | undefined, fallback: Order): Order {
  if (value === undefined || value === None) return fallback;
  const letter = strValue(value)?.toUpperCase();
  if (letter === "C" || letter === "F" || letter === "A" || letter === "K") return letter;
  if (letter === undefined) throw typeError(`order must be str, not ${typeName(value)}`);
  throw valueError(`order must be one of 'C', 'F', 'A', or 'K' (got '${str(value)}')`);
}

/** The axes from the slowest to the fastest, as an order lays out a copy of an array. Undefined means row-major. */
export function layoutOf(array: NDArray, order: Order): Shape | undefined {
  if (order === "C" || (order !== "F" && array.isContiguous)) return undefined;
  const axes = axesUpTo(array.shape.length);
  if (order === "F" || isColumnMajor(array)) return axes.reverse();
  return order === "A" ? undefined : axes.sort((a, b) => Math.abs(array.strides[b]) - Math.abs(array.strides[a]));
}

export function transposed(array: NDArray, axes: Shape = axesUpTo(array.shape.length).reverse()): NDArray {
  return array.view(
    axes.map((axis) => array.shape[axis]),
    axes.map((axis) => array.strides[axis]),
  );
}

export function withAxisLast(array: NDArray, axis: number): NDArray {
  const last = array.shape.length - 1;
  return axis === last ? array : transposed(array, [...axesUpTo(last + 1).toSpliced(axis, 1), axis]);
}

export function sliceOfAxis(array: NDArray, axis: number, start: number, count: number): NDArray {
  return array.view(array.shape.with(axis, count), array.strides, array.offset + start * array.strides[axis]);
}

/** The strides that give the same items another shape, if any do. */
export function stridesForShape(array: NDArray, shape: Shape): Shape | undefined {
  if (array.isContiguous) return packedStrides(shape);
  const strides = shape.slice();
  // Both shapes are walked from the end. `room` is what is left of the current run of evenly spaced items.
  let [source, room, stride] = [array.shape.length - 1, 1, 1];
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    while (room % shape[axis] !== 0) {
      if (array.shape[source] !== 1) {
        if (room === 1) stride = array.strides[source];
        else if (array.strides[source] !== stride * room) return undefined;
        room *= array.shape[source];
      }
      source--;
    }
    strides[axis] = stride;
    stride *= shape[axis];
    room /= shape[axis];
  }
  return strides;
}

export function findBroadcastShape(arrays: readonly NDArray[]): Shape | undefined {
  let result = arrays[0].shape;
  for (const { shape } of arrays) {
    if (isSameShape(shape, result) || shape.length === 0) continue;
    const [merged, other] = shape.length > result.length ? [shape.slice(), result] : [result.slice(), shape];
    for (let axis = 0, at = merged.length - other.length; axis < other.length; axis++, at++) {
      if (merged[at] === 1) merged[at] = other[axis];
      else if (other[axis] !== 1 && other[axis] !== merged[at]) return undefined;
    }
    result = merged;
  }
  return result;
}

export function shapesText(arrays: readonly NDArray[]): string {
  return arrays.map(({ shape }) => `${shapeText(shape)} `).join("");
}

export function broadcastShape(arrays: readonly NDArray[]): Shape {
  const shape = findBroadcastShape(arrays);
  if (shape === undefined)
    throw valueError(`operands could not be broadcast together with shapes ${shapesText(arrays)}`);
  return shape;
}

/** Whether an array can be assigned to a shape. Axes of length 1 in front of it are ignored. */
export function canBroadcast({ shape }: NDArray, target: Shape): boolean {
  const extra = target.length - shape.length;
  return shape.every((length, axis) => length === 1 || length === target[axis + extra]);
}

/** The strides that repeat an array to fill a shape to which it can be broadcast. */
export function broadcastStrides({ shape, strides }: NDArray, target: Shape): Shape {
  if (shape === target) return strides;
  const extra = target.length - shape.length;
  return target.map((length, axis) => (shape[axis - extra] === length ? strides[axis - extra] : 0));
}

export function broadcastTo(array: NDArray, shape: Shape): NDArray {
  return isSameShape(array.shape, shape) ? array : array.view(shape, broadcastStrides(array, shape));
}

function extentOf({ shape, strides, offset, dtype }: NDArray): [number, number] {
  let [low, high] = [offset, offset + 1];
  shape.forEach((length, axis) => {
    if (strides[axis] < 0) low += (length - 1) * strides[axis];
    else high += (length - 1) * strides[axis];
  });
  return [low * dtype.itemSize, high * dtype.itemSize];
}

/** Whether the stretches of memory that two arrays span have a byte in common. */
export function mayOverlap(a: NDArray, b: NDArray): boolean {
  if ((a.base ?? a) !== (b.base ?? b) || a.size === 0 || b.size === 0) return false;
  const [[lowA, highA], [lowB, highB]] = [extentOf(a), extentOf(b)];
  return lowA < highB && lowB < highA;
}

export function isSameView(a: NDArray, b: NDArray): boolean {
  return (
    a.data === b.data && a.offset === b.offset && isSameShape(a.shape, b.shape) && isSameShape(a.strides, b.strides)
  );
}
