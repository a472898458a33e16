/**
 * Which operations work on floats that have no box.
 *
 * Arithmetic leaves a float result in a twin of its local, and `null` in the local itself. Further arithmetic reads
 * the twin. Any other use boxes the float in place first, so a float has one identity however often it is read.
 */
import type { Operation } from "../ir.ts";
import { canBe, FLOAT, isOnly, LIST, RAW_FLOAT, SMALL_INT, type TypeSet } from "../type-set.ts";

const NUMERIC = SMALL_INT | FLOAT | RAW_FLOAT;

/** Whether the code itself shows floats at work. Otherwise they may still come, and take the path through the slots. */
function suggestsFloats(types: readonly TypeSet[]): boolean {
  return types.some((type) => canBe(type, RAW_FLOAT) || isOnly(type, FLOAT));
}

/** Whether a subscript has an inline path for a list that holds its floats unboxed. */
export function readsRawItem({ action, isHot }: Operation, types: readonly TypeSet[]): boolean {
  return (
    isHot &&
    action.kind === "getItem" &&
    action.isOperand === true &&
    canBe(types[0], LIST) &&
    canBe(types[1], SMALL_INT)
  );
}

/** Whether an operation has an inline path for floats, and so reads unboxed ones as they are. */
export function takesRawFloats({ action, isHot }: Operation, types: readonly TypeSet[]): boolean {
  if (action.kind === "move") return action.isLastUse === true;
  if (!isHot || !types.every((type) => canBe(type, NUMERIC))) return false;
  if (action.kind === "compare" || action.kind === "unary")
    return action.operator !== "~" && action.operator !== "+" && suggestsFloats(types);
  if (action.kind !== "binary") return false;
  if (action.operator === "/") return true;
  if (!types.some((type) => canBe(type, FLOAT | RAW_FLOAT))) return false;
  if (action.operator === "classic /") return true;
  // `i + 1` is nearly always on integers, and the shorter its code, the more V8 inlines around it.
  if (action.operator === "+" || action.operator === "-")
    return suggestsFloats(types) || !types.some((type) => isOnly(type, SMALL_INT));
  return action.operator === "*";
}
