/** What passes between a caller and its sandbox. Each message is one line of JSON. */
import type { Comparison } from "../../compare/results.ts";
import type { Content } from "../../embedding/content.ts";
import type { Parcel } from "../../embedding/parcel.ts";
import type { Ending, Reply, Script, Task } from "../../embedding/tasks.ts";
import type { DialectName } from "../../program/invocation.ts";

export type Stream = "stdout" | "stderr";
export type Files = readonly (readonly [path: string, content: Content])[];

export type Work = Task | { readonly kind: "compare"; readonly script: Script };

export interface Request {
  readonly work: Work;
  readonly dialect: DialectName;
  /** Whether the interpreter is kept for the next request. */
  readonly isSession: boolean;
  readonly globals?: Parcel;
  readonly files: Files;
  readonly stdin: Content;
  /** Whether to ask for more input when `stdin` is used up. */
  readonly asksForInput: boolean;
  readonly memoryBytes: number;
  readonly outputBytes: number;
}

export type Result = Ending | { readonly comparison: Comparison };

/** The sandbox waits for the answer to these. */
export type Question =
  { readonly kind: "call"; readonly number: number; readonly args: Parcel } | { readonly kind: "input" };

/** The answer to "input" is empty at the end of the input. */
export type Answer = Reply | { readonly input: Content };

export interface Condition {
  /** Whether the sandbox holds so much that it had better be replaced. */
  readonly isWornOut: boolean;
  /** The dialect in which it could begin another program at once. */
  readonly readyFor?: DialectName;
}

export type Report =
  | Question
  /** The program's time begins. It is left out if the last report said that the sandbox was ready for this dialect. */
  | { readonly kind: "started" }
  | { readonly kind: "output"; readonly pieces: readonly (readonly [Stream, string])[] }
  | { readonly kind: "done"; readonly result: Result; readonly files: Files; readonly condition: Condition }
  /** After these two the sandbox does nothing more. */
  | { readonly kind: "limit"; readonly limit: "memoryMB" | "outputBytes" }
  | { readonly kind: "broken"; readonly reason: string };
