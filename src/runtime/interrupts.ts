import { INTERRUPT } from "../hosts/host.ts";
import { memoryError, newError } from "./exceptions/errors.ts";
import { KeyboardInterruptType } from "./exceptions/hierarchy.ts";
import { depthLimit, LIMIT, registers } from "./frames.ts";
import { interpreter } from "./interpreter.ts";

/** What Ctrl-C does. `signal.signal` replaces it. */
export const interruptRules = {
  answer(): void {
    throw newError(KeyboardInterruptType);
  },
};

/** Raises `KeyboardInterrupt` or `MemoryError` if the host has asked for it. Native loops that may never end call this. */
export function pollInterrupt(): void {
  if (registers[LIMIT] < 0) answerSignal();
}

function answerSignal(): void {
  if (Atomics.exchange(registers, LIMIT, depthLimit()) === INTERRUPT) interruptRules.answer();
  else if (interpreter.services.host.isOutOfMemory?.()) throw memoryError();
}
