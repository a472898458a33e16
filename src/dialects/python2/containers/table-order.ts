import type { EntryOrder, PyDict } from "../../../runtime/dict.ts";
import { hashHigh } from "../../../runtime/hash.ts";
import { checkSize } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { newWords, nextBucket, shiftedHigh, shiftedLow, type Words } from "../../../runtime/probing.ts";

const MIN_BUCKETS = 8;
/** A table grows fourfold up to this size, and twofold after. */
const LARGE = 50_000;
const UNUSED = 0;
const VACATED = -1;

/** Whether a table of 2.7's, of a dict or a set, must grow. */
export function isCrowded(filled: number, bucketCount: number): boolean {
  return filled * 3 >= bucketCount * 2;
}

/**
 * Where CPython 2.7's hash table would have each entry of a dict, which decides the order of iteration.
 *
 * No lookup uses it, and no insertion tells it anything. The dict keeps its entries in the order of insertion, so when
 * the order is wanted, or a key is about to go, the insertions since the last time are played into the table.
 */
class TableOrder implements EntryOrder {
  /** Each is unused, vacated, or an entry plus one. */
  private buckets: Words = newWords(MIN_BUCKETS);
  /** The inverse of `buckets`, kept once a key has been removed. */
  private bucketOf: number[] | undefined = undefined;
  /** How many of the dict's entries have been played in. */
  private played = 0;
  /** The entries before this one do not make the table grow, however crowded they leave it. */
  private firstToGrow = 0;
  private used = 0;
  private filled = 0;
  /** Where `popitem` resumes. CPython keeps it in place of the first bucket's hash. */
  private finger = 0;

  constructor(private readonly dict: PyDict) {}

  /** The buckets, brought up to date. One that is above zero holds an entry plus one. */
  get table(): Words {
    if (this.played < this.dict.keys.length) this.catchUp();
    return this.buckets;
  }

  forEachEntry(visit: (entry: number, key: Value) => void): void {
    const { dict } = this;
    // Clearing the dict gives it another order.
    for (let bucket = 0; dict.entryOrder === this && bucket < this.table.length; bucket++) {
      const entry = this.buckets[bucket] - 1;
      const key = entry < 0 ? undefined : dict.keys[entry];
      if (key !== undefined) visit(entry, key);
    }
  }

  willRemove(entry: number): void {
    const { table } = this;
    this.bucketOf ??= this.invert();
    table[this.bucketOf[entry]] = VACATED;
    this.used--;
  }

  willCloseGaps(): void {
    const { table } = this;
    const { keys } = this.dict;
    this.bucketOf ??= this.invert();
    const { bucketOf } = this;
    let count = 0;
    for (let entry = 0; entry < keys.length; entry++) {
      if (keys[entry] === undefined) continue;
      bucketOf[count] = bucketOf[entry];
      table[bucketOf[entry]] = ++count;
    }
    bucketOf.length = this.played = count;
    this.firstToGrow = 0;
  }

  /** A copy is a new table, into which the keys went in this one's order. */
  passTo(copy: PyDict): void {
    const order = new TableOrder(copy);
    order.reserveFor(this.dict.size);
    order.placeAll(this.table);
    order.played = this.played;
    copy.entryOrder = order;
  }

  /** Gives a dict that has copied the entries this very table, as if it were the same dict. */
  duplicateFor(copy: PyDict): void {
    const order = new TableOrder(copy);
    order.buckets = this.table.slice();
    order.played = this.played;
    order.used = this.used;
    order.filled = this.filled;
    order.finger = this.finger;
    copy.entryOrder = order;
  }

  /** Grows once, ahead of a merge that may add this many keys. */
  reserve(count: number): void {
    this.catchUp();
    this.reserveFor(count);
  }

  /** Sizes the table of an empty dict as `fromkeys` does, which then adds this many keys without another look. */
  sizeForKeys(count: number): void {
    this.resize(Math.floor(count / 2) * 3);
    this.firstToGrow = this.dict.keys.length + count;
  }

  /** Rebuilds the table with more buckets than `exceeded`. Entries that are still to be played in go in afterwards. */
  resize(exceeded: number): void {
    let count = MIN_BUCKETS;
    while (count <= exceeded) count *= 2;
    checkSize(count / 4);
    const old = this.buckets;
    if (count === MIN_BUCKETS && old.length === MIN_BUCKETS && this.filled === this.used) return;
    this.buckets = newWords(count);
    this.used = this.filled = this.finger = 0;
    this.placeAll(old);
  }

  /** The entry that `popitem` takes from a dict that is not empty. */
  entryToPop(): number {
    const { table } = this;
    let bucket = table[0] > UNUSED ? 0 : this.finger >= 1 && this.finger < table.length ? this.finger : 1;
    while (table[bucket] <= UNUSED) bucket = bucket + 1 < table.length ? bucket + 1 : 1;
    this.finger = bucket + 1;
    return table[bucket] - 1;
  }

  private reserveFor(count: number): void {
    if (isCrowded(this.filled + count, this.buckets.length)) this.resize((this.used + count) * 2);
  }

  private catchUp(): void {
    const { length } = this.dict.keys;
    while (this.played < length) {
      this.place(this.played++);
      if (this.played <= this.firstToGrow) continue;
      if (isCrowded(this.filled, this.buckets.length)) this.resize(this.used * (this.used > LARGE ? 2 : 4));
    }
  }

  private placeAll(table: Words): void {
    for (let bucket = 0; bucket < table.length; bucket++) if (table[bucket] > UNUSED) this.place(table[bucket] - 1);
  }

  private place(entry: number): void {
    const { buckets } = this;
    const mask = buckets.length - 1;
    const hash = this.dict.hashAt(entry);
    let bucket = hash & mask;
    for (let low = hash, high = hashHigh[0]; buckets[bucket] > UNUSED; high = shiftedHigh(high)) {
      bucket = nextBucket(bucket, low, mask);
      low = shiftedLow(low, high);
    }
    if (buckets[bucket] === UNUSED) this.filled++;
    this.used++;
    buckets[bucket] = entry + 1;
    if (bucket === 0) this.finger = hashHigh[0] === 0 ? hash : 0;
    if (this.bucketOf !== undefined) this.bucketOf[entry] = bucket;
  }

  private invert(): number[] {
    const { buckets } = this;
    const bucketOf = this.dict.keys.map(() => 0);
    for (let bucket = 0; bucket < buckets.length; bucket++) {
      if (buckets[bucket] > UNUSED) bucketOf[buckets[bucket] - 1] = bucket;
    }
    return bucketOf;
  }
}

export function orderOf({ storage: dict }: PyDict): TableOrder {
  if (dict.entryOrder instanceof TableOrder) return dict.entryOrder;
  const order = new TableOrder(dict);
  dict.entryOrder = order;
  return order;
}
