/** The numbers in which `re._compiler` writes a pattern. */
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import type { PyObject } from "../../runtime/object.ts";

export const MAGIC = 20230612;
export const MAX_REPEAT = 0xffffffff;
export const MAX_GROUPS = 0x3fffffff;

export enum Op {
  Failure,
  Success,
  Any,
  AnyAll,
  Assert,
  AssertNot,
  At,
  Branch,
  Category,
  Charset,
  BigCharset,
  GroupRef,
  GroupRefExists,
  In,
  Info,
  Jump,
  Literal,
  Mark,
  MaxUntil,
  MinUntil,
  NotLiteral,
  Negate,
  Range,
  Repeat,
  RepeatOne,
  Subpattern,
  MinRepeatOne,
  AtomicGroup,
  PossessiveRepeat,
  PossessiveRepeatOne,
  GroupRefIgnore,
  InIgnore,
  LiteralIgnore,
  NotLiteralIgnore,
  GroupRefLocaleIgnore,
  InLocaleIgnore,
  LiteralLocaleIgnore,
  NotLiteralLocaleIgnore,
  GroupRefUnicodeIgnore,
  InUnicodeIgnore,
  LiteralUnicodeIgnore,
  NotLiteralUnicodeIgnore,
  RangeUnicodeIgnore,
}

export const SETS = new Set([Op.In, Op.InIgnore, Op.InLocaleIgnore, Op.InUnicodeIgnore]);
/** The operations whose first operand is their length. */
const SELF_MEASURING = new Set([
  ...SETS,
  ...[Op.RepeatOne, Op.MinRepeatOne, Op.PossessiveRepeatOne],
  ...[Op.Info, Op.Assert, Op.AssertNot, Op.AtomicGroup],
]);

export enum Anchor {
  Beginning,
  BeginningLine,
  BeginningString,
  Boundary,
  NonBoundary,
  End,
  EndLine,
  EndString,
  LocaleBoundary,
  LocaleNonBoundary,
  UnicodeBoundary,
  UnicodeNonBoundary,
}

export function invalidCode(): PyObject {
  return runtimeError("invalid SRE code");
}

/** A compiled pattern, read with care since a program may have made it up. */
export class Code {
  constructor(private readonly words: readonly number[]) {}

  get length(): number {
    return this.words.length;
  }

  at(index: number): number {
    if (index >= this.words.length) throw invalidCode();
    return this.words[index];
  }

  /** Where the skip count that is stored at an index leads. */
  target(index: number): number {
    return index + this.at(index);
  }

  /** Where each operation of a sequence starts. */
  operations(start: number, end: number): number[] {
    const starts: number[] = [];
    let at = start;
    for (; at < end; at = this.endOf(at)) starts.push(at);
    if (at !== end) throw invalidCode();
    return starts;
  }

  private endOf(at: number): number {
    const op = this.at(at);
    if (SELF_MEASURING.has(op)) return this.target(at + 1);
    if (op === Op.Repeat || op === Op.PossessiveRepeat) return this.target(at + 1) + 1;
    if (op === Op.Branch) return (this.alternatives(at).at(-1)?.[1] ?? at - 1) + 3;
    if (op === Op.GroupRefExists) return this.conditionalParts(at).end;
    return op === Op.Failure || op === Op.Any || op === Op.AnyAll ? at + 1 : at + 2;
  }

  /** Where each alternative of a branch starts, and where the jump that ends it is. */
  alternatives(branch: number): [start: number, end: number][] {
    const spans: [number, number][] = [];
    for (let at = branch + 1; this.at(at) !== 0; at = this.target(at)) {
      spans.push([at + 1, this.target(at) - 2]);
    }
    return spans;
  }

  conditionalParts(conditional: number): { yesEnd: number; noStart: number; end: number } {
    const noStart = this.target(conditional + 2) - 1;
    let yesEnd = conditional + 3;
    while (yesEnd < noStart && this.at(yesEnd) !== Op.Jump) yesEnd = this.endOf(yesEnd);
    if (yesEnd > noStart) throw invalidCode();
    return { yesEnd, noStart, end: yesEnd < noStart ? this.target(yesEnd + 1) : noStart };
  }
}

export const BITMAP_WORDS = 8;

/** A big set starts with one byte for each 256 characters of the first plane, which names their bitmap. */
export const DIRECTORY_WORDS = 64;

export const Flag = { locale: 4, unicode: 32, ascii: 256 };
