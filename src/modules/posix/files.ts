/** Making, changing and removing files by name. */

import { isFailure, type Outcome } from "../../hosts/host.ts";
import { isTrue, toIndex, toSize } from "../../runtime/conversions.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { notImplementedError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyFloat, PyTuple } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { openOnHost } from "../io/descriptor.ts";
import { host, succeeded } from "../io/host-calls.ts";
import { nameFromHost, toFileName } from "../io/paths.ts";
import {
  NOT_SUPPORTED,
  nothing,
  pathArgument,
  pathOnly,
  pathOrDescriptor,
  refuseDirectories,
  requireFollowing,
} from "./arguments.ts";

function removing(name: string, doc: string, remove: (path: string) => Outcome): FunctionDefinition {
  return {
    signature: "path, *, dir_fd=None",
    doc,
    call(path, directory) {
      const { text, object } = pathArgument(name, path);
      refuseDirectories(directory);
      return nothing(succeeded(remove(text), object));
    },
  };
}

function withTwoPaths(
  name: string,
  source: Value,
  target: Value,
  act: (source: string, target: string) => Outcome,
): Value {
  const [from, to] = [pathArgument(name, source, "src"), pathArgument(name, target, "dst")];
  return nothing(succeeded(act(from.text, to.text), from.object, to.object));
}

function renaming(name: string): FunctionDefinition {
  return {
    signature: "src, dst, *, src_dir_fd=None, dst_dir_fd=None",
    doc: "Gives a file or directory another name, replacing what had that name.",
    call(source, target, sourceDirectory, targetDirectory) {
      refuseDirectories(sourceDirectory, targetDirectory);
      return withTwoPaths(name, source, target, (from, to) => host().rename(from, to));
    },
  };
}

function wantedTimes(times: Value, nanoseconds: Value | undefined): number[] {
  if (times !== None && nanoseconds !== undefined)
    throw valueError("utime: you may specify either 'times' or 'ns' but not both");
  const pair = nanoseconds ?? times;
  if (pair === None && nanoseconds === undefined) return [host().wallTime(), host().wallTime()];
  if (!(pair instanceof PyTuple) || pair.items.length !== 2) {
    throw typeError(
      nanoseconds === undefined
        ? "utime: 'times' must be either a tuple of two ints or None"
        : "utime: 'ns' must be a tuple of two ints",
    );
  }
  if (nanoseconds !== undefined) return pair.items.map((time) => Number(toIndex(time)) / 1e9);
  return pair.items.map((time) => (time instanceof PyFloat ? time.value : toSize(time)));
}

function truncate(path: Value, length: Value): Value {
  const file = pathOrDescriptor("truncate", path);
  const size = toSize(length);
  if (typeof file === "number") return nothing(succeeded(host().truncate(file, size), file));
  const descriptor = succeeded(openOnHost(file.text, { write: true }), file.object);
  const outcome = host().truncate(descriptor, size);
  host().close(descriptor);
  return nothing(succeeded(outcome, file.object));
}

export const fileFunctions = functions({
  fspath: { signature: "path", doc: "The str or bytes that a path object stands for.", call: toFileName },
  getcwd: { signature: "", doc: "The working directory.", call: () => nameFromHost(host().workingDirectory(), false) },
  getcwdb: {
    signature: "",
    doc: "The working directory, as bytes.",
    call: () => nameFromHost(host().workingDirectory(), true),
  },
  chdir: {
    signature: "path",
    doc: "Changes the working directory.",
    call(path) {
      const { text, object } = pathOnly("chdir", path);
      return nothing(succeeded(host().changeDirectory(text), object));
    },
  },
  mkdir: {
    signature: "path, mode=511, *, dir_fd=None",
    doc: "Makes a directory.",
    call(path, mode, directory) {
      const { text, object } = pathArgument("mkdir", path);
      refuseDirectories(directory);
      return nothing(succeeded(host().makeDirectory(text, toCInt(mode)), object));
    },
  },
  rmdir: removing("rmdir", "Removes an empty directory.", (path) => host().removeDirectory(path)),
  remove: removing("remove", "Removes a file.", (path) => host().remove(path)),
  unlink: removing("unlink", "Removes a file.", (path) => host().remove(path)),
  rename: renaming("rename"),
  replace: renaming("replace"),
  truncate: { signature: "path, length", doc: "Cuts or extends a file to a size.", call: truncate },
  link: {
    signature: "src, dst, *, src_dir_fd=None, dst_dir_fd=None, follow_symlinks=True",
    doc: "Gives a file a second name.",
    call(source, target, sourceDirectory, targetDirectory) {
      refuseDirectories(sourceDirectory, targetDirectory);
      return withTwoPaths("link", source, target, (from, to) =>
        host().makeLink ? host().makeLink?.(from, to) : NOT_SUPPORTED,
      );
    },
  },
  symlink: {
    signature: "src, dst, target_is_directory=False, *, dir_fd=None",
    doc: "Makes dst a symbolic link to src.",
    call(source, target, _isDirectory, directory) {
      refuseDirectories(directory);
      return withTwoPaths("symlink", source, target, (from, to) =>
        host().makeSymbolicLink ? host().makeSymbolicLink?.(from, to) : NOT_SUPPORTED,
      );
    },
  },
  readlink: {
    signature: "path, *, dir_fd=None",
    doc: "Where a symbolic link points.",
    call(path, directory) {
      const { text, object, isBytes } = pathArgument("readlink", path);
      refuseDirectories(directory);
      return nameFromHost(succeeded(host().readLink?.(text) ?? NOT_SUPPORTED, object), isBytes);
    },
  },
  access: {
    signature: "path, mode, *, dir_fd=None, effective_ids=False, follow_symlinks=True",
    doc: "Whether a file is there, and allows all that mode asks for.",
    call(path, mode, directory, effectiveIds, followLinks) {
      const { text } = pathArgument("access", path);
      refuseDirectories(directory);
      requireFollowing("access", followLinks);
      if (isTrue(effectiveIds)) throw notImplementedError("access: effective_ids unavailable on this platform");
      return !isFailure(host().access ? host().access?.(text, toCInt(mode)) : host().stat(text, true));
    },
  },
  chmod: {
    signature: "path, mode, *, dir_fd=None, follow_symlinks=True",
    doc: "Changes the permissions of a file.",
    call(path, mode, directory, followLinks) {
      const { text, object } = pathOnly("chmod", path);
      refuseDirectories(directory);
      requireFollowing("chmod", followLinks);
      return nothing(
        succeeded(host().setPermissions ? host().setPermissions?.(text, toCInt(mode)) : NOT_SUPPORTED, object),
      );
    },
  },
  utime: {
    signature: "path, times=None, *, ns=?, dir_fd=None, follow_symlinks=True",
    doc: "Sets when a file was last read and last changed, by default to now.",
    call(path, times, nanoseconds: Value | undefined, directory, followLinks) {
      const { text, object } = pathOnly("utime", path);
      const [accessed, modified] = wantedTimes(times, nanoseconds);
      refuseDirectories(directory);
      requireFollowing("utime", followLinks);
      return nothing(succeeded(host().setTimes ? host().setTimes?.(text, accessed, modified) : NOT_SUPPORTED, object));
    },
  },
});
