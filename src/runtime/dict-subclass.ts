/**
 * An instance of a subclass of `dict` keeps its entries in an exact dict.
 *
 * V8 gives up on a property access once it has seen five shapes there. If subclasses ran the methods of `PyDict`
 * themselves, importing `enum` or using a `Counter` would halve the speed of every dict in the program.
 */
import { DictType, PyDict } from "./dict.ts";
import { PyObject, type Value } from "./object.ts";
import type { PyCell } from "./values.ts";

export class DictSubclass extends PyDict {
  private readonly inner = new PyDict();

  override get storage(): PyDict {
    return this.inner;
  }
  override get(key: Value): Value | undefined {
    return this.inner.get(key);
  }
  override has(key: Value): boolean {
    return this.inner.has(key);
  }
  override set(key: Value, value: Value): void {
    this.inner.set(key, value);
  }
  override setHashed(key: Value, low: number, high: number, value: Value): void {
    this.inner.setHashed(key, low, high, value);
  }
  override setDefault(key: Value, fallback: Value): Value {
    return this.inner.setDefault(key, fallback);
  }
  override delete(key: Value): Value | undefined {
    return this.inner.delete(key);
  }
  override find(key: Value): number {
    return this.inner.find(key);
  }
  override findHashed(key: Value, low: number, high: number): number {
    return this.inner.findHashed(key, low, high);
  }
  override findOrAdd(key: Value, value: Value): number {
    return this.inner.findOrAdd(key, value);
  }
  override hashAt(entry: number): number {
    return this.inner.hashAt(entry);
  }
  override valueAt(entry: number): Value {
    return this.inner.valueAt(entry);
  }
  override setValueAt(entry: number, value: Value): void {
    this.inner.setValueAt(entry, value);
  }
  override removeEntry(entry: number): Value {
    return this.inner.removeEntry(entry);
  }
  override removeLast(): [Value, Value] | undefined {
    return this.inner.removeLast();
  }
  override clear(): void {
    this.inner.clear();
  }
  override copyFrom(source: PyDict): this {
    this.inner.copyFrom(source);
    return this;
  }
  override get isCompact(): boolean {
    return this.inner.isCompact;
  }
  override reserve(count: number, areAllText: boolean): void {
    this.inner.reserve(count, areAllText);
  }
  override forEach(visit: (key: Value, value: Value) => void): void {
    this.inner.forEach(visit);
  }
  override cell(name: string): PyCell {
    return this.inner.cell(name);
  }
}

// It skips the constructor of `PyDict`, and so has none of its fields.
Object.setPrototypeOf(DictSubclass, PyObject);
const fields: Record<string, { get(this: PyDict): unknown }> = {
  keys: {
    get() {
      return this.storage.keys;
    },
  },
  size: {
    get() {
      return this.storage.size;
    },
  },
};
for (const name of ["hasOnlyText", "bucketCount", "entryOrder"] as const) {
  fields[name] = {
    get() {
      return this.storage[name];
    },
  };
}
Object.defineProperties(DictSubclass.prototype, fields);
DictType.subclassBase = DictSubclass;
