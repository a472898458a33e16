/**
 * Gaussian elimination with partial pivoting, for `solve`, `inv` and `det`. It goes a column at a time and multiplies
 * by the reciprocal of each pivot, as LAPACK's users will have seen in the last digits of small examples.
 */
import { multiplyAdd } from "../../../numerics/rounding-errors.ts";
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import type { Numbers } from "../core/storage.ts";

/** Up to this size the steps of a substitution are fused, which costs several times as much. */
const FUSED_SIZE = 16;

function swapRows(matrix: Numbers, width: number, a: number, b: number): void {
  for (let column = 0; column < width && a !== b; column++) {
    const kept = matrix[a * width + column];
    matrix[a * width + column] = matrix[b * width + column];
    matrix[b * width + column] = kept;
  }
}

/** Takes from each item of a column what the columns before it have eliminated, and gives the row of its pivot. */
function reduceColumn(matrix: Numbers, size: number, column: number, line: Float64Array): number {
  let pivot = column;
  for (let row = 0; row < size; row++) {
    let sum = 0;
    for (let k = 0, end = Math.min(row, column), first = row * size; k < end; k++) sum += matrix[first + k] * line[k];
    line[row] = matrix[row * size + column] -= sum;
    if (row > column && Math.abs(line[row]) > Math.abs(line[pivot])) pivot = row;
  }
  return pivot;
}

/** Replaces a row-major matrix with its two triangular factors, and gives the row that each was swapped with. */
export function factorise(matrix: Numbers, size: number): Int32Array {
  const pivots = new Int32Array(size);
  const line = new Float64Array(size);
  for (let column = 0; column < size; column++) {
    pivots[column] = reduceColumn(matrix, size, column, line);
    swapRows(matrix, size, column, pivots[column]);
    const pivot = matrix[column * size + column];
    for (let row = column + 1; row < size && pivot !== 0; row++) matrix[row * size + column] *= 1 / pivot;
    pollInterrupt();
  }
  return pivots;
}

function subtractRow(
  sides: Numbers,
  width: number,
  row: number,
  other: number,
  factor: number,
  isFused: boolean,
): void {
  let to = row * width;
  let from = other * width;
  const end = to + width;
  if (!isFused) for (; to < end; to++, from++) sides[to] -= factor * sides[from];
  for (; to < end; to++, from++) {
    const plain = sides[to] - factor * sides[from];
    const fused = multiplyAdd(-factor, sides[from], sides[to]);
    sides[to] = Number.isNaN(fused) || (fused === 0 && plain === 0) ? plain : fused;
  }
}

/** Replaces the `width` columns of `sides` with the solutions for them. */
export function substitute(factors: Numbers, pivots: Int32Array, sides: Numbers, width: number): void {
  const size = pivots.length;
  const isFused = size <= FUSED_SIZE;
  for (let row = 0; row < size; row++) swapRows(sides, width, row, pivots[row]);
  for (let row = 1; row < size; row++) {
    for (let other = 0; other < row; other++)
      subtractRow(sides, width, row, other, factors[row * size + other], isFused);
    pollInterrupt();
  }
  for (let row = size - 1; row >= 0; row--) {
    for (let other = size - 1; other > row; other--)
      subtractRow(sides, width, row, other, factors[row * size + other], isFused);
    const pivot = factors[row * size + row];
    if (width === 1) sides[row] /= pivot;
    else for (let column = 0; column < width; column++) sides[row * width + column] *= 1 / pivot;
    pollInterrupt();
  }
}
