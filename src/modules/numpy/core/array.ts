/** The layout of `ndarray`: a window of strides onto storage that views share. */
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { checkSize, MAX_BYTES, MAX_ITEMS } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { type ArrayLoan, ShapedArray } from "../../../runtime/shaped.ts";
import { nativeType } from "../../../runtime/type.ts";
import { None, PyFloat } from "../../../runtime/values.ts";
import type { DType } from "./dtype.ts";
import { numpyError, tupleText } from "./errors.ts";
import { allocateNumbers, type Item, type Numbers, numbersIn, type Storage } from "./storage.ts";

export type Shape = readonly number[];
export const NO_AXES: Shape = [];
const UNIT_STRIDE: Shape = [1];
export const MAX_DIMENSIONS = 64;

export class NDArray extends ShapedArray {
  /** The array that owns the storage, if this is a view. */
  base: NDArray | undefined = undefined;
  isWriteable = true;

  constructor(
    readonly dtype: DType,
    public data: Storage,
    public shape: Shape,
    /** Counted in items, as `offset` is. Neither these nor the shape are changed in place, so arrays may share them. */
    public strides: Shape,
    public offset: number,
    public size: number,
    /** Whether the items lie side by side in row-major order. */
    public isContiguous: boolean,
  ) {
    super();
  }

  get dtypeName(): string {
    return this.dtype.label;
  }

  itemAt(position: number): Value {
    return plainValue(this.dtype, this.read(position));
  }

  lend(): ArrayLoan | undefined {
    const { itemSize, kind, char, isRaw } = this.dtype;
    if (!isRaw) return undefined;
    const { buffer, byteOffset, byteLength } = numbersIn(this.data);
    return {
      memory: new Uint8Array(buffer, byteOffset, byteLength),
      // The loops rely on a bool's being 0 or 1.
      isReadOnly: !this.isWriteable || kind === "b",
      format: kind === "c" ? `Z${char.toLowerCase()}` : char,
      offset: this.offset * itemSize,
      itemSize,
      strides: this.strides.map((stride) => stride * itemSize),
    };
  }

  /** Where in the storage the item at a row-major position is. */
  placeOf(position: number): number {
    if (this.isContiguous) return this.offset + position;
    let place = this.offset;
    for (let axis = this.shape.length - 1, rest = position; axis >= 0; axis--) {
      place += (rest % this.shape[axis]) * this.strides[axis];
      rest = Math.floor(rest / this.shape[axis]);
    }
    return place;
  }

  read(position: number): Item {
    return this.dtype.read(this.data, this.placeOf(position));
  }

  write(position: number, item: Item): void {
    this.dtype.write(this.data, this.placeOf(position), item);
  }

  view(shape: Shape, strides: Shape, offset = this.offset, dtype = this.dtype, data = this.data): NDArray {
    const view = new NDArray(dtype, data, shape, strides, offset, sizeOf(shape), isRowMajor(shape, strides));
    view.base = this.base ?? this;
    view.isWriteable = this.isWriteable;
    return view;
  }

  /** The lanes of a contiguous array of numbers. */
  numbers(): Numbers {
    const { lanes } = this.dtype;
    const all = numbersIn(this.data);
    return all.length === this.size * lanes
      ? all
      : all.subarray(this.offset * lanes, (this.offset + this.size) * lanes);
  }
}
export const ArrayType = nativeType("ndarray", NDArray, {
  module: "numpy",
  hasWeakReferences: true,
  doc: "An array of any number of dimensions, whose items all have one dtype.",
});

/** An item as one of Python's own values. */
export function plainValue(dtype: DType, item: Item): Value {
  if (typeof item !== "number") return item;
  return dtype.kind === "f" ? new PyFloat(item) : dtype.kind === "b" ? item !== 0 : item;
}

export function sizeOf(shape: Shape): number {
  let size = 1;
  for (let axis = 0; axis < shape.length; axis++) size *= shape[axis];
  return size;
}

export function isRowMajor(shape: Shape, strides: Shape): boolean {
  let expected = 1;
  for (let axis = shape.length - 1; axis >= 0; axis--) {
    if (shape[axis] !== 1 && strides[axis] !== expected) return sizeOf(shape) === 0;
    expected *= shape[axis];
  }
  return true;
}

export function isColumnMajor({ shape, strides }: NDArray): boolean {
  return isRowMajor(shape.toReversed(), strides.toReversed());
}

/** Strides that leave no gaps. `order` lists the axes from the slowest to the fastest. */
export function packedStrides(shape: Shape, order?: Shape): Shape {
  if (shape.length === 1) return UNIT_STRIDE;
  const strides = shape.slice();
  for (let rank = shape.length - 1, stride = 1; rank >= 0; rank--) {
    const axis = order === undefined ? rank : order[rank];
    strides[axis] = stride;
    stride *= shape[axis] || 1;
  }
  return strides;
}

export function checkDimensions(count: number): void {
  if (count <= MAX_DIMENSIONS) return;
  throw valueError(`maximum supported dimension for an ndarray is currently ${MAX_DIMENSIONS}, found ${count}`);
}

function tooLarge(dtype: DType, shape: Shape, bytes: number): Value {
  if (bytes >= 2 ** 63) {
    return valueError("array is too big; `arr.size * arr.dtype.itemsize` is larger than the maximum possible size.");
  }
  const power = Math.floor(Math.log2(bytes) / 10);
  const amount = bytes / 1024 ** power;
  const digits = amount < 100 ? amount.toPrecision(3) : `${amount.toFixed(0)}.`;
  const size = `${digits} ${" KMGTPE"[power]}iB`;
  const message = `Unable to allocate ${size} for an array with shape ${tupleText(shape)} and data type ${dtype.label}`;
  return numpyError("_ArrayMemoryError", message);
}

/** Storage for the `size` items of a shape, holding zeros, empty text or None. */
export function allocate(dtype: DType, size: number, shape: Shape, mayBeUnset = false): Storage {
  const { numbersClass } = dtype;
  const bytes = size * dtype.itemSize;
  if (numbersClass === undefined ? size > MAX_ITEMS : bytes > MAX_BYTES) throw tooLarge(dtype, shape, bytes);
  if (numbersClass === undefined) {
    checkSize(size);
    return new Array<Value>(size).fill(dtype.kind === "U" ? "" : None);
  }
  checkSize(bytes, MAX_BYTES);
  return allocateNumbers(numbersClass, size * dtype.lanes, mayBeUnset);
}

export function newArray(dtype: DType, shape: Shape, order?: Shape, mayBeUnset = false): NDArray {
  checkDimensions(shape.length);
  const size = sizeOf(shape);
  const strides = packedStrides(shape, order);
  const isContiguous = order === undefined || isRowMajor(shape, strides);
  return new NDArray(dtype, allocate(dtype, size, shape, mayBeUnset), shape, strides, 0, size, isContiguous);
}

/** For a caller that sets every item before the program can see the array. */
export function newUnsetArray(dtype: DType, shape: Shape, order?: Shape): NDArray {
  return newArray(dtype, shape, order, true);
}

/** A new unset array with the shape of a contiguous one. */
export function newArrayLike(dtype: DType, { shape, strides, size }: NDArray): NDArray {
  return new NDArray(
    dtype,
    allocate(dtype, size, shape, true),
    shape,
    shape.includes(1) ? packedStrides(shape) : strides,
    0,
    size,
    true,
  );
}

export function arrayOfItem(dtype: DType, item: Item): NDArray {
  const data = allocate(dtype, 1, NO_AXES);
  dtype.write(data, 0, item);
  return new NDArray(dtype, data, NO_AXES, NO_AXES, 0, 1, true);
}

export function arrayOfItems(dtype: DType, items: ArrayLike<Item>, shape: Shape = [items.length]): NDArray {
  const array = newArray(dtype, shape);
  for (let i = 0; i < items.length; i++) dtype.write(array.data, i, items[i]);
  return array;
}

export function checkWriteable(array: NDArray, subject = "assignment destination"): void {
  if (!array.isWriteable) throw valueError(`${subject} is read-only`);
}
