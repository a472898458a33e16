import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  fsyncSync,
  ftruncateSync,
  openSync,
  readFileSync,
  readSync,
  type Stats,
  writeSync,
} from "node:fs";
import { type FileStatus, type HostDescriptors, isFailure, type OpenOptions, type Outcome } from "../host.ts";
import type { Waiter } from "./link.ts";
import { effectOf, outcomeOf } from "./outcome.ts";
import { fileStatus, NodePaths } from "./paths.ts";

/** Node cannot seek, so the position in each regular file that a program opens is kept here. */
interface Cursor {
  position: number;
  readonly appends: boolean;
}

const OPEN_FILES = "/proc/self/fd";
const LINUX_NULL_DEVICE = 0x103;
const MAX_TRANSFER = 2 ** 30;
const SHORTEST_RETRY = 0.0001;
const LONGEST_RETRY = 0.02;

function openFlags(options: OpenOptions): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_APPEND, O_CREAT, O_EXCL, O_TRUNC, O_NOFOLLOW, O_DIRECTORY, O_NONBLOCK } =
    constants;
  const access = options.write ? (options.read ? O_RDWR : O_WRONLY) : O_RDONLY;
  const creation = (options.create ? O_CREAT : 0) | (options.exclusive ? O_EXCL : 0) | (options.truncate ? O_TRUNC : 0);
  const kind = (options.noFollow ? O_NOFOLLOW : 0) | (options.onlyDirectory ? O_DIRECTORY : 0);
  return access | creation | kind | (options.append ? O_APPEND : 0) | (options.nonBlocking ? O_NONBLOCK : 0);
}

/** Loaded only when a terminal may be there, since it brings Node's networking with it. */
function terminals(): typeof import("node:tty") {
  return require("node:tty");
}

function mayBeTerminal(stats: Stats): boolean {
  return stats.isCharacterDevice() && !(process.platform === "linux" && stats.rdev === LINUX_NULL_DEVICE);
}

export class NodeFiles extends NodePaths implements HostDescriptors {
  private readonly cursors = new Map<number, Cursor>();
  /** Only these may be used: the others are Node's own. */
  private readonly descriptors = new Set([0, 1, 2]);
  private inputTaken = 0;
  private hasLostOutput = false;
  private isInputRelayed: boolean | undefined = undefined;

  constructor(
    protected readonly waiter: Waiter,
    /** By descriptor, how many bytes an earlier run of the same program wrote. They are not written again. */
    private readonly writtenEarlier: number[] = [],
  ) {
    super();
  }

  open(path: string, options: OpenOptions): Outcome<number> {
    return outcomeOf(() => {
      const descriptor = openSync(this.locate(path), openFlags(options), options.permissions);
      this.descriptors.add(descriptor);
      if (fstatSync(descriptor).isFile()) this.cursors.set(descriptor, { position: 0, appends: !!options.append });
      return descriptor;
    });
  }

  close(descriptor: number): Outcome {
    if (!this.descriptors.delete(descriptor)) return { failure: "EBADF" };
    this.cursors.delete(descriptor);
    // Node itself relies on the standard descriptors until it ends.
    return descriptor <= 2 ? undefined : effectOf(() => closeSync(descriptor));
  }

  read(descriptor: number, target: Uint8Array): Outcome<number> {
    if (descriptor === 0 && this.descriptors.has(0)) {
      this.isInputRelayed ??= this.mayBlock(0);
      if (this.isInputRelayed) return this.waiter.readInput(target);
    }
    const cursor = this.cursors.get(descriptor);
    const size = Math.min(target.length, MAX_TRANSFER);
    const count = this.whenReady(descriptor, () => readSync(descriptor, target, 0, size, cursor?.position ?? null));
    if (isFailure(count)) return count.failure === "EOF" ? 0 : count;
    if (cursor !== undefined) cursor.position += count;
    else if (descriptor === 0) this.inputTaken += count;
    return count;
  }

  write(descriptor: number, data: Uint8Array): Outcome<number> {
    const repeated = Math.min(this.writtenEarlier[descriptor] ?? 0, data.length);
    if (repeated > 0) {
      this.writtenEarlier[descriptor] -= repeated;
      return repeated;
    }
    const cursor = this.cursors.get(descriptor);
    const position = cursor === undefined || cursor.appends ? null : cursor.position;
    const size = Math.min(data.length, MAX_TRANSFER);
    const count = this.whenReady(descriptor, () => writeSync(descriptor, data, 0, size, position));
    if (isFailure(count)) return descriptor === 1 ? this.noteOutputFailure(count.failure) : count;
    if (cursor?.appends) this.seek(descriptor, 0, 2);
    else if (cursor !== undefined) cursor.position += count;
    return count;
  }

  seek(descriptor: number, offset: number, whence: number): Outcome<number> {
    return this.using(descriptor, () => {
      const cursor = this.cursors.get(descriptor);
      if (cursor === undefined && !fstatSync(descriptor).isFile()) {
        return this.mayBlock(descriptor) ? { failure: "ESPIPE" } : 0;
      }
      const current = cursor?.position ?? this.inheritedPosition(descriptor);
      const position = offset + (whence === 2 ? fstatSync(descriptor).size : whence === 1 ? current : 0);
      if (position < 0 || position > Number.MAX_SAFE_INTEGER || whence < 0 || whence > 2) return { failure: "EINVAL" };
      if (position !== current) this.cursors.set(descriptor, { position, appends: cursor?.appends ?? false });
      return position;
    });
  }

  /**
   * A redirected standard stream uses the position that it shares with other processes, until the program moves it.
   * Only Linux tells that position. Elsewhere input is taken to have begun at the start, and output to be at the end.
   */
  private inheritedPosition(descriptor: number): number {
    const details = outcomeOf(() => readFileSync(`/proc/self/fdinfo/${descriptor}`, "latin1"));
    const told = isFailure(details) ? undefined : /^pos:\s*(\d+)/.exec(details)?.[1];
    return Number(told ?? (descriptor === 0 ? this.inputTaken : fstatSync(descriptor).size));
  }

  truncate(descriptor: number, size: number): Outcome {
    return size < 0 ? { failure: "EINVAL" } : this.using(descriptor, () => void ftruncateSync(descriptor, size));
  }

  statDescriptor(descriptor: number): Outcome<FileStatus> {
    return this.using(descriptor, () => fileStatus(fstatSync(descriptor, { bigint: true })));
  }

  isTerminal(descriptor: number): boolean {
    const check = (): boolean => mayBeTerminal(fstatSync(descriptor)) && terminals().isatty(descriptor);
    return this.using(descriptor, check) === true;
  }

  sync(descriptor: number): Outcome {
    return this.using(descriptor, () => void fsyncSync(descriptor));
  }

  terminalSize(descriptor: number): Outcome<{ columns: number; lines: number }> {
    if (!this.isTerminal(descriptor)) return { failure: "ENOTTY" };
    return outcomeOf(() => {
      const { columns, rows } = new (terminals().WriteStream)(descriptor);
      return { columns, lines: rows };
    });
  }

  /** Only Linux has paths for descriptors. */
  get pathOf(): HostDescriptors["pathOf"] {
    if (process.platform !== "linux" || !existsSync(OPEN_FILES)) return undefined;
    return (descriptor) => this.using(descriptor, () => `${OPEN_FILES}/${descriptor}`);
  }

  isOutputClosed(): boolean {
    return this.hasLostOutput;
  }

  /** A parent may have given us a socket in place of a pipe, and that has an error of its own. */
  private noteOutputFailure(failure: string): Outcome<number> {
    if (failure !== "EPIPE" && failure !== "ECONNRESET") return { failure };
    this.hasLostOutput = true;
    return { failure: "EPIPE" };
  }

  private mayBlock(descriptor: number): boolean {
    const stats = outcomeOf(() => fstatSync(descriptor));
    return !isFailure(stats) && (stats.isFIFO() || stats.isSocket() || this.isTerminal(descriptor));
  }

  private using<Result>(descriptor: number, action: () => Outcome<Result>): Outcome<Result> {
    return this.descriptors.has(descriptor) ? outcomeOf(action) : { failure: "EBADF" };
  }

  /** An inherited descriptor may be non-blocking, and Node has no way to wait on one but to try again. */
  private whenReady(descriptor: number, transfer: () => number): Outcome<number> {
    for (let delay = SHORTEST_RETRY; ; delay = Math.min(delay * 2, LONGEST_RETRY)) {
      const count = this.using(descriptor, transfer);
      if (!isFailure(count) || count.failure !== "EAGAIN") return count;
      const interruption = this.waiter.sleep(delay);
      if (interruption !== undefined) return interruption;
    }
  }
}
