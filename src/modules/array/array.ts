import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { forEach } from "../../runtime/iteration.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyFloat } from "../../runtime/values.ts";
import { ByteStore } from "../../types/bytes/byte-store.ts";
import { fieldsOf } from "../../types/memoryview/memoryview.ts";
import type { ItemType } from "./item-types.ts";

export class PyArray extends ByteStore {
  private fieldsSource: Uint8Array | undefined = undefined;
  private cachedFields: DataView | undefined = undefined;

  constructor(
    readonly itemType: ItemType,
    data?: Uint8Array,
  ) {
    super(data);
  }

  override get format(): string {
    return this.itemType.isText ? "w" : this.itemType.code;
  }

  override get itemSize(): number {
    return this.itemType.scalar.size;
  }

  override get lockedMessage(): string {
    return "cannot resize an array that is exporting buffers";
  }

  get count(): number {
    return this.length / this.itemSize;
  }

  /** Whether an index is in range and not negative. It spares the division in `count`. */
  reaches(index: number): boolean {
    return index >= 0 && index * this.itemType.scalar.size < this.length;
  }

  /** Stores a float in an array of doubles, and tells whether it is one. */
  putDouble(index: number, value: number): boolean {
    if (this.itemType.code === "d") this.fields.setFloat64(index * 8, value, true);
    return this.itemType.code === "d";
  }

  private get fields(): DataView {
    if (this.cachedFields === undefined || this.fieldsSource !== this.storage) {
      this.fieldsSource = this.storage;
      this.cachedFields = fieldsOf(this.storage);
    }
    return this.cachedFields;
  }

  at(index: number): Value {
    const { scalar, code } = this.itemType;
    if (code === "d") return new PyFloat(this.fields.getFloat64(index * 8, true));
    return code === "i" ? this.fields.getInt32(index * 4, true) : scalar.read(this.fields, index * scalar.size, true);
  }

  put(index: number, number: Int): void {
    const { scalar } = this.itemType;
    scalar.write(this.fields, index * scalar.size, number, true);
  }

  add(item: Value): void {
    const number = this.itemType.toNumber(item);
    this.resize(this.length + this.itemSize);
    this.put(this.count - 1, number);
  }

  extend(items: Value): void {
    if (!(items instanceof PyArray)) forEach(items, (item) => this.add(item));
    else if (items.itemType === this.itemType) this.append(items.data);
    else throw typeError("can only extend with array of same kind");
  }

  addBytes(data: Uint8Array): void {
    if (data.length % this.itemSize !== 0) throw valueError("bytes length not a multiple of item size");
    this.append(data);
  }

  removeAt(index: number): void {
    this.remove(index * this.itemSize, (index + 1) * this.itemSize);
  }

  swapBytes(): void {
    const { storage, itemSize } = this;
    for (let start = 0; start < this.length; start += itemSize) {
      for (let low = start, high = start + itemSize - 1; low < high; low++, high--) {
        [storage[low], storage[high]] = [storage[high], storage[low]];
      }
    }
  }

  toItems(): Value[] {
    checkSize(this.count);
    return Array.from({ length: this.count }, (_, index) => this.at(index));
  }
}
export const ArrayType = nativeType("array", PyArray, {
  module: "array",
  hasWeakReferences: true,
  collectionKind: "sequence",
  doc: "A mutable sequence of numbers or characters of one C type, which a type code names.",
});
