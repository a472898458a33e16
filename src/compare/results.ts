/** What `compare` answers. All of it is plain data, and all text is the host's. */
import type { Label, Place, ProgramError } from "../reports/results.ts";

export interface ByDialect<Item> {
  readonly "2.7": Item;
  readonly "3.13": Item;
}

/** Syntax that only 2.7 has, which 3.13 was given in its own spelling. */
export interface Rewrite {
  readonly line: number;
  readonly message: string;
  /** Absent in the program itself. Otherwise the path of the module that it imported. */
  readonly file?: string;
}

/** A cause of different behaviour, at its place. In its sentences, code stands between backticks. */
export interface Difference extends Place {
  readonly rule: string;
  /** The rule in a few words, which are the same for every difference of that rule. */
  readonly title: string;
  readonly message: string;
  /** What came of it in each dialect: a value much as `repr` would show it, or an error. */
  readonly values: ByDialect<string>;
  /** A spelling that means the same in both. */
  readonly fix: string;
  /** The cause, and then the other places that played a part. */
  readonly labels: readonly Label[];
}

/** What the program did in one dialect. */
export interface Behaviour {
  /** What it wrote to standard output. */
  readonly output: string;
  /** What it wrote to standard error, without the report of `error`. */
  readonly errorOutput: string;
  readonly error: ProgramError | null;
  /** Null if it was stopped, having run far longer than the other. */
  readonly exitCode: number | null;
}

/** What `amphis compare --json` prints. */
export interface Comparison {
  readonly same: boolean;
  readonly rewrites: readonly Rewrite[];
  /** The earliest cause comes first. It is empty only if `same` is true. */
  readonly differences: readonly Difference[];
  readonly runs: ByDialect<Behaviour>;
}
