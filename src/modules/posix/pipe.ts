/** A pipe whose two ends both belong to this program. */
import { FileKind, type FileStatus, type HostDescriptors, type Outcome } from "../../hosts/host.ts";
import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";

export const [READING_END, WRITING_END] = [0, 1];

/** How much a write may leave in the pipe without waiting. As nothing else could empty it, one that waits has no limit. */
const CAPACITY = 65536;
/** A write of up to this size is never split. */
const ATOMIC_SIZE = 4096;

const NOT_OPEN = { failure: "EBADF" };
const WOULD_BLOCK = { failure: "EAGAIN" };

export class Pipe implements Omit<HostDescriptors, "open"> {
  readonly isBlocking = [true, true];
  private readonly isOpen = [true, true];
  private readonly pieces: Uint8Array[] = [];
  private size = 0;

  constructor(private readonly inode: number) {}

  close(end: number): Outcome {
    this.isOpen[end] = false;
    return undefined;
  }

  read(end: number, target: Uint8Array): Outcome<number> {
    if (end !== READING_END) return NOT_OPEN;
    if (target.length > 0 && !this.isReady(end)) return this.isBlocking[end] ? { failure: "EDEADLK" } : WOULD_BLOCK;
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

  /** Whether a transfer at this end would not have to wait. */
  isReady(end: number): boolean {
    return !this.isOpen[1 - end] || (end === READING_END ? this.size > 0 : this.size < CAPACITY);
  }

  seek(): Outcome<number> {
    return { failure: "ESPIPE" };
  }

  truncate(): Outcome {
    return { failure: "EINVAL" };
  }

  sync(): Outcome {
    return { failure: "EINVAL" };
  }

  statDescriptor(): FileStatus {
    const place = { inode: this.inode, device: 0, links: 1, user: 0, group: 0 };
    return { mode: FileKind.pipe | 0o600, ...place, size: 0, accessed: 0n, modified: 0n, changed: 0n };
  }

  isTerminal(): boolean {
    return false;
  }
}
