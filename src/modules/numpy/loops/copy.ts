/** Copying and casting whole arrays. */
import { str } from "../../../runtime/conversions.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { strLength } from "../../../runtime/strings.ts";
import { arrayOfItem, type NDArray, newUnsetArray, packedStrides, type Shape } from "../core/array.ts";
import { CODE_COUNT, type DType, FLOAT64, OBJECT, partOf, textDType } from "../core/dtype.ts";
import { shapeText } from "../core/errors.ts";
import { faults, noteNotFinite, reportFaults } from "../core/faults.ts";
import { caster, warnIfLossy } from "../core/items.ts";
import { textLengthOf } from "../core/promotion.ts";
import type { Loop, Recipe } from "../core/recipe.ts";
import {
  canBroadcast,
  isSameShape,
  isSameView,
  layoutOf,
  mayOverlap,
  type Order,
  stridesForShape,
} from "../core/shapes.ts";
import { type Item, type Numbers, numbersIn } from "../core/storage.ts";
import { Kernel } from "./kernel.ts";
import { dimensionsOf, memoryOrder, runKernel, runLoop } from "./walk.ts";

/** A row at least this long is copied faster by `set` than by a loop. */
const LONG_ROW = 96;
const kernels = new Map<number, Kernel>();

function castRecipe(from: DType, to: DType): Recipe {
  const ends = { inputs: [from], output: to };
  if (from === to) return { ...ends, apply: (x) => x, second: to.lanes === 2 ? (_x, y) => y : undefined };
  if (to.family === "wide" && (from.family === "int" || from.kind === "b")) {
    return { ...ends, apply: (x) => x, second: from.kind === "i" ? (x: number) => x >> 31 : () => 0 };
  }
  const mayOverflow = to.isInexact && partOf(to) !== FLOAT64 && from.numbersClass !== undefined;
  const check = mayOverflow ? (result: Item, x: Item) => noteNotFinite(result, x, undefined, false) : undefined;
  return { ...ends, apply: caster(from, to), check, readsDoubles: to.isInexact };
}

function castKernel(from: DType, to: DType): Kernel {
  const key = (to.itemSize * CODE_COUNT + to.code) * CODE_COUNT + from.code + (from === to ? 0.5 : 0);
  let kernel = kernels.get(key);
  if (kernel === undefined) {
    kernel = new Kernel(castRecipe(from, to));
    kernels.set(key, kernel);
  }
  return kernel;
}

function rowCopier(to: Numbers, from: Numbers, lanes: number): Loop {
  return (count, _to, start, _step, _from, first) => {
    to.set(from.subarray(first * lanes, (first + count) * lanes), start * lanes);
  };
}

/** The source can be broadcast to the target, and does not overlap it. */
export function copyInto(target: NDArray, source: NDArray): void {
  const operands = [target, source];
  const { dtype, shape } = target;
  if (source.dtype !== dtype) {
    warnIfLossy(source.dtype, dtype);
    faults.raised = 0;
    runKernel(castKernel(source.dtype, dtype), operands);
    reportFaults("cast");
    return;
  }
  if (target.size >= LONG_ROW && dtype.numbersClass !== undefined) {
    const dimensions = dimensionsOf(shape, operands, memoryOrder(shape, [target]));
    const { length, strides } = dimensions[dimensions.length - 1];
    if (length >= LONG_ROW && strides[0] === 1 && strides[1] === 1) {
      runLoop(rowCopier(numbersIn(target.data), numbersIn(source.data), dtype.lanes), dimensions, operands);
      return;
    }
  }
  runKernel(castKernel(dtype, dtype), operands);
}

export function fill(target: NDArray, item: Item): void {
  copyInto(target, arrayOfItem(target.dtype, item));
}

/** The dtype itself, unless it is text of a length that is yet to be found. */
export function sizedFor(array: NDArray, dtype: DType): DType {
  if (dtype.itemSize > 0) return dtype;
  if (array.dtype !== OBJECT) return textDType(textLengthOf(array.dtype));
  let longest = 1;
  for (let position = 0; position < array.size; position++)
    longest = Math.max(longest, strLength(str(array.read(position))));
  return textDType(longest);
}

export function copyOf(array: NDArray, order: Order = "C", dtype = array.dtype): NDArray {
  const copy = newUnsetArray(sizedFor(array, dtype), array.shape, layoutOf(array, order));
  copyInto(copy, array);
  return copy;
}

/** The array itself if it has the dtype, and otherwise a copy. */
export function castTo(array: NDArray, dtype: DType): NDArray {
  return array.dtype === dtype ? array : copyOf(array, "K", dtype);
}

export function contiguous(array: NDArray, dtype = array.dtype): NDArray {
  return array.isContiguous && array.dtype === dtype ? array : copyOf(array, "C", dtype);
}

/** A view if the strides allow one. The shape has the right size. */
export function reshaped(array: NDArray, shape: Shape): NDArray {
  const strides = stridesForShape(array, shape);
  return strides === undefined ? copyOf(array).view(shape, packedStrides(shape)) : array.view(shape, strides);
}

export function flattened(array: NDArray): NDArray {
  return array.shape.length === 1 ? array : reshaped(array, [array.size]);
}

/** An input that writing the output item by item will not change before it is read. */
export function safeFrom(output: NDArray, input: NDArray): NDArray {
  return mayOverlap(output, input) && !isSameView(output, input) ? copyOf(input, "K") : input;
}

/** `target[...] = source`. */
export function assign(target: NDArray, source: NDArray): void {
  if (!isSameShape(source.shape, target.shape) && !canBroadcast(source, target.shape)) {
    let { shape } = source;
    while (shape.length > target.shape.length && shape[0] === 1) shape = shape.slice(1);
    throw valueError(
      `could not broadcast input array from shape ${shapeText(shape)} into shape ${shapeText(target.shape)}`,
    );
  }
  if (!isSameView(target, source) || target.dtype !== source.dtype) copyInto(target, safeFrom(target, source));
}
