/** Making, changing and removing files by name. */

import { nameFromHost, type Path, toFileName } from "../../codecs/file-names.ts";
import type { Outcome } from "../../hosts/host.ts";
import { isTrue, toSize } from "../../runtime/conversions.ts";
import { type FunctionDefinition, functions } from "../../runtime/define/builtin-function.ts";
import { notImplementedError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { openOnHost } from "../io/descriptor.ts";
import { done, host, succeeded } from "../io/host-calls.ts";
import {
  descriptorOf,
  fileArgument,
  openFilePath,
  pathArgument,
  pathOrDescriptor,
  requireFollowing,
  within,
} from "./arguments.ts";
import { isAccessible, makeLink, makeSymbolicLink, NOT_SUPPORTED } from "./optional-calls.ts";

function removing(name: string, doc: string, remove: (path: string) => Outcome): FunctionDefinition {
  return {
    signature: "path, *, dir_fd=None",
    doc,
    call(path, directory) {
      const { text, object } = within(directory, pathArgument(name, path));
      return done(remove(text), object);
    },
  };
}

function withTwoPaths(
  name: string,
  [source, target, sourceDirectory, targetDirectory]: readonly Value[],
  act: (source: string, target: string) => Outcome,
): Value {
  const from = within(sourceDirectory, pathArgument(name, source, "src"));
  const to = within(targetDirectory, pathArgument(name, target, "dst"));
  return done(act(from.text, to.text), from.object, to.object);
}

function renaming(name: string): FunctionDefinition {
  return {
    signature: "src, dst, *, src_dir_fd=None, dst_dir_fd=None",
    doc: "Gives a file or directory another name, replacing what had that name.",
    call: (source, target, sourceDirectory, targetDirectory) =>
      withTwoPaths(name, [source, target, sourceDirectory, targetDirectory], (from, to) => host().rename(from, to)),
  };
}

function changeDirectory({ text, object }: Path): Value {
  return done(host().changeDirectory(text), object);
}

function truncate(path: Value, length: Value): Value {
  const file = pathOrDescriptor("truncate", path);
  const size = toSize(length);
  if (typeof file === "number") return done(host().truncate(file, size), file);
  const descriptor = succeeded(openOnHost(file.text, { write: true }), file.object);
  const outcome = host().truncate(descriptor, size);
  host().close(descriptor);
  return done(outcome, file.object);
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
    call: (path) => changeDirectory(fileArgument("chdir", path)),
  },
  fchdir: {
    signature: "fd",
    doc: "Like chdir, for an open directory.",
    call: (directory) => changeDirectory(openFilePath("fchdir", descriptorOf(directory))),
  },
  mkdir: {
    signature: "path, mode=511, *, dir_fd=None",
    doc: "Makes a directory.",
    call(path, mode, directory) {
      const { text, object } = within(directory, pathArgument("mkdir", path));
      return done(host().makeDirectory(text, toCInt(mode)), object);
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
      return withTwoPaths("link", [source, target, sourceDirectory, targetDirectory], makeLink);
    },
  },
  symlink: {
    signature: "src, dst, target_is_directory=False, *, dir_fd=None",
    doc: "Makes dst a symbolic link to src.",
    call(source, target, _isDirectory, directory) {
      return withTwoPaths("symlink", [source, target, None, directory], makeSymbolicLink);
    },
  },
  readlink: {
    signature: "path, *, dir_fd=None",
    doc: "Where a symbolic link points.",
    call(path, directory) {
      const { text, object, isBytes } = within(directory, pathArgument("readlink", path));
      return nameFromHost(succeeded(host().readLink?.(text) ?? NOT_SUPPORTED, object), isBytes);
    },
  },
  access: {
    signature: "path, mode, *, dir_fd=None, effective_ids=False, follow_symlinks=True",
    doc: "Whether a file is there, and allows all that mode asks for.",
    call(path, mode, directory, effectiveIds, followLinks) {
      const { text } = within(directory, pathArgument("access", path));
      requireFollowing("access", followLinks);
      if (isTrue(effectiveIds)) throw notImplementedError("access: effective_ids unavailable on this platform");
      return isAccessible(text, toCInt(mode));
    },
  },
});
