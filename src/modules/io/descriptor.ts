/**
 * The host's descriptor behind one file object.
 *
 * A program may open files without end and leave them to the garbage collector, which never tells. So when many are
 * open, the one that was used longest ago is parked: closed, and opened again at the same position if it is ever used.
 */
import { FILE_KIND_MASK, FileKind, isFailure, type OpenOptions, type Outcome } from "../../hosts/host.ts";
import type { Value } from "../../runtime/object.ts";
import { failedWith, host, patiently, streamError, succeeded } from "./host-calls.ts";
import { DEFAULT_BUFFER_SIZE } from "./io-object.ts";
import { flushAbandonedFiles, flushAbandonedTwins } from "./unflushed.ts";

/** Lowered if the host runs out sooner, so that it keeps some descriptors for its own use. */
const limit = { mostOpen: 512 };

/** The descriptors that could be parked, from the one used longest ago. */
const parkable = new Set<Descriptor>();

function parkDownTo(count: number): void {
  for (const descriptor of parkable) {
    if (parkable.size <= count) return;
    descriptor.park();
  }
}

export function openOnHost(path: string, options: OpenOptions): Outcome<number> {
  flushAbandonedFiles();
  parkDownTo(limit.mostOpen);
  const outcome = patiently(() => host().open(path, options));
  if (!failedWith(outcome, "EMFILE") || parkable.size === 0) return outcome;
  limit.mostOpen = parkable.size >> 1;
  return openOnHost(path, options);
}

export class Descriptor {
  readonly inode: number | undefined;
  readonly kind: number;
  readonly isStandard: boolean;
  /** The best size for a buffer. */
  readonly blockSize: number;
  isInWithBlock = false;
  /** Runs before each read and write. */
  beforeTransfer: (() => void) | undefined = undefined;
  private origin: { readonly path: string; readonly options: OpenOptions } | undefined = undefined;
  private parkedAt: number | undefined = undefined;

  constructor(private number: number) {
    const status = host().statDescriptor(number);
    if (failedWith(status, "EBADF")) throw streamError("EBADF");
    this.inode = isFailure(status) ? undefined : status.inode;
    this.kind = isFailure(status) ? FileKind.device : status.mode & FILE_KIND_MASK;
    this.isStandard = number <= 2;
    this.blockSize = (!isFailure(status) && status.blockSize) || DEFAULT_BUFFER_SIZE;
  }

  static open(path: string, options: OpenOptions, filename: Value): Descriptor {
    const descriptor = new Descriptor(succeeded(openOnHost(path, options), filename));
    // A device that can seek, such as /dev/null, is the same when it is opened again. A pipe or a terminal is not.
    if (descriptor.isRegular || !isFailure(host().seek(descriptor.number, 0, 1))) {
      const { read, write, append } = options;
      const absolute = path.startsWith("/") ? path : `${host().workingDirectory()}/${path}`;
      descriptor.origin = { path: absolute, options: { read, write, append } };
      parkable.add(descriptor);
    }
    return descriptor;
  }

  get isRegular(): boolean {
    return this.kind === FileKind.regular;
  }

  /** The number to give to the host now. */
  use(): number {
    if (this.isRegular) flushAbandonedTwins(this);
    if (this.origin !== undefined) {
      if (this.parkedAt !== undefined) this.reopen(this.origin.path, this.origin.options, this.parkedAt);
      parkable.delete(this);
      parkable.add(this);
    }
    return this.number;
  }

  /** The number for a program to keep, which therefore stays open. */
  reveal(): number {
    const number = this.use();
    this.keepOpen();
    return number;
  }

  park(): void {
    const status = host().statDescriptor(this.number);
    const position = host().seek(this.number, 0, 1);
    if (isFailure(status) || isFailure(position) || status.links === 0) this.keepOpen();
    else {
      parkable.delete(this);
      this.parkedAt = position;
      host().close(this.number);
    }
  }

  close(): void {
    this.keepOpen();
    if (this.parkedAt === undefined) succeeded(host().close(this.number));
  }

  private keepOpen(): void {
    this.origin = undefined;
    parkable.delete(this);
  }

  private reopen(path: string, options: OpenOptions, position: number): void {
    const number = openOnHost(path, options);
    if (isFailure(number)) throw streamError(number.failure === "ENOENT" ? "ESTALE" : number.failure);
    const status = host().statDescriptor(number);
    if (isFailure(status) || status.inode !== this.inode) {
      host().close(number);
      throw streamError("ESTALE");
    }
    this.number = number;
    this.parkedAt = undefined;
    succeeded(host().seek(number, position, 0));
  }
}
