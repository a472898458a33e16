/** The arguments that name a file, and the options that no host has. */

import { isTrue } from "../../runtime/conversions.ts";
import { notImplementedError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, typeOf } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { findFileName, type Path, toPath } from "../io/paths.ts";
import { flushAbandonedFiles } from "../io/unflushed.ts";

export const NOT_SUPPORTED = { failure: "ENOSYS" };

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

export function pathOrDescriptor(caller: string, value: Value): Path | number {
  if (typeOf(value).lookup("__index__") !== undefined) return descriptorArgument(value);
  return pathArgument(caller, value, "path", "string, bytes, os.PathLike or integer");
}

/** For a function that takes descriptors in CPython, but not here. */
export function pathOnly(caller: string, value: Value): Path {
  const path = pathOrDescriptor(caller, value);
  if (typeof path === "number") throw notImplementedError(`${caller}: fd unavailable on this platform`);
  return path;
}

export function refuseDirectories(...descriptors: Value[]): void {
  if (descriptors.some((descriptor) => descriptor !== None))
    throw notImplementedError("dir_fd unavailable on this platform");
}

export function requireFollowing(caller: string, followLinks: Value): void {
  if (!isTrue(followLinks)) throw notImplementedError(`${caller}: follow_symlinks unavailable on this platform`);
}

/** The result of a call that gives nothing. */
export function nothing(_result: undefined): Value {
  return None;
}
