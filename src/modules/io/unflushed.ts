/**
 * Files with data that has not reached the host.
 *
 * CPython flushes a file as soon as nothing refers to it, and programs rely on that: `open(p, "w").write(s)`. That
 * moment cannot be seen here. Instead, before anything could notice the difference, every file is flushed that is not
 * evidently still in use.
 */
import { attempt } from "../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { callingFunction } from "../../runtime/frames.ts";
import { PyIOBase } from "./io-object.ts";

const unflushed = new Set<PyIOBase>();
const state = { isFlushing: false };

export function noteUnflushed(file: PyIOBase): void {
  if (file.descriptor !== undefined) unflushed.add(file);
}

export function noteFlushed(file: PyIOBase): void {
  unflushed.delete(file);
}

function isEvidentlyInUse(file: PyIOBase): boolean {
  const { descriptor } = file;
  if (descriptor === undefined || descriptor.isStandard || descriptor.isInWithBlock) return true;
  let isGlobal = false;
  callingFunction()?.globals.forEach((_, value) => {
    isGlobal ||= value instanceof PyIOBase && value.descriptor === descriptor;
  });
  return isGlobal;
}

function flushWhere(test: (file: PyIOBase) => boolean): void {
  if (unflushed.size === 0 || state.isFlushing) return;
  state.isFlushing = true;
  try {
    // Flushing a text layer adds its buffer to the set, and the loop then reaches that too.
    for (const file of unflushed) {
      if (!test(file)) continue;
      attempt(() => file.drain(), ExceptionType);
      unflushed.delete(file);
    }
  } finally {
    state.isFlushing = false;
  }
}

/** Call before a file is looked at by name. */
export function flushAbandonedFiles(): void {
  flushWhere((file) => !isEvidentlyInUse(file));
}

/** Call before an open file is used, in case it was also opened another time. */
export function flushAbandonedTwins(descriptor: { readonly inode: number | undefined }): void {
  flushWhere(
    (file) => file.descriptor !== descriptor && file.descriptor?.inode === descriptor.inode && !isEvidentlyInUse(file),
  );
}

export function flushAllFiles(): void {
  flushWhere(() => true);
}
