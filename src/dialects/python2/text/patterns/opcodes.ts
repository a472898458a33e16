/** 2.7's `sre_compile` lays a pattern out as 3.13's compiler does, but numbers the operations otherwise. */
import { BITMAP_WORDS, Code, DIRECTORY_WORDS, invalidCode, Op } from "../../../../modules/sre/opcodes.ts";

export const MAGIC = 20031017;

/** The operation, how many operands it has, and what it is instead in a pattern that folds case by Unicode. */
type Meaning = readonly [op: Op, operandCount: number, unicodeOp?: Op];

/** By their numbers in 2.7. The two that no compiler writes are left out. */
const MEANINGS: readonly (Meaning | undefined)[] = [
  [Op.Failure, 0],
  [Op.Success, 0],
  [Op.Any, 0],
  [Op.AnyAll, 0],
  [Op.Assert, 2],
  [Op.AssertNot, 2],
  [Op.At, 1],
  [Op.Branch, 0],
  undefined,
  [Op.Category, 1],
  [Op.Charset, BITMAP_WORDS],
  [Op.BigCharset, 1 + DIRECTORY_WORDS],
  [Op.GroupRef, 1],
  [Op.GroupRefExists, 2],
  [Op.GroupRefIgnore, 1, Op.GroupRefUnicodeIgnore],
  [Op.In, 1],
  [Op.InIgnore, 1, Op.InUnicodeIgnore],
  [Op.Info, 0],
  [Op.Jump, 1],
  [Op.Literal, 1],
  [Op.LiteralIgnore, 1, Op.LiteralUnicodeIgnore],
  [Op.Mark, 1],
  [Op.MaxUntil, 0],
  [Op.MinUntil, 0],
  [Op.NotLiteral, 1],
  [Op.NotLiteralIgnore, 1, Op.NotLiteralUnicodeIgnore],
  [Op.Negate, 0],
  [Op.Range, 2],
  [Op.Repeat, 3],
  [Op.RepeatOne, 3],
  undefined,
  [Op.MinRepeatOne, 3],
];

export function renumbered(old: readonly number[], foldsByUnicode: boolean): number[] {
  const code = new Code(old);
  const words = old.slice();
  /** The words that give the lengths of a branch's alternatives stand where an operation could. */
  const lengths = new Set<number>();
  for (let at = 0; at < old.length; at++) {
    if (lengths.has(at)) {
      if (old[at] !== 0) lengths.add(code.target(at));
      continue;
    }
    const meaning = MEANINGS.at(old[at]);
    if (meaning === undefined) throw invalidCode();
    const [op, operandCount, unicodeOp = op] = meaning;
    words[at] = foldsByUnicode ? unicodeOp : op;
    if (op === Op.Branch) lengths.add(at + 1);
    else if (op === Op.Info) at += code.at(at + 1);
    else at += operandCount + (op === Op.BigCharset ? code.at(at + 1) * BITMAP_WORDS : 0);
  }
  return words;
}
