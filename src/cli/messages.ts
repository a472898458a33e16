import type { EditorChannel } from "../hosts/node/remote-editor.ts";
import type { Invocation } from "../program/invocation.ts";

export interface WorkerData {
  readonly invocation: Invocation;
  /** The memory of the `Link`. */
  readonly memory: SharedArrayBuffer;
}

/** What the worker tells the main thread. */
export type WorkerMessage =
  /** The worker waits until V8's flags are set. */
  | { readonly kind: "booted" }
  /** `signal` is the engine's signal word. */
  | { readonly kind: "started"; readonly signal: Int32Array }
  | { readonly kind: "input-wanted" }
  | { readonly kind: "editor-wanted"; readonly channel: EditorChannel }
  | { readonly kind: "ended"; readonly status: number };
