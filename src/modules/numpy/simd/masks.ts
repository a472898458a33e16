/** Moving items out of, and into, the places where a mask is true. All the arrays are contiguous. */
import type { NDArray } from "../core/array.ts";
import { BOOL, byDType, type DType } from "../core/dtype.ts";
import { advance, countdown, times } from "./assembler.ts";
import { fitsLanes } from "./operations.ts";
import { compile, LEAST_STAGED, SLOT_BYTES, stageFor, stageIn, stageOut } from "./stage.ts";

const TURN = 8;
const [MASK, SPREAD, PACKED] = [0, SLOT_BYTES, 2 * SLOT_BYTES];
const ACCESSES: Record<number, readonly [string, string]> = {
  1: ["i32.load8_u", "i32.store8"],
  2: ["i32.load16_u", "i32.store16"],
  4: ["i32.load", "i32.store"],
  8: ["i64.load", "i64.store"],
};

/** `move` handles the item at an offset from `$spread`. The routine gives how many of the `$n` were picked. */
function mover(move: (load: string, store: string, offset: number) => string) {
  return byDType(({ itemSize }: DType) => {
    const shift = `(i32.const ${Math.log2(itemSize)})`;
    const step = (item: number): string =>
      `(local.set $is (i32.load8_u ${item} $mask)) ${move(...ACCESSES[itemSize], item * itemSize)}
      ${advance("$packed", `(i32.shl $is ${shift})`)}`;
    const turn = `${times(TURN, step)} ${advance("$mask", TURN)} ${advance("$spread", TURN * itemSize)}`;
    const body = `${countdown("$n", TURN, turn)} (i32.shr_u (i32.sub $packed (i32.const ${PACKED})) ${shift})`;
    return compile({ parameters: "$n $mask $spread $packed", integers: "$is", result: "i32", body });
  });
}

/** Every item is stored, and the next overwrites it unless the mask is true. */
const compressor = mover((load, store, offset) => `(${store} $packed (${load} ${offset} $spread))`);
const expander = mover(
  (load, store, offset) => `(${store} ${offset} $spread (select (${load} $packed) (${load} ${offset} $spread) $is))`,
);

/** Moves the picked items of `spread` to `packed`, or else the other way. False means that it is left to the caller. */
export function moveMasked(mask: NDArray, spread: NDArray, packed: NDArray, isPacking: boolean): boolean {
  const { dtype, size } = spread;
  const run = size >= LEAST_STAGED && fitsLanes(dtype) ? (isPacking ? compressor : expander)(dtype) : undefined;
  if (run === undefined) return false;
  const block = SLOT_BYTES / dtype.itemSize;
  for (let done = 0, moved = 0; moved < packed.size; done += block) {
    const count = Math.min(block, size - done);
    const whole = (count + TURN - 1) & -TURN;
    stageIn(BOOL, MASK, mask.data, mask.offset + done, count);
    if (whole > count) stageFor(BOOL).fill(0, MASK + count, MASK + whole);
    stageIn(dtype, SPREAD, spread.data, spread.offset + done, count);
    if (!isPacking) stageIn(dtype, PACKED, packed.data, packed.offset + moved, Math.min(count, packed.size - moved));
    const picked = run(whole, MASK, SPREAD, PACKED);
    if (isPacking) stageOut(dtype, PACKED, packed.data, packed.offset + moved, picked);
    else stageOut(dtype, SPREAD, spread.data, spread.offset + done, count);
    moved += picked;
  }
  return true;
}
