/** `dot`, `matmul` and `correlate`. */
import { valueError } from "../../../runtime/exceptions/errors.ts";
import { checkSize } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { toArray } from "../construct.ts";
import { type NDArray, newArray, type Shape, sizeOf } from "../core/array.ts";
import { FLOAT64 } from "../core/dtype.ts";
import { shapeText } from "../core/errors.ts";
import { promote } from "../core/promotion.ts";
import { arrayOrScalar, Float64Scalar } from "../core/scalars.ts";
import { broadcastTo, findBroadcastShape, transposed, withAxisLast } from "../core/shapes.ts";
import { castTo, reshaped } from "../loops/copy.ts";
import { forEachLine } from "../loops/walk.ts";
import { applyUfunc } from "../ufuncs/apply.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import { innerProduct, multiplyMatrices } from "./multiply.ts";

const SIGNATURE = "(n?,k),(k,m?)->(n?,m?)";

function product(a: NDArray, b: NDArray): NDArray {
  const dtype = promote(a.dtype, b.dtype);
  const result = newArray(dtype, [a.shape[0], b.shape[1]]);
  multiplyMatrices(result, castTo(a, dtype), castTo(b, dtype));
  return result;
}

function withShape(result: NDArray, shape: Shape): Value {
  const { strides } = reshaped(result, shape);
  return arrayOrScalar(Object.assign(result, { shape, strides }));
}

function areDoubleVectors(a: NDArray, b: NDArray): boolean {
  return (
    a.shape.length === 1 && b.shape.length === 1 && a.dtype === FLOAT64 && b.dtype === FLOAT64 && a.size === b.size
  );
}

export function dot(left: Value, right: Value): Value {
  const [a, b] = [toArray(left), toArray(right)];
  if (areDoubleVectors(a, b)) return new Float64Scalar(innerProduct(a, b));
  if (a.shape.length === 0 || b.shape.length === 0) return applyUfunc(UFUNCS.multiply, [a, b]);
  const [last, along] = [a.shape.length - 1, Math.max(b.shape.length - 2, 0)];
  const depth = a.shape[last];
  if (depth !== b.shape[along]) {
    throw valueError(
      `shapes ${shapeText(a.shape)} and ${shapeText(b.shape)} not aligned: ` +
        `${depth} (dim ${last}) != ${b.shape[along]} (dim ${along})`,
    );
  }
  const [rows, columns] = [a.shape.slice(0, -1), b.shape.toSpliced(along, 1)];
  const second = transposed(reshaped(withAxisLast(b, along), [sizeOf(columns), depth]));
  return withShape(product(reshaped(a, [sizeOf(rows), depth]), second), [...rows, ...columns]);
}

function stacksMismatch(a: NDArray, b: NDArray): Value {
  const remapped = [a, b].map(
    ({ shape }) => `${shapeText(shape)}->(${[...shape.slice(0, -2), "newaxis", "newaxis"]}) `,
  );
  const core = shapeText([a.shape[a.shape.length - 2], b.shape[b.shape.length - 1]]);
  return valueError(
    "operands could not be broadcast together with remapped shapes [original->remapped]: " +
      `${remapped.join("")} and requested shape ${core}`,
  );
}

/** `stack` is the shape of the result's leading axes, to which those of the operands can be broadcast. */
function multiplyStacks(result: NDArray, a: NDArray, b: NDArray, stack: Shape): void {
  const operands = [result, a, b].map((array) => broadcastTo(array, [...stack, ...array.shape.slice(-2)]));
  const corners = operands.map((array) => array.view([...stack, 1], array.strides.slice(0, -1)));
  forEachLine(corners, (places) => {
    const [to, first, second] = operands.map((array, i) =>
      array.view(array.shape.slice(-2), array.strides.slice(-2), places[i]),
    );
    multiplyMatrices(to, first, second);
  });
}

export function matmul(left: Value, right: Value): Value {
  const given = [toArray(left), toArray(right)];
  if (areDoubleVectors(given[0], given[1])) return new Float64Scalar(innerProduct(given[0], given[1]));
  const lacking = given.findIndex(({ shape }) => shape.length === 0);
  if (lacking >= 0) {
    throw valueError(
      `matmul: Input operand ${lacking} does not have enough dimensions (has 0, ` +
        `gufunc core with signature ${SIGNATURE} requires 1)`,
    );
  }
  const dtype = promote(given[0].dtype, given[1].dtype);
  const [a, b] = given.map((array, side) =>
    castTo(array.shape.length > 1 ? array : reshaped(array, array.shape.toSpliced(side, 0, 1)), dtype),
  );
  const [[rows, depth], [height, columns]] = [a.shape.slice(-2), b.shape.slice(-2)];
  if (depth !== height) {
    throw valueError(
      "matmul: Input operand 1 has a mismatch in its core dimension 0, " +
        `with gufunc signature ${SIGNATURE} (size ${height} is different from ${depth})`,
    );
  }
  const stack = findBroadcastShape(
    [a, b].map((array) => array.view(array.shape.slice(0, -2), array.strides.slice(0, -2))),
  );
  if (stack === undefined) throw stacksMismatch(a, b);
  const result = newArray(dtype, [...stack, rows, columns]);
  if (stack.length === 0) multiplyMatrices(result, a, b);
  else multiplyStacks(result, a, b, stack);
  return withShape(result, [
    ...stack,
    ...(given[0].shape.length > 1 ? [rows] : []),
    ...(given[1].shape.length > 1 ? [columns] : []),
  ]);
}

/** The products of `weights` with each window of `signal`, for `count` windows from the one that starts at `first`. */
export function correlate(signal: NDArray, weights: NDArray, first: number, count: number): NDArray {
  checkSize(count);
  const dtype = promote(signal.dtype, weights.dtype);
  const [a, b] = [castTo(signal, dtype), castTo(weights, dtype)];
  const result = newArray(dtype, [count]);
  for (let done = 0; done < count; ) {
    const start = first + done;
    const [skipped, end] = [Math.max(-start, 0), Math.min(b.size, a.size - start)];
    // The windows that lie wholly inside the signal are the rows of one matrix.
    const rows = end - skipped === b.size ? Math.min(a.size - b.size - start + 1, count - done) : 1;
    const windows = a.view(
      [rows, end - skipped],
      [a.strides[0], a.strides[0]],
      a.offset + (start + skipped) * a.strides[0],
    );
    multiplyMatrices(
      result.view([rows, 1], [1, 1], done),
      windows,
      b.view([end - skipped, 1], [b.strides[0], 0], b.offset + skipped * b.strides[0]),
    );
    done += rows;
  }
  return result;
}
