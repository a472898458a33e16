/**
 * What the hash tables of `dict` and `set` share. A program can watch both probe, through the order of a set and the
 * calls of `__eq__`, so they visit the same buckets as CPython's do.
 */

/** 32-bit words. */
export type Words = Int32Array | number[];

/** V8 keeps a typed array of more than 16 words outside its heap, which makes a short one dear. */
const SHORT_WORDS: readonly number[] = Array.from({ length: 128 }, () => 0);

export function newWords(count: number): Words {
  return count <= SHORT_WORDS.length ? SHORT_WORDS.slice(0, count) : new Int32Array(count);
}

/** Each step of a probe uses up five more bits of the hash. This is the low word of what is left. */
export function shiftedLow(low: number, high: number): number {
  return (low >>> 5) | (high << 27);
}

export function shiftedHigh(high: number): number {
  return high >>> 5;
}

/** The bucket to try next, given the low word of what is left of the hash. */
export function nextBucket(bucket: number, low: number, mask: number): number {
  return (Math.imul(bucket, 5) + 1 + low) & mask;
}
