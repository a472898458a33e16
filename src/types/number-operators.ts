/** The special methods of the numeric types come in pairs, one for each side of the operator. */
import type { Members } from "../runtime/define/methods.ts";
import type { Value } from "../runtime/object.ts";
import { None, NotImplemented } from "../runtime/values.ts";

/**
 * `__add__` and `__radd__` from an operation named `add`, and so on. An operand that `convert` does not know is
 * declined. Only `pow` is ever given a modulus.
 */
export function operatorPairs<Self, Operand>(
  own: (self: Self) => Operand,
  convert: (other: Value) => Operand | undefined,
  operations: Record<string, (left: Operand, right: Operand, modulus: Value) => Value>,
): Members<Self> {
  const members: Members<Self> = {};
  for (const [name, operate] of Object.entries(operations)) {
    members[`__${name}__`] = {
      call(self, other, modulus = None) {
        const operand = convert(other);
        return operand === undefined ? NotImplemented : operate(own(self), operand, modulus);
      },
    };
    members[`__r${name}__`] = {
      call(self, other, modulus = None) {
        const operand = convert(other);
        return operand === undefined ? NotImplemented : operate(operand, own(self), modulus);
      },
    };
  }
  return members;
}

/** Negative, zero or positive, or NaN if either is. JavaScript compares a bigint with a double exactly. */
export function orderNumbers(left: number | bigint, right: number | bigint): number {
  if (left < right) return -1;
  if (left > right) return 1;
  return left >= right ? 0 : Number.NaN;
}
