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
}
