import { newError } from "./exceptions/errors.ts";
import { KeyboardInterruptType } from "./exceptions/hierarchy.ts";
import { LIMIT, registers, setRecursionLimit, thread } from "./frames.ts";

/** Raises `KeyboardInterrupt` if the host has asked for it. Native loops that may never end call this. */
export function pollInterrupt(): void {
  if (registers[LIMIT] >= 0) return;
  setRecursionLimit(thread.recursionLimit);
  throw newError(KeyboardInterruptType);
}
