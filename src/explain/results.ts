/** What `explain` answers. All of it is plain data, and all text is the host's. */
import type { Label, Place, ProgramError } from "../reports/results.ts";
import type { Timeline } from "./timeline/results.ts";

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
