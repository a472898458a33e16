/** Sequence operations on items of a fixed size that are packed into bytes. */
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import type { PySlice } from "../../runtime/values.ts";
import { repeatCount } from "../sequence/arguments.ts";
import { fitBounds, readBounds, type SliceIndices } from "../slice/indices.ts";
import { allocateBytes, type ByteStore, copyRange } from "./byte-store.ts";

/** Reads the length only once the bounds have run their `__index__`, which may change it. */
export function sliceOfStore(store: ByteStore, { start, stop, step }: PySlice): SliceIndices {
  const bounds = readBounds(start, stop, step);
  return fitBounds(bounds, store.length / store.itemSize);
}

export function pickPacked(data: Uint8Array, { start, step, count }: SliceIndices, size = 1): Uint8Array {
  if (step === 1) return copyRange(data, start * size, (start + count) * size);
  const picked = new Uint8Array(count * size);
  for (let i = 0; i < count; i++) {
    for (let byte = 0; byte < size; byte++) picked[i * size + byte] = data[(start + i * step) * size + byte];
  }
  return picked;
}

export function deletePacked(store: ByteStore, { start, step, count }: SliceIndices): void {
  if (count === 0) return;
  const size = store.itemSize;
  const first = step < 0 ? start + (count - 1) * step : start;
  const stride = Math.abs(step);
  if (stride === 1 || count === 1) {
    store.remove(first * size, (first + count) * size);
    return;
  }
  store.withdrawExports();
  for (let i = 0; i < count; i++) {
    const kept = (first + i * stride + 1) * size;
    store.storage.copyWithin(kept - (i + 1) * size, kept, i + 1 < count ? kept + (stride - 1) * size : store.length);
  }
  store.resize(store.length - count * size);
}

/** Unless the step is 1, the source must have one item for each position, or none so as to delete them. */
export function assignPacked(store: ByteStore, indices: SliceIndices, source: Uint8Array, noun: string): void {
  const { start, step, count } = indices;
  const size = store.itemSize;
  if (step === 1) store.splice(start * size, (start + count) * size, source);
  else if (source.length === 0) deletePacked(store, indices);
  else if (source.length !== count * size) {
    throw valueError(`attempt to assign ${noun} of size ${source.length / size} to extended slice of size ${count}`);
  } else if (size === 1) {
    for (let i = 0; i < count; i++) store.storage[start + i * step] = source[i];
  } else {
    for (let i = 0; i < source.length; i++)
      store.storage[(start + Math.floor(i / size) * step) * size + (i % size)] = source[i];
  }
}

export function repeatPacked(data: Uint8Array, count: number): Uint8Array {
  const result = allocateBytes(data.length * Math.max(count, 0));
  if (result.length > 0) result.set(data);
  for (let filled = data.length; filled < result.length; filled *= 2) result.copyWithin(filled, 0, filled);
  return result;
}

export function repeatInPlace<Store extends ByteStore>(store: Store, times: Value): Store {
  const count = repeatCount(times);
  store.splice(0, store.length, repeatPacked(store.data, count));
  return store;
}

/** Where `insert` puts an item. */
export function insertionPoint(index: number, length: number): number {
  return index < 0 ? Math.max(index + length, 0) : Math.min(index, length);
}
