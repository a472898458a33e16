/**
 * Everything that the engine asks of the world outside it. Every call is synchronous.
 *
 * A host lives outside the engine's bundle and shares no class with it, so a failure is returned as plain data and
 * never thrown. Paths are ordinary JavaScript strings, and a relative one starts at the working directory.
 */
import type { LineEditor } from "./line-editor.ts";

export interface HostFailure {
  /** The name of an error number, such as `ENOENT`. A call that waits gives `EINTR` when the user interrupts it. */
  readonly failure: string;
}

export type Outcome<Result = undefined> = Result | HostFailure;

export function isFailure(outcome: unknown): outcome is HostFailure {
  return typeof outcome === "object" && outcome !== null && "failure" in outcome;
}

/** What a host may store in the engine's signal word, from another thread, to get the program's attention. */
export const INTERRUPT = -1;
export const CHECK_MEMORY = -2;

export interface OpenOptions {
  readonly read?: boolean;
  readonly write?: boolean;
  /** Every write goes to the end of the file. */
  readonly append?: boolean;
  readonly create?: boolean;
  /** With `create`: fail with `EEXIST` if the file is there. */
  readonly exclusive?: boolean;
  readonly truncate?: boolean;
  /** Fail with `ELOOP` if the path names a symbolic link. */
  readonly noFollow?: boolean;
  /** Fail with `ENOTDIR` unless the path names a directory. */
  readonly onlyDirectory?: boolean;
  /** Do not wait for the other end of a named pipe. */
  readonly nonBlocking?: boolean;
  /** The permissions of a new file, before the umask. The default is 0o666. */
  readonly permissions?: number;
}

/** The values of `FileStatus.mode & FILE_KIND_MASK`. */
export const FileKind = { pipe: 0o010000, device: 0o020000, directory: 0o040000, regular: 0o100000, link: 0o120000 };
export const FILE_KIND_MASK = 0o170000;

export interface FileStatus {
  /** The kind and the permissions, as in `st_mode`. */
  readonly mode: number;
  /** With `device`, tells one file from every other. */
  readonly inode: number;
  readonly device: number;
  /** Which device the file stands for, if it is one. */
  readonly specialDevice?: number;
  readonly links: number;
  readonly user: number;
  readonly group: number;
  readonly size: number;
  /** The best size for one transfer, and how many blocks of 512 bytes the file takes, where the host knows. */
  readonly blockSize?: number;
  readonly blocks?: number;
  /** Times are in nanoseconds since 1970. */
  readonly accessed: bigint;
  readonly modified: bigint;
  readonly changed: bigint;
}

export interface FileSystemStatus {
  readonly blockSize: number;
  readonly blocks: number;
  readonly freeBlocks: number;
  /** The free blocks that any user may take. */
  readonly availableBlocks: number;
  readonly files: number;
  readonly freeFiles: number;
}

/** Open files. Descriptors 0, 1 and 2 are the standard streams, and are open from the start. */
export interface HostDescriptors {
  open(path: string, options: OpenOptions): Outcome<number>;
  close(descriptor: number): Outcome;
  /** Waits for at least one byte, and gives how many it stored: 0 at the end of the file. */
  read(descriptor: number, target: Uint8Array): Outcome<number>;
  /** Gives how many bytes it took, which may be fewer than all. It must not keep `data`. */
  write(descriptor: number, data: Uint8Array): Outcome<number>;
  /** Moves from the start (0), the current position (1) or the end (2), and gives the position. A pipe has `ESPIPE`. */
  seek(descriptor: number, offset: number, whence: number): Outcome<number>;
  truncate(descriptor: number, size: number): Outcome;
  statDescriptor(descriptor: number): Outcome<FileStatus>;
  isTerminal(descriptor: number): boolean;
  /** Waits until what was written is on the disk. */
  sync?(descriptor: number): Outcome;
  terminalSize?(descriptor: number): Outcome<{ readonly columns: number; readonly lines: number }>;
  /** A path that leads to the open file even if that is renamed. With it, `os` takes descriptors in place of paths. */
  readonly pathOf?: (descriptor: number) => Outcome<string>;
}

/** Files by name. What a host leaves out fails with `ENOSYS`. */
export interface HostPaths {
  stat(path: string, followLinks: boolean): Outcome<FileStatus>;
  /** The names in a directory, without `.` and `..`. */
  list(path: string): Outcome<string[]>;
  /** Like `list`, with the kind of each file, or 0 where that is not known without `stat`. */
  listKinds(path: string): Outcome<[name: string, kind: number][]>;
  makeDirectory(path: string, permissions: number): Outcome;
  removeDirectory(path: string): Outcome;
  remove(path: string): Outcome;
  /** Replaces the target if it is there. */
  rename(source: string, target: string): Outcome;
  workingDirectory(): string;
  changeDirectory(path: string): Outcome;
  /** Fails unless the path allows all of these: reading (4), writing (2), executing (1). */
  access?(path: string, wanted: number): Outcome;
  setPermissions?(path: string, permissions: number): Outcome;
  /** Times are in seconds since 1970. */
  setTimes?(path: string, accessed: number, modified: number): Outcome;
  /** Like `setTimes`, but for a symbolic link itself. */
  setLinkTimes?(path: string, accessed: number, modified: number): Outcome;
  /** -1 leaves the user or the group as it is. */
  setOwner?(path: string, user: number, group: number, followLinks: boolean): Outcome;
  statFileSystem?(path: string): Outcome<FileSystemStatus>;
  /** The permissions that new files do not get. */
  creationMask?(): number;
  makeLink?(existing: string, path: string): Outcome;
  makeSymbolicLink?(target: string, path: string): Outcome;
  readLink?(path: string): Outcome<string>;
}

export interface Identity {
  readonly process: number;
  readonly parent: number;
  readonly user: number;
  readonly group: number;
  readonly groups: readonly number[];
}

export interface Host extends HostDescriptors, HostPaths {
  /** The environment variables at start-up. */
  environment(): Readonly<Record<string, string>>;
  /** Seconds since 1970. */
  wallTime(): number;
  /** Seconds since some fixed moment. It never goes back. */
  monotonicTime(): number;
  /** Seconds of processor time used so far. */
  processorTime(): number;
  sleep(seconds: number): Outcome;
  /** Fills an array with bytes that are fit for secrets. */
  fillRandom(target: Uint8Array): void;
  /** Who is running, where the host knows. */
  readonly identity?: Identity;
  /** The load on the machine over the last 1, 5 and 15 minutes. */
  loadAverages?(): readonly number[];
  /** The five names that `uname` gives. */
  systemNames?(): readonly string[];
  /** Ends the program at once, without flushing anything. */
  exit?(status: number): never;
  readonly processorCount?: number;
  /** `sys.platform`. The default is `linux`. */
  readonly platform?: string;
  /** With one, the prompt and everything that runs at it read standard input through it. */
  lineEditor?: LineEditor;
  /** Whether a write to standard output has found that its reader is gone. */
  isOutputClosed?(): boolean;
  /** Frees all garbage at once, and clears every `WeakRef` to it. Without this, no object dies before the program ends. */
  collectGarbage?(): void;
  /** Asked after the host has signalled `CHECK_MEMORY`. True raises `MemoryError`. */
  isOutOfMemory?(): boolean;
  /** A large buffer that has not been cleared, for a caller that will overwrite all of it. */
  unsetBuffer?(bytes: number): ArrayBufferLike;
  /** A sandbox is told before a large buffer is made, and before the engine gives up for lack of memory. */
  willAllocate?(bytes: number): void;
  willRaiseMemoryError?(): void;
  /** Called before a failure of JavaScript's own, such as a full stack, becomes a Python exception. It may throw. */
  willReportFault?(): void;
  /** Making one value larger than this is a lack of memory. */
  readonly largestValueBytes?: number;
}
