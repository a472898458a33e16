/** The buffer over a raw stream. At any time it holds bytes read ahead, or bytes waiting to be written, never both. */

import { raising } from "../../runtime/exceptions/catching.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import { PyException } from "../../runtime/exceptions/exception.ts";
import { BlockingIOErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { pollInterrupt } from "../../runtime/interrupts.ts";
import { checkSize, MAX_BYTES } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { allocateBytes, ByteStore, concatenate, copyInto, copyRange, NO_BYTES } from "../../types/bytes/byte-store.ts";
import { PyFileIO } from "./file-io.ts";
import { BufferedIOBaseType, DEFAULT_BUFFER_SIZE, PyIOBase, streamType } from "./io-object.ts";
import { isRawClosed, readAllRaw, readRaw, seekRaw, tellRaw, writeRaw } from "./raw-calls.ts";
import { noteFlushed, noteUnflushed } from "./unflushed.ts";

const LINE_FEED = 10;
const EAGAIN = 11;

function wouldBlock(written: number): Value {
  const error = BlockingIOErrorType.call(EAGAIN, "write could not complete without blocking", written);
  return error instanceof PyException ? raising(error) : error;
}

export class PyBuffered extends PyIOBase {
  inner: Value | undefined = undefined;
  isDetached = false;
  capacity = DEFAULT_BUFFER_SIZE;
  /** Made on first use, since many files are read whole or never written. */
  private buffer = NO_BYTES;
  /** The bytes from `readStart` to `readEnd` were read ahead. */
  private readStart = 0;
  private readEnd = 0;
  /** How many bytes at the start of the buffer wait to be written. */
  private waiting = 0;

  attach(raw: Value, capacity: number): this {
    if (capacity <= 0) throw valueError("buffer size must be strictly positive");
    checkSize(capacity, MAX_BYTES);
    this.inner = raw;
    this.isDetached = false;
    this.capacity = capacity;
    this.buffer = NO_BYTES;
    this.readStart = this.readEnd = this.waiting = 0;
    this.descriptor = raw instanceof PyFileIO ? raw.descriptor : undefined;
    return this;
  }

  get raw(): Value {
    if (this.inner !== undefined) return this.inner;
    throw valueError(this.isDetached ? "raw stream has been detached" : "I/O operation on uninitialized object");
  }

  /** `action` begins the error. */
  checkOpen(action: string): this {
    if (isRawClosed(this.raw)) throw valueError(`${action} closed file`);
    return this;
  }

  /** Forgets whatever is in the buffer. */
  discard(): void {
    this.buffer = NO_BYTES;
    this.readStart = this.readEnd = this.waiting = 0;
    noteFlushed(this);
  }

  write(data: Uint8Array): number {
    if (this.readEnd > 0) this.unread();
    if (this.waiting + data.length <= this.capacity && data.length < this.capacity) return this.hold(data);
    let written = 0;
    if (this.tryToDrain()) {
      while (data.length - written >= this.capacity) {
        const count = writeRaw(this.raw, data.subarray(written));
        if (count === undefined) break;
        written += count;
        pollInterrupt();
      }
    }
    written += this.hold(data.subarray(written, written + this.capacity - this.waiting));
    if (written < data.length) throw wouldBlock(written);
    return written;
  }

  override drain(): void {
    if (!this.tryToDrain()) throw wouldBlock(0);
  }

  /** Leaves the raw stream at the position that the program sees. */
  synchronise(): void {
    this.drain();
    this.unread();
  }

  /** Fills the target unless the stream ends. Gives undefined if nothing came and the stream would block. */
  readInto(target: Uint8Array, mostReads = Number.POSITIVE_INFINITY): number | undefined {
    let filled = this.takeInto(target, 0);
    for (let reads = 0; filled < target.length && reads < mostReads; reads++) {
      this.drain();
      const isLarge = target.length - filled > this.capacity;
      if (!isLarge && filled > 0 && mostReads === 1) break;
      if (isLarge) this.readStart = this.readEnd = 0;
      const count = isLarge ? readRaw(this.raw, target.subarray(filled)) : this.fill();
      if (!count) return count === undefined && filled === 0 ? undefined : filled;
      filled += isLarge ? count : this.takeInto(target, filled);
    }
    return filled;
  }

  read(size: number): Uint8Array | undefined {
    if (size < 0) {
      this.drain();
      const ahead = this.take(this.available);
      this.readStart = this.readEnd = 0;
      const rest = readAllRaw(this.raw);
      return ahead.length === 0 ? rest : concatenate([ahead, rest ?? NO_BYTES]);
    }
    if (size <= this.available) return this.take(size);
    const data = allocateBytes(size);
    const count = this.readInto(data);
    return count === undefined ? undefined : count === size ? data : data.slice(0, count);
  }

  /** What is in the buffer, or else what one read gives. */
  readSome(size: number): Uint8Array {
    if (this.available > 0 || size === 0) return this.take(Math.min(size, this.available));
    this.synchronise();
    const data = allocateBytes(size);
    const count = readRaw(this.raw, data) ?? 0;
    return count === size ? data : data.slice(0, count);
  }

  peek(): Uint8Array {
    if (this.available === 0) this.fill();
    return this.buffer.slice(this.readStart, this.readEnd);
  }

  readLine(limit: number): Uint8Array {
    let line: ByteStore | undefined;
    for (let room = limit < 0 ? Number.POSITIVE_INFINITY : limit; ; pollInterrupt()) {
      const { buffer, readStart } = this;
      const end = Math.min(this.readEnd, readStart + room);
      let stop = readStart;
      while (stop < end && buffer[stop] !== LINE_FEED) stop++;
      const piece = this.take(Math.min(stop + 1, end) - readStart);
      room -= piece.length;
      const isWhole = stop < end || room === 0;
      if (isWhole && line === undefined) return piece;
      line ??= new ByteStore();
      line.append(piece);
      if (isWhole || !this.fill()) return line.data.slice();
    }
  }

  tell(): number {
    return Math.max(0, tellRaw(this.raw) - this.available + this.waiting);
  }

  seek(offset: number, whence: number): number {
    if (this.available > 0 && whence < 2) {
      const current = this.tell();
      const distance = whence === 0 ? offset - current : offset;
      if (distance >= -this.readStart && distance <= this.available) {
        this.readStart += distance;
        return current + distance;
      }
    }
    this.drain();
    const position = seekRaw(this.raw, whence === 1 ? offset - this.available : offset, whence);
    this.readStart = this.readEnd = 0;
    return position;
  }

  private get available(): number {
    return this.readEnd - this.readStart;
  }

  private get allocated(): Uint8Array {
    if (this.buffer === NO_BYTES) this.buffer = allocateBytes(this.capacity);
    return this.buffer;
  }

  private take(count: number): Uint8Array {
    this.readStart += count;
    return copyRange(this.buffer, this.readStart - count, this.readStart);
  }

  private takeInto(target: Uint8Array, offset: number): number {
    const count = Math.min(this.available, target.length - offset);
    target.set(this.buffer.subarray(this.readStart, this.readStart + count), offset);
    this.readStart += count;
    return count;
  }

  private fill(): number | undefined {
    this.drain();
    this.readStart = this.readEnd = 0;
    const count = readRaw(this.raw, this.allocated);
    this.readEnd = count ?? 0;
    return count;
  }

  private unread(): void {
    if (this.available > 0) seekRaw(this.raw, -this.available, 1);
    this.readStart = this.readEnd = 0;
  }

  private hold(data: Uint8Array): number {
    if (data.length === 0) return 0;
    if (this.waiting === 0) noteUnflushed(this);
    copyInto(this.allocated, data, this.waiting);
    this.waiting += data.length;
    return data.length;
  }

  /** Gives false if the raw stream would block. */
  private tryToDrain(): boolean {
    if (this.waiting === 0) return true;
    while (this.waiting > 0) {
      const count = writeRaw(this.raw, this.buffer.subarray(0, this.waiting));
      if (count === undefined) return false;
      this.buffer.copyWithin(0, count, this.waiting);
      this.waiting = Math.max(0, this.waiting - count);
      pollInterrupt();
    }
    noteFlushed(this);
    return true;
  }
}

export class PyBufferedReader extends PyBuffered {
  declare readonly isReader: true;
}
export const BufferedReaderType = streamType(
  "BufferedReader",
  PyBufferedReader,
  BufferedIOBaseType,
  "Reads a raw stream through a buffer.",
);

export class PyBufferedWriter extends PyBuffered {
  declare readonly isWriter: true;
}
export const BufferedWriterType = streamType(
  "BufferedWriter",
  PyBufferedWriter,
  BufferedIOBaseType,
  "Writes a raw stream through a buffer.",
);

export class PyBufferedRandom extends PyBuffered {
  declare readonly isRandom: true;
}
export const BufferedRandomType = streamType(
  "BufferedRandom",
  PyBufferedRandom,
  BufferedIOBaseType,
  "Reads and writes a seekable raw stream through a buffer.",
);
