import { hashHigh, productHigh } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { SetTable } from "./table.ts";

export class PySet extends SetTable {
  popKey(): Value | undefined {
    const mask = this.buckets.length - 1;
    for (let bucket = this.finger & mask; this.size > 0; bucket = (bucket + 1) & mask) {
      const key = this.keyAt(bucket);
      if (key === undefined) continue;
      this.vacate(bucket);
      this.finger = bucket + 1;
      return key;
    }
    return undefined;
  }
}
export const SetType = nativeType("set", PySet, {
  matchesSelf: true,
  hasWeakReferences: true,
  doc: "A mutable collection of distinct hashable items. set(iterable) collects the items of an iterable.",
});

export class PyFrozenSet extends SetTable {
  private low: number | undefined = undefined;
  private high = 0;

  /** The hash, given as `hashOf` gives it. */
  hash(): number {
    if (this.low === undefined) {
      this.low = hashKeys(this);
      this.high = hashHigh[0];
    }
    hashHigh[0] = this.high;
    return this.low;
  }

  hashDiffers(other: PyFrozenSet): boolean {
    if (this.low === undefined || other.low === undefined) return false;
    return this.low !== other.low || this.high !== other.high;
  }
}
export const FrozenSetType = nativeType("frozenset", PyFrozenSet, {
  matchesSelf: true,
  hasWeakReferences: true,
  doc: "An immutable collection of distinct hashable items. frozenset(iterable) collects the items of an iterable.",
});

export function frozenSetOf(items: readonly Value[]): PyFrozenSet {
  const set = new PyFrozenSet();
  for (const item of items) set.addKey(item);
  return set;
}

/** The high word of a 64-bit number times an unsigned 32-bit one. */
function scaledHigh(low: number, high: number, factor: number): number {
  return (Math.imul(high, factor) + productHigh(low, factor)) | 0;
}

const SCATTER_MASK = 89869747;
const SCATTER_FACTOR = 3644798167;
const SIZE_FACTOR = 1927868237;
const FINAL_FACTOR = 69069;
const FINAL_OFFSET = 907133923;
const INSTEAD_OF_MINUS_ONE = 590923713;

/** Whether the high bits of a frozenset's hash are folded into the low ones. */
export const setHashing = { disperses: true };

/** The number that CPython gives: each key's hash is scattered, and they are combined without regard to order. */
function hashKeys(set: SetTable): number {
  let low = Math.imul(set.size + 1, SIZE_FACTOR);
  let high = productHigh(set.size + 1, SIZE_FACTOR);
  set.forEach((_key, keyLow, keyHigh) => {
    const spreadLow = keyLow ^ SCATTER_MASK ^ (keyLow << 16);
    const spreadHigh = keyHigh ^ ((keyHigh << 16) | (keyLow >>> 16));
    low ^= Math.imul(spreadLow, SCATTER_FACTOR);
    high ^= scaledHigh(spreadLow, spreadHigh, SCATTER_FACTOR);
  });
  if (setHashing.disperses) {
    low ^= ((low >>> 11) | (high << 21)) ^ ((low >>> 25) | (high << 7));
    high ^= (high >>> 11) ^ (high >>> 25);
  }
  const sum = (Math.imul(low, FINAL_FACTOR) >>> 0) + FINAL_OFFSET;
  hashHigh[0] = scaledHigh(low, high, FINAL_FACTOR) + (sum >= 2 ** 32 ? 1 : 0);
  if ((sum | 0) !== -1 || hashHigh[0] !== -1) return sum | 0;
  hashHigh[0] = 0;
  return INSTEAD_OF_MINUS_ONE;
}
