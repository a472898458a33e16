/** Integer arguments that CPython converts to one of C's types, with its errors for those that do not fit. */
import { toIndex, toSize } from "./conversions.ts";
import { overflowError } from "./exceptions/errors.ts";
import type { Value } from "./object.ts";

export function toCInt(value: Value): number {
  const index = toIndex(value);
  if (typeof index === "number" && index === (index | 0)) return index;
  throw overflowError("Python int too large to convert to C int");
}

export function toCSize(value: Value): number {
  return typeof value === "number" ? value : toSize(value, "Python int too large to convert to C ssize_t");
}
