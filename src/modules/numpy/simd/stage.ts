/**
 * The small memory in which WebAssembly works, with items copied in and out a block at a time.
 *
 * Arrays cannot live there, since nothing says when one has died and its room may be used again. The copies stay in the
 * processor's cache, and cost less than the bounds checks and single lanes of a JavaScript loop.
 */
import type { DType } from "../core/dtype.ts";
import { type Numbers, numbersIn, type Storage } from "../core/storage.ts";
import { assemble, type Routine } from "./assembler.ts";

export type Compiled = (...args: number[]) => number;

/** The little that is used of a global which not every host has. */
declare const WebAssembly: {
  Memory: new (pages: { initial: number }) => { readonly buffer: ArrayBuffer };
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object, imports: object) => { readonly exports: { readonly run: Compiled } };
};

/** A loop over fewer items than this is left to JavaScript. */
export const LEAST_STAGED = 4096;
/** The room for one block of one operand. */
export const SLOT_BYTES = 32768;
const PAGES = 7;

const stage: { memory?: { readonly buffer: ArrayBuffer }; readonly views: Numbers[] } = { views: [] };

function instantiate(bytes: Uint8Array): Compiled | undefined {
  try {
    stage.memory ??= new WebAssembly.Memory({ initial: PAGES });
    return new WebAssembly.Instance(new WebAssembly.Module(bytes), { stage }).exports.run;
  } catch {
    return undefined;
  }
}

/** Undefined where the host has no WebAssembly with SIMD, or refuses it. The caller then has a loop in JavaScript. */
export function compile(routine: Routine): Compiled | undefined {
  return instantiate(assemble(routine));
}

function viewOfStage({ numbersClass }: DType): Numbers {
  if (numbersClass === undefined || stage.memory === undefined) throw new Error("there is no stage for the dtype");
  const { buffer } = stage.memory;
  return new numbersClass(buffer, 0, buffer.byteLength / numbersClass.BYTES_PER_ELEMENT);
}

/** The whole stage, as storage for a dtype of numbers. Something must have been compiled. */
export function stageFor(dtype: DType): Numbers {
  stage.views[dtype.code] ??= viewOfStage(dtype);
  return stage.views[dtype.code];
}

/** Copies items to the stage, from the byte `address` on. */
export function stageIn(dtype: DType, address: number, data: Storage, first: number, count: number): void {
  const { lanes, itemSize } = dtype;
  stageFor(dtype).set(numbersIn(data).subarray(first * lanes, (first + count) * lanes), (address / itemSize) * lanes);
}

/** Fills a stretch of the stage with one item. */
export function stageCopies(dtype: DType, address: number, data: Storage, place: number, count: number): void {
  const [view, start, end] = [stageFor(dtype), (address / dtype.itemSize) * dtype.lanes, count * dtype.lanes];
  stageIn(dtype, address, data, place, 1);
  for (let done = dtype.lanes; done < end; done *= 2) {
    view.copyWithin(start + done, start, start + Math.min(done, end - done));
  }
}

export function stageOut(dtype: DType, address: number, data: Storage, first: number, count: number): void {
  const start = (address / dtype.itemSize) * dtype.lanes;
  numbersIn(data).set(stageFor(dtype).subarray(start, start + count * dtype.lanes), first * dtype.lanes);
}
