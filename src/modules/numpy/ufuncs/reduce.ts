/** `reduce`, `accumulate` and `at`. */

import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { arrayOfItem, checkWriteable, type NDArray, newArray, sizeOf } from "../core/array.ts";
import { BOOL, type DType, INT64, OBJECT, UINT64 } from "../core/dtype.ts";
import { tupleText, unsupported } from "../core/errors.ts";
import { faults, INVALID, OVERFLOW, reportFaults } from "../core/faults.ts";
import { toItem } from "../core/items.ts";
import { checkCast, promote } from "../core/promotion.ts";
import {
  axesUpTo,
  broadcastTo,
  canBroadcast,
  isSameShape,
  layoutOf,
  sliceOfAxis,
  transposed,
  withAxisLast,
} from "../core/shapes.ts";
import type { Item } from "../core/storage.ts";
import { assignWhere, countNonzero, selectWhere } from "../indexing/masks.ts";
import { assign, castTo, contiguous, copyInto, copyOf, fill, reshaped } from "../loops/copy.ts";
import type { Kernel } from "../loops/kernel.ts";
import { isSummedInPairs, summingLoop } from "../loops/sums.ts";
import { dimensionsOf, forEachLine, memoryOrder, runKernelOver, runLoop } from "../loops/walk.ts";
import { applyToArrays } from "./apply.ts";
import { kernelFor, noMatchingLoop, resolve } from "./resolution.ts";
import { UFUNCS } from "./table.ts";
import type { Ufunc } from "./ufunc.ts";

export interface Reduction {
  readonly dtype?: DType;
  readonly out?: NDArray;
  readonly keepsDimensions?: boolean;
  readonly initial?: Value;
  readonly where?: NDArray;
}

/** NumPy casts, and gathers scattered items, this many at a time, and adds each lot on its own. */
const BUFFER = 8192;

export function checkReducible(ufunc: Ufunc, method: string): void {
  if (ufunc.arity !== 2) throw valueError(`${method} only supported for binary functions`);
  if (ufunc.parts.length > 0) throw valueError(`${method} only supported for functions returning a single value`);
}

/** Sums and products of small integers are taken in 64 bits. */
function widened(ufunc: Ufunc, given: DType): DType {
  const widens = (ufunc === UFUNCS.add || ufunc === UFUNCS.multiply) && (given === BOOL || given.isInteger);
  if (!widens) return given;
  return given.kind === "u" ? UINT64 : INT64;
}

function loopDType(ufunc: Ufunc, given: DType, { dtype, out }: Reduction): DType {
  const start = dtype ?? (out === undefined ? widened(ufunc, given) : promote(given, out.dtype));
  if (start.kind === "U" && ufunc === UFUNCS.add)
    throw typeError(
      "the resolved dtypes are not compatible with add.reduce. " +
        `Resolved (${start.description}, ${start.description}, dtype('<U${start.itemSize / 2}'))`,
    );
  const { loop, output } = resolve(ufunc, [{ dtype: start }, { dtype: start }]);
  if (loop !== output) throw noMatchingLoop(ufunc);
  return loop;
}

function startingItem(
  { operation: { identity } }: Ufunc,
  loop: DType,
  initial: Value | undefined,
  isEmpty: boolean,
): Item | undefined {
  if (initial !== undefined) return toItem(loop, initial);
  if (identity === undefined || (loop === OBJECT && !isEmpty)) return undefined;
  return identity === -1 && loop.isInteger ? -1 : toItem(loop, identity);
}

/** A sum has no test of each step, so its faults are inferred from the results. */
function noteSumFaults(result: NDArray, source: NDArray): void {
  const total = contiguous(result).numbers();
  if (total.every(Number.isFinite)) return;
  const items = contiguous(source).numbers();
  if (total.some(Number.isNaN) && !items.some(Number.isNaN)) faults.raised |= INVALID;
  if (items.every(Number.isFinite)) faults.raised |= OVERFLOW;
}

function sumInLots(result: NDArray, source: NDArray, lot: number): void {
  const loop = summingLoop(result.dtype);
  for (let start = 0; start < source.size; start += lot) {
    const count = Math.min(lot, source.size - start);
    loop(count, result.data, result.offset, 0, result.data, result.offset, 0, source.data, source.offset + start, 1);
  }
}

/** Combines each item of the source into the result, which has length 1 along the axes that are reduced. */
function combine(ufunc: Ufunc, kernel: Kernel, result: NDArray, source: NDArray, wasCast: boolean): void {
  if (source.size === 0) return;
  const order = memoryOrder(source.shape, [source]);
  const operands = [result, result, source];
  const dimensions = dimensionsOf(source.shape, operands, order);
  const { length, strides } = dimensions[dimensions.length - 1];
  const isRowOfRows = dimensions.at(-2)?.strides[0] === 0;
  const { dtype } = result;
  if (ufunc !== UFUNCS.add || strides[0] !== 0 || !isSummedInPairs(dtype, isRowOfRows ? source.size : length)) {
    runKernelOver(kernel, dimensions, operands);
    return;
  }
  if (result.size === 1 && (wasCast || (isRowOfRows && length <= BUFFER / 2))) {
    const lot = isRowOfRows ? length * Math.floor(BUFFER / length) || BUFFER : BUFFER;
    sumInLots(result, contiguous(order === undefined ? source : transposed(source, order)), lot);
  } else runLoop(summingLoop(dtype), dimensions, operands);
  noteSumFaults(result, source);
}

/** The source, with an item that changes nothing in each place that `where` leaves out. */
function masked(ufunc: Ufunc, source: NDArray, where: NDArray, start: Item | undefined): NDArray {
  const { name, operation } = ufunc;
  checkCast(where.dtype, BOOL, "safe");
  if (start === undefined)
    throw valueError(
      `reduction operation '${name}' does not have an identity, so to use a where mask one has to specify 'initial'`,
    );
  if (!canBroadcast(where, source.shape))
    applyToArrays(UFUNCS.logical_and, [source, where], { out: newArray(BOOL, source.shape) });
  const neutral = operation.isIdempotent ? start : startingItem(ufunc, source.dtype, undefined, true);
  if (neutral === undefined) throw unsupported(`the argument where of ${name}.reduce`);
  const copy = copyOf(broadcastTo(arrayOfItem(source.dtype, neutral), source.shape));
  const mask = broadcastTo(where, source.shape);
  assignWhere(copy, mask, selectWhere(source, mask));
  return copy;
}

/** With no item to start from, the first along the axes is taken. */
function reduceFromFirst(
  ufunc: Ufunc,
  kernel: Kernel,
  result: NDArray,
  source: NDArray,
  axes: readonly number[],
): void {
  if (axes.some((axis) => source.shape[axis] === 0))
    throw valueError(`zero-size array to reduction operation ${ufunc.name} which has no identity`);
  copyInto(result, source.view(result.shape, source.strides));
  if (ufunc.operation.isIdempotent && source.dtype !== OBJECT) combine(ufunc, kernel, result, source, false);
  else if (axes.length > 0) {
    const kept = axesUpTo(source.shape.length).filter((axis) => !axes.includes(axis));
    const outer = kept.map((axis) => source.shape[axis]);
    const count = sizeOf(axes.map((axis) => source.shape[axis]));
    const lines = reshaped(transposed(source, [...kept, ...axes.toSorted((a, b) => a - b)]), [...outer, count]);
    const totals = result.view([...outer, 1], [...kept.map((axis) => result.strides[axis]), 0]);
    combine(ufunc, kernel, totals, sliceOfAxis(lines, outer.length, 1, count - 1), false);
  }
}

function deliver(result: NDArray, out: NDArray | undefined, subject: string): NDArray {
  if (out === undefined) return result;
  checkWriteable(out, "output array");
  if (out.shape.length !== result.shape.length) {
    throw valueError(
      `output parameter for reduction operation ${subject} has the wrong number of dimensions: ` +
        `Found ${out.shape.length} but expected ${result.shape.length}`,
    );
  }
  if (!isSameShape(out.shape, result.shape))
    throw valueError(
      `output parameter for reduction operation ${subject} has the shape ${tupleText(out.shape)}, ` +
        `not ${tupleText(result.shape)}`,
    );
  assign(out, result);
  return out;
}

export function reduce(ufunc: Ufunc, array: NDArray, axes: readonly number[], options: Reduction): NDArray {
  const { identity, isIdempotent } = ufunc.operation;
  const { initial, where, out } = options;
  if (axes.length > 1 && identity === undefined && !isIdempotent) {
    throw valueError(`reduction operation '${ufunc.name}' is not reorderable, so at most one axis may be specified`);
  }
  const loop = loopDType(ufunc, array.dtype, options);
  const shape = array.shape.map((length, axis) => (axes.includes(axis) ? 1 : length));
  const result = newArray(loop, shape, layoutOf(array, "K"));
  const start = startingItem(ufunc, loop, initial, array.size === 0);
  const isCount = ufunc === UFUNCS.add && array.dtype === BOOL && loop === INT64 && start === 0 && where === undefined;
  if (isCount && result.size === 1) result.write(0, countNonzero(array));
  else {
    const source = where === undefined ? castTo(array, loop) : masked(ufunc, castTo(array, loop), where, start);
    const kernel = kernelFor(ufunc, loop, [loop, loop], loop);
    if (start !== undefined && (start !== 0 || loop === OBJECT)) fill(result, start);
    faults.raised = 0;
    if (start === undefined) reduceFromFirst(ufunc, kernel, result, source, axes);
    else combine(ufunc, kernel, result, source, array.dtype !== loop);
    reportFaults("reduce");
  }
  const kept = axesUpTo(shape.length).filter((axis) => options.keepsDimensions || !axes.includes(axis));
  result.shape = kept.map((axis) => shape[axis]);
  result.strides = kept.map((axis) => result.strides[axis]);
  return deliver(result, out, ufunc.name);
}

export function accumulate(ufunc: Ufunc, array: NDArray, axis: number, options: Reduction): NDArray {
  const loop = loopDType(ufunc, array.dtype, options);
  const result = copyOf(array, "K", loop);
  const lines = withAxisLast(result, axis);
  const [count, stride] = [array.shape[axis] - 1, result.strides[axis]];
  const { data } = result;
  if (count > 0) {
    const step = kernelFor(ufunc, loop, [loop, loop], loop).inOrder;
    faults.raised = 0;
    forEachLine([lines], ([first]) =>
      step(count, data, first + stride, stride, data, first, stride, data, first + stride, stride),
    );
    reportFaults("accumulate");
  }
  if (options.out !== undefined && !isSameShape(options.out.shape, result.shape))
    throw valueError("provided out is the wrong size for the accumulation.");
  return deliver(result, options.out, ufunc.name);
}

/** Applies a ufunc in place at each of some places of the target's storage, once for each time that it is named. */
export function applyAt(ufunc: Ufunc, target: NDArray, places: ArrayLike<number>, other: NDArray | undefined): void {
  checkWriteable(target, "output array");
  const { inputs, output, kernel } = resolve(ufunc, other === undefined ? [target] : [target, other]);
  const { dtype, data } = target;
  const values = other === undefined ? target : contiguous(other, inputs[1]);
  const loop = kernel.inOrder;
  faults.raised = 0;
  for (let i = 0; i < places.length; i++) {
    if (inputs[0] === dtype && output === dtype)
      loop(1, data, places[i], 0, data, places[i], 0, values.data, values.offset + i, 0);
    else {
      const cell = target.view([], [], places[i]);
      applyToArrays(ufunc, other === undefined ? [cell] : [cell, values.view([], [], values.offset + i)], {
        out: cell,
        casting: "unsafe",
      });
    }
  }
  reportFaults(ufunc.name);
}
