/**
 * Reading and writing through a boolean mask. The loops have no branch on the mask, which the processor would often
 * guess wrong.
 */
import { allocate, type NDArray, newArray, newUnsetArray, type Shape } from "../core/array.ts";
import { BOOL, byDType, type DType, INT32, INT64 } from "../core/dtype.ts";
import { mayOverlap } from "../core/shapes.ts";
import { type Numbers, numbersIn, type Storage } from "../core/storage.ts";
import { chooser } from "../loops/choice.ts";
import { generate, loadCode, moveCode } from "../loops/code.ts";
import { contiguous, copyInto, copyOf } from "../loops/copy.ts";
import { runKernel } from "../loops/walk.ts";
import { moveMasked } from "../simd/masks.ts";
import { LEAST_STAGED } from "../simd/stage.ts";

type MaskLoop = (count: number, mask: Storage, first: number, ...operands: (Storage | number)[]) => number;

/** Repeats a step for `count` items, four to a turn. The step advances its own places. */
function maskLoop(parameters: string, step: string): MaskLoop {
  const entry = parameters
    .split(",")
    .filter((name) => name.length > 1)
    .map((name) => `${name}|=0;`)
    .join("");
  const turn = `${step}mi=mi+1|0;`;
  return generate(`function(n,m,mi,${parameters}){
    n|=0;mi|=0;let k=0;${entry}
    for(;n>3;n=n-4|0){${turn.repeat(4)}}
    for(;n>0;n--){${turn}}
    return k}`);
}

function isTrueCode(dtype: DType): string {
  if (dtype.lanes === 1) return `${loadCode(dtype, "m", "mi")}!==0`;
  return "m[mi<<1]!==0|m[mi<<1|1]!==0";
}

const counter = byDType((dtype) => maskLoop("_", `k=k+(${isTrueCode(dtype)})|0;`));
/** Every item is stored, and the next overwrites it unless the mask is true. */
const compressor = byDType((dtype) =>
  maskLoop("o,a,ai", `${moveCode(dtype, "o", "k", "a", "ai")}k=k+m[mi]|0;ai=ai+1|0;`),
);
const locator = byDType(() => maskLoop("o,ai", "o[k]=ai;k=k+m[mi]|0;ai=ai+1|0;"));
/** The old item and the new one are put side by side in `t`, where the mask picks between them. */
const expander = byDType((dtype) => {
  const pair = moveCode(dtype, "t", "0", "o", "oi") + moveCode(dtype, "t", "1", "a", "ai");
  const pick = moveCode(dtype, "o", "oi", "t", "k");
  return maskLoop("o,oi,a,ai,as,t", `k=m[mi];${pair}${pick}ai=ai+(-k&as)|0;oi=oi+1|0;`);
});

/** Adds eight bytes of a mask at a time, in the four lanes of a word. */
function countTrue(mask: NDArray): number {
  const bytes = mask.numbers();
  const head = -bytes.byteOffset & 3;
  const words = new Int32Array(bytes.buffer, bytes.byteOffset + head, ((bytes.length - head) >> 3) * 2);
  let count = 0;
  for (let start = 0; start < words.length; start += 254) {
    let lanes = 0;
    for (let i = start, end = Math.min(start + 254, words.length); i < end; i += 2)
      lanes = (lanes + words[i] + words[i + 1]) | 0;
    count += (lanes & 255) + ((lanes >> 8) & 255) + ((lanes >> 16) & 255) + (lanes >>> 24);
  }
  const tail = head + 4 * words.length;
  return count + counter(BOOL)(head, bytes, 0) + counter(BOOL)(bytes.length - tail, bytes, tail);
}

export function countNonzero(array: NDArray): number {
  const items = contiguous(array, array.dtype.numbersClass === undefined ? BOOL : array.dtype);
  return items.dtype === BOOL && items.size > 512
    ? countTrue(items)
    : counter(items.dtype)(items.size, items.data, items.offset);
}

/** How many items there are up to the last true one. Stopping there keeps the loops within their arrays. */
function reachOf({ data, offset, size }: NDArray): number {
  let count = size;
  while (count > 0 && data[offset + count - 1] === 0) count--;
  return count;
}

/** The row-major positions of the items that are true. */
function truePositions(array: NDArray): Numbers {
  const mask = contiguous(array, BOOL);
  const count = countNonzero(mask);
  const positions = numbersIn(allocate(INT32, count, [count]));
  locator(BOOL)(reachOf(mask), mask.data, mask.offset, positions, 0);
  return positions;
}

/** The index along each axis of the items that are true. */
export function nonzero(array: NDArray): NDArray[] {
  const positions = truePositions(array);
  const shape: Shape = [positions.length];
  let stride = array.size;
  return array.shape.map((length, axis) => {
    const indices = newArray(INT64, shape);
    const words = numbersIn(indices.data);
    const step = length === 0 ? 1 : stride / length;
    stride = step;
    for (let i = 0; i < positions.length; i++) {
      const index = step === 1 ? positions[i] : (positions[i] / step) | 0;
      words[2 * i] = axis === 0 ? index : index % length;
    }
    return indices;
  });
}

/** `array[mask]`, for a mask of the array's shape. */
export function selectWhere(array: NDArray, given: NDArray): NDArray {
  const [mask, source] = [contiguous(given), contiguous(array)];
  const result = newUnsetArray(array.dtype, [countNonzero(mask)]);
  if (moveMasked(mask, source, result, true)) return result;
  compressor(array.dtype)(reachOf(mask), mask.data, mask.offset, result.data, source.data, source.offset);
  return result;
}

/** `target[mask] = values`, which have the target's dtype and are either one or as many as the mask picks. */
export function assignWhere(target: NDArray, given: NDArray, values: NDArray): void {
  const { dtype } = target;
  const apart = (array: NDArray): NDArray => (mayOverlap(array, target) ? copyOf(array) : contiguous(array));
  const [mask, source, result] = [apart(given), apart(values), contiguous(target)];
  if (source.size === 1 && result.size >= LEAST_STAGED) runKernel(chooser(dtype), [result, mask, source, result]);
  else if (!moveMasked(mask, result, source, false)) {
    const [pair, step] = [allocate(dtype, 2, [2]), source.size > 1 ? 1 : 0];
    expander(dtype)(
      reachOf(mask),
      mask.data,
      mask.offset,
      result.data,
      result.offset,
      source.data,
      source.offset,
      step,
      pair,
    );
  }
  if (result !== target) copyInto(target, result);
}
