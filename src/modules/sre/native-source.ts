/**
 * Spells a pattern in JavaScript's syntax, for subjects in Latin-1, wherever the two languages are sure to agree.
 *
 * They part over a group inside a repetition or an assertion, a repetition of something that can be empty, and
 * backreferences. JavaScript also has nothing atomic. A pattern with any of these has no spelling.
 *
 * JavaScript is slow to tell where its groups matched. So every stretch of the pattern between two of Python's
 * parentheses is captured instead, and the positions follow from the lengths of the stretches.
 */
import { characterTest, isAsciiWord, isUnicodeWord, type Test } from "./character-sets.ts";
import { Anchor, type Code, MAX_REPEAT, Op } from "./opcodes.ts";

const LATIN_1_SIZE = 256;
/** V8 unrolls a counted repetition, or keeps its count in a small register. */
const MOST_COUNT = 10_000;
export const NO_REGISTER = -1;

export interface NativeSource {
  readonly text: string;
  /** For each of JavaScript's groups, the register that takes the position at its end. */
  readonly registers: readonly number[];
}

interface Piece extends NativeSource {
  readonly canBeEmpty: boolean;
}

const taking = (text: string): Piece => ({ text, registers: [], canBeEmpty: false });
const testing = (text: string): Piece => ({ text, registers: [], canBeEmpty: true });

function classOf(test: Test): string {
  const escaped = (character: number): string => `\\x${character.toString(16).padStart(2, "0")}`;
  let ranges = "";
  for (let last = 0; last < LATIN_1_SIZE; last++) {
    if (!test(last)) continue;
    const first = last;
    while (last + 1 < LATIN_1_SIZE && test(last + 1)) last++;
    ranges += first === last ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  }
  return `[${ranges}]`;
}

function boundary(isWord: Test, isWanted: boolean): string {
  const word = classOf(isWord);
  const [afterWord, afterOther] = isWanted ? ["!", "="] : ["=", "!"];
  return `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
}

const ANCHORS: Record<number, () => string> = {
  [Anchor.Beginning]: () => "^",
  [Anchor.BeginningString]: () => "^",
  [Anchor.BeginningLine]: () => "(?<![^\\n])",
  [Anchor.End]: () => "(?=\\n?$)",
  [Anchor.EndLine]: () => "(?![^\\n])",
  [Anchor.EndString]: () => "$",
  [Anchor.Boundary]: () => boundary(isAsciiWord, true),
  [Anchor.LocaleBoundary]: () => boundary(isAsciiWord, true),
  [Anchor.UnicodeBoundary]: () => boundary(isUnicodeWord, true),
  [Anchor.NonBoundary]: () => boundary(isAsciiWord, false),
  [Anchor.LocaleNonBoundary]: () => boundary(isAsciiWord, false),
  [Anchor.UnicodeNonBoundary]: () => boundary(isUnicodeWord, false),
};

const UNSPELLABLE = new Set([
  ...[Op.GroupRef, Op.GroupRefIgnore, Op.GroupRefLocaleIgnore, Op.GroupRefUnicodeIgnore, Op.GroupRefExists],
  ...[Op.AtomicGroup, Op.PossessiveRepeat, Op.PossessiveRepeatOne],
]);

/** A piece that has registers is captured from end to end, so one without must be captured to stand beside it. */
function captured(piece: Piece, register = NO_REGISTER): Piece {
  return piece.registers.length > 0 ? piece : { ...piece, text: `(${piece.text})`, registers: [register] };
}

function joined(pieces: readonly Piece[]): Piece {
  return {
    text: pieces.map(({ text }) => text).join(""),
    registers: pieces.flatMap(({ registers }) => registers),
    canBeEmpty: pieces.every(({ canBeEmpty }) => canBeEmpty),
  };
}

class Speller {
  /** Cleared on meeting something that has no spelling. */
  isExact = true;

  constructor(private readonly code: Code) {}

  sequence(start: number, end: number): Piece {
    const done: Piece[] = [];
    let stretch: Piece[] = [];
    const closeStretch = (register = NO_REGISTER): void => {
      if (stretch.length > 0 || register !== NO_REGISTER) done.push(captured(joined(stretch), register));
      stretch = [];
    };
    for (const at of this.code.operations(start, end)) {
      const piece = this.code.at(at) === Op.Mark ? undefined : this.operation(at);
      // The opcodes number their marks from the start of group 1.
      if (piece === undefined) closeStretch(this.code.at(at + 1) + 2);
      else if (piece.registers.length === 0) stretch.push(piece);
      else {
        closeStretch();
        done.push(piece);
      }
    }
    if (done.length === 0) return joined(stretch);
    closeStretch();
    return joined(done);
  }

  private operation(at: number): Piece {
    const { code } = this;
    const op = code.at(at);
    switch (op) {
      case Op.Info:
        return testing("");
      case Op.Failure:
        return testing("(?!)");
      case Op.At:
        return testing(ANCHORS[code.at(at + 1)]());
      case Op.Branch:
        return this.branch(at);
      case Op.RepeatOne:
      case Op.MinRepeatOne:
        return this.repetition(at, taking(classOf(characterTest(code, at + 4))), op === Op.MinRepeatOne);
      case Op.Repeat: {
        const end = code.target(at + 1);
        return this.repetition(at, this.sequence(at + 4, end), code.at(end) === Op.MinUntil);
      }
      case Op.Assert:
      case Op.AssertNot:
        return this.assertion(at);
      default:
        this.isExact &&= !UNSPELLABLE.has(op);
        return taking(this.isExact ? classOf(characterTest(code, at)) : "");
    }
  }

  private branch(at: number): Piece {
    const plain = this.code.alternatives(at).map(([start, end]) => this.sequence(start, end));
    const options = plain.some(({ registers }) => registers.length > 0) ? plain.map((each) => captured(each)) : plain;
    return {
      text: `(?:${options.map(({ text }) => text).join("|")})`,
      registers: joined(options).registers,
      canBeEmpty: options.some(({ canBeEmpty }) => canBeEmpty),
    };
  }

  private repetition(at: number, body: Piece, isLazy: boolean): Piece {
    const [least, most] = [this.code.at(at + 2), this.code.at(at + 3)];
    const isCountable = least <= MOST_COUNT && (most <= MOST_COUNT || most === MAX_REPEAT);
    this.isExact &&= isCountable && !body.canBeEmpty && (body.registers.length === 0 || most === 1);
    const text = `(?:${body.text}){${least},${most === MAX_REPEAT ? "" : most}}${isLazy ? "?" : ""}`;
    return { text, registers: body.registers, canBeEmpty: least === 0 };
  }

  private assertion(at: number): Piece {
    const body = this.sequence(at + 3, this.code.target(at + 1) - 1);
    this.isExact &&= body.registers.length === 0;
    const direction = this.code.at(at + 2) > 0 ? "<" : "";
    return testing(`(?${direction}${this.code.at(at) === Op.Assert ? "=" : "!"}${body.text})`);
  }
}

export function nativeSourceOf(code: Code): NativeSource | undefined {
  const speller = new Speller(code);
  const source = speller.sequence(0, code.length - 1);
  return speller.isExact ? source : undefined;
}
