/** Reading a subscript: the view that its slices and integers make, and the arrays that pick from that view. */
import { findIndex } from "../../../runtime/conversions.ts";
import { indexError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { Ellipsis, None, PySlice, PyTuple } from "../../../runtime/values.ts";
import { sliceIndices } from "../../../types/slice/indices.ts";
import { toArray } from "../construct.ts";
import { arrayOfItem, MAX_DIMENSIONS, NDArray, newArray } from "../core/array.ts";
import { BOOL, INT64 } from "../core/dtype.ts";
import { nonzero } from "./masks.ts";

/** An array of indices into one axis of the view. */
export interface Picker {
  readonly indices: NDArray;
  readonly axis: number;
  /** The axis of the array that was subscripted, for messages. */
  readonly sourceAxis: number;
}

export interface Selection {
  readonly view: NDArray;
  readonly pickers: readonly Picker[];
  /** Whether the subscript names one item, which is then given as a scalar. */
  readonly isItem: boolean;
  /** Where the axes of the pickers go among the view's other axes. */
  readonly insertion: number;
}

/** An integer, a slice, `None`, `...`, or an array of integers or booleans. */
type Entry = number | PySlice | NDArray | "new axis" | "ellipsis";

const INVALID =
  "only integers, slices (`:`), ellipsis (`...`), " +
  "numpy.newaxis (`None`) and integer or boolean arrays are valid indices";

function readEntry(key: Value): Entry {
  if (typeof key === "number" || key instanceof PySlice) return key;
  if (key === None || key === Ellipsis) return key === None ? "new axis" : "ellipsis";
  const index = typeof key === "boolean" || key instanceof NDArray ? undefined : findIndex(key);
  if (index !== undefined && Math.abs(Number(index)) <= 2 ** 63) return Number(index);
  const array = toArray(key);
  if (array.dtype === BOOL || array.dtype.isInteger) return array;
  if (key instanceof NDArray) throw indexError("arrays used as indices must be of integer (or boolean) type");
  if (array.size > 0) throw indexError(INVALID);
  return newArray(INT64, array.shape);
}

function axesTakenBy(entry: Entry): number {
  if (typeof entry === "string") return 0;
  return entry instanceof NDArray && entry.dtype === BOOL ? entry.shape.length : 1;
}

export function outOfBounds(index: number | bigint, axis: number, length: number): Value {
  return indexError(`index ${index} is out of bounds for axis ${axis} with size ${length}`);
}

export function checkedIndex(index: number, axis: number, length: number): number {
  if (index < -length || index >= length)
    throw outOfBounds(Number.isSafeInteger(index) ? index : BigInt(index), axis, length);
  return index < 0 ? index + length : index;
}

function checkMask(array: NDArray, mask: NDArray, firstAxis: number): void {
  mask.shape.forEach((length, along) => {
    const axis = firstAxis + along;
    if (length === array.shape[axis] || length === 0) return;
    const sizes = `size of axis is ${array.shape[axis]} but size of corresponding boolean axis is ${length}`;
    throw indexError(`boolean index did not match indexed array along axis ${axis}; ${sizes}`);
  });
}

function readEntries(array: NDArray, key: Value): { entries: Entry[]; spare: number } {
  const entries = key instanceof PyTuple ? key.items.map(readEntry) : [readEntry(key)];
  if (entries.indexOf("ellipsis") !== entries.lastIndexOf("ellipsis"))
    throw indexError("an index can only have a single ellipsis ('...')");
  const dimensions = array.shape.length;
  let taken = 0;
  for (const entry of entries) taken += axesTakenBy(entry);
  if (taken > dimensions)
    throw indexError(`too many indices for array: array is ${dimensions}-dimensional, but ${taken} were indexed`);
  return { entries, spare: dimensions - taken };
}

/** Integers count as pickers beside arrays. If anything else comes between two, the axes that they make go first. */
function areAdjacent(entries: readonly Entry[]): boolean {
  const picks = entries.map((entry) => typeof entry === "number" || entry instanceof NDArray);
  return picks.slice(picks.indexOf(true), picks.lastIndexOf(true)).every(Boolean);
}

export function select(array: NDArray, key: Value): Selection {
  const { entries, spare } = readEntries(array, key);
  const shape: number[] = [];
  const strides: number[] = [];
  const pickers: Picker[] = [];
  let { offset } = array;
  let axis = 0;
  const addAxis = (length: number, stride: number): void => {
    shape.push(length);
    strides.push(stride);
  };
  const keepAxis = (indices?: NDArray): void => {
    if (indices !== undefined) pickers.push({ indices, axis: shape.length, sourceAxis: axis });
    addAxis(array.shape[axis], array.strides[axis++]);
  };
  for (const entry of entries) {
    if (typeof entry === "number") offset += checkedIndex(entry, axis, array.shape[axis]) * array.strides[axis++];
    else if (entry instanceof PySlice) {
      const { start, step, count } = sliceIndices(entry, array.shape[axis]);
      if (count > 0) offset += start * array.strides[axis];
      addAxis(count, array.strides[axis++] * (Math.abs(step) < 2 ** 31 ? step : 1));
    } else if (entry === "new axis") addAxis(1, 0);
    else if (entry === "ellipsis") for (let left = spare; left > 0; left--) keepAxis();
    else if (entry.dtype !== BOOL) keepAxis(entry);
    else if (entry.shape.length > 0) {
      checkMask(array, entry, axis);
      for (const indices of nonzero(entry)) keepAxis(indices);
    } else {
      pickers.push({
        indices: arrayOfItem(INT64, 0).view([Number(entry.read(0))], [0]),
        axis: shape.length,
        sourceAxis: axis,
      });
      addAxis(1, 0);
    }
  }
  while (axis < array.shape.length) keepAxis();
  if (shape.length > MAX_DIMENSIONS) {
    throw indexError(
      `number of dimensions must be within [0, ${MAX_DIMENSIONS}], indexing result would have ${shape.length}`,
    );
  }
  const insertion = pickers.length > 0 && areAdjacent(entries) ? pickers[0].axis : 0;
  return { view: array.view(shape, strides, offset), pickers, isItem: !entries.includes("ellipsis"), insertion };
}
