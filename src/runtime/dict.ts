import { DISTURBED, DictIndex, entriesFor, MISSING } from "./dict-index.ts";
import { hashHigh, hashOf } from "./hash.ts";
import { checkSize } from "./limits.ts";
import { PyObject, type Value } from "./object.ts";
import { newWords } from "./probing.ts";
import { nativeType } from "./type.ts";
import { cellOfOwnShape, type PyCell, strValue } from "./values.ts";

const NO_KEYS: readonly string[] = [];
const MIN_BUCKETS = 8;
/** A dict that needs no more buckets than this is quicker to scan than to index. */
const SCAN_LIMIT = 16;
/** V8's `Map` holds no more than 2**24 entries. */
const MAP_LIMIT = 2 ** 24;

/** The entry that a `Map` last gave. A key that was just read is often assigned next, as in `counts[word] += 1`. */
const lastFound = { entry: 0 };

/** The size that CPython gives a table which needs this many buckets. */
function bucketsFor(needed: number): number {
  return 1 << (32 - Math.clz32(((needed | MIN_BUCKETS) - 1) | (MIN_BUCKETS - 1)));
}

function bucketsToHold(count: number): number {
  return bucketsFor((count * 3 + 1) >> 1);
}

/** An order of a dict's entries other than that of insertion. It finds out about new entries by itself. */
export interface EntryOrder {
  /** The visitor may change the dict. */
  forEachEntry(visit: (entry: number, key: Value) => void): void;
  willRemove(entry: number): void;
  willCloseGaps(): void;
  /** Gives this order to a dict that has copied the entries. */
  passTo(copy: PyDict): void;
}

/** How a dialect orders a dict. Without `of`, it is by insertion. */
export const dictOrder: { of: ((dict: PyDict) => EntryOrder) | undefined } = { of: undefined };

/**
 * The storage of `dict`: entries in insertion order, and one of three ways to find them.
 *
 * A few strings and integers are scanned. Many strings go in a `Map`, which reuses the hash that V8 keeps in each.
 * Anything else needs a hash table, so that any object can stand for any other that it equals.
 *
 * The gaps that removals leave are closed at the same moments as in CPython, because an iterator can tell.
 */
export class PyDict extends PyObject {
  /** By entry. A removed entry leaves undefined until the dict next grows. */
  keys: readonly (Value | undefined)[];
  size: number;
  /** Whether every key that it has had is an exact `str`. */
  hasOnlyText = true;
  private values: (Value | undefined)[];
  private byText: Map<string, number> | undefined = undefined;
  /** The same array as `keys`, unless that and the `Map` are shared, as they are until a key comes or goes. */
  private ownedKeys: (Value | undefined)[] | undefined = undefined;
  private byHash: DictIndex | undefined = undefined;
  bucketCount = MIN_BUCKETS;
  /** How many entries can be added before the dict grows. */
  private room = entriesFor(MIN_BUCKETS);
  /** Compiled code holds the globals that it uses in cells, which then have the true values. */
  private cells: Map<string, PyCell> | undefined = undefined;
  /** Where `dictOrder.of` keeps what it made. It takes no room in a dialect that has no use for it. */
  declare entryOrder: EntryOrder | undefined;

  /** May share an array of distinct names that will never change, and take over one of their values. */
  constructor(names: readonly string[] = NO_KEYS, values: Value[] = []) {
    super();
    this.keys = names;
    this.size = names.length;
    this.values = values;
    this.room -= names.length;
    if (dictOrder.of !== undefined) this.entryOrder = undefined;
    if (this.room < 0) this.rebuild(bucketsToHold(this.size));
  }

  /** The exact dict that has the entries: see `dict-subclass.ts`. */
  get storage(): PyDict {
    return this;
  }

  get(key: Value): Value | undefined {
    const entry = this.find(key);
    return entry < 0 ? undefined : this.valueAt(entry);
  }

  has(key: Value): boolean {
    return this.find(key) >= 0;
  }

  set(key: Value, value: Value): void {
    const entry = this.findOrAdd(key, value);
    if (entry >= 0) this.setValueAt(entry, value);
  }

  /** Like `set`, for a key whose hash is known, so that its `__hash__` is not called again. */
  setHashed(key: Value, low: number, high: number, value: Value): void {
    const entry = this.findHashed(key, low, high);
    if (entry >= 0) this.setValueAt(entry, value);
    else this.append(key, value, low, high);
  }

  /** The value of a key. If there is none, stores and returns `fallback`. The key is hashed once. */
  setDefault(key: Value, fallback: Value): Value {
    const entry = this.findOrAdd(key, fallback);
    return entry < 0 ? fallback : this.valueAt(entry);
  }

  /** Removes a key, and gives the value that it had. */
  delete(key: Value): Value | undefined {
    const entry = this.find(key);
    return entry < 0 ? undefined : this.removeEntry(entry);
  }

  /** The entry of a key, or -1. */
  find(key: Value): number {
    const { byHash } = this;
    if (byHash === undefined) {
      if (typeof key === "string") return this.findText(key);
      if (typeof key === "number") return this.hasOnlyText ? MISSING : this.scan(key);
    } else if (typeof key === "number" && byHash.hasOnlyIntegers) return byHash.findInteger(this.keys, key);
    return this.findHashed(key, hashOf(key), hashHigh[0]);
  }

  findHashed(key: Value, low: number, high: number): number {
    if (this.byHash === undefined && (typeof key === "string" || typeof key === "number")) return this.find(key);
    let entry = DISTURBED;
    while (entry === DISTURBED) entry = (this.byHash ?? this.indexByHash()).find(this.keys, key, low, high);
    return entry;
  }

  /** The hash of an entry's key, given as `hashOf` gives it, without calling any `__hash__`. */
  hashAt(entry: number): number {
    return this.byHash === undefined ? hashOf(this.keys[entry] ?? 0) : this.byHash.hashAt(this.keys, entry);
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

  /** Removes an entry that has a key, and gives its value. */
  removeEntry(entry: number): Value {
    const value = this.valueAt(entry);
    const keys = this.ownKeys();
    const key = keys[entry];
    dictOrder.of?.(this).willRemove(entry);
    if (typeof key === "string") this.byText?.delete(key);
    this.byHash?.remove(this.keys, entry);
    if (this.cells !== undefined) this.setCell(entry, undefined);
    keys[entry] = this.values[entry] = undefined;
    this.size--;
    return value;
  }

  /** Removes the newest entry, and gives its key and value. */
  removeLast(): [Value, Value] | undefined {
    const keys = this.ownKeys();
    const { values } = this;
    while (this.size > 0) {
      const key = keys[keys.length - 1];
      const value = key === undefined ? undefined : this.removeEntry(keys.length - 1);
      keys.pop();
      values.pop();
      if (key !== undefined && value !== undefined) return [key, value];
    }
    return undefined;
  }

  clear(): void {
    if (this.cells !== undefined) for (const cell of this.cells.values()) cell.value = undefined;
    this.dropIndex();
    if (this.entryOrder !== undefined) this.entryOrder = undefined;
    this.keys = NO_KEYS;
    this.ownedKeys = undefined;
    this.values = [];
    this.size = 0;
    this.bucketCount = MIN_BUCKETS;
    this.room = entriesFor(MIN_BUCKETS);
    this.hasOnlyText = true;
  }

  /** Makes this empty dict a copy of another, without hashing or comparing any key. */
  copyFrom({ storage: source }: PyDict): this {
    this.dropIndex();
    if (source.byHash === undefined) source.ownedKeys = undefined;
    this.ownedKeys = source.ownedKeys?.slice();
    this.keys = this.ownedKeys ?? source.keys;
    this.values = source.values.slice();
    this.size = source.size;
    this.byText = source.byText;
    this.byHash = source.byHash?.copy();
    this.bucketCount = source.bucketCount;
    this.room = source.room;
    this.hasOnlyText = source.hasOnlyText;
    if (source.cells !== undefined || this.cells !== undefined) {
      for (let entry = 0; entry < this.keys.length; entry++) {
        if (this.keys[entry] !== undefined) this.setValueAt(entry, source.valueAt(entry));
      }
    }
    dictOrder.of?.(source).passTo(this);
    return this;
  }

  /** Whether a copy of the storage would be no larger than one built up key by key. */
  get isCompact(): boolean {
    const isSnug = this.bucketCount === MIN_BUCKETS || entriesFor(this.bucketCount / 2) < this.size;
    return isSnug && this.size === this.keys.length;
  }

  /** Grows at once if this many more keys are sure not to fit. */
  reserve(count: number, areAllText: boolean): void {
    if (count <= (this.isPristine ? 0 : entriesFor(this.bucketCount))) return;
    this.hasOnlyText &&= areAllText;
    this.rebuild(bucketsToHold(this.size + count));
  }

  /** Visits each key and value in order. The visitor may change the dict. */
  forEach(visit: (key: Value, value: Value) => void): void {
    if (dictOrder.of !== undefined) {
      dictOrder.of(this).forEachEntry((entry, key) => visit(key, this.valueAt(entry)));
      return;
    }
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
      cell = cellOfOwnShape(this.get(name));
      this.cells.set(name, cell);
    }
    return cell;
  }

  private get isPristine(): boolean {
    return this.bucketCount === MIN_BUCKETS && this.room === entriesFor(MIN_BUCKETS);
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
    if (this.byText === undefined) return this.scan(key);
    const entry = this.byText.get(key);
    if (entry === undefined) return MISSING;
    lastFound.entry = entry;
    return entry;
  }

  private scan(key: string | number): number {
    const { keys } = this;
    for (let entry = 0; entry < keys.length; entry++) if (keys[entry] === key) return entry;
    return MISSING;
  }

  /** The entry of a key. If it has none, adds one and gives -1. */
  findOrAdd(key: Value, value: Value): number {
    if (typeof key === "string" && this.byHash === undefined && this.room > 0) {
      if (lastFound.entry < this.keys.length && this.keys[lastFound.entry] === key) return lastFound.entry;
      const entry = this.findText(key);
      if (entry < 0) this.append(key, value, 0, 0);
      return entry;
    }
    const low = hashOf(key);
    const high = hashHigh[0];
    const entry = typeof key === "number" ? this.find(key) : this.findHashed(key, low, high);
    if (entry < 0) this.append(key, value, low, high);
    return entry;
  }

  private append(key: Value, value: Value, low: number, high: number): void {
    if (this.hasOnlyText && typeof key !== "string") {
      this.hasOnlyText = false;
      if (!this.isPristine) this.room = 0;
    }
    if (this.room === 0) this.rebuild(bucketsFor(this.size * 3));
    const entry = this.keys.length;
    if (entry === 0 && this.byHash === undefined && this.byText === undefined) {
      // Pushing would make room for seventeen.
      this.keys = this.ownedKeys = [key];
      this.values = [value];
    } else {
      this.ownKeys().push(key);
      this.values.push(value);
    }
    this.size++;
    this.room--;
    if (this.byHash !== undefined) this.byHash.add(this.keys, entry, low, high);
    else if (typeof key === "string") this.byText?.set(key, entry);
    if (this.cells !== undefined) this.setCell(entry, value);
  }

  private rebuild(bucketCount: number): void {
    checkSize(bucketCount / 2);
    const hasGaps = this.keys.length > this.size;
    if (hasGaps) this.entryOrder?.willCloseGaps();
    const isScanned = this.byHash === undefined && bucketCount <= SCAN_LIMIT;
    const isMapped = this.byHash === undefined && this.hasOnlyText && bucketCount <= MAP_LIMIT;
    this.bucketCount = bucketCount;
    this.room = entriesFor(bucketCount) - this.size;
    if (!isScanned && !isMapped) this.indexByHash(true);
    else if (hasGaps || isScanned) this.dropIndex();
    if (hasGaps) this.closeGaps();
    if (isMapped && !isScanned && this.byText === undefined) this.indexByText();
  }

  private closeGaps(): void {
    const keys = this.ownKeys();
    const { values } = this;
    let count = 0;
    for (let entry = 0; entry < keys.length; entry++) {
      if (keys[entry] === undefined) continue;
      keys[count] = keys[entry];
      values[count++] = values[entry];
    }
    keys.length = values.length = count;
  }

  private dropIndex(): void {
    if (this.byHash !== undefined) this.byHash.isRetired = true;
    this.byHash = this.byText = undefined;
  }

  private ownKeys(): (Value | undefined)[] {
    return this.ownedKeys ?? this.stopSharing();
  }

  private stopSharing(): (Value | undefined)[] {
    const keys = this.keys.slice();
    this.keys = this.ownedKeys = keys;
    if (this.byText !== undefined) this.indexByText();
    return keys;
  }

  private indexByText(): void {
    const { keys } = this;
    this.byText = new Map();
    for (let entry = 0; entry < keys.length; entry++) {
      const key = keys[entry];
      if (typeof key === "string") this.byText.set(key, entry);
    }
  }

  private indexByHash(willCloseGaps = false): DictIndex {
    // A search watches this very array for changes.
    this.byText = undefined;
    const keys = this.ownKeys();
    const index = new DictIndex(newWords(this.bucketCount));
    const placed = willCloseGaps && keys.length > this.size ? keys.filter((key) => key !== undefined) : keys;
    for (let entry = 0, count = 0; entry < keys.length; entry++) {
      if (keys[entry] !== undefined)
        index.add(placed, willCloseGaps ? count++ : entry, this.hashAt(entry), hashHigh[0]);
    }
    this.dropIndex();
    this.byHash = index;
    return index;
  }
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
