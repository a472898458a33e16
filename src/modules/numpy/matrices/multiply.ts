/** Multiplying matrices. */
import { multiplyAdd } from "../../../numerics/rounding-errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { type NDArray, newArray } from "../core/array.ts";
import { byDType, type DType, FLOAT64, INT64, OBJECT } from "../core/dtype.ts";
import { numbersIn, type Storage } from "../core/storage.ts";
import { generate } from "../loops/code.ts";
import { castTo, copyInto, copyOf } from "../loops/copy.ts";
import { applyToArrays } from "../ufuncs/apply.ts";
import { reduce } from "../ufuncs/reduce.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import { multiplyInTiles } from "./tiles.ts";

/** Up to this many multiplications, a product of matrices is rounded just as a processor with fused steps rounds it. */
const FUSED_WORK = 4096;

type Inner = (
  count: number,
  a: Storage,
  first: number,
  step: number,
  b: Storage,
  start: number,
  stride: number,
) => number;

/** Short vectors are added in order. Long ones go into four sums, which the processor can work on at once. */
const innerLoop = byDType((dtype): Inner => {
  const round = dtype === FLOAT64 ? "" : "Math.fround";
  const step = (sum: string): string => `${sum}+=${round}(a[i]*b[j]);i=i+s|0;j=j+t|0;`;
  const inFours = `if(n>15){let q=0,r=0,u=0;for(;n>3;n-=4){${["p", "q", "r", "u"].map(step).join("")}}p=p+r+(q+u)}`;
  return generate(`function(n,a,i,s,b,j,t){let p=0;${inFours}for(;n>0;n--){${step("p")}}return p}`);
});

export function innerProduct(a: NDArray, b: NDArray): number {
  return innerLoop(a.dtype)(a.size, a.data, a.offset, a.strides[0], b.data, b.offset, b.strides[0]);
}

const fusedInner: Inner = (count, a, first, step, b, start, stride) => {
  const [left, right] = [numbersIn(a), numbersIn(b)];
  let sum = 0;
  for (let k = 0; k < count; k++) sum = multiplyAdd(left[first + k * step], right[start + k * stride], sum);
  return Number.isFinite(sum) ? sum : innerLoop(FLOAT64)(count, a, first, step, b, start, stride);
};

function multiplyFloats(result: NDArray, a: NDArray, b: NDArray): void {
  const [rows, columns] = result.shape;
  const depth = a.shape[1];
  const isWide = rows > 1 && columns > 1;
  if (isWide && result.size * depth > FUSED_WORK && multiplyInTiles(result, a, b)) return;
  const inner =
    isWide && result.dtype === FLOAT64 && result.size * depth <= FUSED_WORK ? fusedInner : innerLoop(result.dtype);
  const [[down, along], [across, onward]] = [a.strides, b.strides];
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      const sum = inner(depth, a.data, a.offset + row * down, along, b.data, b.offset + column * onward, across);
      result.dtype.write(result.data, result.offset + row * columns + column, sum);
    }
    pollInterrupt();
  }
}

function largestSize(array: NDArray): number {
  let largest = 0;
  for (const x of array.numbers()) largest = Math.max(largest, Math.abs(x));
  return largest;
}

/** Integers are multiplied as doubles when no sum can be too large for one. */
function multiplyAsDoubles(result: NDArray, a: NDArray, b: NDArray): boolean {
  const [left, right] = [a, b].map((array) => copyOf(array, "C", FLOAT64));
  if (largestSize(left) * largestSize(right) * a.shape[1] >= 2 ** 53) return false;
  const doubles = newArray(FLOAT64, result.shape);
  multiplyFloats(doubles, left, right);
  copyInto(result, result.dtype.kind === "b" ? doubles : castTo(doubles, INT64));
  return true;
}

/** For any dtype, a row at a time. */
function multiplyByUfuncs(result: NDArray, a: NDArray, b: NDArray, dtype: DType): void {
  for (let row = 0; row < a.shape[0]; row++) {
    const line = a.view([a.shape[1], 1], [a.strides[1], 0], a.offset + row * a.strides[0]);
    const sums = reduce(UFUNCS.add, applyToArrays(UFUNCS.multiply, [line, b]), [0], { dtype });
    copyInto(result.view(sums.shape, [1], result.offset + row * sums.size), sums);
  }
}

/** All three have one dtype and two axes, and the result is contiguous. */
export function multiplyMatrices(result: NDArray, a: NDArray, b: NDArray): void {
  const { dtype } = result;
  if (dtype.kind === "f") multiplyFloats(result, a, b);
  else if (dtype === OBJECT || dtype.kind === "c" || dtype.kind === "U" || !multiplyAsDoubles(result, a, b))
    multiplyByUfuncs(result, a, b, dtype);
}
