/** Files and directories that exist only in memory. There are no links and no permissions to check. */
import { FileKind, type FileStatus, type HostPaths, isFailure, type Outcome } from "../host.ts";

abstract class Entry {
  modified = Date.now();
  constructor(
    readonly inode: number,
    readonly permissions: number,
  ) {}
}

export class MemoryFile extends Entry {
  private storage = new Uint8Array(0);
  size = 0;
  /** Set by every write. */
  isChanged = false;

  get content(): Uint8Array {
    return this.storage.subarray(0, this.size);
  }

  resize(size: number): void {
    if (size > this.storage.length) {
      const larger = new Uint8Array(Math.max(size, this.storage.length * 2));
      larger.set(this.content);
      this.storage = larger;
    }
    this.storage.fill(0, size, this.size);
    this.size = size;
    this.isChanged = true;
    this.modified = Date.now();
  }

  writeAt(position: number, data: Uint8Array): void {
    this.resize(Math.max(this.size, position + data.length));
    this.storage.set(data, position);
  }
}

export class MemoryDirectory extends Entry {
  readonly entries = new Map<string, MemoryEntry>();
}

export type MemoryEntry = MemoryFile | MemoryDirectory;

/** Where a path leads. `entry` is undefined if only the last name is missing. */
interface Place {
  readonly parent: MemoryDirectory;
  readonly name: string;
  readonly path: string;
  readonly entry: MemoryEntry | undefined;
}

const UMASK = 0o022;

export function statusOf(entry: MemoryEntry, kind?: number): FileStatus {
  const time = BigInt(entry.modified) * 1_000_000n;
  const isFile = entry instanceof MemoryFile;
  const mode = (kind ?? (isFile ? FileKind.regular : FileKind.directory)) | (entry.permissions & ~UMASK);
  const times = { accessed: time, modified: time, changed: time };
  return { mode, inode: entry.inode, device: 1, links: 1, user: 0, group: 0, size: isFile ? entry.size : 0, ...times };
}

export class MemoryTree implements HostPaths {
  private lastInode = 1;
  private readonly root = new MemoryDirectory(this.lastInode, 0o777);
  private directory = "/";

  protected newFile(permissions = 0o666): MemoryFile {
    return new MemoryFile(++this.lastInode, permissions);
  }

  protected locate(path: string): Outcome<Place> {
    if (path === "") return { failure: "ENOENT" };
    const trail: Place[] = [{ parent: this.root, name: "", path: "", entry: this.root }];
    for (const name of (path.startsWith("/") ? path : `${this.directory}/${path}`).split("/")) {
      const here = trail[trail.length - 1];
      if (here.entry instanceof MemoryFile) return { failure: "ENOTDIR" };
      if (name === "") continue;
      if (here.entry === undefined) return { failure: "ENOENT" };
      if (name === "..") trail.length = Math.max(trail.length - 1, 1);
      else if (name !== ".") {
        trail.push({ parent: here.entry, name, path: `${here.path}/${name}`, entry: here.entry.entries.get(name) });
      }
    }
    return trail[trail.length - 1];
  }

  /** Every file, by its absolute path. */
  protected allFiles(): Map<string, MemoryFile> {
    const files = new Map<string, MemoryFile>();
    const directories = new Map([["", this.root]]);
    for (const [parent, { entries }] of directories) {
      for (const [name, entry] of entries) {
        if (entry instanceof MemoryFile) files.set(`${parent}/${name}`, entry);
        else if (entry instanceof MemoryDirectory) directories.set(`${parent}/${name}`, entry);
      }
    }
    return files;
  }

  private withEntry<Result>(path: string, use: (entry: MemoryEntry, place: Place) => Outcome<Result>): Outcome<Result> {
    const place = this.locate(path);
    if (isFailure(place)) return place;
    return place.entry === undefined ? { failure: "ENOENT" } : use(place.entry, place);
  }

  private withDirectory<Result>(
    path: string,
    use: (directory: MemoryDirectory, place: Place) => Outcome<Result>,
  ): Outcome<Result> {
    return this.withEntry(path, (entry, place) =>
      entry instanceof MemoryDirectory ? use(entry, place) : { failure: "ENOTDIR" },
    );
  }

  stat(path: string): Outcome<FileStatus> {
    return this.withEntry(path, (entry) => statusOf(entry));
  }

  access(path: string): Outcome {
    return this.withEntry(path, () => undefined);
  }

  list(path: string): Outcome<string[]> {
    return this.withDirectory(path, (directory) => [...directory.entries.keys()]);
  }

  makeDirectory(path: string, permissions: number): Outcome {
    const place = this.locate(path);
    if (isFailure(place)) return place;
    if (place.entry !== undefined) return { failure: "EEXIST" };
    place.parent.entries.set(place.name, new MemoryDirectory(++this.lastInode, permissions));
    return undefined;
  }

  removeDirectory(path: string): Outcome {
    return this.withDirectory(path, (directory, { parent, name }) => {
      if (directory.entries.size > 0) return { failure: "ENOTEMPTY" };
      return parent.entries.delete(name) ? undefined : { failure: "EBUSY" };
    });
  }

  remove(path: string): Outcome {
    return this.withEntry(path, (entry, { parent, name }) =>
      entry instanceof MemoryFile ? void parent.entries.delete(name) : { failure: "EISDIR" },
    );
  }

  rename(source: string, target: string): Outcome {
    return this.withEntry(source, (entry, from) => {
      const to = this.locate(target);
      if (isFailure(to)) return to;
      if (to.entry === entry) return undefined;
      if (to.path.startsWith(`${from.path}/`)) return { failure: "EINVAL" };
      if (to.entry !== undefined) {
        const failure = entry instanceof MemoryFile ? this.remove(target) : this.removeDirectory(target);
        if (failure !== undefined) return failure;
      }
      from.parent.entries.delete(from.name);
      to.parent.entries.set(to.name, entry);
      return undefined;
    });
  }

  workingDirectory(): string {
    return this.directory;
  }

  changeDirectory(path: string): Outcome {
    return this.withDirectory(path, (_directory, place) => {
      this.directory = place.path || "/";
      return undefined;
    });
  }
}
