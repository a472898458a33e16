import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";
import { PyObject } from "../../runtime/object.ts";
import { ExportLock } from "./export-lock.ts";

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Zeroed bytes, of a size that the program chose. */
export function allocateBytes(size: number): Uint8Array {
  checkSize(size, MAX_BYTES);
  return new Uint8Array(size);
}

/** Up to this many bytes, a loop beats the built-in methods of typed arrays. */
const FEW_BYTES = 24;

/** Like `target.set`, for a source that does not overlap the place where it goes. */
export function copyInto(target: Uint8Array, source: Uint8Array, offset: number): void {
  if (source.length > FEW_BYTES) target.set(source, offset);
  else for (let i = 0; i < source.length; i++) target[offset + i] = source[i];
}

/** Like `data.slice`, for a range that is within the data. */
export function copyRange(data: Uint8Array, start: number, stop: number = data.length): Uint8Array {
  if (stop - start > FEW_BYTES) return data.slice(start, stop);
  const copy = new Uint8Array(stop - start);
  for (let i = 0; i < copy.length; i++) copy[i] = data[start + i];
  return copy;
}

/** Bytes that can grow and be lent to a memoryview: what a `bytearray`, an `array` and a `BytesIO` hold. */
export class ByteStore extends PyObject {
  /** The bytes, then room to grow. */
  storage: Uint8Array;
  length: number;
  private lock: ExportLock | undefined = undefined;

  /** Takes over an array. */
  constructor(data: Uint8Array = NO_BYTES) {
    super();
    this.storage = data;
    this.length = data.length;
  }

  /** The bytes themselves, not a copy. Read it again after running any Python code. */
  get data(): Uint8Array {
    return this.length === this.storage.length ? this.storage : this.storage.subarray(0, this.length);
  }

  /** The `struct` code of one item. */
  get format(): string {
    return "B";
  }

  get itemSize(): number {
    return 1;
  }

  get exports(): ExportLock {
    this.lock ??= new ExportLock();
    return this.lock;
  }

  get lockedMessage(): string {
    return "Existing exports of data: object cannot be re-sized";
  }

  /** Runs Python code that may not change the size. */
  whileLent<Result>(action: () => Result): Result {
    const lock = this.exports;
    lock.pins++;
    try {
      return action();
    } finally {
      lock.pins--;
    }
  }

  /** Call before the size changes. Raises `BufferError` if a memoryview forbids that. */
  withdrawExports(): void {
    if (this.lock === undefined) return;
    this.lock.revoke(this.lockedMessage);
    this.lock = undefined;
  }

  /** Changes the size. Bytes that this adds hold anything. */
  resize(length: number): void {
    if (length === this.length) return;
    this.withdrawExports();
    if (length > this.storage.length) {
      const storage = allocateBytes(Math.max(length, Math.min(this.length + (this.length >> 1) + 16, MAX_BYTES)));
      storage.set(this.data);
      this.storage = storage;
    } else if (length + 256 < this.storage.length >> 2) this.storage = this.storage.slice(0, length);
    this.length = length;
  }

  /** Takes over an array in place of the bytes. */
  replace(data: Uint8Array): void {
    this.withdrawExports();
    this.storage = data;
    this.length = data.length;
  }

  push(byte: number): void {
    this.resize(this.length + 1);
    this.storage[this.length - 1] = byte;
  }

  /** Replaces a range with bytes that may be the store's own. */
  splice(start: number, stop: number, replacement: Uint8Array): void {
    const { length } = this;
    const growth = replacement.length - (stop - start);
    const isMoving = growth !== 0 && stop < length && replacement.length > 0;
    const source = isMoving && replacement.buffer === this.storage.buffer ? replacement.slice() : replacement;
    if (growth !== 0) this.withdrawExports();
    if (growth > 0) {
      this.resize(length + growth);
      if (stop < length) this.storage.copyWithin(stop + growth, stop, length);
    } else if (growth < 0 && start === 0) {
      // Consuming a queue from the front moves nothing.
      this.storage = this.storage.subarray(-growth);
      this.length += growth;
    } else if (growth < 0) {
      this.storage.copyWithin(stop + growth, stop, length);
      this.resize(length + growth);
    }
    this.storage.set(source, start);
  }

  remove(start: number, stop: number): void {
    if (stop === this.length) this.resize(start);
    else this.splice(start, stop, NO_BYTES);
  }

  append(data: Uint8Array): void {
    const { length } = this;
    this.resize(length + data.length);
    copyInto(this.storage, data, length);
  }
}

/** A new array of all the pieces, with a separator between them. */
export function concatenate(pieces: readonly Uint8Array[], separator: Uint8Array = NO_BYTES): Uint8Array {
  let size = separator.length * Math.max(pieces.length - 1, 0);
  for (const piece of pieces) size += piece.length;
  const joined = allocateBytes(size);
  let end = 0;
  for (let i = 0; i < pieces.length; i++) {
    if (i > 0 && separator.length > 0) {
      copyInto(joined, separator, end);
      end += separator.length;
    }
    copyInto(joined, pieces[i], end);
    end += pieces[i].length;
  }
  return joined;
}
