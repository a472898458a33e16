/**
 * The usual call of a ufunc: numbers, and arrays of one shape that a single stride walks. For small arrays the general
 * call would cost many times what the loop does.
 */
import type { Value } from "../../../runtime/object.ts";
import { FloatType, PyFloat } from "../../../runtime/values.ts";
import { NDArray, newArray, newArrayLike } from "../core/array.ts";
import { BOOL, CODE_COUNT, FLOAT64, INT64 } from "../core/dtype.ts";
import { faults, reportFaults } from "../core/faults.ts";
import { fitsIn, toItem } from "../core/items.ts";
import { box, Float64Scalar, NumberScalar } from "../core/scalars.ts";
import { isSameShape } from "../core/shapes.ts";
import type { Storage } from "../core/storage.ts";
import { applyUfunc } from "./apply.ts";
import { KEY_COUNT, type Resolution, type Ufunc } from "./ufunc.ts";

/** A larger array takes the general call, which looks for interrupts. */
const LARGEST = 1 << 16;
/** The key of text, under which nothing is ever known. */
const UNKNOWN = CODE_COUNT - 1;

function keyOf(value: Value): number {
  if (typeof value === "number") return CODE_COUNT + INT64.code;
  if (typeof value !== "object") return typeof value === "boolean" ? BOOL.code : UNKNOWN;
  if (value instanceof NDArray) {
    const dimensions = value.shape.length;
    const hasOneStride = dimensions === 1 || (dimensions > 1 && value.isContiguous);
    return hasOneStride && value.size <= LARGEST ? value.dtype.code : UNKNOWN;
  }
  if (value instanceof PyFloat) {
    if (value.type === FloatType) return CODE_COUNT + FLOAT64.code;
    return value instanceof Float64Scalar ? FLOAT64.code : UNKNOWN;
  }
  return value instanceof NumberScalar ? value.dtype.code : UNKNOWN;
}

function strideOf(array: NDArray): number {
  return array.isContiguous ? 1 : array.strides[0];
}

/** Puts a scalar where the loop can read it. Gives undefined for an integer that is out of range. */
function cellWith({ inputs, cells }: Resolution, index: number, value: Value): Storage | undefined {
  const dtype = inputs[index];
  if (typeof value === "number" && dtype.isInteger && !fitsIn(dtype, value)) return undefined;
  dtype.write(cells[index], 0, value instanceof NumberScalar ? value.item : toItem(dtype, value));
  return cells[index];
}

function resultLike(resolution: Resolution, model: NDArray): NDArray {
  return model.isContiguous ? newArrayLike(resolution.output, model) : newArray(resolution.output, model.shape);
}

function finish({ output, cells }: Resolution, result: NDArray | undefined, label: string): Value {
  const value = result ?? box(output, output.read(cells[cells.length - 1], 0));
  if (faults.raised !== 0) reportFaults(label);
  return value;
}

export function applyUnary(ufunc: Ufunc, operand: Value, label = ufunc.name): Value {
  const resolution = ufunc.known[keyOf(operand) % CODE_COUNT];
  if (resolution === undefined || !resolution.isDirect) return applyUfunc(ufunc, [operand], { label });
  const { kernel, cells } = resolution;
  faults.raised = 0;
  if (operand instanceof NDArray) {
    const result = resultLike(resolution, operand);
    const stride = strideOf(operand);
    kernel.loopFor(result.size, 1, stride)(result.size, result.data, 0, 1, operand.data, operand.offset, stride);
    return finish(resolution, result, label);
  }
  kernel.loopFor(1, 0, 0)(1, cells[1], 0, 0, cellWith(resolution, 0, operand) ?? cells[0], 0, 0);
  return finish(resolution, undefined, label);
}

function tryBinary(
  ufunc: Ufunc,
  left: Value,
  right: Value,
  out: NDArray | undefined,
  label: string,
): Value | undefined {
  const resolution = ufunc.known[keyOf(left) * KEY_COUNT + keyOf(right)];
  if (resolution === undefined || !resolution.isDirect) return undefined;
  const a = left instanceof NDArray ? left : undefined;
  const b = right instanceof NDArray ? right : undefined;
  if (a !== undefined && b !== undefined && !isSameShape(a.shape, b.shape)) return undefined;
  if (out !== undefined) {
    const isShared = b !== undefined && (b.base ?? b) === (out.base ?? out);
    if (isShared || out.dtype !== resolution.output || !out.isWriteable) return undefined;
  }
  const first = a?.data ?? cellWith(resolution, 0, left);
  const second = b?.data ?? cellWith(resolution, 1, right);
  if (first === undefined || second === undefined) return undefined;
  const model = a ?? b;
  const result = out ?? (model === undefined ? undefined : resultLike(resolution, model));
  const count = result?.size ?? 1;
  const step = result === undefined ? 0 : strideOf(result);
  const as = a === undefined ? 0 : strideOf(a);
  const bs = b === undefined ? 0 : strideOf(b);
  faults.raised = 0;
  const loop = resolution.kernel.loopFor(count, step, as, bs);
  loop(
    count,
    result?.data ?? resolution.cells[2],
    result?.offset ?? 0,
    step,
    first,
    a?.offset ?? 0,
    as,
    second,
    b?.offset ?? 0,
    bs,
  );
  return finish(resolution, result, label);
}

export function applyBinary(ufunc: Ufunc, left: Value, right: Value, label = ufunc.name): Value {
  return tryBinary(ufunc, left, right, undefined, label) ?? applyUfunc(ufunc, [left, right], { label });
}

export function applyInPlace(ufunc: Ufunc, target: NDArray, other: Value): Value {
  return tryBinary(ufunc, target, other, target, ufunc.name) ?? applyUfunc(ufunc, [target, other], { out: target });
}
