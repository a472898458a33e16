import {
  FileKind,
  type FileStatus,
  type FileSystemStatus,
  type Host,
  isFailure,
  type OpenOptions,
  type Outcome,
} from "../host.ts";
import { fillRandom } from "../random.ts";
import { type MemoryEntry, MemoryFile, MemoryLink } from "./entries.ts";
import { MemoryTree } from "./tree.ts";

type Content = string | Uint8Array;

/** Standard streams that are served while the program runs. */
export interface LiveStreams {
  read(target: Uint8Array): number;
  write(stream: "stdout" | "stderr", data: Uint8Array): number;
}

export interface MemoryHostOptions {
  readonly live?: LiveStreams;
  readonly stdin?: Content;
  /** The files to begin with, by path. Relative paths start at the working directory, `/home`. */
  readonly files?: Readonly<Record<string, Content>>;
  readonly environment?: Readonly<Record<string, string>>;
}

interface OpenFile {
  readonly entry: MemoryEntry;
  readonly options: OpenOptions;
  position: number;
}

const MAX_FILE_SIZE = 2 ** 30;
const BLOCK_SIZE = 4096;
const STREAM_NAMES = ["stdin", "stdout", "stderr"];

function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

function textOf(file: MemoryFile): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(file.content);
}

/** A host that touches nothing real: its files are in memory, its output is kept, and sleeping only moves its clock. */
export class MemoryHost extends MemoryTree implements Host {
  private readonly streams = STREAM_NAMES.map(() => this.newFile(0o600, FileKind.pipe));
  private readonly openFiles = new Map<number, OpenFile>();
  private secondsSlept = 0;
  /** A pipe has one position, however often it is opened. */
  private inputTaken = 0;
  readonly identity = { process: 1, parent: 0, user: 0, group: 0, groups: [0] };
  readonly processorCount = 1;

  constructor(private readonly options: MemoryHostOptions = {}) {
    super();
    for (const path of ["/tmp", "/home", "/dev"]) this.makeDirectory(path, 0o777);
    this.create("/dev/null", this.newFile(0o666, FileKind.device));
    for (const [descriptor, entry] of this.streams.entries()) {
      const access = { read: descriptor === 0, write: descriptor > 0 };
      this.openFiles.set(descriptor, { entry, options: access, position: 0 });
      this.create(`/dev/${STREAM_NAMES[descriptor]}`, entry);
    }
    this.streams[0].writeAt(0, bytesOf(options.stdin ?? ""));
    this.changeDirectory("/home");
    for (const [path, content] of Object.entries(options.files ?? {})) this.addFile(path, content);
  }

  get stdout(): string {
    return textOf(this.streams[1]);
  }

  get stderr(): string {
    return textOf(this.streams[2]);
  }

  protected addFile(path: string, content: Content): void {
    for (const slash of path.matchAll(/\//g)) this.makeDirectory(path.slice(0, slash.index), 0o777);
    const descriptor = this.open(path, { write: true, create: true, truncate: true });
    if (isFailure(descriptor)) throw new Error(`cannot create ${path}: ${descriptor.failure}`);
    this.write(descriptor, bytesOf(content));
    this.close(descriptor);
  }

  open(path: string, options: OpenOptions): Outcome<number> {
    const place = this.locate(path, !options.noFollow && !(options.create && options.exclusive));
    if (isFailure(place)) return place;
    if (place.entry === undefined && !options.create) return { failure: "ENOENT" };
    if (place.entry !== undefined && options.create && options.exclusive) return { failure: "EEXIST" };
    const entry = place.entry ?? this.newFile(options.permissions);
    const failure = this.objectionTo(entry, path, options);
    if (failure !== undefined) return { failure };
    if (place.entry === undefined) place.parent.add(place.name, entry);
    if (options.truncate && entry instanceof MemoryFile && entry.kind === FileKind.regular) entry.resize(0);
    let descriptor = 0;
    while (this.openFiles.has(descriptor)) descriptor++;
    this.openFiles.set(descriptor, { entry, options, position: 0 });
    return descriptor;
  }

  private objectionTo(entry: MemoryEntry, path: string, options: OpenOptions): string | undefined {
    if (entry instanceof MemoryLink) return "ELOOP";
    if (!(entry instanceof MemoryFile) || path.endsWith("/")) return options.write ? "EISDIR" : undefined;
    if (options.onlyDirectory) return "ENOTDIR";
    const isWrongWay = entry === this.streams[0] ? options.write : entry.kind === FileKind.pipe && !options.write;
    return isWrongWay ? "EACCES" : undefined;
  }

  close(descriptor: number): Outcome {
    return this.openFiles.delete(descriptor) ? undefined : { failure: "EBADF" };
  }

  private using<Result>(
    descriptor: number,
    use: (open: OpenFile, file: MemoryFile) => Outcome<Result>,
  ): Outcome<Result> {
    const open = this.openFiles.get(descriptor);
    if (open === undefined) return { failure: "EBADF" };
    return open.entry instanceof MemoryFile ? use(open, open.entry) : { failure: "EISDIR" };
  }

  protected mayGrow(_file: MemoryFile, size: number): boolean {
    return size <= MAX_FILE_SIZE;
  }

  read(descriptor: number, target: Uint8Array): Outcome<number> {
    return this.using(descriptor, (open, file) => {
      if (open.options.write && !open.options.read) return { failure: "EBADF" };
      if (this.options.live && file === this.streams[0]) return this.options.live.read(target);
      const position = file === this.streams[0] ? this.inputTaken : open.position;
      const data = file.content.subarray(position, position + target.length);
      target.set(data);
      if (file === this.streams[0]) this.inputTaken += data.length;
      else open.position += data.length;
      return data.length;
    });
  }

  write(descriptor: number, data: Uint8Array): Outcome<number> {
    return this.using(descriptor, (open, file) => {
      if (!open.options.write) return { failure: "EBADF" };
      if (file.kind === FileKind.device) return data.length;
      const { live } = this.options;
      if (live && this.streams.includes(file)) return live.write(file === this.streams[1] ? "stdout" : "stderr", data);
      const position = open.options.append || file.kind === FileKind.pipe ? file.size : open.position;
      if (!this.mayGrow(file, position + data.length)) return { failure: "EFBIG" };
      file.writeAt(position, data);
      open.position = position + data.length;
      return data.length;
    });
  }

  seek(descriptor: number, offset: number, whence: number): Outcome<number> {
    return this.using(descriptor, (open, file) => {
      if (file.kind === FileKind.pipe) return { failure: "ESPIPE" };
      const position = [0, open.position, file.size][whence] + offset;
      if (!(position >= 0)) return { failure: "EINVAL" };
      open.position = position;
      return position;
    });
  }

  truncate(descriptor: number, size: number): Outcome {
    return this.using(descriptor, (open, file) => {
      if (file.kind !== FileKind.regular || !open.options.write || size < 0) return { failure: "EINVAL" };
      return this.mayGrow(file, size) ? void file.resize(size) : { failure: "EFBIG" };
    });
  }

  statDescriptor(descriptor: number): Outcome<FileStatus> {
    return this.openFiles.get(descriptor)?.entry.status() ?? { failure: "EBADF" };
  }

  sync(descriptor: number): Outcome {
    return this.openFiles.has(descriptor) ? undefined : { failure: "EBADF" };
  }

  /** There is no disk, so this tells of the room that one file may take. */
  statFileSystem(path: string): Outcome<FileSystemStatus> {
    const status = this.stat(path, true);
    if (isFailure(status)) return status;
    const files = [...this.allFiles().values()];
    const blocks = MAX_FILE_SIZE / BLOCK_SIZE;
    const freeBlocks = Math.max(
      files.reduce((free, file) => free - Math.ceil(file.size / BLOCK_SIZE), blocks),
      0,
    );
    return { blockSize: BLOCK_SIZE, blocks, freeBlocks, availableBlocks: freeBlocks, files: 0, freeFiles: 0 };
  }

  isTerminal(): boolean {
    return false;
  }

  environment(): Readonly<Record<string, string>> {
    return this.options.environment ?? {};
  }

  wallTime(): number {
    return performance.timeOrigin / 1000 + this.monotonicTime();
  }

  monotonicTime(): number {
    return this.processorTime() + this.secondsSlept;
  }

  processorTime(): number {
    return performance.now() / 1000;
  }

  sleep(seconds: number): Outcome {
    this.secondsSlept += seconds;
    return undefined;
  }

  readonly fillRandom = fillRandom;
}
