import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import { copyItems, newItems } from "../sequence/arrays.ts";
import { fitBounds, readBounds, type SliceIndices } from "./indices.ts";

/** `items[start:stop:step]`, in a new array. */
export function sliceItems(items: readonly Value[], start: Value, stop: Value, step: Value): Value[] {
  if (step === None) {
    const from = start === None ? 0 : start;
    const to = stop === None ? items.length : stop;
    if (typeof from === "number" && typeof to === "number") return copyItems(items, from, to);
  }
  const bounds = readBounds(start, stop, step);
  return pickItems(items, fitBounds(bounds, items.length));
}

export function pickItems(items: readonly Value[], { start, step, count }: SliceIndices): Value[] {
  if (step === 1) return copyItems(items, start, start + count);
  const picked = newItems(count);
  for (let i = 0; i < count; i++) picked[i] = items[start + i * step];
  return picked;
}
