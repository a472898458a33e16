/** The flags of `os.open`, with Linux's numbers on every host. */
import type { OpenOptions } from "../../hosts/host.ts";

export const OPEN_FLAGS = {
  O_RDONLY: 0,
  O_WRONLY: 1,
  O_RDWR: 2,
  O_ACCMODE: 3,
  O_CREAT: 0o100,
  O_EXCL: 0o200,
  O_TRUNC: 0o1000,
  O_APPEND: 0o2000,
  O_NONBLOCK: 0o4000,
  O_DIRECTORY: 0o200000,
  O_NOFOLLOW: 0o400000,
  O_CLOEXEC: 0o2000000,
};

export function flagsFor({ read, write, create, exclusive, truncate, append }: OpenOptions): number {
  const { O_RDONLY, O_WRONLY, O_RDWR, O_CREAT, O_EXCL, O_TRUNC, O_APPEND, O_CLOEXEC } = OPEN_FLAGS;
  const direction = write ? (read ? O_RDWR : O_WRONLY) : O_RDONLY;
  const creation = (create ? O_CREAT : 0) | (exclusive ? O_EXCL : 0) | (truncate ? O_TRUNC : 0);
  return direction | creation | (append ? O_APPEND : 0) | O_CLOEXEC;
}

/** Gives undefined if some flag is not one of ours. */
export function optionsFor(flags: number): OpenOptions | undefined {
  const known = Object.values(OPEN_FLAGS).reduce((all, flag) => all | flag);
  if ((flags & ~known) !== 0) return undefined;
  const has = (flag: number): boolean => (flags & flag) !== 0;
  return {
    read: !has(OPEN_FLAGS.O_WRONLY),
    write: has(OPEN_FLAGS.O_ACCMODE),
    create: has(OPEN_FLAGS.O_CREAT),
    exclusive: has(OPEN_FLAGS.O_EXCL),
    truncate: has(OPEN_FLAGS.O_TRUNC),
    append: has(OPEN_FLAGS.O_APPEND),
    onlyDirectory: has(OPEN_FLAGS.O_DIRECTORY),
    nonBlocking: has(OPEN_FLAGS.O_NONBLOCK),
    noFollow: has(OPEN_FLAGS.O_NOFOLLOW),
  };
}
