/** Binary and in-place operators. */

import { BuiltinFunction } from "../define/builtin-function.ts";
import { MethodDescriptor } from "../define/descriptors.ts";
import { typeError } from "../exceptions/errors.ts";
import type { PyObject, Value } from "../object.ts";
import { callSpecial, specialMethod } from "../special.ts";
import { NotImplemented, typeName, typeOf } from "../values.ts";

export interface BinaryOperator {
  readonly symbol: string;
  readonly method: string;
  readonly reflected: string;
  readonly inPlace: string;
  readonly slot: `op$${string}`;
  readonly inPlaceSlot: `op$${string}`;
}

export function binaryOperator(symbol: string, name: string): BinaryOperator {
  return {
    symbol,
    method: `__${name}__`,
    reflected: `__r${name}__`,
    inPlace: `__i${name}__`,
    slot: `op$${name}`,
    inPlaceSlot: `op$i${name}`,
  };
}

export const ADD = binaryOperator("+", "add");
export const SUBTRACT = binaryOperator("-", "sub");
export const MULTIPLY = binaryOperator("*", "mul");
export const MATRIX_MULTIPLY = binaryOperator("@", "matmul");
export const TRUE_DIVIDE = binaryOperator("/", "truediv");
export const FLOOR_DIVIDE = binaryOperator("//", "floordiv");
export const MODULO = binaryOperator("%", "mod");
export const POWER = binaryOperator("**", "pow");
export const LEFT_SHIFT = binaryOperator("<<", "lshift");
export const RIGHT_SHIFT = binaryOperator(">>", "rshift");
export const AND = binaryOperator("&", "and");
export const OR = binaryOperator("|", "or");
export const XOR = binaryOperator("^", "xor");
export const DIVMOD = binaryOperator("divmod()", "divmod");

export const BINARY_OPERATORS: readonly BinaryOperator[] = [
  ADD,
  SUBTRACT,
  MULTIPLY,
  MATRIX_MULTIPLY,
  TRUE_DIVIDE,
  FLOOR_DIVIDE,
  MODULO,
  POWER,
  LEFT_SHIFT,
  RIGHT_SHIFT,
  AND,
  OR,
  XOR,
  DIVMOD,
];

/** A built-in sequence's `+` and `*` raise instead of declining, and so are tried after everything else. */
export function isLastResort(method: PyObject | undefined): boolean {
  return method instanceof MethodDescriptor && method.isLastResort;
}

function ask(method: PyObject | undefined, self: Value, other: Value): Value {
  return method === undefined || isLastResort(method) ? NotImplemented : method.call(self, other);
}

/** What a dialect tries when both operands have declined, ahead of a sequence's `+` and `*`. */
export const declined = {
  tryOtherwise: (_operator: BinaryOperator, _left: Value, _right: Value): Value => NotImplemented,
};

export function askBoth(operator: BinaryOperator, left: Value, right: Value): Value {
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  const forward = specialMethod(leftType, operator.method);
  if (leftType === rightType) return ask(forward, left, right);
  const backward = specialMethod(rightType, operator.reflected);
  // The instances of classes that all report one type are equals, whatever their classes inherit.
  const isSubclass = rightType.isSubtypeOf(leftType) && leftType.reportedType === leftType;
  if (isSubclass && rightType.lookup(operator.reflected) !== leftType.lookup(operator.reflected)) {
    const result = ask(backward, right, left);
    return result === NotImplemented ? ask(forward, left, right) : result;
  }
  const result = ask(forward, left, right);
  return result === NotImplemented ? ask(backward, right, left) : result;
}

function lastResort(operator: BinaryOperator, left: Value, right: Value, symbol: string): Value {
  const forward = specialMethod(typeOf(left), operator.method);
  if (forward !== undefined && isLastResort(forward)) return forward.call(left, right);
  // For `*=`, CPython takes any class of a program's for a sequence, and so never asks the right operand to repeat itself.
  if (symbol === "*=" && typeOf(left).isHeap) throw unsupportedOperands(symbol, left, right);
  const backward = specialMethod(typeOf(right), operator.reflected);
  if (backward !== undefined && isLastResort(backward)) return backward.call(right, left);
  throw unsupportedOperands(symbol, left, right);
}

function unsupportedOperands(symbol: string, left: Value, right: Value): PyObject {
  const shown = symbol === "**" ? "** or pow()" : symbol;
  const isOldPrint = symbol === ">>" && left instanceof BuiltinFunction && left.builtin.name === "print";
  const hint = isOldPrint ? '. Did you mean "print(<message>, file=<output_stream>)"?' : "";
  return typeError(`unsupported operand type(s) for ${shown}: '${typeName(left)}' and '${typeName(right)}'${hint}`);
}

/** The whole protocol, with no shortcut. */
export function binaryOperation(operator: BinaryOperator, left: Value, right: Value): Value {
  let result = askBoth(operator, left, right);
  if (result === NotImplemented) result = declined.tryOtherwise(operator, left, right);
  return result === NotImplemented ? lastResort(operator, left, right, operator.symbol) : result;
}

/** The rest of the protocol, once the left operand has declined. */
export function binaryReflected(operator: BinaryOperator, left: Value, right: Value, symbol: string): Value {
  const rightType = typeOf(right);
  const backward = rightType === typeOf(left) ? undefined : specialMethod(rightType, operator.reflected);
  let result = ask(backward, right, left);
  if (result === NotImplemented) result = declined.tryOtherwise(operator, left, right);
  return result === NotImplemented ? lastResort(operator, left, right, symbol) : result;
}

/** The value that `left OP= right` assigns. */
export function inPlaceOperation(operator: BinaryOperator, left: Value, right: Value): Value {
  const type = typeOf(left);
  const own = specialMethod(type, operator.inPlace);
  // A subclass of list sees the inherited `+=` as an ordinary method, ahead of the right operand's `__radd__`.
  let result = own !== undefined && type.isHeap && operator === ADD ? own.call(left, right) : ask(own, left, right);
  if (result === NotImplemented) result = askBoth(operator, left, right);
  if (result === NotImplemented) result = declined.tryOtherwise(operator, left, right);
  if (result !== NotImplemented) return result;
  if (own !== undefined && isLastResort(own)) return own.call(left, right);
  return lastResort(operator, left, right, `${operator.symbol}=`);
}

const UNARY_METHODS = { "unary -": "__neg__", "unary +": "__pos__", "unary ~": "__invert__", "abs()": "__abs__" };

export function unaryOperation(symbol: keyof typeof UNARY_METHODS, operand: Value): Value {
  const result = callSpecial(operand, UNARY_METHODS[symbol]);
  if (result === undefined) throw typeError(`bad operand type for ${symbol}: '${typeName(operand)}'`);
  return result;
}
