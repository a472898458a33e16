import { FileKind, type FileStatus, type Host, isFailure, type OpenOptions, type Outcome } from "../host.ts";
import { fillRandom } from "../random.ts";
import { type MemoryEntry, MemoryFile, MemoryTree, statusOf } from "./tree.ts";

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
  /** The standard streams behave as pipes. */
  readonly isPipe: boolean;
  position: number;
}

const MAX_FILE_SIZE = 2 ** 30;

function bytesOf(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}

function textOf(file: MemoryFile): string {
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(file.content);
}

/** A host that touches nothing real: its files are in memory, its output is kept, and sleeping only moves its clock. */
export class MemoryHost extends MemoryTree implements Host {
  private readonly streams = [this.newFile(), this.newFile(), this.newFile()];
  private readonly openFiles = new Map<number, OpenFile>();
  private secondsSlept = 0;

  constructor(private readonly options: MemoryHostOptions = {}) {
    super();
    for (const [descriptor, entry] of this.streams.entries()) {
      const access = { read: descriptor === 0, write: descriptor > 0 };
      this.openFiles.set(descriptor, { entry, options: access, isPipe: true, position: 0 });
    }
    this.streams[0].writeAt(0, bytesOf(options.stdin ?? ""));
    for (const path of ["/tmp", "/home"]) this.makeDirectory(path, 0o777);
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
    const place = this.locate(path);
    if (isFailure(place)) return place;
    if (place.entry === undefined && !options.create) return { failure: "ENOENT" };
    if (place.entry !== undefined && options.create && options.exclusive) return { failure: "EEXIST" };
    const entry = place.entry ?? this.newFile(options.permissions);
    if (entry instanceof MemoryFile) {
      place.parent.entries.set(place.name, entry);
      if (options.truncate) entry.resize(0);
    } else if (options.write) return { failure: "EISDIR" };
    let descriptor = 0;
    while (this.openFiles.has(descriptor)) descriptor++;
    this.openFiles.set(descriptor, { entry, options, isPipe: false, position: 0 });
    return descriptor;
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
      const data = file.content.subarray(open.position, open.position + target.length);
      target.set(data);
      open.position += data.length;
      return data.length;
    });
  }

  write(descriptor: number, data: Uint8Array): Outcome<number> {
    return this.using(descriptor, (open, file) => {
      if (!open.options.write) return { failure: "EBADF" };
      const { live } = this.options;
      if (live && this.streams.includes(file)) return live.write(file === this.streams[1] ? "stdout" : "stderr", data);
      const position = open.options.append ? file.size : open.position;
      if (!this.mayGrow(file, position + data.length)) return { failure: "EFBIG" };
      file.writeAt(position, data);
      open.position = position + data.length;
      return data.length;
    });
  }

  seek(descriptor: number, offset: number, whence: number): Outcome<number> {
    return this.using(descriptor, (open, file) => {
      if (open.isPipe) return { failure: "ESPIPE" };
      const position = [0, open.position, file.size][whence] + offset;
      if (!(position >= 0)) return { failure: "EINVAL" };
      open.position = position;
      return position;
    });
  }

  truncate(descriptor: number, size: number): Outcome {
    return this.using(descriptor, (open, file) => {
      if (open.isPipe || !open.options.write || size < 0) return { failure: "EINVAL" };
      return this.mayGrow(file, size) ? void file.resize(size) : { failure: "EFBIG" };
    });
  }

  statDescriptor(descriptor: number): Outcome<FileStatus> {
    const open = this.openFiles.get(descriptor);
    return open === undefined ? { failure: "EBADF" } : statusOf(open.entry, open.isPipe ? FileKind.pipe : undefined);
  }

  sync(descriptor: number): Outcome {
    return this.openFiles.has(descriptor) ? undefined : { failure: "EBADF" };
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
