/** The binary operators of old-style instances, which try `__coerce__` before each method. */

import { typeError } from "../../../../runtime/exceptions/errors.ts";
import { enterNested, leaveNested } from "../../../../runtime/limits.ts";
import type { Value } from "../../../../runtime/object.ts";
import {
  BINARY_OPERATORS,
  type BinaryOperator,
  binaryOperation,
  DIVMOD,
  inPlaceOperation,
  MATRIX_MULTIPLY,
  POWER,
} from "../../../../runtime/operators/binary.ts";
import { None, NotImplemented, PyTuple, typeOf } from "../../../../runtime/values.ts";
import { DIVIDE } from "../../numbers/operators.ts";
import { isOldInstance, type OldClass } from "../old-classes.ts";
import { type Body, optional, required, type SpecialMaker } from "./dispatch.ts";

type Operation = (own: Value, other: Value) => Value;

/** `__coerce__`, giving a pair or `NotImplemented`. */
function coercion(cls: OldClass): Body {
  const coerce = optional(cls, "__coerce__");
  return (self, other) => {
    const pair = coerce(self, other) ?? None;
    if (pair === None || pair === NotImplemented) return NotImplemented;
    if (pair instanceof PyTuple && pair.items.length === 2) return pair;
    throw typeError("coercion should return None or 2-tuple");
  };
}

function afterCoercion(name: string, [own, other]: readonly Value[], operation: Operation): Value {
  if (isOldInstance(own)) return optional(own.type, name)(own, other) ?? NotImplemented;
  enterNested("after coercion");
  try {
    return operation(own, other);
  } finally {
    leaveNested();
  }
}

/** One operand's turn. `operation` starts afresh with what coercion made of the operands. */
function turn(cls: OldClass, name: string, operation: Operation): Body {
  const coerce = coercion(cls);
  const method = optional(cls, name);
  return (self, other) => {
    const pair = coerce(self, other);
    if (pair !== NotImplemented && pair instanceof PyTuple) return afterCoercion(name, pair.items, operation);
    return method(self, other) ?? NotImplemented;
  };
}

function reflected(cls: OldClass, operator: BinaryOperator): Body {
  return turn(cls, operator.reflected, (own, other) => binaryOperation(operator, other, own));
}

/** The runtime does not ask a right operand of the same class, but an old-style one has its turn too. */
function forward(cls: OldClass, operator: BinaryOperator): Body {
  const first = turn(cls, operator.method, (own, other) => binaryOperation(operator, own, other));
  const second = reflected(cls, operator);
  return (self, other) => {
    const result = first(self, other);
    return result === NotImplemented && isOldInstance(other) && typeOf(other) === cls ? second(other, self) : result;
  };
}

function power(cls: OldClass): Body {
  const binary = forward(cls, POWER);
  const ternary = required(cls, POWER.method);
  return (self, exponent, modulus = None) =>
    modulus === None ? binary(self, exponent) : ternary(self, exponent, modulus);
}

export function arithmeticSpecials(): Record<string, SpecialMaker> {
  const makers: Record<string, SpecialMaker> = { __coerce__: coercion };
  for (const operator of [...BINARY_OPERATORS, DIVIDE]) {
    if (operator === MATRIX_MULTIPLY) continue;
    makers[operator.method] = operator === POWER ? power : (cls) => forward(cls, operator);
    makers[operator.reflected] = (cls) => reflected(cls, operator);
    if (operator === DIVMOD) continue;
    makers[operator.inPlace] = (cls, name) => turn(cls, name, (own, other) => inPlaceOperation(operator, own, other));
  }
  return makers;
}
