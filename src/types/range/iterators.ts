import { fitsInWord } from "../../runtime/conversions.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { addInts, multiplyInts, negateInt, subtractInts } from "../int/arithmetic.ts";
import { PyRange } from "./range.ts";

/** The items of a range that have not been taken yet. */
export abstract class Progression extends PyObject {
  constructor(
    public current: Int,
    readonly step: Int,
    public remaining: Int,
  ) {
    super();
  }

  override next(): Value | undefined {
    const { current } = this;
    if (this.remaining === 0) return undefined;
    this.skip(1);
    return current;
  }

  skip(count: Int): void {
    this.current = addInts(this.current, multiplyInts(count, this.step));
    this.remaining = subtractInts(this.remaining, count);
  }

  toRange(): PyRange {
    return new PyRange(this.current, addInts(this.current, multiplyInts(this.remaining, this.step)), this.step);
  }
}

class RangeIterator extends Progression {}
export const RangeIteratorType = nativeType("range_iterator", RangeIterator, { isFinal: true });

/** CPython has a second type, for the ranges that 64 bits cannot count through. */
class LongRangeIterator extends Progression {}
export const LongRangeIteratorType = nativeType("longrange_iterator", LongRangeIterator, { isFinal: true });

/** One that never leaves the safe integers. */
class SafeRangeIterator extends RangeIterator {
  declare current: number;
  declare readonly step: number;
  declare remaining: number;

  override next(): Value | undefined {
    const { current } = this;
    if (this.remaining === 0) return undefined;
    this.remaining--;
    this.current = current + this.step;
    return current;
  }
}

function isSmall(bound: Int): boolean {
  return typeof bound === "number" && Math.abs(bound) < 2 ** 51;
}

function isSafe({ start, stop, step }: PyRange): boolean {
  return isSmall(start) && isSmall(stop) && isSmall(step);
}

export function iterateRange(range: PyRange): PyObject {
  const { start, stop, step, length } = range;
  if (isSafe(range)) return new SafeRangeIterator(start, step, length);
  const overshoot = length === 0 ? stop : addInts(stop, addInts(step, step > 0 ? -1 : 1));
  const fits = [start, stop, step, length, overshoot].every(fitsInWord);
  return new (fits ? RangeIterator : LongRangeIterator)(start, step, length);
}

export function iterateRangeBackwards(range: PyRange): PyObject {
  const { start, stop, step, length } = range;
  const last = range.at(subtractInts(length, 1));
  const back = negateInt(step);
  if (isSafe(range)) return new SafeRangeIterator(last, back, length);
  const fits = [start, stop, step, back, length, addInts(start, back)].every(fitsInWord);
  return new (fits ? RangeIterator : LongRangeIterator)(last, back, length);
}
