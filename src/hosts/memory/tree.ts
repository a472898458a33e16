/** Files, directories and links that exist only in memory. Their one user is root, so permissions refuse nothing. */
import { FileKind, type FileStatus, type HostPaths, isFailure, type Outcome } from "../host.ts";
import { MemoryDirectory, type MemoryEntry, MemoryFile, MemoryLink } from "./entries.ts";

/** Where a path leads. `entry` is undefined if only the last name is missing. */
export interface Place {
  readonly parent: MemoryDirectory;
  readonly name: string;
  readonly path: string;
  readonly entry: MemoryEntry | undefined;
}

const UMASK = 0o022;
const PERMISSION_BITS = 0o7777;
const EXECUTE_BITS = 0o111;
const LONGEST_NAME = 255;
const LONGEST_PATH = 4095;
const MOST_LINKS_IN_A_PATH = 40;
const TOO_LONG = { failure: "ENAMETOOLONG" };
const MISSING = { failure: "ENOENT" };

/** To the microsecond, which is as much as a double holds of a date. */
function nanosecondsOf(seconds: number): bigint {
  return BigInt(Math.round(seconds * 1e6)) * 1000n;
}

export class MemoryTree implements HostPaths {
  private lastInode = 1;
  protected readonly root = new MemoryDirectory(this.lastInode, 0o755);
  private directory = "/";

  protected newFile(permissions = 0o666, kind?: number): MemoryFile {
    return new MemoryFile(++this.lastInode, permissions & PERMISSION_BITS & ~UMASK, kind);
  }

  /** A tree that is filled on demand does that here. */
  protected entryIn(directory: MemoryDirectory, name: string): MemoryEntry | undefined {
    return directory.entries.get(name);
  }

  /** A symbolic link is followed, unless it is the last name and `followsLast` is false. */
  protected locate(path: string, followsLast = true): Outcome<Place> {
    if (path === "") return MISSING;
    if (path.length > LONGEST_PATH) return TOO_LONG;
    const trail: Place[] = [{ parent: this.root, name: "", path: "", entry: this.root }];
    const pending = (path.startsWith("/") ? path : `${this.directory}/${path}`).split("/").reverse();
    let linksFollowed = 0;
    for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
      const { entry: parent, path: parentPath } = trail[trail.length - 1];
      if (parent === undefined && name === "") continue;
      if (!(parent instanceof MemoryDirectory)) return parent === undefined ? MISSING : { failure: "ENOTDIR" };
      if (name.length > LONGEST_NAME) return TOO_LONG;
      const entry = this.entryIn(parent, name);
      if (entry instanceof MemoryLink && (followsLast || pending.length > 0)) {
        if (++linksFollowed > MOST_LINKS_IN_A_PATH) return { failure: "ELOOP" };
        if (entry.target.startsWith("/")) trail.length = 1;
        pending.push(...entry.target.split("/").reverse());
      } else if (name === "..") trail.length = Math.max(trail.length - 1, 1);
      else if (name !== "" && name !== ".") trail.push({ parent, name, path: `${parentPath}/${name}`, entry });
    }
    return trail[trail.length - 1];
  }

  /** Every regular file, by its absolute path. */
  protected allFiles(): Map<string, MemoryFile> {
    const files = new Map<string, MemoryFile>();
    const directories = new Map([["", this.root]]);
    for (const [parent, { entries }] of directories) {
      for (const [name, entry] of entries) {
        if (entry instanceof MemoryDirectory) directories.set(`${parent}/${name}`, entry);
        else if (entry instanceof MemoryFile && entry.kind === FileKind.regular) files.set(`${parent}/${name}`, entry);
      }
    }
    return files;
  }

  /** Gives an entry a name that nothing has yet. */
  protected create(path: string, entry: MemoryEntry): Outcome {
    const place = this.locate(path, false);
    if (isFailure(place)) return place;
    return place.entry === undefined ? place.parent.add(place.name, entry) : { failure: "EEXIST" };
  }

  private withEntry<Result>(
    path: string,
    followsLast: boolean,
    use: (entry: MemoryEntry, place: Place) => Outcome<Result>,
  ): Outcome<Result> {
    const place = this.locate(path, followsLast);
    if (isFailure(place)) return place;
    return place.entry === undefined ? MISSING : use(place.entry, place);
  }

  private withDirectory<Result>(
    path: string,
    followsLast: boolean,
    use: (directory: MemoryDirectory, place: Place) => Outcome<Result>,
  ): Outcome<Result> {
    return this.withEntry(path, followsLast, (entry, place) =>
      entry instanceof MemoryDirectory ? use(entry, place) : { failure: "ENOTDIR" },
    );
  }

  stat(path: string, followLinks: boolean): Outcome<FileStatus> {
    return this.withEntry(path, followLinks, (entry) => entry.status());
  }

  access(path: string, wanted: number): Outcome {
    return this.withEntry(path, true, (entry) => {
      const isRefused = wanted & 1 && entry instanceof MemoryFile && (entry.permissions & EXECUTE_BITS) === 0;
      return isRefused ? { failure: "EACCES" } : undefined;
    });
  }

  list(path: string): Outcome<string[]> {
    return this.withDirectory(path, true, (directory) => [...directory.entries.keys()]);
  }

  listKinds(path: string): Outcome<[string, number][]> {
    return this.withDirectory(path, true, ({ entries }) =>
      [...entries].map(([name, { kind }]): [string, number] => [name, kind]),
    );
  }

  makeDirectory(path: string, permissions: number): Outcome {
    return this.create(path, new MemoryDirectory(++this.lastInode, permissions & PERMISSION_BITS & ~UMASK));
  }

  makeLink(existing: string, path: string): Outcome {
    return this.withEntry(existing, false, (entry) =>
      entry instanceof MemoryDirectory ? { failure: "EPERM" } : this.create(path, entry),
    );
  }

  makeSymbolicLink(target: string, path: string): Outcome {
    if (target === "") return MISSING;
    return target.length > LONGEST_PATH ? TOO_LONG : this.create(path, new MemoryLink(++this.lastInode, target));
  }

  readLink(path: string): Outcome<string> {
    return this.withEntry(path, false, (entry) => (entry instanceof MemoryLink ? entry.target : { failure: "EINVAL" }));
  }

  removeDirectory(path: string): Outcome {
    if (/(^|\/)\.\/*$/.test(path)) return { failure: "EINVAL" };
    return this.withDirectory(path, false, (directory, { parent, name }) => {
      if (directory === this.root) return { failure: "EBUSY" };
      return directory.entries.size > 0 ? { failure: "ENOTEMPTY" } : parent.drop(name, directory);
    });
  }

  remove(path: string): Outcome {
    return this.withEntry(path, false, (entry, { parent, name }) =>
      entry instanceof MemoryDirectory ? { failure: "EISDIR" } : parent.drop(name, entry),
    );
  }

  rename(source: string, target: string): Outcome {
    return this.withEntry(source, false, (entry, from) => {
      const to = this.locate(target, false);
      if (isFailure(to)) return to;
      if (to.entry === entry) return undefined;
      if (to.path.startsWith(`${from.path}/`)) return { failure: "EINVAL" };
      if (to.entry !== undefined) {
        const failure = entry instanceof MemoryDirectory ? this.removeDirectory(target) : this.remove(target);
        if (failure !== undefined) return failure;
      }
      if (`${this.directory}/`.startsWith(`${from.path}/`)) {
        this.directory = to.path + this.directory.slice(from.path.length);
      }
      from.parent.drop(from.name, entry);
      return to.parent.add(to.name, entry);
    });
  }

  setPermissions(path: string, permissions: number): Outcome {
    return this.withEntry(path, true, (entry) => {
      entry.permissions = permissions & PERMISSION_BITS;
      return undefined;
    });
  }

  setTimes(path: string, accessed: number, modified: number, followLinks = true): Outcome {
    return this.withEntry(path, followLinks, (entry) => {
      if (!Number.isFinite((accessed + modified) * 1e6)) return { failure: "EINVAL" };
      entry.accessed = nanosecondsOf(accessed);
      entry.modified = nanosecondsOf(modified);
      return undefined;
    });
  }

  setLinkTimes(path: string, accessed: number, modified: number): Outcome {
    return this.setTimes(path, accessed, modified, false);
  }

  setOwner(path: string, user: number, group: number, followLinks: boolean): Outcome {
    return this.withEntry(path, followLinks, (entry) => {
      if (user >= 0) entry.user = user;
      if (group >= 0) entry.group = group;
      return undefined;
    });
  }

  workingDirectory(): string {
    return this.directory;
  }

  changeDirectory(path: string): Outcome {
    return this.withDirectory(path, true, (_directory, place) => {
      this.directory = place.path || "/";
      return undefined;
    });
  }
}
