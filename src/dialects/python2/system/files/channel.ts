/** Buffered reading and writing of an open file, in strings of bytes. It is to `file` what C's stdio is in CPython. */

import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { isFailure } from "../../../../hosts/host.ts";
import type { Descriptor } from "../../../../modules/io/descriptor.ts";
import { host, patiently, succeeded } from "../../../../modules/io/host-calls.ts";
import { DEFAULT_BUFFER_SIZE, PyIOBase } from "../../../../modules/io/io-object.ts";
import { noteFlushed, noteUnflushed } from "../../../../modules/io/unflushed.ts";
import { pollInterrupt } from "../../../../runtime/interrupts.ts";
import { checkSize, MAX_TEXT } from "../../../../runtime/limits.ts";
import { textOfUnits } from "../../../../types/str/building.ts";

const READ_SIZE = 65536;
const scratch: { data?: Uint8Array } = {};

export abstract class Channel extends PyIOBase {
  /** How many bytes may wait to be written. */
  capacity = DEFAULT_BUFFER_SIZE;
  isLineBuffered = false;
  private output = "";
  private input = "";
  private used = 0;

  /** The descriptor, unless the file is closed. */
  abstract get open(): Descriptor;

  write(bytes: string): void {
    if (this.output === "") this.startWriting();
    this.output += bytes;
    if (this.output.length >= this.capacity || (this.isLineBuffered && bytes.includes("\n"))) this.drain();
  }

  override drain(): void {
    noteFlushed(this);
    if (this.output === "") return;
    const data = latin1Bytes(this.output);
    const { open } = this;
    this.output = "";
    open.beforeTransfer?.();
    for (let written = 0; written < data.length; ) {
      written += succeeded(patiently(() => host().write(open.use(), data.subarray(written))));
    }
  }

  /** Up to `limit` bytes, with at most one wait. There are none only at the end of the file. */
  readSome(limit: number): string {
    if (this.used === this.input.length) this.refill();
    return this.take(Math.min(this.used + limit, this.input.length));
  }

  /** Like `readSome`, but stops after the first match of a global pattern. */
  readSomeUntil(ending: RegExp, limit: number): string {
    if (this.used === this.input.length) this.refill();
    ending.lastIndex = this.used;
    const end = ending.test(this.input) ? ending.lastIndex : this.input.length;
    return this.take(Math.min(this.used + limit, end));
  }

  /** The next line, if all of it has already arrived. */
  protected takeWaitingLine(): string | undefined {
    const end = this.input.indexOf("\n", this.used);
    return end < 0 ? undefined : this.take(end + 1);
  }

  /** Moves past the next byte if it is this one. */
  skip(byte: string): boolean {
    if (this.used === this.input.length) this.refill();
    if (this.input[this.used] !== byte) return false;
    this.used++;
    return true;
  }

  tell(): number {
    this.drain();
    return succeeded(host().seek(this.open.use(), 0, 1)) - (this.input.length - this.used);
  }

  seek(offset: number, whence: number): void {
    this.drain();
    const unread = whence === 1 ? this.input.length - this.used : 0;
    succeeded(whence < 0 || whence > 2 ? { failure: "EINVAL" } : host().seek(this.open.use(), offset - unread, whence));
    this.dropInput();
  }

  protected dropInput(): void {
    this.input = "";
    this.used = 0;
  }

  private startWriting(): void {
    noteUnflushed(this);
    const unread = this.input.length - this.used;
    if (unread > 0 && !isFailure(host().seek(this.open.use(), -unread, 1))) this.dropInput();
  }

  private take(end: number): string {
    const piece = this.input.slice(this.used, end);
    this.used = end;
    return piece;
  }

  private refill(): void {
    pollInterrupt();
    this.drain();
    const { open } = this;
    open.beforeTransfer?.();
    scratch.data ??= new Uint8Array(READ_SIZE);
    const { data } = scratch;
    this.input = textOfUnits(data.subarray(0, succeeded(patiently(() => host().read(open.use(), data)))));
    this.used = 0;
  }
}

/** Joins what `readSome` gives, up to a limit, the end of the file, or a piece that `isLast`. */
export function gather(
  readSome: (limit: number) => string,
  limit: number,
  isLast?: (piece: string) => boolean,
): string {
  let all = "";
  while (all.length < limit) {
    const piece = readSome(limit - all.length);
    checkSize(all.length + piece.length, MAX_TEXT);
    all += piece;
    if (piece === "" || isLast?.(piece)) break;
  }
  return all;
}
