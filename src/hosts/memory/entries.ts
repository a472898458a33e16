/** What a name in the in-memory file system can stand for. */
import { FileKind, type FileStatus } from "../host.ts";

const NANOSECONDS_IN_A_MILLISECOND = 1_000_000n;

function now(): bigint {
  return BigInt(Date.now()) * NANOSECONDS_IN_A_MILLISECOND;
}

abstract class Entry {
  abstract readonly kind: number;
  abstract readonly size: number;
  changed = now();
  modified = this.changed;
  accessed = this.changed;
  user = 0;
  group = 0;
  /** How many names it has. */
  links = 0;

  constructor(
    readonly inode: number,
    public permissions: number,
  ) {}

  /** Notes that its content has changed. */
  touch(): void {
    this.changed = now();
    this.modified = this.changed;
  }

  status(): FileStatus {
    const { inode, links, user, group, size, accessed, modified, changed } = this;
    const mode = this.kind | this.permissions;
    return { mode, inode, device: 1, links, user, group, size, accessed, modified, changed };
  }
}

export class MemoryFile extends Entry {
  private storage = new Uint8Array(0);
  size = 0;
  /** Set by every write. */
  isChanged = false;

  /** A standard stream is a pipe, and `/dev/null` is a device. */
  constructor(
    inode: number,
    permissions: number,
    readonly kind = FileKind.regular,
  ) {
    super(inode, permissions);
  }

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
    this.touch();
  }

  writeAt(position: number, data: Uint8Array): void {
    this.resize(Math.max(this.size, position + data.length));
    this.storage.set(data, position);
  }
}

export class MemoryDirectory extends Entry {
  readonly kind = FileKind.directory;
  readonly size = 0;
  readonly entries = new Map<string, MemoryEntry>();

  add(name: string, entry: MemoryEntry): undefined {
    this.entries.set(name, entry);
    entry.links++;
    this.touch();
  }

  drop(name: string, entry: MemoryEntry): undefined {
    this.entries.delete(name);
    entry.links--;
    this.touch();
  }
}

export class MemoryLink extends Entry {
  readonly kind = FileKind.link;

  constructor(
    inode: number,
    readonly target: string,
  ) {
    super(inode, 0o777);
  }

  get size(): number {
    return new TextEncoder().encode(this.target).length;
  }
}

export type MemoryEntry = MemoryFile | MemoryDirectory | MemoryLink;
