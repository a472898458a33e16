/** Multiplying large matrices, a square tile at a time. */
import { pollInterrupt } from "../../../runtime/interrupts.ts";
import { NDArray } from "../core/array.ts";
import { byDType, FLOAT64 } from "../core/dtype.ts";
import { copyInto } from "../loops/copy.ts";
import { advance, countdown, times } from "../simd/assembler.ts";
import { compile, stageFor } from "../simd/stage.ts";

const TILE = 128;
/** Rows that were a power of two apart would compete for the same lines of the cache. */
const PITCH = TILE + 8;
const ROW_BYTES = 8 * PITCH;
/** The side of the patch of the result that is held in registers, as two vectors to a row. */
const PATCH = 4;
const [SUMS, LEFT, RIGHT] = [0, 1, 2].map((slot) => slot * TILE * PITCH);

const eachSum = (text: (sum: string, offset: number) => string): string =>
  times(2 * PATCH, (index) => text(`$s${index}`, (index >> 1) * ROW_BYTES + (index & 1) * 16));

function patchCode(): string {
  const accumulate = (sum: string, half: number): string =>
    `(local.set ${sum} (f64x2.add ${sum} (f64x2.mul $x $y${half})))`;
  const row = (index: number): string =>
    `(local.set $x (v128.load64_splat ${index * ROW_BYTES} $i))
    ${times(2, (half) => accumulate(`$s${2 * index + half}`, half))}`;
  const step = `${times(2, (half) => `(local.set $y${half} (v128.load ${16 * half} $j))`)} ${times(PATCH, row)}
    ${advance("$i", 8)} ${advance("$j", ROW_BYTES)}`;
  return `${eachSum((sum, offset) => `(local.set ${sum} (v128.load ${offset} $at))`)}
    (local.set $i $a) (local.set $j $line) (local.set $k $depth) ${countdown("$k", 1, step)}
    ${eachSum((sum, offset) => `(v128.store ${offset} $at ${sum})`)}`;
}

const tileMultiplier = byDType(() => {
  const across = countdown(
    "$left",
    PATCH,
    `${patchCode()} ${advance("$at", 8 * PATCH)} ${advance("$line", 8 * PATCH)}`,
  );
  const band = `(local.set $at $o) (local.set $line $b) (local.set $left $columns) ${across}
    ${advance("$o", PATCH * ROW_BYTES)} ${advance("$a", PATCH * ROW_BYTES)}`;
  return compile({
    parameters: "$rows $columns $depth $o $a $b",
    integers: "$at $line $left $i $j $k",
    vectors: `$x $y0 $y1 ${eachSum((sum) => sum)}`,
    body: countdown("$rows", PATCH, band),
  });
});

function tileOf(matrix: NDArray, row: number, column: number): NDArray {
  const { shape, strides, offset } = matrix;
  const sides = [Math.min(TILE, shape[0] - row), Math.min(TILE, shape[1] - column)];
  return matrix.view(sides, strides, offset + row * strides[0] + column * strides[1]);
}

function staged(place: number, { shape, size }: NDArray): NDArray {
  return new NDArray(FLOAT64, stageFor(FLOAT64), shape, [PITCH, 1], place, size, false);
}

/** All three are of floats. False means that it is left to the caller. */
export function multiplyInTiles(result: NDArray, a: NDArray, b: NDArray): boolean {
  const run = tileMultiplier(FLOAT64);
  if (run === undefined) return false;
  for (let row = 0; row < result.shape[0]; row += TILE) {
    for (let column = 0; column < result.shape[1]; column += TILE) {
      const target = tileOf(result, row, column);
      // Whatever lies in the rest of a partly filled patch reaches only sums that are not read.
      const [rows, columns] = target.shape.map((side) => (side + PATCH - 1) & -PATCH);
      stageFor(FLOAT64).fill(0, SUMS, SUMS + rows * PITCH);
      for (let k = 0; k < a.shape[1]; k += TILE) {
        const [left, right] = [tileOf(a, row, k), tileOf(b, k, column)];
        copyInto(staged(LEFT, left), left);
        copyInto(staged(RIGHT, right), right);
        run(rows, columns, left.shape[1], 8 * SUMS, 8 * LEFT, 8 * RIGHT);
      }
      copyInto(target, staged(SUMS, target));
      pollInterrupt();
    }
  }
  return true;
}
