/** What passes between the code that conducts a comparison and the interpreters that it starts. */
import type { Failure } from "../../embedding/tasks.ts";
import type { Host } from "../../hosts/host.ts";
import type { Invocation } from "../../program/invocation.ts";
import type { Node } from "../../syntax/tree.ts";
import type { ByDialect, Difference, Rewrite } from "../results.ts";
import type { Moment } from "./moments.ts";

/** Where something was written. */
export type Channel = "stdout" | "stderr" | "file";

export interface WitnessHost extends Host {
  /** Whether the host has ended the run, so that whatever still happens is not the program's doing. */
  readonly isOver: boolean;
  /** While this is set, nothing counts as printed. */
  isMuted: boolean;
  overhear: ((channel: Channel, data: Uint8Array) => void) | undefined;
  /** Call when the program is about to start. */
  startCounting(signal: Int32Array): void;
}

/** The trees that 2.7 made of the user's sources, by absolute path. The program's own is under "". */
export type Trees = ReadonlyMap<string, Node>;

export interface Summons {
  readonly invocation: Invocation;
  /** Asks for a trace. That of 3.13 speaks of the nodes of 2.7, so it has to be given them. */
  readonly tracing?: { readonly trees?: Trees };
}

/** The exception that ended a run, or that kept it from starting. */
export interface Downfall extends Failure {
  /** What kind of exception it is, by a name that is the same in both dialects. */
  readonly family: string;
  /** The place in the user's sources where it arose, as `Place` has it. */
  readonly file?: string;
  readonly lineInFile: number;
  readonly lineText: string;
  /** Whether the compiler raised it. */
  readonly isInSource: boolean;
}

/** How two runs were seen to differ from outside. */
export interface Evidence {
  /** For each stream that differs: the line, counted from 0, on which it first does. */
  readonly lines: Partial<Record<Exclude<Channel, "file">, number>>;
  /** The paths that were left in different states. */
  readonly paths: readonly string[];
  readonly endsDifferently: boolean;
}

export interface Trace {
  readonly moments: readonly Moment[];
  /** Where the exception that ended the run was last seen, or else the last moment of a run that was stopped. */
  readonly ending: Moment | undefined;
  readonly trees: Trees;
  /** Call on the trace of 2.7, whose interpreter knows about its nodes. */
  findCauses(traces: ByDialect<Trace>, evidence: Evidence): Difference[];
}

export interface Testimony {
  /** Why there was no program to run. */
  readonly refusal?: string;
  readonly hasStarted: boolean;
  /** Whether any of the user's sources looks as if it made a set. */
  readonly mayHaveSets: boolean;
  readonly exitCode: number;
  readonly downfall?: Downfall;
  readonly rewrites: readonly Rewrite[];
  readonly trace?: Trace;
}
