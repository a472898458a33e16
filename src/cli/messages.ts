import type { EditorChannel } from "../hosts/node/remote-editor.ts";
import type { Invocation } from "../program/invocation.ts";

export interface Job {
  readonly invocation: Invocation;
  /** Whether the program seems to import nothing from the library. */
  readonly isPlain: boolean;
  /** By descriptor, how many bytes of its output a trial has already released. */
  readonly released: number[];
}

export interface WorkerData extends Job {
  /** The memory of the `Link`. */
  readonly memory: SharedArrayBuffer;
}

/** What the worker tells the main thread. */
export type WorkerMessage =
  /** `signal` is the engine's signal word. */
  | { readonly kind: "started"; readonly signal: Int32Array }
  | { readonly kind: "input-wanted" }
  | { readonly kind: "editor-wanted"; readonly channel: EditorChannel }
  | { readonly kind: "ended"; readonly status: number };
