/** Reading and assigning the items and slices of a memoryview. */
import { findIndex, findSubscript, isTrue } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { indexError, notImplementedError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { OverflowErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { Ellipsis, PyBytes, PyList, PySlice, PyTuple, typeName, typeOf } from "../../runtime/values.ts";
import { BufferFlags, withView } from "../bytes/buffer.ts";
import { findFloat } from "../float/convert.ts";
import { sliceIndices } from "../slice/indices.ts";
import { type Geometry, scatter } from "./geometry.ts";
import type { PyMemoryView } from "./memoryview.ts";
import { HALF_LIMIT, isInRange, nativeScalar, type Scalar } from "./scalars.ts";

function scalarOf({ format }: Geometry): Scalar {
  const scalar = nativeScalar(format);
  if (scalar === undefined) throw notImplementedError(`memoryview: format ${format} not supported`);
  return scalar;
}

export function readItem(view: PyMemoryView, position: number): Value {
  const { loan, geometry } = view.checked();
  return geometry.format === "B" ? loan.memory[position] : scalarOf(geometry).read(loan.fields, position, true);
}

function toNumber(scalar: Scalar, value: Value, format: string): Int {
  if (typeof value === "number" && scalar.kind === "int" && isInRange(scalar, value)) return value;
  const code = format.slice(-1);
  const invalid = (): Value => valueError(`memoryview: invalid value for format '${code}'`);
  let number: Int | undefined;
  if (scalar.kind === "bool") return Number(isTrue(value));
  if (scalar.kind === "int") {
    number = findIndex(value);
    if (number !== undefined && !isInRange(scalar, number)) throw invalid();
  } else if (scalar.kind === "float") {
    const found = attempt(() => [findFloat(value)], OverflowErrorType);
    number = found?.[0];
    if (found === undefined || (code === "e" && Number.isFinite(number) && Math.abs(number ?? 0) >= HALF_LIMIT))
      throw invalid();
  } else if (value instanceof PyBytes) {
    if (value.data.length !== 1) throw invalid();
    number = value.data[0];
  }
  if (number === undefined) throw typeError(`memoryview: invalid type for format '${code}'`);
  return number;
}

function writeItem(view: PyMemoryView, position: number, value: Value): void {
  const scalar = scalarOf(view.geometry);
  const number = toNumber(scalar, value, view.geometry.format);
  scalar.write(view.checked().loan.fields, position, number, true);
}

function distanceAlong({ shape, strides }: Geometry, axis: number, key: Value): number {
  const index = findSubscript(key) ?? 0;
  if (index < -shape[axis] || index >= shape[axis]) throw indexError(`index out of bounds on dimension ${axis + 1}`);
  return (index < 0 ? index + shape[axis] : index) * strides[axis];
}

function isIndex(key: Value): boolean {
  return typeof key === "number" || typeOf(key).lookup("__index__") !== undefined;
}

/** The position of the one item that a key picks, or undefined if the key is not of that kind. */
function findPosition(geometry: Geometry, key: Value, subViews: string): number | undefined {
  const rank = geometry.shape.length;
  if (isIndex(key)) {
    if (rank > 1) throw notImplementedError(`${subViews} are not implemented`);
    return geometry.offset + distanceAlong(geometry, 0, key);
  }
  if (!(key instanceof PyTuple) || !key.items.every(isIndex)) return undefined;
  const { items } = key;
  if (items.length < rank) throw notImplementedError("sub-views are not implemented");
  if (items.length > rank) throw typeError(`cannot index ${rank}-dimension view with ${items.length}-element tuple`);
  return items.reduce<number>(
    (position, item, axis) => position + distanceAlong(geometry, axis, item),
    geometry.offset,
  );
}

function sliced(geometry: Geometry, slice: PySlice): Geometry {
  const { offset, format, itemSize, shape, strides } = geometry;
  const { start, step, count } = sliceIndices(slice, shape[0]);
  const first = offset + Math.max(start, 0) * strides[0];
  return {
    offset: Math.max(first, 0),
    format,
    itemSize,
    shape: shape.with(0, count),
    strides: strides.with(0, strides[0] * step),
  };
}

function isSlices(key: Value): boolean {
  return key instanceof PyTuple && key.items.every((item) => item instanceof PySlice);
}

function checkKeyOfScalarView(key: Value): void {
  if (key !== Ellipsis && !(key instanceof PyTuple && key.items.length === 0))
    throw typeError("invalid indexing of 0-dim memory");
}

/** The new view is made first, so it is good even if a bound's `__index__` releases the old one. */
function sliceView(view: PyMemoryView, slice: PySlice): PyMemoryView {
  const part = view.derive();
  part.geometry = sliced(view.geometry, slice);
  return part;
}

export function getItem(view: PyMemoryView, key: Value): Value {
  const { geometry } = view.checked();
  if (geometry.shape.length === 0) {
    checkKeyOfScalarView(key);
    return key === Ellipsis ? view : readItem(view, geometry.offset);
  }
  if (key instanceof PySlice) return sliceView(view, key);
  const position = findPosition(geometry, key, "multi-dimensional sub-views");
  if (position !== undefined) return readItem(view, position);
  if (isSlices(key)) throw notImplementedError("multi-dimensional slicing is not implemented");
  throw typeError("memoryview: invalid slice key");
}

function assignSlice(view: PyMemoryView, slice: PySlice, value: Value): void {
  const isDone = withView(value, BufferFlags.everything, (source) => {
    const target = sliced(view.geometry, slice);
    const { format, shape } = source.geometry;
    if (
      format.replace("@", "") !== target.format.replace("@", "") ||
      shape.length !== 1 ||
      shape[0] !== target.shape[0]
    ) {
      throw valueError("memoryview assignment: lvalue and rvalue have different structures");
    }
    scatter(view.checked().loan.memory, target, source.data);
    return true;
  });
  if (!isDone) throw typeError(`a bytes-like object is required, not '${typeName(value)}'`);
}

/** `value` is undefined for `del`. */
export function setItem(view: PyMemoryView, key: Value, value: Value | undefined): void {
  const { geometry, isReadOnly } = view.checked();
  if (isReadOnly) throw typeError("cannot modify read-only memory");
  if (value === undefined) throw typeError("cannot delete memory");
  const rank = geometry.shape.length;
  if (rank === 0) checkKeyOfScalarView(key);
  const position = rank === 0 ? geometry.offset : findPosition(geometry, key, "sub-views");
  if (position !== undefined) writeItem(view, position, value);
  else if (key instanceof PySlice && rank === 1) assignSlice(view, key, value);
  else if (key instanceof PySlice || isSlices(key)) {
    throw notImplementedError("memoryview slice assignments are currently restricted to ndim = 1");
  } else throw typeError("memoryview: invalid slice key");
}

/** The items in nested lists. */
export function toList(view: PyMemoryView, axis = 0, start = view.geometry.offset): Value {
  const { shape, strides } = view.checked().geometry;
  if (axis === shape.length) return readItem(view, start);
  checkSize(shape[axis]);
  return new PyList(
    Array.from({ length: shape[axis] }, (_, index) => toList(view, axis + 1, start + index * strides[axis])),
  );
}
