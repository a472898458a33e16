/** The operations that match exactly one character. The locale is always "C". */

import { isSpace } from "../../types/bytes/ascii.ts";
import { isAlphanumeric, isDecimal, isLineBreak, simpleLower, simpleUpper } from "../../types/str/characters.ts";
import { BITMAP_WORDS, type Code, DIRECTORY_WORDS, invalidCode, Op } from "./opcodes.ts";

export type Test = (character: number) => boolean;
export type Fold = (character: number) => number;

export const TABLE_SIZE = 128;
export const NEWLINE = 0x0a;

/** A test, with its answers for ASCII worked out beforehand. */
export class CharacterSet {
  readonly table = new Uint8Array(TABLE_SIZE);

  constructor(private readonly test: Test) {
    for (let character = 0; character < TABLE_SIZE; character++) if (test(character)) this.table[character] = 1;
  }

  has(character: number): boolean {
    return character < TABLE_SIZE ? this.table[character] !== 0 : this.test(character);
  }
}

export const keepCase: Fold = (character) => character;
export const asciiLower: Fold = (character) => (character < TABLE_SIZE ? simpleLower(character) : character);
export const asciiUpper: Fold = (character) => (character < TABLE_SIZE ? simpleUpper(character) : character);

const isAsciiDigit: Test = (character) => character >= 0x30 && character <= 0x39;
const isAsciiSpace: Test = (character) => character === 0x20 || (character >= 0x09 && character <= 0x0d);
const isNewline: Test = (character) => character === NEWLINE;
export const isAsciiWord: Test = (character) =>
  isAsciiDigit(character) || character === 0x5f || ((character | 0x20) >= 0x61 && (character | 0x20) <= 0x7a);
export const isUnicodeWord: Test = (character) =>
  character < TABLE_SIZE ? isAsciiWord(character) : isAlphanumeric(character);

/** Each category's number is twice its place here, and the next number is its opposite. */
const CATEGORIES = [
  isAsciiDigit,
  isAsciiSpace,
  isAsciiWord,
  isNewline,
  isAsciiWord,
  isDecimal,
  isSpace,
  isUnicodeWord,
  isLineBreak,
];

function not(test: Test): Test {
  return (character) => !test(character);
}

function category(number: number): Test {
  const test = CATEGORIES.at(number >>> 1);
  if (test === undefined) throw invalidCode();
  return number % 2 === 0 ? test : not(test);
}

function range(low: number, high: number): Test {
  return (character) => character >= low && character <= high;
}

function hasBit(code: Code, bitmap: number, bit: number): boolean {
  return ((code.at(bitmap + (bit >> 5)) >>> (bit & 31)) & 1) !== 0;
}

function bigSet(code: Code, directory: number): Test {
  return (character) => {
    if (character > 0xffff) return false;
    const page = character >> 8;
    const bitmap = (code.at(directory + (page >> 2)) >>> ((page & 3) * 8)) & 0xff;
    return hasBit(code, directory + DIRECTORY_WORDS + bitmap * BITMAP_WORDS, character & 0xff);
  };
}

/** One member of a bracketed set, and how many words it takes. */
function member(code: Code, at: number): [test: Test, width: number] {
  const operand = code.at(at + 1);
  switch (code.at(at)) {
    case Op.Literal:
      return [range(operand, operand), 2];
    case Op.Category:
      return [category(operand), 2];
    case Op.Range:
      return [range(operand, code.at(at + 2)), 3];
    case Op.RangeUnicodeIgnore: {
      const isWithin = range(operand, code.at(at + 2));
      return [(character) => isWithin(character) || isWithin(simpleUpper(character)), 3];
    }
    case Op.Charset:
      return [(character) => character < 256 && hasBit(code, at + 1, character), 1 + BITMAP_WORDS];
    case Op.BigCharset:
      return [bigSet(code, at + 2), 2 + DIRECTORY_WORDS + operand * BITMAP_WORDS];
    default:
      throw invalidCode();
  }
}

function bracketed(code: Code, start: number): Test {
  const isNegated = code.at(start) === Op.Negate;
  const members: Test[] = [];
  for (let at = isNegated ? start + 1 : start; code.at(at) !== Op.Failure; ) {
    const [test, width] = member(code, at);
    members.push(test);
    at += width;
  }
  return (character) => members.some((test) => test(character)) !== isNegated;
}

function folded(fold: Fold, test: Test): Test {
  return (character) => test(fold(character));
}

function inEitherCase(test: Test): Test {
  return (character) => test(asciiLower(character)) || test(asciiUpper(character));
}

/** The test of the operation at an index, which must be one that matches a single character. */
export function characterTest(code: Code, at: number): Test {
  const operand = code.at(at + 1);
  const literal = range(operand, operand);
  switch (code.at(at)) {
    case Op.Any:
      return not(isNewline);
    case Op.AnyAll:
      return () => true;
    case Op.Category:
      return category(operand);
    case Op.Literal:
      return literal;
    case Op.NotLiteral:
      return not(literal);
    case Op.LiteralIgnore:
      return folded(asciiLower, literal);
    case Op.NotLiteralIgnore:
      return not(folded(asciiLower, literal));
    case Op.LiteralUnicodeIgnore:
      return folded(simpleLower, literal);
    case Op.NotLiteralUnicodeIgnore:
      return not(folded(simpleLower, literal));
    case Op.LiteralLocaleIgnore:
      return inEitherCase(literal);
    case Op.NotLiteralLocaleIgnore:
      return not(inEitherCase(literal));
    case Op.In:
      return bracketed(code, at + 2);
    case Op.InIgnore:
      return folded(asciiLower, bracketed(code, at + 2));
    case Op.InUnicodeIgnore:
      return folded(simpleLower, bracketed(code, at + 2));
    case Op.InLocaleIgnore:
      return inEitherCase(bracketed(code, at + 2));
    default:
      throw invalidCode();
  }
}
