/** A pipe whose two ends both belong to this program. */
import { FileKind, type Outcome } from "../../hosts/host.ts";
import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { LocalFile, Readiness } from "./local-file.ts";

export const [READING_END, WRITING_END] = [0, 1];

/** How much a write may leave in the pipe without waiting. As nothing else could empty it, one that waits has no limit. */
const CAPACITY = 65536;
/** A write of up to this size is never split. */
const ATOMIC_SIZE = 4096;

const NOT_OPEN = { failure: "EBADF" };
const WOULD_BLOCK = { failure: "EAGAIN" };

export class Pipe extends LocalFile {
  private readonly isOpen = [true, true];
  private readonly pieces: Uint8Array[] = [];
  private size = 0;

  constructor(inode: number) {
    super(inode, FileKind.pipe);
  }

  override close(end: number): Outcome {
    this.isOpen[end] = false;
    return undefined;
  }

  read(end: number, target: Uint8Array): Outcome<number> {
    if (end !== READING_END) return NOT_OPEN;
    if (target.length > 0 && this.readiness(end) === 0) return this.notReady(end);
    let count = 0;
    while (count < target.length && this.pieces.length > 0) {
      const taken = this.pieces[0].subarray(0, target.length - count);
      target.set(taken, count);
      count += taken.length;
      if (taken.length === this.pieces[0].length) this.pieces.shift();
      else this.pieces[0] = this.pieces[0].subarray(taken.length);
    }
    this.size -= count;
    return count;
  }

  write(end: number, data: Uint8Array): Outcome<number> {
    if (end !== WRITING_END) return NOT_OPEN;
    if (data.length === 0) return 0;
    if (!this.isOpen[READING_END]) return { failure: "EPIPE" };
    const count = this.isBlocking[end] ? data.length : Math.min(data.length, CAPACITY - this.size);
    if (count <= 0 || (count < data.length && data.length <= ATOMIC_SIZE)) return WOULD_BLOCK;
    checkSize(this.size + count, MAX_TEXT);
    this.pieces.push(data.slice(0, count));
    this.size += count;
    return count;
  }

  readiness(end: number): number {
    const isAlone = !this.isOpen[1 - end];
    if (end === READING_END) return (this.size > 0 ? Readiness.readable : 0) | (isAlone ? Readiness.hungUp : 0);
    return (this.size + ATOMIC_SIZE <= CAPACITY ? Readiness.writable : 0) | (isAlone ? Readiness.broken : 0);
  }
}
