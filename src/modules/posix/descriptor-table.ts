/**
 * Descriptors that no host has: duplicates, and those of local files such as pipes.
 *
 * Until a program asks for one, its descriptors are the host's. From then on this table stands between the two and
 * hands out numbers of its own. It learns of a descriptor that was already open when that is next used.
 */
import { type Host, type HostDescriptors, isFailure, type OpenOptions, type Outcome } from "../../hosts/host.ts";
import { failedWith, host } from "../io/host-calls.ts";
import { interpose } from "./interpose.ts";

const NOT_OPEN = { failure: "EBADF" };
export const MOST_DESCRIPTORS = 65536;

/** What duplicates share. */
export interface OpenFile {
  readonly owner: Omit<HostDescriptors, "open">;
  /** The number by which the owner knows it. */
  readonly number: number;
  users: number;
}

class DescriptorTable {
  /** The descriptors that a child process would get, if there could be one. */
  readonly inheritable = new Set([0, 1, 2]);
  private readonly files = new Map<number, OpenFile>();
  /** The host's descriptors that the table knows of, under whatever number. */
  private readonly known = new Set<number>();
  private localCount = 0;

  constructor(private readonly base: Host) {}

  find(descriptor: number): OpenFile | undefined {
    const isUnseen = !this.files.has(descriptor) && !this.known.has(descriptor);
    if (isUnseen && !failedWith(this.base.statDescriptor(descriptor), "EBADF")) {
      this.place(descriptor, this.adopt(descriptor));
    }
    return this.files.get(descriptor);
  }

  open(path: string, options: OpenOptions): Outcome<number> {
    const number = this.base.open(path, options);
    return isFailure(number) ? number : this.add(this.adopt(number));
  }

  close(descriptor: number): Outcome {
    const file = this.find(descriptor);
    if (file === undefined) return NOT_OPEN;
    this.files.delete(descriptor);
    this.inheritable.delete(descriptor);
    if (--file.users > 0) return undefined;
    if (file.owner === this.base) this.known.delete(file.number);
    return file.owner.close(file.number);
  }

  /** The copy gets the lowest free number, unless `target` is given. */
  duplicate(descriptor: number, target?: number): Outcome<number> {
    const file = this.find(descriptor);
    if (file === undefined) return NOT_OPEN;
    if (target === undefined) return this.add(file);
    if (target < 0 || target >= MOST_DESCRIPTORS) return NOT_OPEN;
    if (target === descriptor) return target;
    this.close(target);
    return this.place(target, file);
  }

  newInode(): number {
    return ++this.localCount;
  }

  private adopt(number: number): OpenFile {
    this.known.add(number);
    return { owner: this.base, number, users: 0 };
  }

  add(file: OpenFile): Outcome<number> {
    for (let descriptor = 0; descriptor < MOST_DESCRIPTORS; descriptor++) {
      if (this.find(descriptor) === undefined) return this.place(descriptor, file);
    }
    return { failure: "EMFILE" };
  }

  private place(descriptor: number, file: OpenFile): number {
    file.users++;
    this.files.set(descriptor, file);
    return descriptor;
  }
}

function callsThrough(table: DescriptorTable): Required<HostDescriptors> {
  function using<Result>(descriptor: number, act: (file: OpenFile) => Outcome<Result>): Outcome<Result> {
    const file = table.find(descriptor);
    return file === undefined ? NOT_OPEN : act(file);
  }
  return {
    open: (path, options) => table.open(path, options),
    close: (descriptor) => table.close(descriptor),
    read: (descriptor, target) => using(descriptor, ({ owner, number }) => owner.read(number, target)),
    write: (descriptor, data) => using(descriptor, ({ owner, number }) => owner.write(number, data)),
    seek: (descriptor, offset, whence) => using(descriptor, ({ owner, number }) => owner.seek(number, offset, whence)),
    truncate: (descriptor, size) => using(descriptor, ({ owner, number }) => owner.truncate(number, size)),
    statDescriptor: (descriptor) => using(descriptor, ({ owner, number }) => owner.statDescriptor(number)),
    isTerminal: (descriptor) => using(descriptor, ({ owner, number }) => owner.isTerminal(number)) === true,
    sync: (descriptor) => using(descriptor, ({ owner, number }) => owner.sync?.(number)),
    terminalSize: (descriptor) =>
      using(descriptor, ({ owner, number }) => owner.terminalSize?.(number) ?? { failure: "ENOTTY" }),
    pathOf: (descriptor) => using(descriptor, ({ owner, number }) => owner.pathOf?.(number) ?? { failure: "ENOTDIR" }),
  };
}

const current: { table?: DescriptorTable } = {};

export function descriptorTable(): DescriptorTable {
  if (current.table === undefined) {
    current.table = new DescriptorTable(host());
    interpose(callsThrough(current.table));
  }
  return current.table;
}
