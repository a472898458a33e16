/** Reading the engine's own large files without leaving their buffers to the garbage collector. */
import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/** Fresh pages are dear, so the many files up to this size share one buffer. */
const SMALL_SIZE = 2 ** 19;
let forSmallFiles: ArrayBuffer | undefined;

/**
 * A resizable buffer has pages of its own, and gives them back when it shrinks. An ordinary one of this size would
 * also, once freed, teach `malloc` to keep more free memory on every thread.
 */
function memoryFor(size: number): ArrayBuffer {
  if (size > SMALL_SIZE) return new ArrayBuffer(size, { maxByteLength: size });
  forSmallFiles ??= new ArrayBuffer(SMALL_SIZE);
  return forSmallFiles;
}

/** Lends `use` the bytes of a file. It must not read another file in this way. */
export function withFileBytes<Result>(path: string, use: (bytes: Buffer) => Result): Result {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const memory = memoryFor(size);
    const bytes = Buffer.from(memory, 0, size);
    let filled = 0;
    for (let count = 1; count > 0 && filled < size; filled += count) {
      count = readSync(descriptor, bytes, filled, size - filled, filled);
    }
    const result = use(bytes.subarray(0, filled));
    if (memory.resizable) memory.resize(0);
    return result;
  } finally {
    closeSync(descriptor);
  }
}
