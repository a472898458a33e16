/** Reading the engine's own large files without leaving their buffers to the garbage collector. */
import { closeSync, fstatSync, openSync, readSync } from "node:fs";

/**
 * Lends `use` the bytes of a file. A resizable buffer has pages of its own, and gives them back when it shrinks.
 * An ordinary one of this size would also, once freed, teach `malloc` to keep more free memory on every thread.
 */
export function withFileBytes<Result>(path: string, use: (bytes: Buffer) => Result): Result {
  const descriptor = openSync(path, "r");
  try {
    const { size } = fstatSync(descriptor);
    const memory = new ArrayBuffer(size, { maxByteLength: size });
    const bytes = Buffer.from(memory, 0, size);
    let filled = 0;
    for (let count = 1; count > 0 && filled < size; filled += count) {
      count = readSync(descriptor, bytes, filled, size - filled, filled);
    }
    const result = use(bytes.subarray(0, filled));
    memory.resize(0);
    return result;
  } finally {
    closeSync(descriptor);
  }
}
