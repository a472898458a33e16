/** The real files as one run sees them. Each is copied into memory when it is first opened, and changes only there. */
import {
  FILE_KIND_MASK,
  FileKind,
  type FileStatus,
  isFailure,
  type OpenOptions,
  type Outcome,
} from "../../hosts/host.ts";
import { MemoryDirectory, type MemoryEntry, MemoryFile, MemoryLink } from "../../hosts/memory/entries.ts";
import { type LiveStreams, MemoryHost } from "../../hosts/memory/memory-host.ts";
import type { Place } from "../../hosts/memory/tree.ts";
import type { World } from "./world.ts";

/** Where an entry really is, and what it is like there. */
interface Original {
  readonly path: string;
  readonly status: FileStatus;
  /** For a directory: the names that have been looked for in it. */
  readonly sought: Set<string>;
  /** For a file: what it held, once that has been read. */
  content?: Uint8Array;
}

/** What a run left at a path: the content of a file, or else words. */
export type Change = Uint8Array | string;

const PIECE_BYTES = 2 ** 20;
const WRITING = 2;
/** The links in these lead to open pipes and the like, which have no path. */
const SYSTEM_FOLDERS = /^\/(?:dev|proc)\//;

export function areSameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}

export class Overlay extends MemoryHost {
  /** Absent while the constructor of the base class runs. */
  private readonly originals: Map<MemoryEntry, Original> | undefined;
  /** What every host in memory starts with, and no program made. */
  private readonly fixtures: ReadonlySet<MemoryEntry>;

  constructor(
    protected readonly world: World,
    live: LiveStreams,
  ) {
    super({ live });
    const entries = this.allEntries();
    this.fixtures = new Set(entries.values());
    this.originals = new Map();
    for (const [path, entry] of entries) {
      const status = entry instanceof MemoryDirectory ? world.real.stat(path || "/", true) : undefined;
      if (status !== undefined && !isFailure(status)) this.originals.set(entry, { path, status, sought: new Set() });
    }
    this.changeDirectory(world.real.workingDirectory());
  }

  protected override entryIn(directory: MemoryDirectory, name: string): MemoryEntry | undefined {
    const original = this.originals?.get(directory);
    if (original !== undefined && !original.sought.has(name) && !/^\.{0,2}$/.test(name)) {
      original.sought.add(name);
      const entry = directory.entries.has(name) ? undefined : this.copyOf(`${original.path}/${name}`);
      if (entry !== undefined) directory.entries.set(name, entry);
    }
    return super.entryIn(directory, name);
  }

  private copyOf(path: string): MemoryEntry | undefined {
    const status = this.world.real.stat(path, SYSTEM_FOLDERS.test(path));
    if (isFailure(status)) return undefined;
    const { links, user, group, accessed, modified, changed } = status;
    const entry = this.emptyEntryLike(path, status);
    this.originals?.set(entry, { path, status, sought: new Set() });
    return Object.assign(entry, { links, user, group, accessed, modified, changed });
  }

  private emptyEntryLike(path: string, { inode, mode }: FileStatus): MemoryEntry {
    const [kind, permissions] = [mode & FILE_KIND_MASK, mode & ~FILE_KIND_MASK];
    const target = kind === FileKind.link ? this.world.real.readLink?.(path) : undefined;
    if (typeof target === "string") return new MemoryLink(inode, target);
    if (kind === FileKind.directory) return new MemoryDirectory(inode, permissions);
    return new MemoryFile(inode, permissions, kind === FileKind.regular ? kind : FileKind.device);
  }

  protected originalAt(path: string, followsLinks = true): Original | undefined {
    const place = this.locate(path, followsLinks);
    return isFailure(place) || place.entry === undefined ? undefined : this.originals?.get(place.entry);
  }

  /** A file that has not been read yet is still empty here. */
  override stat(path: string, followLinks: boolean): Outcome<FileStatus> {
    const [status, original] = [super.stat(path, followLinks), this.originalAt(path, followLinks)];
    return isFailure(status) || !original || original.content ? status : { ...status, size: original.status.size };
  }

  override access(path: string, wanted: number): Outcome {
    const original = this.originalAt(path);
    return original === undefined ? super.access(path, wanted) : this.world.real.access?.(original.path || "/", wanted);
  }

  override list(path: string): Outcome<string[]> {
    const original = this.originalAt(path);
    const names = original === undefined ? [] : this.world.real.list(original.path || "/");
    if (isFailure(names)) return names;
    const kept = names.filter((name) => !isFailure(super.stat(`${path}/${name}`, false)));
    const all = super.list(path);
    return isFailure(all) ? all : [...new Set([...kept, ...all])];
  }

  override removeDirectory(path: string): Outcome {
    this.list(path);
    return super.removeDirectory(path);
  }

  override open(path: string, options: OpenOptions): Outcome<number> {
    const place = this.locate(path);
    if (isFailure(place)) return place;
    return this.checkWritable(place, options) ?? this.load(place.entry) ?? super.open(path, options);
  }

  private checkWritable({ entry, parent }: Place, { write, create }: OpenOptions): Outcome {
    const original = this.originals?.get(entry ?? parent);
    const writes = entry === undefined ? create : write;
    return writes && original ? this.world.real.access?.(original.path || "/", WRITING) : undefined;
  }

  private load(file: MemoryEntry | undefined): Outcome {
    const original = file && this.originals?.get(file);
    if (!(file instanceof MemoryFile) || file.kind !== FileKind.regular || !original || original.content)
      return undefined;
    if (!this.mayGrow(file, original.status.size)) return { failure: "EFBIG" };
    const { real } = this.world;
    const { modified, changed } = file;
    const descriptor = real.open(original.path, { read: true });
    if (isFailure(descriptor)) return descriptor;
    const piece = new Uint8Array(Math.min(PIECE_BYTES, original.status.size || PIECE_BYTES));
    let count = real.read(descriptor, piece);
    for (; !isFailure(count) && count > 0; count = real.read(descriptor, piece)) {
      file.writeAt(file.size, piece.subarray(0, count));
    }
    real.close(descriptor);
    if (isFailure(count)) return count;
    original.content = file.content.slice();
    Object.assign(file, { modified, changed });
    return undefined;
  }

  protected override mayGrow(file: MemoryFile, size: number): boolean {
    this.world.real.willAllocate?.(Math.max(size - file.size, 0));
    return super.mayGrow(file, size);
  }

  /** By absolute path, those that have been looked at. */
  private allEntries(): Map<string, MemoryEntry> {
    const entries = new Map<string, MemoryEntry>([["", this.root]]);
    for (const [path, entry] of entries) {
      if (entry instanceof MemoryDirectory)
        for (const [name, inner] of entry.entries) entries.set(`${path}/${name}`, inner);
    }
    return entries;
  }

  /** By absolute path, everything that is no longer as it really is. */
  changes(): Map<string, Change> {
    const changes = new Map<string, Change>([...(this.originals?.values() ?? [])].map(({ path }) => [path, "nothing"]));
    for (const [path, entry] of this.allEntries()) {
      const change = this.fixtures.has(entry) ? undefined : this.changeAt(path, entry);
      if (change === undefined) changes.delete(path);
      else changes.set(path, change);
    }
    return changes;
  }

  private changeAt(path: string, entry: MemoryEntry): Change | undefined {
    const original = this.originals?.get(entry);
    if (original?.path === path) {
      const isRewritten =
        entry instanceof MemoryFile && original.content && !areSameBytes(original.content, entry.content);
      return isRewritten ? entry.content : undefined;
    }
    this.load(entry);
    if (entry instanceof MemoryFile) return entry.content;
    return entry instanceof MemoryLink ? `a link to ${entry.target}` : "a folder";
  }
}
