/** The operators of an exact `long` that is held as an object, without the detour through its methods. */
import { fastSlots, type MethodTable } from "../../../runtime/define/methods.ts";
import { hashWord } from "../../../runtime/hash.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import * as binary from "../../../runtime/operators/binary.ts";
import { COMPARISONS, type Comparison, richCompare } from "../../../runtime/operators/compare.ts";
import * as integers from "../../../types/int/arithmetic.ts";
import { orderNumbers } from "../../../types/number-operators.ts";
import { exactInteger, LongType, longOf, PyLong } from "./long.ts";
import { DIVIDE } from "./operators.ts";

type Slots = Record<`op$${string}`, (this: PyLong, other: Value) => Value>;

/** `long`, seen as the type of its instances that are objects. */
const boxedLongs = {
  instanceCache: LongType.instanceCache,
  unwrap: (value: Value) => (value instanceof PyLong ? value : undefined),
};

const anyOperand = (): boolean => true;
const isDivisor = (operand: Int): boolean => operand !== 0;
const isCount = (operand: Int): boolean => typeof operand === "number";

function arithmetic(
  operator: binary.BinaryOperator,
  apply: (a: Int, b: Int) => Int,
  accepts: (operand: Int) => boolean = anyOperand,
): Slots {
  const slot = (general: typeof binary.binaryOperation) =>
    function (this: PyLong, other: Value): Value {
      const operand = exactInteger(other);
      return operand !== undefined && accepts(operand)
        ? longOf(apply(this.value, operand))
        : general(operator, this, other);
    };
  return { [operator.slot]: slot(binary.binaryOperation), [operator.inPlaceSlot]: slot(binary.inPlaceOperation) };
}

function comparison(operator: Comparison): Slots {
  return {
    [operator.slot](this: PyLong, other: Value): Value {
      const operand = exactInteger(other);
      return operand === undefined
        ? richCompare(operator, this, other)
        : operator.holds(orderNumbers(this.value, operand));
    },
  };
}

export const longSlots: MethodTable = fastSlots(boxedLongs, {
  slotHash() {
    return hashWord(this.value);
  },
  slotTruth() {
    return this.value !== 0;
  },
  ...arithmetic(binary.ADD, integers.addInts),
  ...arithmetic(binary.SUBTRACT, integers.subtractInts),
  ...arithmetic(binary.MULTIPLY, integers.multiplyInts),
  ...arithmetic(DIVIDE, integers.floorDivideInts, isDivisor),
  ...arithmetic(binary.FLOOR_DIVIDE, integers.floorDivideInts, isDivisor),
  ...arithmetic(binary.MODULO, integers.moduloInts, isDivisor),
  ...arithmetic(binary.LEFT_SHIFT, integers.shiftLeft, isCount),
  ...arithmetic(binary.RIGHT_SHIFT, integers.shiftRight, isCount),
  ...arithmetic(binary.AND, integers.andInts),
  ...arithmetic(binary.OR, integers.orInts),
  ...arithmetic(binary.XOR, integers.xorInts),
  ...Object.assign({}, ...COMPARISONS.map(comparison)),
});
