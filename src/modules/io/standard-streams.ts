import { attempt } from "../../runtime/exceptions/catching.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import type { PyIOBase } from "./io-object.ts";
import { flushAllFiles } from "./unflushed.ts";

export interface StandardStreams {
  readonly stdin: Value;
  readonly stdout: Value;
  readonly stderr: Value;
}

/** A prompt must show before the program waits, and an error must follow the output that came before it. */
export function keepInOrder(flushOutput: () => void, others: readonly (PyIOBase | undefined)[]): void {
  for (const stream of others) {
    if (stream?.descriptor !== undefined) stream.descriptor.beforeTransfer = () => attempt(flushOutput, ExceptionType);
  }
}

/** Passes on whatever any file still holds, ignoring failures. Call it at exit. */
export function flushOpenFiles(): void {
  flushAllFiles();
}
