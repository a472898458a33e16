/** Asking the rich comparison methods. The slots of classes ask both operands each, so a method may be asked often. */
import type { Value } from "../../../runtime/object.ts";
import { ask, type Comparison } from "../../../runtime/operators/compare.ts";
import { NotImplemented, typeOf } from "../../../runtime/values.ts";
import { isOldInstance } from "../objects/old-classes.ts";
import type { Origin } from "./abilities.ts";

export function goesFirst(right: Value, left: Value): boolean {
  const type = typeOf(right);
  return type !== typeOf(left) && !isOldInstance(right) && !isOldInstance(left) && type.isSubtypeOf(typeOf(left));
}

function asksBoth(origin: Origin, otherOrigin: Origin): boolean {
  return origin === otherOrigin && (origin === "class" || origin === "instance");
}

/** The left operand's slot. `hasDeclined` means that its own method has been asked already. */
export function askLeft(
  operator: Comparison,
  left: Value,
  right: Value,
  leftOrigin: Origin,
  rightOrigin: Origin,
  hasDeclined: boolean,
): Value {
  const result = leftOrigin === "none" || hasDeclined ? NotImplemented : ask(operator.method, left, right);
  return result === NotImplemented && asksBoth(leftOrigin, rightOrigin) ? ask(operator.reflected, right, left) : result;
}

function askRight(operator: Comparison, left: Value, right: Value, leftOrigin: Origin, rightOrigin: Origin): Value {
  const result = rightOrigin === "none" ? NotImplemented : ask(operator.reflected, right, left);
  return result === NotImplemented && asksBoth(leftOrigin, rightOrigin) ? ask(operator.method, left, right) : result;
}

/** The slots of both operands. That of a subclass on the right is asked both first and last. */
export function askBothSlots(
  operator: Comparison,
  left: Value,
  right: Value,
  leftOrigin: Origin,
  rightOrigin: Origin,
  hasDeclined: boolean,
): Value {
  let result = goesFirst(right, left) ? askRight(operator, left, right, leftOrigin, rightOrigin) : NotImplemented;
  if (result === NotImplemented) result = askLeft(operator, left, right, leftOrigin, rightOrigin, hasDeclined);
  return result === NotImplemented ? askRight(operator, left, right, leftOrigin, rightOrigin) : result;
}
