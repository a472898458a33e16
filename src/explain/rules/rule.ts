/** What a rule is, and what it is given to work with. */
import type { DialectName } from "../../program/invocation.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Source } from "../../tracing/source.ts";
import type { Failure, Suspect } from "../flow/failures.ts";

/** A place that played a part, and a few words to put under it. It is left out if it is undefined. */
export type Remark = readonly [Node | undefined, string];

/** A finding whose places are still nodes. */
export interface Draft {
  /** The cause, and a few words to put under it. */
  readonly at: Node;
  readonly label: string;
  readonly message: string;
  readonly fix: string;
  readonly related?: readonly Remark[];
}

/** A value that was used in a way that it does not suit. */
export interface Misuse extends Suspect {
  readonly use: Node;
  /** What came of it, as the rest of a sentence that begins with the use: "raised TypeError: ...". */
  readonly outcome: string;
  readonly failure?: Failure;
}

export interface Reporter {
  report(draft: Draft): void;
  /** Reports at the end of the run, if there is then still something to report. */
  later(conclude: () => Draft | undefined): void;
  /** Lets the rules that know where such a value comes from report it. Tells whether one did. */
  blame(misuse: Misuse): boolean;
}

export interface Rule {
  readonly name: string;
  /** What was seen, as the heading of a report. */
  readonly title: string;
  /** A program that gives this finding and no other, and the same program with `wrong` put right. */
  readonly example: {
    readonly dialect?: DialectName;
    readonly source: string;
    readonly stdin?: string;
    readonly wrong: string;
    readonly right: string;
  };
  /** No program provokes such an exception on purpose, so it is a mistake even if it is caught. */
  readonly neverMeant?: true;
  /** Looks out for the mistake while the program runs. */
  watch?(source: Source, reporter: Reporter): void;
  /** Recognises the mistake by where a misused value came from. */
  blame?(misuse: Misuse): Draft | undefined;
  /** Recognises the mistake in an exception that the program did not expect. */
  diagnose?(failure: Failure): Draft | undefined;
}
