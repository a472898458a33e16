import type { Engine, Resources } from "../../engine.ts";
import type { DialectName } from "../../program/invocation.ts";

/** The path by which a guest knows the engine's files. The real one is none of its business. */
export const RESOURCE_FOLDER = "/amphis";

export interface Engines {
  readonly resources: Resources;
  instantiate(dialect: DialectName): Engine;
  readonly collectGarbage?: () => void;
}

/** Measures memory, on a platform that can. */
export interface MemoryWatch {
  /** From now on, `CHECK_MEMORY` is stored in `signal` whenever the limit may have been passed. */
  begin(signal: Int32Array, limitBytes: number): void;
  isPastLimit(): boolean;
  /** Tells whether so much is left over that the sandbox had better be replaced. */
  end(): boolean;
}

/** What the thread that runs Python needs from its platform. */
export interface Surroundings {
  readonly engines: Engines;
  readonly memory?: MemoryWatch;
  send(report: string): void;
  /** Waits for the answer to the question that was just sent. */
  receive(): string;
}

/** Shared memory can be had from WebAssembly even on a page that hides `SharedArrayBuffer`. */
declare const WebAssembly: { Memory: new (shape: object) => { readonly buffer: SharedArrayBuffer } };

let silence: Int32Array | undefined;

export function pause(seconds: number): void {
  const end = performance.now() + seconds * 1000;
  try {
    silence ??= new Int32Array(new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true }).buffer);
    Atomics.wait(silence, 0, 0, seconds * 1000);
  } catch {
    // A page's own thread is not allowed to wait.
  }
  while (performance.now() < end);
}
