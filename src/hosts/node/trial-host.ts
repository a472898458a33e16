/** The real machine, for a run that must leave no trace on it and may be given up at any point. */
import { FILE_KIND_MASK, FileKind, type FileStatus, type Host, isFailure, type Outcome } from "../host.ts";
import { Link, Waiter } from "./link.ts";
import { NodeHost } from "./node-host.ts";

/** Half of what a pipe holds, so that releasing it hardly ever has to wait. */
const MOST_HELD_BYTES = 32768;
const LARGEST_VALUE_BYTES = 2 ** 20;

export interface HeldWrite {
  readonly descriptor: 1 | 2;
  readonly data: Uint8Array;
}

export class Trial {
  /** What the program believes that it has written, in order. */
  readonly writes: HeldWrite[] = [];
  isAbandoned = false;
  /** Whatever `allowedCalls` lacks abandons the trial, so a call that hosts gain later is safe too. */
  readonly host: Host;
  private readonly real = new NodeHost(
    new Waiter(
      new Link(),
      () => this.abandon(),
      () => this.abandon(),
    ),
  );
  private readonly openFiles = new Set<number>();
  private heldBytes = 0;

  constructor() {
    const allowed = this.allowedCalls();
    const abandon = (): never => this.abandon();
    this.host = new Proxy(this.real, {
      get(real, key) {
        const found: unknown = Reflect.get(allowed, key) ?? Reflect.get(real, key);
        return typeof found === "function" && !(key in allowed) ? abandon : found;
      },
    });
  }

  closeFiles(): void {
    for (const descriptor of this.openFiles) this.real.close(descriptor);
  }

  private allowedCalls(): Partial<Host> {
    const { real } = this;
    return {
      largestValueBytes: LARGEST_VALUE_BYTES,
      willRaiseMemoryError: () => this.abandon(),
      willReportFault: () => this.abandon(),
      environment: () => real.environment(),
      workingDirectory: () => real.workingDirectory(),
      readLink: (path) => real.readLink(path),
      isTerminal: (descriptor) => real.isTerminal(descriptor),
      isOutputClosed: () => false,
      stat: (path, followLinks) => this.unlessOutdated(real.stat(path, followLinks)),
      statDescriptor: (descriptor) => this.unlessOutdated(real.statDescriptor(descriptor)),
      seek: (descriptor, offset, whence) =>
        offset === 0 && whence === 1 && this.writes.length === 0 ? real.seek(descriptor, 0, 1) : this.abandon(),
      open: (path, { read, ...others }) =>
        read && !Object.values(others).some(Boolean) ? this.openToRead(path) : this.abandon(),
      read: (descriptor, target) => (this.openFiles.has(descriptor) ? real.read(descriptor, target) : this.abandon()),
      close: (descriptor) => (this.openFiles.delete(descriptor) ? real.close(descriptor) : this.abandon()),
      write: (descriptor, data) => this.hold(descriptor, data),
    };
  }

  /** No handler of the program's can catch this: the engine calls `willReportFault` first, which throws again. */
  private abandon(): never {
    this.isAbandoned = true;
    throw new Error("the trial is abandoned");
  }

  private hold(descriptor: number, data: Uint8Array): number {
    this.heldBytes += data.length;
    if ((descriptor !== 1 && descriptor !== 2) || this.heldBytes > MOST_HELD_BYTES) this.abandon();
    this.writes.push({ descriptor, data: new Uint8Array(data) });
    return data.length;
  }

  /** A file that should have received a held write must not be looked at. */
  private unlessOutdated(status: Outcome<FileStatus>): Outcome<FileStatus> {
    if (isFailure(status)) return status;
    for (const written of new Set(this.writes.map(({ descriptor }) => descriptor))) {
      const stream = this.real.statDescriptor(written);
      if (isFailure(stream) || (stream.inode === status.inode && stream.device === status.device)) this.abandon();
    }
    return status;
  }

  /** This is how the source is read. Reading anything but a regular file may use it up, or wait. */
  private openToRead(path: string): Outcome<number> {
    const status = this.unlessOutdated(this.real.stat(path, true));
    if (!isFailure(status) && (status.mode & FILE_KIND_MASK) !== FileKind.regular) this.abandon();
    const descriptor = this.real.open(path, { read: true });
    if (!isFailure(descriptor)) this.openFiles.add(descriptor);
    return descriptor;
  }
}
