/** The ufuncs that compare, choose between, or work on the bits of their operands. */

import { isTrue } from "../../../runtime/conversions.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { AND, LEFT_SHIFT, OR, RIGHT_SHIFT, unaryOperation, XOR } from "../../../runtime/operators/binary.ts";
import {
  type Comparison,
  compare,
  EQUAL,
  GREATER,
  GREATER_EQUAL,
  LESS,
  LESS_EQUAL,
  NOT_EQUAL,
  orderText,
} from "../../../runtime/operators/compare.ts";
import type { PyComplex } from "../../../types/complex/complex.ts";
import { shiftRight } from "../../../types/int/arithmetic.ts";
import { BOOL, type DType, OBJECT, UINT8 } from "../core/dtype.ts";
import type { ItemFunction } from "../core/items.ts";
import * as complex from "./complex.ts";
import { byOperator } from "./objects.ts";
import type { Operation, Operations } from "./ufunc.ts";

/** Items of an object array are compared with no shortcut for identity. */
function holds(operator: Comparison, x: Value, y: Value): boolean {
  return isTrue(compare(operator, x, y));
}

/** Integers and floats get a function each, so that V8 does not see both kinds in one. */
function comparison(operator: Comparison, exact: ItemFunction, float: ItemFunction): Operation {
  return {
    doc: `Whether x1 ${operator.symbol} x2.`,
    gives: () => BOOL,
    compares: true,
    bool: exact,
    int: exact,
    wide: exact,
    float,
    complex: (x: PyComplex, y: PyComplex) => operator.holds(complex.order(x, y)),
    text: (x: string, y: string) => operator.holds(orderText(x, y)),
    object: (x, y) => holds(operator, x, y),
  };
}

function extreme(
  doc: string,
  keeps: Comparison,
  exact: ItemFunction,
  float: ItemFunction,
  skipsNaN = false,
): Operation {
  return {
    doc,
    isIdempotent: true,
    isQuiet: true,
    bool: exact,
    int: exact,
    wide: exact,
    float,
    complex: (x: PyComplex, y: PyComplex) =>
      complex.hasNaN(skipsNaN ? y : x) || keeps.holds(complex.order(x, y)) ? x : y,
    object: (x, y) => (holds(keeps, x, y) ? x : y),
  };
}

function logical(doc: string, identity: boolean | undefined, bool: ItemFunction, object: ItemFunction): Operation {
  const keepsObjects = (dtype: DType): DType => (dtype === OBJECT ? OBJECT : BOOL);
  return { doc, identity, loopFor: keepsObjects, gives: keepsObjects, bool, object };
}

function bitwise(doc: string, identity: number, int: ItemFunction, object: ItemFunction): Operation {
  const words: Operation["words"] = [(x, _, y) => int(x, y), (_x, x, _y, y) => int(x, y)];
  return { doc, identity, bool: int, int, words, object };
}

function classifier(doc: string, ofExact: boolean, float: ItemFunction, both: ItemFunction): Operation {
  const exact = (): boolean => ofExact;
  return { doc, gives: () => BOOL, bool: exact, int: exact, wide: exact, float, complex: both };
}

const greater = (x: Int, y: Int): Int => (x >= y ? x : y);
const lesser = (x: Int, y: Int): Int => (x <= y ? x : y);
export const countBits = (x: Int): number => x.toString(2).replace(/[-0]/g, "").length;

export const binaryLogic: Operations = {
  less: comparison(
    LESS,
    (x: Int, y: Int) => x < y,
    (x: number, y: number) => x < y,
  ),
  less_equal: comparison(
    LESS_EQUAL,
    (x: Int, y: Int) => x <= y,
    (x: number, y: number) => x <= y,
  ),
  greater: comparison(
    GREATER,
    (x: Int, y: Int) => x > y,
    (x: number, y: number) => x > y,
  ),
  greater_equal: comparison(
    GREATER_EQUAL,
    (x: Int, y: Int) => x >= y,
    (x: number, y: number) => x >= y,
  ),
  equal: comparison(
    EQUAL,
    (x, y) => x === y,
    (x, y) => x === y,
  ),
  not_equal: comparison(
    NOT_EQUAL,
    (x, y) => x !== y,
    (x, y) => x !== y,
  ),
  maximum: extreme("The greater operand, or NaN if either is.", GREATER_EQUAL, greater, (x: number, y: number) =>
    x > y || Number.isNaN(x) ? x : y,
  ),
  minimum: extreme("The lesser operand, or NaN if either is.", LESS_EQUAL, lesser, (x: number, y: number) =>
    x < y || Number.isNaN(x) ? x : y,
  ),
  fmax: extreme(
    "The greater operand, ignoring NaN.",
    GREATER_EQUAL,
    greater,
    (x: number, y: number) => (x >= y || Number.isNaN(y) ? x : y),
    true,
  ),
  fmin: extreme(
    "The lesser operand, ignoring NaN.",
    LESS_EQUAL,
    lesser,
    (x: number, y: number) => (x <= y || Number.isNaN(y) ? x : y),
    true,
  ),
  logical_and: logical(
    "Whether both operands are true.",
    true,
    (x: number, y: number) => x & y,
    (x, y) => (isTrue(x) ? y : x),
  ),
  logical_or: logical(
    "Whether either operand is true.",
    false,
    (x: number, y: number) => x | y,
    (x, y) => (isTrue(x) ? x : y),
  ),
  logical_xor: logical(
    "Whether just one operand is true.",
    false,
    (x: number, y: number) => x ^ y,
    (x, y) => isTrue(x) !== isTrue(y),
  ),
  bitwise_and: bitwise("The bits that both operands have.", -1, (x: number, y: number) => x & y, byOperator(AND)),
  bitwise_or: bitwise("The bits that either operand has.", 0, (x: number, y: number) => x | y, byOperator(OR)),
  bitwise_xor: bitwise("The bits that just one operand has.", 0, (x: number, y: number) => x ^ y, byOperator(XOR)),
  left_shift: {
    doc: "The bits of the first operand, moved up.",
    int: (x: number, y: number) => (y >>> 0 < 32 ? x << y : 0),
    words: [
      (x: number, _: number, y: number, far: number) => (far === 0 && y >>> 0 < 32 ? x << y : 0),
      (x: number, high: number, y: number, far: number) =>
        far !== 0 || y >>> 0 > 63 ? 0 : y > 31 ? x << y : (high << y) | ((x >>> 1) >>> (31 - y)),
    ],
    object: byOperator(LEFT_SHIFT),
  },
  right_shift: {
    doc: "The bits of the first operand, moved down.",
    int: (x: number, y: number) => (y >>> 0 > 31 ? (x < 0 ? -1 : 0) : x < 0 ? x >> y : x >>> y),
    wide: (x: Int, y: Int) => (y < 0 || y > 63 ? (x < 0 ? -1 : 0) : shiftRight(x, y)),
    object: byOperator(RIGHT_SHIFT),
  },
};

export const unaryLogic: Operations = {
  logical_not: logical(
    "Whether the operand is false.",
    undefined,
    (x: number) => x ^ 1,
    (x) => !isTrue(x),
  ),
  invert: {
    doc: "The operand with each bit flipped.",
    bool: (x: number) => x ^ 1,
    int: (x: number) => ~x,
    words: [(x: number) => ~x, (_: number, high: number) => ~high],
    object: (x) => unaryOperation("unary ~", x),
  },
  bitwise_count: {
    doc: "How many bits are set in the absolute value.",
    gives: () => UINT8,
    int: countBits,
    wide: countBits,
  },
  isnan: classifier("Whether the operand is NaN.", false, (x) => Number.isNaN(x), complex.hasNaN),
  isinf: classifier(
    "Whether the operand is infinite.",
    false,
    (x: number) => Math.abs(x) === Infinity,
    (z: PyComplex) => Math.abs(z.real) === Infinity || Math.abs(z.imaginary) === Infinity,
  ),
  isfinite: classifier(
    "Whether the operand is neither infinite nor NaN.",
    true,
    (x: number) => x - x === 0,
    (z: PyComplex) => Number.isFinite(z.real) && Number.isFinite(z.imaginary),
  ),
};
