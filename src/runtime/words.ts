/** Integer arguments that CPython converts to one of C's types, with its errors for those that do not fit. */
import { toIndex, toSize } from "./conversions.ts";
import { overflowError } from "./exceptions/errors.ts";
import type { Value } from "./object.ts";

/** How a dialect finds the integer in such an argument. */
export const wordArguments = { read: toIndex };

export function toCInt(value: Value): number {
  const index = wordArguments.read(value);
  if (typeof index === "number" && index === (index | 0)) return index;
  throw overflowError("Python int too large to convert to C int");
}

export function toCSize(value: Value): number {
  return typeof value === "number"
    ? value
    : toSize(wordArguments.read(value), "Python int too large to convert to C ssize_t");
}
