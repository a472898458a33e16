import { memoryError, recursionError } from "./exceptions/errors.ts";
import { thread } from "./frames.ts";
import { interpreter } from "./interpreter.ts";

/** The most items in one container. V8 ends the process, rather than throwing, when an array grows much larger. */
export const MAX_ITEMS = 100_000_000;
/** The most UTF-16 units in a `str`: V8's own limit. */
export const MAX_TEXT = 2 ** 29 - 24;
export const MAX_BYTES = 2 ** 31 - 1;
export const MAX_NATIVE_DEPTH = 10_000;

const BYTES_PER_ITEM = 8;
/** The system gives a buffer of this size no pages until it is written to, so the size of the process does not show it. */
const LAZY_BUFFER_BYTES = 65536;

/** The most bytes in any one value. A sandbox lowers it to its memory limit. */
export const allowance = { bytes: Number.POSITIVE_INFINITY };

/** Any other limit is on the bits of an integer. */
function bytesPerUnit(limit: number): number {
  if (limit === MAX_ITEMS) return BYTES_PER_ITEM;
  return limit === MAX_TEXT || limit === MAX_BYTES ? 1 : 1 / 8;
}

/** Call before making anything whose size the program chose. */
export function checkSize(size: number, limit: number = MAX_ITEMS): void {
  if (size > limit || size * bytesPerUnit(limit) > allowance.bytes) throw memoryError();
  if (limit === MAX_BYTES && size >= LAZY_BUFFER_BYTES) interpreter.services.host.willAllocate?.(size);
}

/** How deep native code may recurse. A dialect may count it against the recursion limit, as it does frames. */
export const nestingRules = { limit: (): number => MAX_NATIVE_DEPTH };

/** Guards native recursion over nested data. `where` ends the message. Pair it with `leaveNested` in a `finally`. */
export function enterNested(where: string): void {
  if (thread.nativeDepth >= nestingRules.limit()) throw recursionError(`maximum recursion depth exceeded ${where}`);
  thread.nativeDepth++;
}

export function leaveNested(): void {
  thread.nativeDepth--;
}
