/** The form in which a pattern is run: a graph of steps, each of which knows what follows it. */
import { CharacterSet, keepCase } from "./character-sets.ts";
import type { NativePattern } from "./native-pattern.ts";

/** In a register: the group took no part. */
export const UNSET = -1;

export enum Kind {
  Succeed,
  Fail,
  /** The character `operand`. */
  Literal,
  /** A character of `set`. */
  Set,
  /** A run of `least` to `most` characters of `set`, longest first. */
  GreedyRun,
  LazyRun,
  PossessiveRun,
  /** The `Anchor` in `operand`. */
  Anchor,
  /** Notes the position in `register`. */
  OpenGroup,
  /** The same, and notes that group `operand` was the last to close. */
  CloseGroup,
  /** The text of the group whose start is in `register`, compared after `fold`. */
  Backreference,
  /** Goes on if the group whose start is in `register` has matched, and otherwise to `alternative`. */
  IfGroup,
  /** Goes on, and failing that to `alternative`. */
  Choose,
  /** Resets a loop's two registers: its count, and where its last optional round began. */
  EnterLoop,
  /** Decides between another round, at `alternative`, and going on. */
  GreedyLoop,
  LazyLoop,
  /** Notes the height of the stack and the position in two registers, and steps back `operand` characters. */
  Enter,
  /** Forgets the choices made since `Enter`. */
  Commit,
  /** The same, and returns to the position of `Enter`. */
  CommitAndReturn,
  /** Undoes everything since `Enter`, and fails. */
  Reject,
}

/** Which ASCII characters a match may start with. It may start with any other, but cannot be empty. */
export type Opening = Uint8Array;

const NOTHING = new CharacterSet(() => false);

/** All kinds share one layout, so that the matcher's reads are monomorphic. */
export class Step {
  following: Step = this;
  alternative: Step = this;
  set = NOTHING;
  fold = keepCase;
  operand = 0;
  register = 0;
  least = 0;
  most = 0;
  /** What the rest of the match may start with, where that is known. It spares choices that are bound to fail. */
  opening: Opening | undefined = undefined;

  constructor(
    readonly kind: Kind,
    /** The step's place in `Program.steps`. */
    readonly id: number,
  ) {}
}

export interface Program {
  readonly start: Step;
  readonly native: NativePattern;
  readonly steps: readonly Step[];
  /** The start and end of each group from 0, the last group to close, and then what the steps use. */
  readonly registers: Int32Array;
  /** How many of the registers describe a match. */
  readonly resultSize: number;
  readonly shortest: number;
  /** What every match starts with. */
  readonly prefix: string;
  /** Whether a match can only start at the start of the subject. */
  readonly isAnchored: boolean;
}

export function eitherOpening(first: Opening | undefined, second: Opening | undefined): Opening | undefined {
  if (first === undefined || second === undefined) return undefined;
  return first === second ? first : first.map((isOpening, character) => isOpening | second[character]);
}
