import { pollInterrupt } from "../../runtime/interrupts.ts";
import { checkSize } from "../../runtime/limits.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { sameOrEqual } from "../../runtime/operators/compare.ts";
import { nativeType } from "../../runtime/type.ts";
import type { PySlice } from "../../runtime/values.ts";
import { addInts, floorDivideInts, moduloInts, multiplyInts, subtractInts } from "../int/arithmetic.ts";
import { newItems } from "../sequence/arrays.ts";
import { countSteps, exactSliceIndices } from "../slice/indices.ts";

export class PyRange extends PyObject {
  declare readonly isRange: true;
  readonly length: Int;

  /** The step must not be zero. */
  constructor(
    readonly start: Int,
    readonly stop: Int,
    readonly step: Int,
  ) {
    super();
    this.length = countSteps(start, stop, step);
  }

  /** The item at a position, as if the range had no ends. */
  at(position: Int): Int {
    return addInts(this.start, multiplyInts(position, this.step));
  }

  positionOf(item: Int): Int | undefined {
    const isInside = this.step > 0 ? this.start <= item && item < this.stop : this.stop < item && item <= this.start;
    if (!isInside) return undefined;
    const distance = subtractInts(item, this.start);
    return moduloInts(distance, this.step) === 0 ? floorDivideInts(distance, this.step) : undefined;
  }

  /** The first position from `from` on whose item equals any object, found by asking for each in turn. */
  search(wanted: Value, from = 0): number | undefined {
    for (let position = from; position < this.length; position++) {
      if (sameOrEqual(this.at(position), wanted)) return position;
      pollInterrupt();
    }
    return undefined;
  }

  slice(slice: PySlice): PyRange {
    const { start, stop, step } = exactSliceIndices(slice, this.length);
    return new PyRange(this.at(start), this.at(stop), multiplyInts(step, this.step));
  }

  toItems(): Value[] {
    const length = Number(this.length);
    checkSize(length);
    const items = newItems(length);
    for (let i = 0, item = this.start; i < length; i++, item = addInts(item, this.step)) items[i] = item;
    return items;
  }
}

export const RangeType = nativeType("range", PyRange, {
  isFinal: true,
  collectionKind: "sequence",
  doc: "Evenly spaced integers: range(stop) or range(start, stop, step). The stop itself is left out.",
});
