import type { Path } from "../../codecs/file-names.ts";
import type { FileStatus } from "../../hosts/host.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, narrow, PyFloat } from "../../runtime/values.ts";
import { structSequence } from "../../types/tuple/struct-sequence.ts";
import { host, succeeded } from "../io/host-calls.ts";
import { DEFAULT_BUFFER_SIZE } from "../io/io-object.ts";
import { descriptorArgument, pathArgument, pathOrDescriptor, within } from "./arguments.ts";

const TIMES = ["st_atime", "st_mtime", "st_ctime"];
const NANOSECONDS = 1_000_000_000n;

/** The last three items are the times in whole seconds, and have no names. */
export const StatResultType = structSequence(
  "stat_result",
  "os",
  [
    ...["st_mode", "st_ino", "st_dev", "st_nlink", "st_uid", "st_gid", "st_size", undefined, undefined, undefined],
    ...TIMES,
    ...TIMES.map((name) => `${name}_ns`),
    "st_blksize",
    "st_blocks",
    "st_rdev",
  ],
  { length: 10, doc: "What stat knows about a file." },
);

export function statFields(status: FileStatus): Value[] {
  const { mode, inode, device, links, user, group, size } = status;
  const times = [status.accessed, status.modified, status.changed];
  const fractions = times.map((time) => ((time % NANOSECONDS) + NANOSECONDS) % NANOSECONDS);
  const seconds = times.map((time, i) => Number((time - fractions[i]) / NANOSECONDS));
  return [
    ...[mode, inode, device, links, user, group, size].map((number) => narrow(BigInt(number))),
    ...seconds,
    ...seconds.map((whole, i) => new PyFloat(whole + 1e-9 * Number(fractions[i]))),
    ...times.map(narrow),
    status.blockSize ?? DEFAULT_BUFFER_SIZE,
    status.blocks ?? Math.ceil(size / 512),
  ];
}

export function statResult(status: FileStatus): Value {
  return StatResultType.make([...statFields(status), status.specialDevice ?? 0]);
}

function statusOf(file: Path | number, followLinks: boolean): Value {
  if (typeof file === "number") return statResult(succeeded(host().statDescriptor(file), file));
  return statResult(succeeded(host().stat(file.text, followLinks), file.object));
}

export const statusFunctions = functions({
  stat: {
    signature: "path, *, dir_fd=None, follow_symlinks=True",
    doc: "The kind, size, owner and times of a file.",
    call(path, directory, followLinks) {
      const file = pathOrDescriptor("stat", path);
      if (typeof file !== "number") return statusOf(within(directory, file), isTrue(followLinks));
      if (directory !== None) throw valueError("stat: can't specify dir_fd without matching path");
      if (!isTrue(followLinks)) throw valueError("stat: cannot use fd and follow_symlinks together");
      return statusOf(file, true);
    },
  },
  lstat: {
    signature: "path, *, dir_fd=None",
    doc: "Like stat, but describes a symbolic link itself.",
    call: (path, directory) => statusOf(within(directory, pathArgument("lstat", path)), false),
  },
  fstat: {
    signature: "fd",
    doc: "Like stat, for an open file.",
    call: (descriptor) => statResult(succeeded(host().statDescriptor(descriptorArgument(descriptor)))),
  },
});
