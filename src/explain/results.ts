/** What `explain` is asked and what it answers. All of it is plain data, and all text is the host's. */
import type { Timeline } from "./timeline/results.ts";

export interface TraceOptions {
  /** The line of the program whose evaluation `steps` shows, or "last" for its last statement. */
  readonly line?: number | "last";
}

/** A stretch of source. Lines and columns count from 1, columns in UTF-16 units, and the end is exclusive. */
export interface Place {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  /** Absent in the program itself. Otherwise the path of the module that it imported. */
  readonly file?: string;
}

export type StepKind =
  /** One run of a statement. */
  | "statement"
  /** A part of it that was evaluated. */
  | "expression"
  /** A part that was not. */
  | "skipped"
  /** A method that Python tried. */
  | "method"
  /** The rule that decided, in words. */
  | "rule"
  /** What a name or a container held afterwards. */
  | "effect";

export interface Step {
  readonly kind: StepKind;
  /** Source text, a call of a method, or a sentence. */
  readonly text: string;
  /** What it gave, much as `repr` would show it, and cut short if it is long. */
  readonly value?: string;
  /** What it raised instead. */
  readonly error?: string;
  readonly place?: Place;
  readonly steps: readonly Step[];
}

/** A place to underline, and what to say about it. */
export interface Label extends Place {
  readonly text: string;
  /** The whole of the line on which the place starts. */
  readonly source: string;
}

/** A likely mistake, at the place of its cause. In its sentences, code stands between backticks. */
export interface Finding extends Place {
  readonly rule: string;
  /** The kind of mistake in a few words, which are the same for every finding of a rule. */
  readonly title: string;
  readonly message: string;
  readonly fix: string;
  /** The cause, and then the other places that played a part. */
  readonly labels: readonly Label[];
}

/** The exception that ended the program. */
export interface ProgramError {
  readonly type: string;
  readonly message: string;
  /** The innermost line of the program that was running, if there was one. */
  readonly line: number | null;
}

/** What the engine finds out. The program's output goes to the host, as in any run. */
export interface Diagnosis {
  readonly error: ProgramError | null;
  readonly steps: readonly Step[];
  readonly findings: readonly Finding[];
  /** Only if the package's `explain` was asked for it. */
  readonly timeline?: Timeline;
}

/** What `amphis explain --json` prints. */
export interface Explanation extends Diagnosis {
  /** What the program wrote to standard output. */
  readonly output: string;
}
