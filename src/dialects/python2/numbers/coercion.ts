/** `__coerce__`, which brings two operands to a common type. */
import { MethodDescriptor } from "../../../runtime/define/descriptors.ts";
import type { Members } from "../../../runtime/define/methods.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { askBoth, type BinaryOperator } from "../../../runtime/operators/binary.ts";
import { callSpecial } from "../../../runtime/special.ts";
import type { PyType } from "../../../runtime/type.ts";
import { None, NotImplemented, PyTuple, typeOf } from "../../../runtime/values.ts";
import { isOldClass, isOldInstance } from "../objects/old-classes.ts";
import { BaseStringType } from "../text/unicode.ts";

export type Pair = readonly [Value, Value];

/** Whether a value can make itself an `int` or a `float`. Any old-style instance might. */
export function isNumber(value: Value): boolean {
  const type = typeOf(value);
  return isOldClass(type) || type.lookup("__int__") !== undefined || type.lookup("__float__") !== undefined;
}

/** Whether a type's operators take operands of any type. The others predate that, and rely on coercion. */
function takesMixedOperands(type: PyType): boolean {
  return type.isHeap || type.lookup("__rsub__") !== undefined || type.isSubtypeOf(BaseStringType);
}

function askOne(self: Value, other: Value): Pair | undefined {
  const result = callSpecial(self, "__coerce__", other) ?? NotImplemented;
  if (result === NotImplemented || (result === None && isOldInstance(self))) return undefined;
  if (result instanceof PyTuple && result.items.length === 2) return [result.items[0], result.items[1]];
  throw typeError(
    isOldInstance(self) ? "coercion should return None or 2-tuple" : "__coerce__ didn't return a 2-tuple",
  );
}

function swapped(pair: Pair | undefined): Pair | undefined {
  return pair && [pair[1], pair[0]];
}

function hasOwnCoercion(value: Value): boolean {
  const method = isOldInstance(value) ? undefined : typeOf(value).lookup("__coerce__");
  return method !== undefined && !(method instanceof MethodDescriptor);
}

/** The slot of a new-style class asks the other operand too, if that is of such a class. */
function askSlot(self: Value, other: Value): Pair | undefined {
  return (
    askOne(self, other) ?? (hasOwnCoercion(self) && hasOwnCoercion(other) ? swapped(askOne(other, self)) : undefined)
  );
}

/** The operands in a common type, or undefined if neither knows one. */
export function coerce(left: Value, right: Value): Pair | undefined {
  if (typeOf(left) === typeOf(right) && !takesMixedOperands(typeOf(left))) return [left, right];
  return askSlot(left, right) ?? swapped(askSlot(right, left));
}

/** An operator that both operands declined gets a second chance on coerced ones, if either type relies on coercion. */
export function operateOnCoerced(operator: BinaryOperator, left: Value, right: Value): Value {
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  if (!(leftType.isHeap || rightType.isHeap) || (takesMixedOperands(leftType) && takesMixedOperands(rightType)))
    return NotImplemented;
  const pair = coerce(left, right);
  if (pair === undefined || !takesMixedOperands(typeOf(pair[0]))) return NotImplemented;
  return askBoth(operator, pair[0], pair[1]);
}

/** The `__coerce__` of a built-in number, given how it makes another value one of its own kind. */
export function coercionMember<Self>(convert: (other: Value) => Value | undefined): Members<Self> {
  const instanceCall = (self: Value, other: Value): Value => {
    const converted = convert(other);
    return converted === undefined ? NotImplemented : new PyTuple([self, converted]);
  };
  return { __coerce__: { instanceCall } };
}
