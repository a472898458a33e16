import { hashOf } from "./hash.ts";
import { checkSize } from "./limits.ts";
import { PyObject, type Value } from "./object.ts";
import { sameOrEqual } from "./operators/compare.ts";
import { nativeType } from "./type.ts";
import { PyCell, strValue } from "./values.ts";

/** Up to this many string keys are found by a scan, which is quicker than making an index. */
const SCAN_LIMIT = 8;
/** V8's `Map` holds no more than 2**24 entries. */
const MAP_LIMIT = 2 ** 23;
const MIN_BUCKETS = 8;
const NO_BUCKETS = new Int32Array(0);

/**
 * The storage of `dict`: entries in insertion order, and an index over them.
 *
 * While every key is an exact `str`, the index is a `Map`, which reuses the hash that V8 keeps in each string. The
 * first other key replaces it with a hash table, so that any object can stand for any other that it equals.
 */
export class PyDict extends PyObject {
  /** By entry. A removed entry leaves undefined until the next compaction. The last entry is never a removed one. */
  keys: (Value | undefined)[] = [];
  size = 0;
  private values: (Value | undefined)[] = [];
  private byText: Map<string, number> | undefined = undefined;
  /** Pairs of numbers: an entry plus one (0 if unused, -1 if removed), then the low word of its hash. */
  private buckets: Int32Array = NO_BUCKETS;
  private usedBuckets = 0;
  /** Compiled code holds the globals that it uses in cells, which then have the true values. */
  private cells: Map<string, PyCell> | undefined = undefined;

  get(key: Value): Value | undefined {
    const entry = this.find(key);
    return entry < 0 ? undefined : this.valueAt(entry);
  }

  has(key: Value): boolean {
    return this.find(key) >= 0;
  }

  set(key: Value, value: Value): void {
    if (this.buckets === NO_BUCKETS && typeof key === "string") {
      const entry = this.findText(key);
      if (entry < 0) this.appendText(key, value);
      else this.setValueAt(entry, value);
    } else {
      this.setHashed(key, hashOf(key), value);
    }
  }

  /** Like `set`, for a key whose hash is known, so that its `__hash__` is not called again. */
  setHashed(key: Value, hash: number, value: Value): void {
    if (this.buckets === NO_BUCKETS) this.indexByHash();
    const bucket = this.probe(key, hash);
    if (bucket >= 0) this.setValueAt(this.buckets[bucket] - 1, value);
    else this.appendHashed(key, hash, value, ~bucket);
  }

  /** The value of a key. If there is none, stores and returns `fallback`. The key is hashed once. */
  setDefault(key: Value, fallback: Value): Value {
    if (this.buckets === NO_BUCKETS && typeof key === "string") {
      const entry = this.findText(key);
      if (entry >= 0) return this.valueAt(entry);
      this.appendText(key, fallback);
      return fallback;
    }
    const hash = hashOf(key);
    if (this.buckets === NO_BUCKETS) this.indexByHash();
    const bucket = this.probe(key, hash);
    if (bucket >= 0) return this.valueAt(this.buckets[bucket] - 1);
    this.appendHashed(key, hash, fallback, ~bucket);
    return fallback;
  }

  /** Removes a key, and gives the value that it had. */
  delete(key: Value): Value | undefined {
    if (this.buckets === NO_BUCKETS && typeof key === "string") {
      const entry = this.findText(key);
      this.byText?.delete(key);
      return entry < 0 ? undefined : this.removeEntry(entry);
    }
    const hash = hashOf(key);
    if (this.buckets === NO_BUCKETS) this.indexByHash();
    const bucket = this.probe(key, hash);
    if (bucket < 0) return undefined;
    const entry = this.buckets[bucket] - 1;
    this.buckets[bucket] = -1;
    return this.removeEntry(entry);
  }

  /** The entry of a key, or -1. */
  find(key: Value): number {
    if (this.buckets === NO_BUCKETS) {
      if (typeof key === "string") return this.findText(key);
      // No number is equal to a string, but an object may claim to be.
      if (typeof key !== "object") return -1;
    }
    const hash = hashOf(key);
    if (this.size === 0) return -1;
    if (this.buckets === NO_BUCKETS) this.indexByHash();
    const bucket = this.probe(key, hash);
    return bucket < 0 ? -1 : this.buckets[bucket] - 1;
  }

  /** The value of an entry that has a key. */
  valueAt(entry: number): Value {
    const value = this.cells === undefined ? this.values[entry] : (this.cellAt(entry)?.value ?? this.values[entry]);
    if (value === undefined) throw new Error("a removed dict entry was read");
    return value;
  }

  setValueAt(entry: number, value: Value): void {
    this.values[entry] = value;
    if (this.cells !== undefined) this.setCell(entry, value);
  }

  clear(): void {
    for (const cell of this.cells?.values() ?? []) cell.value = undefined;
    this.keys = [];
    this.values = [];
    this.size = this.usedBuckets = 0;
    this.byText = undefined;
    this.buckets = NO_BUCKETS;
  }

  /** Makes this empty dict a copy of another, without hashing or comparing any key. */
  copyFrom(source: PyDict): this {
    this.keys = source.keys.slice();
    this.values = source.values.slice();
    this.size = source.size;
    this.byText = source.byText === undefined ? undefined : new Map(source.byText);
    this.buckets = source.buckets === NO_BUCKETS ? NO_BUCKETS : source.buckets.slice();
    this.usedBuckets = source.usedBuckets;
    if (source.cells !== undefined || this.cells !== undefined) {
      for (let entry = 0; entry < this.keys.length; entry++) {
        if (this.keys[entry] !== undefined) this.setValueAt(entry, source.valueAt(entry));
      }
    }
    return this;
  }

  /** Visits each key and value in order. The visitor may change the dict. */
  forEach(visit: (key: Value, value: Value) => void): void {
    for (let entry = 0; entry < this.keys.length; entry++) {
      const key = this.keys[entry];
      if (key !== undefined) visit(key, this.valueAt(entry));
    }
  }

  /** The cell that tracks a name. Code may replace its value directly, but must add or remove through the dict. */
  cell(name: string): PyCell {
    this.cells ??= new Map();
    let cell = this.cells.get(name);
    if (cell === undefined) {
      cell = new PyCell(this.get(name));
      this.cells.set(name, cell);
    }
    return cell;
  }

  private cellAt(entry: number): PyCell | undefined {
    const name = strValue(this.keys[entry] ?? 0);
    return name === undefined ? undefined : this.cells?.get(name);
  }

  private setCell(entry: number, value: Value | undefined): void {
    const cell = this.cellAt(entry);
    if (cell !== undefined) cell.value = value;
  }

  private findText(key: string): number {
    if (this.byText !== undefined) return this.byText.get(key) ?? -1;
    const { keys } = this;
    for (let entry = 0; entry < keys.length; entry++) if (keys[entry] === key) return entry;
    return -1;
  }

  /** The bucket that holds a key, or else the complement of the bucket where it would go. */
  private probe(key: Value, hash: number): number {
    const { buckets } = this;
    const mask = buckets.length - 1;
    for (let bucket = firstBucket(hash, mask), stride = 2; ; bucket = (bucket + stride) & mask, stride += 2) {
      const held = buckets[bucket];
      if (held === 0) return ~bucket;
      if (held < 0 || buckets[bucket + 1] !== hash) continue;
      const candidate = this.keys[held - 1];
      const isMatch = candidate !== undefined && sameOrEqual(candidate, key);
      // `__eq__` may have changed the dict.
      if (this.buckets !== buckets || buckets[bucket] !== held) {
        if (this.buckets === NO_BUCKETS) this.indexByHash();
        return this.probe(key, hash);
      }
      if (isMatch) return bucket;
    }
  }

  private append(key: Value, value: Value): number {
    const entry = this.keys.push(key) - 1;
    this.values.push(value);
    this.size++;
    if (this.cells !== undefined) this.setCell(entry, value);
    return entry;
  }

  private appendText(key: string, value: Value): void {
    const entry = this.append(key, value);
    if (entry < SCAN_LIMIT && this.byText === undefined) return;
    if (entry >= MAP_LIMIT) this.indexByHash();
    else if (this.byText === undefined || entry > 2 * this.size + SCAN_LIMIT) this.indexByText();
    else this.byText.set(key, entry);
  }

  private appendHashed(key: Value, hash: number, value: Value, bucket: number): void {
    this.buckets[bucket] = this.append(key, value) + 1;
    this.buckets[bucket + 1] = hash;
    if (++this.usedBuckets * 3 > this.buckets.length) this.rebuildBuckets();
  }

  private removeEntry(entry: number): Value {
    const value = this.valueAt(entry);
    if (this.cells !== undefined) this.setCell(entry, undefined);
    this.keys[entry] = this.values[entry] = undefined;
    this.size--;
    while (this.keys.length > 0 && this.keys[this.keys.length - 1] === undefined) {
      this.keys.pop();
      this.values.pop();
    }
    return value;
  }

  /** Closes the gaps between entries. Gives the new place of each old entry, or undefined if none moved. */
  private compact(): Int32Array | undefined {
    const { keys, values } = this;
    if (keys.length === this.size) return undefined;
    const places = new Int32Array(keys.length);
    let count = 0;
    for (let entry = 0; entry < keys.length; entry++) {
      if (keys[entry] === undefined) continue;
      places[entry] = count;
      keys[count] = keys[entry];
      values[count++] = values[entry];
    }
    keys.length = values.length = count;
    return places;
  }

  private indexByText(): void {
    this.compact();
    this.byText = new Map();
    for (const [entry, key] of this.keys.entries()) if (typeof key === "string") this.byText.set(key, entry);
  }

  private indexByHash(): void {
    this.byText = undefined;
    this.buckets = bucketsFor(this.size);
    this.usedBuckets = this.size;
    for (let entry = 0; entry < this.keys.length; entry++) {
      const key = this.keys[entry];
      if (key !== undefined) place(this.buckets, entry, hashOf(key));
    }
  }

  private rebuildBuckets(): void {
    checkSize(this.size);
    const old = this.buckets;
    const places = this.compact();
    this.buckets = bucketsFor(this.size);
    this.usedBuckets = this.size;
    for (let bucket = 0; bucket < old.length; bucket += 2) {
      const entry = old[bucket] - 1;
      if (entry >= 0) place(this.buckets, places === undefined ? entry : places[entry], old[bucket + 1]);
    }
  }
}

/** A table that is at most half full. */
function bucketsFor(size: number): Int32Array {
  let count = MIN_BUCKETS;
  while (count <= size * 2) count *= 2;
  return new Int32Array(count * 2);
}

/** Neighbouring integers stay near each other in memory, and the high bits still scatter multiples of a power of two. */
function firstBucket(hash: number, mask: number): number {
  return ((hash + (Math.imul(hash >>> 6, 0x9e3779b1) >>> 5)) << 1) & mask;
}

function place(buckets: Int32Array, entry: number, hash: number): void {
  const mask = buckets.length - 1;
  let bucket = firstBucket(hash, mask);
  for (let stride = 2; buckets[bucket] !== 0; stride += 2) bucket = (bucket + stride) & mask;
  buckets[bucket] = entry + 1;
  buckets[bucket + 1] = hash;
}

export const DictType = nativeType("dict", PyDict, {
  matchesSelf: true,
  collectionKind: "mapping",
  doc: "A mutable mapping that keeps its keys in insertion order, made from a mapping, pairs or keywords.",
});

export function dictOf(entries: Iterable<readonly [Value, Value]>): PyDict {
  const dict = new PyDict();
  for (const [key, value] of entries) dict.set(key, value);
  return dict;
}
