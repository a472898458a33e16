/** The ways into and out of arithmetic on 64-bit words: see `compiler/lower/words.ts`. */
import type { Value } from "../runtime/object.ts";
import { narrow } from "../runtime/values.ts";
import { widen } from "../types/int/arithmetic.ts";

/** The first operand. Unless that is large, ordinary arithmetic is quicker. */
export function leadingWord(value: Value): bigint | undefined {
  return typeof value === "bigint" ? value : undefined;
}

export function wordOperand(value: Value): bigint | undefined {
  return typeof value === "bigint" || typeof value === "number" ? widen(value) : undefined;
}

export const fromWord: (word: bigint) => Value = narrow;
