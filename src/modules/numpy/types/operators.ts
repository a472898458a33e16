/** The operators of arrays and scalars, each of which stands for a ufunc. */
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { comparisons, type Members } from "../../../runtime/define/methods.ts";
import { isExactFloat } from "../../../runtime/exact.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../../runtime/operators/compare.ts";
import { specialNames } from "../../../runtime/special-names.ts";
import { None, NotImplemented, strValue, tupleOf } from "../../../runtime/values.ts";
import { findFloat } from "../../../types/float/convert.ts";
import { toArray } from "../construct.ts";
import { NDArray, newArray } from "../core/array.ts";
import { BOOL } from "../core/dtype.ts";
import { arrayOrScalar } from "../core/scalars.ts";
import { broadcastShape } from "../core/shapes.ts";
import { fill } from "../loops/copy.ts";
import { toOperand } from "../ufuncs/apply.ts";
import { applyBinary } from "../ufuncs/quick.ts";
import { UFUNCS } from "../ufuncs/table.ts";
import type { Ufunc } from "../ufuncs/ufunc.ts";

/** The ufunc of each binary operator, by the name in its special method. */
export const OPERATOR_UFUNCS: Readonly<Record<string, Ufunc>> = {
  add: UFUNCS.add,
  sub: UFUNCS.subtract,
  mul: UFUNCS.multiply,
  truediv: UFUNCS.divide,
  floordiv: UFUNCS.floor_divide,
  mod: UFUNCS.remainder,
  pow: UFUNCS.power,
  lshift: UFUNCS.left_shift,
  rshift: UFUNCS.right_shift,
  and: UFUNCS.bitwise_and,
  or: UFUNCS.bitwise_or,
  xor: UFUNCS.bitwise_xor,
};
export const UNARY_UFUNCS = { neg: UFUNCS.negative, pos: UFUNCS.positive, abs: UFUNCS.absolute, invert: UFUNCS.invert };
const COMPARISON_UFUNCS = {
  "<": UFUNCS.less,
  "<=": UFUNCS.less_equal,
  "==": UFUNCS.equal,
  "!=": UFUNCS.not_equal,
  ">": UFUNCS.greater,
  ">=": UFUNCS.greater_equal,
};

export function isPython2(): boolean {
  return specialNames.next === "next";
}

/** What `/` means in 2.7, where it rounds integers down, as every NumPy for 2.7 did. */
export function classicDivision(left: Value, right: Value): Ufunc {
  const areWhole = [left, right].map(toOperand).every(({ dtype }) => dtype.isInteger || dtype === BOOL);
  return areWhole ? UFUNCS.floor_divide : UFUNCS.divide;
}

/** Whether a class has asked to handle operations with arrays itself. */
export function wantsPriority(other: Value): boolean {
  if (typeof other !== "object" || !other.type.isHeap) return false;
  const override = other.type.lookup("__array_ufunc__");
  if (override !== undefined) return override === None;
  return (findFloat(findAttribute(other, "__array_priority__") ?? 0) ?? 0) > 0;
}

/** The powers of an array that NumPy takes by other ufuncs. */
export function powerShortcut(base: Value, exponent: Value): Ufunc | undefined {
  if (!(base instanceof NDArray) || base.dtype.numbersClass === undefined) return undefined;
  if (exponent === 2) return UFUNCS.square;
  if (!base.dtype.isInexact) return undefined;
  if (exponent === -1) return UFUNCS.reciprocal;
  return isExactFloat(exponent) && exponent.value === 0.5 ? UFUNCS.sqrt : undefined;
}

function isText(value: Value): boolean {
  return value instanceof NDArray ? value.dtype.kind === "U" : strValue(value) !== undefined;
}

/** Text is unequal to every number, although the ufunc has no loop for the two. */
function compareUnlike(operator: Comparison, self: Value, other: Value): Value | undefined {
  const arrays = [toArray(self), toArray(other)];
  if (arrays.some(({ dtype }) => dtype.kind === "O")) return undefined;
  const result = newArray(BOOL, broadcastShape(arrays));
  fill(result, operator === EQUAL ? 0 : 1);
  return arrayOrScalar(result);
}

export function compareArrays(operator: Comparison, self: Value, other: Value): Value {
  if (wantsPriority(other)) return NotImplemented;
  const operand = typeof other === "object" && other.type.collectionKind === "sequence" ? toArray(other) : other;
  const isUnlike = (operator === EQUAL || operator === NOT_EQUAL) && isText(self) !== isText(operand);
  return (
    (isUnlike ? compareUnlike(operator, self, operand) : undefined) ??
    applyBinary(COMPARISON_UFUNCS[operator.symbol], self, operand)
  );
}

export type Operate = (ufunc: Ufunc, left: Value, right: Value) => Value;

/** The binary operators, their reflections and the comparisons. */
export function operatorMembers<Self extends PyObject>(
  operate: Operate,
  compare: (operator: Comparison, self: Self, other: Value) => Value,
): Members<Self> {
  const members = comparisons(compare);
  const define = (name: string, apply: (left: Value, right: Value) => Value): void => {
    members[`__${name}__`] = {
      call: (self, other, modulus = None) =>
        modulus !== None || wantsPriority(other) ? NotImplemented : apply(self, other),
    };
    members[`__r${name}__`] = {
      call: (self, other, modulus = None) => (modulus !== None ? NotImplemented : apply(other, self)),
    };
  };
  for (const [name, ufunc] of Object.entries(OPERATOR_UFUNCS))
    define(name, (left, right) => operate(ufunc, left, right));
  define("divmod", (left, right) => tupleOf(UFUNCS.divmod.parts.map((part) => operate(part, left, right))));
  if (isPython2()) define("div", (left, right) => operate(classicDivision(left, right), left, right));
  return members;
}
