import { memoryError, recursionError } from "./exceptions/errors.ts";
import { thread } from "./frames.ts";

/** The most items in one container. V8 ends the process, rather than throwing, when an array grows much larger. */
export const MAX_ITEMS = 100_000_000;
/** The most UTF-16 units in a `str`: V8's own limit. */
export const MAX_TEXT = 2 ** 29 - 24;
export const MAX_BYTES = 2 ** 31 - 1;
const MAX_NATIVE_DEPTH = 10_000;

/** Call before making anything whose size the program chose. */
export function checkSize(size: number, limit: number = MAX_ITEMS): void {
  if (size > limit) throw memoryError();
}

/** Guards native recursion over nested data. `where` ends the message. Pair it with `leaveNested` in a `finally`. */
export function enterNested(where: string): void {
  if (thread.nativeDepth >= MAX_NATIVE_DEPTH) throw recursionError(`maximum recursion depth exceeded ${where}`);
  thread.nativeDepth++;
}

export function leaveNested(): void {
  thread.nativeDepth--;
}
