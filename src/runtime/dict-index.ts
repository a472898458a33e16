import { hashHigh, hashOf, hashSafeInteger } from "./hash.ts";
import type { Value } from "./object.ts";
import { isEqualKey } from "./operators/compare.ts";
import { newWords, nextBucket, shiftedHigh, shiftedLow, type Words } from "./probing.ts";

type Keys = readonly (Value | undefined)[];

export const MISSING = -1;
/** An `__eq__` changed the dict under a search, which must start again. */
export const DISTURBED = -2;

const UNUSED = 0;
const REMOVED = -1;

/** How many entries a table of this many buckets can index. */
export function entriesFor(bucketCount: number): number {
  return ((bucketCount * 2) / 3) | 0;
}

/** A digest of a hash, in the bits that an entry's number leaves free. It spares most misses a look at the key. */
function tagOf(low: number, high: number, mask: number): number {
  return (Math.imul(low ^ high, 0x9e3779b1) >>> 1) & ~mask;
}

/** A hash table from the keys of a dict to the numbers of their entries. */
export class DictIndex {
  /** Each is unused, removed, or a tag together with an entry plus one. */
  private readonly buckets: Words;
  /** The low and high word for each entry. While every key is a safe integer, hashes are worked out instead. */
  private hashes: Words | undefined;
  /** Set when the dict stops using this index. */
  isRetired = false;

  constructor(buckets: Words, hashes: Words | undefined = undefined) {
    this.buckets = buckets;
    this.hashes = hashes;
  }

  get hasOnlyIntegers(): boolean {
    return this.hashes === undefined;
  }

  copy(): DictIndex {
    return new DictIndex(this.buckets.slice(), this.hashes?.slice());
  }

  /** The hash of an entry's key, given as `hashOf` gives it. */
  hashAt(keys: Keys, entry: number): number {
    const { hashes } = this;
    if (hashes === undefined) return hashOf(keys[entry] ?? 0);
    hashHigh[0] = hashes[2 * entry + 1];
    return hashes[2 * entry];
  }

  /** Like `find`, while `hasOnlyIntegers`. */
  findInteger(keys: Keys, key: number): number {
    const { buckets } = this;
    const mask = buckets.length - 1;
    let low = hashSafeInteger(key);
    let high = hashHigh[0];
    const tag = tagOf(low, high, mask);
    for (let bucket = low & mask; ; bucket = nextBucket(bucket, low, mask)) {
      const held = buckets[bucket];
      if (held === UNUSED) return MISSING;
      if ((held & ~mask) === tag && keys[(held & mask) - 1] === key) return (held & mask) - 1;
      low = shiftedLow(low, high);
      high = shiftedHigh(high);
    }
  }

  /** The entry of a key, or `MISSING`, or `DISTURBED`. */
  find(keys: Keys, key: Value, low: number, high: number): number {
    const { buckets } = this;
    const mask = buckets.length - 1;
    const tag = tagOf(low, high, mask);
    for (let bucket = low & mask, restLow = low, restHigh = high; ; bucket = nextBucket(bucket, restLow, mask)) {
      const held = buckets[bucket];
      if (held === UNUSED) return MISSING;
      if ((held & ~mask) === tag) {
        const entry = (held & mask) - 1;
        const candidate = keys[entry];
        if (candidate === key) return entry;
        if (candidate !== undefined && this.hashAt(keys, entry) === low && hashHigh[0] === high) {
          const isMatch = isEqualKey(candidate, key);
          if (this.isRetired || keys[entry] !== candidate) return DISTURBED;
          if (isMatch) return entry;
        }
      }
      restLow = shiftedLow(restLow, restHigh);
      restHigh = shiftedHigh(restHigh);
    }
  }

  /** Indexes an entry whose key is new. */
  add(keys: Keys, entry: number, low: number, high: number): void {
    if (this.hashes === undefined && typeof keys[entry] !== "number") this.storeHashes(keys, entry);
    const { buckets, hashes } = this;
    if (hashes !== undefined) {
      hashes[2 * entry] = low;
      hashes[2 * entry + 1] = high;
    }
    const mask = buckets.length - 1;
    let bucket = low & mask;
    for (let restLow = low, restHigh = high; buckets[bucket] > UNUSED; restHigh = shiftedHigh(restHigh)) {
      restLow = shiftedLow(restLow, restHigh);
      bucket = nextBucket(bucket, restLow, mask);
    }
    buckets[bucket] = tagOf(low, high, mask) | (entry + 1);
  }

  /** Forgets an entry that still has its key. */
  remove(keys: Keys, entry: number): void {
    const { buckets } = this;
    const mask = buckets.length - 1;
    let low = this.hashAt(keys, entry);
    let bucket = low & mask;
    for (let high = hashHigh[0]; (buckets[bucket] & mask) !== entry + 1; high = shiftedHigh(high)) {
      low = shiftedLow(low, high);
      bucket = nextBucket(bucket, low, mask);
    }
    buckets[bucket] = REMOVED;
  }

  private storeHashes(keys: Keys, count: number): void {
    const hashes = newWords(2 * entriesFor(this.buckets.length));
    for (let entry = 0; entry < count; entry++) {
      hashes[2 * entry] = this.hashAt(keys, entry);
      hashes[2 * entry + 1] = hashHigh[0];
    }
    this.hashes = hashes;
  }
}
