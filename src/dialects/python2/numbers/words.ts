/** Arithmetic on 64-bit words applies only if its first operand is a `long`, and so always gives one. */
import type { Value } from "../../../runtime/object.ts";
import { narrow } from "../../../runtime/values.ts";
import { widen } from "../../../types/int/arithmetic.ts";
import { exactInteger, exceedsInt, MAX_INT, PyLong } from "./long.ts";

export function leadingWord(value: Value): bigint | undefined {
  if (typeof value === "bigint") return exceedsInt(value) ? value : undefined;
  const integer = exactInteger(value);
  return typeof integer === "bigint" ? integer : undefined;
}

export function wordOperand(value: Value): bigint | undefined {
  const integer = exactInteger(value);
  return integer === undefined ? undefined : widen(integer);
}

export function fromWord(word: bigint): Value {
  return word > MAX_INT ? word : new PyLong(narrow(word));
}
