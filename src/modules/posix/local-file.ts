/** An open file that no host knows of: a pipe, a counter or a timer that belongs to this program alone. */
import type { FileStatus, HostDescriptors, Outcome } from "../../hosts/host.ts";

/** What `poll` reports, as bits. */
export const Readiness = { readable: 1, writable: 4, broken: 8, hungUp: 16 };

export abstract class LocalFile implements Omit<HostDescriptors, "open"> {
  /** By end. Only a pipe has two. */
  readonly isBlocking = [true, true];

  constructor(
    private readonly inode: number,
    private readonly kind = 0,
  ) {}

  abstract read(end: number, target: Uint8Array): Outcome<number>;
  abstract write(end: number, data: Uint8Array): Outcome<number>;
  abstract readiness(end: number): number;

  /** How long until it becomes ready with no help from the program. */
  secondsToWait(): number {
    return Number.POSITIVE_INFINITY;
  }

  /** The failure of a transfer that cannot be done yet. Waiting would never end, as only this program could do it. */
  protected notReady(end: number): Outcome<number> {
    return { failure: this.isBlocking[end] ? "EDEADLK" : "EAGAIN" };
  }

  close(_end: number): Outcome {
    return undefined;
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
    return { mode: this.kind | 0o600, ...place, size: 0, accessed: 0n, modified: 0n, changed: 0n };
  }

  isTerminal(): boolean {
    return false;
  }
}
