import type { Testimony } from "../recording/testimony.ts";
import type { Change } from "./overlay.ts";

/** All that is known of one run when it is over. */
export interface Run extends Omit<Testimony, "exitCode"> {
  /** Null if it was stopped. */
  readonly exitCode: number | null;
  readonly stdout: Uint8Array;
  readonly stderr: Uint8Array;
  readonly changes: ReadonlyMap<string, Change>;
  readonly steps: number;
}
