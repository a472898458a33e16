/** The arguments that name a file. */

import { findFileName, type Path, toPath } from "../../codecs/file-names.ts";
import { callMethod, findAttribute } from "../../runtime/attributes/get.ts";
import { findIndex, isTrue } from "../../runtime/conversions.ts";
import { notImplementedError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { RuntimeWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { intValue, None, typeOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { host, succeeded } from "../io/host-calls.ts";
import { flushAbandonedFiles } from "../io/unflushed.ts";

export function pathArgument(
  caller: string,
  value: Value,
  parameter = "path",
  kinds = "string, bytes or os.PathLike",
): Path {
  const name = findFileName(value);
  if (name === undefined) throw typeError(`${caller}: ${parameter} should be ${kinds}, not ${typeOf(value).name}`);
  const path = toPath(name, `${caller}: embedded null character in ${parameter}`);
  flushAbandonedFiles();
  return path;
}

export function descriptorArgument(value: Value): number {
  const descriptor = toCInt(value);
  flushAbandonedFiles();
  return descriptor;
}

/** For the functions that warn of a `bool` in place of a descriptor. */
function strictDescriptor(value: Value): number {
  if (typeof value === "boolean") interpreter.services.warn(RuntimeWarningType, "bool is used as a file descriptor");
  return descriptorArgument(value);
}

/** A descriptor, or a file object's. */
export function descriptorOf(file: Value): number {
  if (intValue(file) !== undefined) return nonNegative(strictDescriptor(file));
  if (findAttribute(file, "fileno") === undefined)
    throw typeError("argument must be an int, or have a fileno() method.");
  return nonNegative(descriptorArgument(callMethod(file, "fileno")));
}

function nonNegative(descriptor: number): number {
  if (descriptor < 0) throw valueError(`file descriptor cannot be a negative integer (${descriptor})`);
  return descriptor;
}

export function pathOrDescriptor(caller: string, value: Value): Path | number {
  if (typeOf(value).lookup("__index__") !== undefined) return strictDescriptor(value);
  return pathArgument(caller, value, "path", "string, bytes, os.PathLike or integer");
}

/** The path of an open file. Errors name the file by its number. */
export function openFilePath(caller: string, file: Value): Path {
  const descriptor = descriptorArgument(file);
  const outcome = host().pathOf?.(descriptor);
  if (outcome === undefined) throw notImplementedError(`${caller}: fd unavailable on this platform`);
  return { object: descriptor, text: succeeded(outcome, descriptor), isBytes: false };
}

/** For a function that takes a path or a descriptor, where the host only takes a path. */
export function fileArgument(caller: string, value: Value): Path {
  const path = pathOrDescriptor(caller, value);
  return typeof path === "number" ? openFilePath(caller, path) : path;
}

/** A relative path starts at the open directory that `dir_fd` gives, if it gives one. */
export function within(directory: Value, path: Path): Path {
  if (directory === None) return path;
  if (findIndex(directory) === undefined) {
    throw typeError(`argument should be integer or None, not ${typeOf(directory).name}`);
  }
  if (path.text === "" || path.text.startsWith("/")) return path;
  const outcome = host().pathOf?.(toCInt(directory));
  if (outcome === undefined) throw notImplementedError("dir_fd unavailable on this platform");
  return { ...path, text: `${succeeded(outcome, path.object)}/${path.text}` };
}

export function requireFollowing(caller: string, followLinks: Value): void {
  if (!isTrue(followLinks)) throw notImplementedError(`${caller}: follow_symlinks unavailable on this platform`);
}
