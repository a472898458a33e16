import { hashHigh, hashOf, hashSafeInteger } from "../../runtime/hash.ts";
import { checkSize } from "../../runtime/limits.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { isEqualKey } from "../../runtime/operators/compare.ts";
import { newWords, nextBucket, shiftedHigh, shiftedLow, type Words } from "../../runtime/probing.ts";
import { repeatToLength } from "../sequence/arrays.ts";

/** A key, or undefined if the bucket was never used, or null if its key was removed. */
type Bucket = Value | undefined | null;

const MIN_BUCKETS = 8;
/** A table grows fourfold up to this size, and twofold after. */
const LARGE = 50_000;

const UNUSED_BUCKETS: readonly Bucket[] = Array.from({ length: 512 }, () => undefined);

/** Where a dialect's sets put their keys, and when they grow. */
export const setLayout = {
  /** After each jump, a probe tries this many neighbours too, unless they would run off the end. */
  neighbours: 9,
  /** Whether a probe drops five bits of the hash before each jump, rather than after. */
  shiftsFirst: true,
  /** Which of the vacated buckets that a probe passed takes a new key: the last, or else the first. */
  reusesLast: true,
  /** Whether a copy of the same size keeps each key in its bucket. */
  copiesBuckets: true,
  /** Whether `finger` shares its place with the hash in the first bucket, and so is overwritten along with it. */
  hasFingerInTable: false,
  isCrowded: (filled: number, count: number): boolean => filled * 5 >= (count - 1) * 3,
  isLittered: (vacated: number, count: number): boolean => vacated > (count - 1) >> 2,
};

/** Every table is of one kind to V8, and has no holes, whatever keys it comes to hold. */
function newBuckets(count: number): Bucket[] {
  if (count === MIN_BUCKETS)
    return [undefined, undefined, undefined, undefined, undefined, undefined, undefined, undefined];
  return count <= UNUSED_BUCKETS.length ? UNUSED_BUCKETS.slice(0, count) : repeatToLength(UNUSED_BUCKETS, count);
}

function lastNeighbour(bucket: number, mask: number): number {
  const last = bucket + setLayout.neighbours;
  return last <= mask ? last : bucket;
}

/** Where a probe jumps to, given what is left of the hash. */
function jump(bucket: number, low: number, high: number, mask: number): number {
  return nextBucket(bucket, setLayout.shiftsFirst ? shiftedLow(low, high) : low, mask);
}

/**
 * The storage of `set` and `frozenset`. A set iterates in the order of its buckets, so to show the same order as
 * CPython it must have the same number of them at every moment, and must choose the same one for every key.
 */
export abstract class SetTable extends PyObject {
  buckets: Bucket[] = newBuckets(MIN_BUCKETS);
  size = 0;
  /** Where `pop` resumes, so that emptying a set takes linear time. */
  finger = 0;
  /** How many buckets have a key or have had one. */
  private filled = 0;
  /** The low and high word for each bucket. While every key is a safe integer, hashes are worked out instead. */
  private hashes: Words | undefined = undefined;

  get isPristine(): boolean {
    return this.filled === 0;
  }

  hasKey(key: Value): boolean {
    if (typeof key === "number" && this.hashes === undefined) return this.probeInteger(key) >= 0;
    return this.probe(key, hashOf(key), hashHigh[0]) >= 0;
  }

  addKey(key: Value): void {
    if (typeof key === "number" && this.hashes === undefined) this.occupy(this.probeInteger(key), key, 0, 0);
    else this.addHashed(key, hashOf(key), hashHigh[0]);
  }

  /** Removes a key, and tells whether it was there. */
  discardKey(key: Value): boolean {
    return this.discardHashed(key, hashOf(key), hashHigh[0]);
  }

  hasHashed(key: Value, low: number, high: number): boolean {
    return this.find(key, low, high) >= 0;
  }

  addHashed(key: Value, low: number, high: number): void {
    this.occupy(this.find(key, low, high), key, low, high);
  }

  discardHashed(key: Value, low: number, high: number): boolean {
    const bucket = this.find(key, low, high);
    if (bucket >= 0) this.vacate(bucket);
    return bucket >= 0;
  }

  vacate(bucket: number): void {
    if (bucket === 0 && setLayout.hasFingerInTable) {
      const low = this.hashAt(0);
      this.finger = hashHigh[0] === 0 ? low : 0;
    }
    this.buckets[bucket] = null;
    this.size--;
  }

  keyAt(bucket: number): Value | undefined {
    return this.buckets[bucket] ?? undefined;
  }

  /** The hash of a bucket's key, given as `hashOf` gives it, without calling any `__hash__`. */
  hashAt(bucket: number): number {
    return storedHash(this.buckets, this.hashes, bucket);
  }

  /** Whether a test holds of every key. It stops at the first that fails, and may change the set. */
  every(test: (key: Value, low: number, high: number) => boolean): boolean {
    for (let bucket = 0; bucket < this.buckets.length; bucket++) {
      const key = this.keyAt(bucket);
      if (key !== undefined && !test(key, this.hashAt(bucket), hashHigh[0])) return false;
    }
    return true;
  }

  /** Visits each key with its hash. The visitor may change the set. */
  forEach(visit: (key: Value, low: number, high: number) => void): void {
    for (let bucket = 0; bucket < this.buckets.length; bucket++) {
      const key = this.keyAt(bucket);
      if (key !== undefined) visit(key, this.hashAt(bucket), hashHigh[0]);
    }
  }

  /** Adds the keys of `source` that `searched` has, or else those that it lacks. */
  addSifted(source: SetTable, searched: SetTable, isWanted: boolean): void {
    for (let bucket = 0; bucket < source.buckets.length; bucket++) {
      const key = source.buckets[bucket];
      if (key === undefined || key === null) continue;
      if (typeof key === "number") {
        if (searched.hasKey(key) === isWanted) this.addKey(key);
        continue;
      }
      const low = source.hashAt(bucket);
      const high = hashHigh[0];
      if (searched.hasHashed(key, low, high) === isWanted) this.addHashed(key, low, high);
    }
  }

  /** Whether the other has every key of this set. */
  isWithin(other: SetTable): boolean {
    for (let bucket = 0; bucket < this.buckets.length; bucket++) {
      const key = this.buckets[bucket];
      if (key === undefined || key === null) continue;
      const isShared =
        typeof key === "number" ? other.hasKey(key) : other.hasHashed(key, this.hashAt(bucket), hashHigh[0]);
      if (!isShared) return false;
    }
    return true;
  }

  clear(): void {
    this.buckets = newBuckets(MIN_BUCKETS);
    this.hashes = undefined;
    this.size = this.filled = 0;
    if (setLayout.hasFingerInTable) this.finger = 0;
  }

  /** Takes over the table of a set that is about to be dropped. */
  adopt(other: SetTable): void {
    this.buckets = other.buckets;
    this.hashes = other.hashes;
    this.size = other.size;
    this.filled = other.filled;
    if (setLayout.hasFingerInTable) this.finger = other.finger;
  }

  /** Grows once, ahead of this many additions. */
  reserve(count: number): void {
    if (this.isCrowded(this.filled + count)) this.resize((this.size + count) * 2);
  }

  /** Adds the keys of another set. */
  merge(other: SetTable): void {
    if (other === this || other.size === 0) return;
    this.reserve(other.size);
    if (this.filled > 0) {
      other.forEach((key, low, high) => {
        this.addHashed(key, low, high);
      });
    } else if (setLayout.copiesBuckets && this.buckets.length === other.buckets.length && other.filled === other.size) {
      this.buckets = other.buckets.slice();
      this.hashes = other.hashes?.slice();
      this.size = this.filled = other.size;
    } else {
      this.refill(other, this.buckets.length);
    }
  }

  /** Rebuilds the table if removals have left their mark on too much of it. */
  tidy(): void {
    if (setLayout.isLittered(this.filled - this.size, this.buckets.length)) this.grow();
  }

  /** The bucket that holds a key, or else the complement of the bucket where it would go. */
  private find(key: Value, low: number, high: number): number {
    return typeof key === "number" && this.hashes === undefined ? this.probeInteger(key) : this.probe(key, low, high);
  }

  private probe(key: Value, low: number, high: number): number {
    const { buckets } = this;
    const mask = buckets.length - 1;
    let vacated = -1;
    for (let first = low & mask, restLow = low, restHigh = high; ; ) {
      for (let bucket = first, last = lastNeighbour(first, mask); bucket <= last; bucket++) {
        const held = buckets[bucket];
        if (held === undefined) return ~(vacated >= 0 && buckets[vacated] === null ? vacated : bucket);
        if (held === null) vacated = vacated < 0 || setLayout.reusesLast ? bucket : vacated;
        else if (this.hashAt(bucket) === low && hashHigh[0] === high) {
          if (held === key) return bucket;
          const isMatch = isEqualKey(held, key);
          // `__eq__` may have changed the set.
          if (this.buckets !== buckets || buckets[bucket] !== held) return this.find(key, low, high);
          if (isMatch) return bucket;
        }
      }
      first = jump(first, restLow, restHigh, mask);
      restLow = shiftedLow(restLow, restHigh);
      restHigh = shiftedHigh(restHigh);
    }
  }

  /** Like `probe`, while every key is a safe integer. It is short, so that V8 inlines it. */
  private probeInteger(key: number): number {
    const { buckets } = this;
    const first = key & (buckets.length - 1);
    const held = buckets[first];
    if (typeof held === "number" && held === key) return first;
    // The hash of -1 is -2.
    return held === undefined && key !== -1 ? ~first : this.probeFurther(key);
  }

  private probeFurther(key: number): number {
    const { buckets } = this;
    const mask = buckets.length - 1;
    let low = hashSafeInteger(key);
    let vacated = -1;
    for (let first = low & mask, high = hashHigh[0]; ; ) {
      for (let bucket = first, last = lastNeighbour(first, mask); bucket <= last; bucket++) {
        const held = buckets[bucket];
        if (held === undefined) return ~(vacated >= 0 ? vacated : bucket);
        if (held === null) vacated = vacated < 0 || setLayout.reusesLast ? bucket : vacated;
        else if (held === key) return bucket;
      }
      first = jump(first, low, high, mask);
      low = shiftedLow(low, high);
      high = shiftedHigh(high);
    }
  }

  /** Stores a key where a probe found room for it, unless the probe found the key. */
  private occupy(found: number, key: Value, low: number, high: number): void {
    if (found >= 0) return;
    const bucket = ~found;
    if (this.hashes === undefined && typeof key !== "number") this.storeHashes();
    const wasUnused = this.buckets[bucket] === undefined;
    this.store(bucket, key, low, high);
    this.size++;
    if (wasUnused && this.isCrowded(++this.filled)) this.grow();
  }

  private store(bucket: number, key: Value, low: number, high: number): void {
    this.buckets[bucket] = key;
    if (this.hashes === undefined) return;
    this.hashes[2 * bucket] = low;
    this.hashes[2 * bucket + 1] = high;
  }

  private storeHashes(): void {
    const hashes = newWords(2 * this.buckets.length);
    for (let bucket = 0; this.size > 0 && bucket < this.buckets.length; bucket++) {
      hashes[2 * bucket] = this.hashAt(bucket);
      hashes[2 * bucket + 1] = hashHigh[0];
    }
    this.hashes = hashes;
  }

  private isCrowded(filled: number): boolean {
    return setLayout.isCrowded(filled, this.buckets.length);
  }

  private grow(): void {
    this.resize(this.size * (this.size > LARGE ? 2 : 4));
  }

  private resize(exceeded: number): void {
    let count = MIN_BUCKETS;
    while (count <= exceeded) count *= 2;
    checkSize(count);
    if (count > MIN_BUCKETS || count < this.buckets.length || this.filled > this.size) this.refill(this, count);
  }

  /** Starts a new table with the keys of a set, which need no comparing. */
  private refill({ buckets, hashes, size }: SetTable, count: number): void {
    const fresh = newBuckets(count);
    this.buckets = fresh;
    this.hashes = hashes === undefined ? undefined : newWords(2 * count);
    this.size = this.filled = size;
    if (setLayout.hasFingerInTable) this.finger = 0;
    for (let bucket = 0; bucket < buckets.length; bucket++) {
      const key = buckets[bucket];
      if (key === undefined || key === null) continue;
      if (hashes === undefined && typeof key === "number" && key >= 0 && fresh[key & (count - 1)] === undefined) {
        fresh[key & (count - 1)] = key;
        continue;
      }
      const low = storedHash(buckets, hashes, bucket);
      this.store(unusedBucket(this.buckets, low, hashHigh[0]), key, low, hashHigh[0]);
    }
  }
}

function storedHash(buckets: readonly Bucket[], hashes: Words | undefined, bucket: number): number {
  if (hashes === undefined) return hashOf(buckets[bucket] ?? 0);
  hashHigh[0] = hashes[2 * bucket + 1];
  return hashes[2 * bucket];
}

function unusedBucket(buckets: readonly Bucket[], low: number, high: number): number {
  const mask = buckets.length - 1;
  for (let first = low & mask, restLow = low, restHigh = high; ; ) {
    for (let bucket = first, last = lastNeighbour(first, mask); bucket <= last; bucket++) {
      if (buckets[bucket] === undefined) return bucket;
    }
    first = jump(first, restLow, restHigh, mask);
    restLow = shiftedLow(restLow, restHigh);
    restHigh = shiftedHigh(restHigh);
  }
}
