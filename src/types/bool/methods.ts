import { isTrue } from "../../runtime/conversions.ts";
import { type Members, methods } from "../../runtime/define/methods.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { BoolType, intValue, NotImplemented } from "../../runtime/values.ts";
import { andInts, orInts, xorInts } from "../int/arithmetic.ts";

const INVERSION_WARNING =
  "Bitwise inversion '~' on bool is deprecated and will be removed in Python 3.16. This returns the bitwise inversion " +
  "of the underlying int object and is usually not what you expect from negating a bool. Use the 'not' operator for " +
  "boolean negation or ~int(x) if you really want the bitwise inversion of the underlying int.";

/** A bitwise operator, which is the same from either side, and gives a bool for two bools. */
export function bitwise(name: string, operate: (a: Int, b: Int) => Int, operand = intValue): Members<boolean> {
  const call = (self: boolean, other: Value): Value => {
    const integer = operand(other);
    if (integer === undefined) return NotImplemented;
    const bits = operate(self ? 1 : 0, integer);
    return typeof other === "boolean" ? bits === 1 : bits;
  };
  return { [`__${name}__`]: { call }, [`__r${name}__`]: { call } };
}

export const boolMethods = methods(BoolType, () => ({
  __new__: { signature: "object=False, /", create: (_cls, object) => isTrue(object) },
  __repr__: { call: (self) => (self ? "True" : "False") },
  __invert__: {
    call(self) {
      interpreter.services.warn(DeprecationWarningType, INVERSION_WARNING);
      return self ? -2 : -1;
    },
  },
  ...bitwise("and", andInts),
  ...bitwise("xor", xorInts),
  ...bitwise("or", orInts),
}));
