/** The operators of an exact `long` that is held as an object, without the detour through its methods. */
import { fastSlots, type MethodTable } from "../../../runtime/define/methods.ts";
import { hashWord } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import * as binary from "../../../runtime/operators/binary.ts";
import { COMPARISONS, type Comparison, richCompare } from "../../../runtime/operators/compare.ts";
import { orderNumbers } from "../../../types/number-operators.ts";
import { exactInteger, LongType, PyLong } from "./long.ts";
import * as operators from "./operators.ts";

type Slots = Record<`op$${string}`, (this: PyLong, other: Value) => Value>;

/** `long`, seen as the type of its instances that are objects. */
const boxedLongs = {
  instanceCache: LongType.instanceCache,
  unwrap: (value: Value) => (value instanceof PyLong ? value : undefined),
};

function arithmetic(operator: binary.BinaryOperator, apply: (left: Value, right: Value) => Value): Slots {
  const slot = (general: typeof binary.binaryOperation) =>
    function (this: PyLong, other: Value): Value {
      return exactInteger(other) === undefined || other === 0 ? general(operator, this, other) : apply(this, other);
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
  ...arithmetic(binary.ADD, operators.add),
  ...arithmetic(binary.SUBTRACT, operators.subtract),
  ...arithmetic(binary.MULTIPLY, operators.multiply),
  ...arithmetic(operators.DIVIDE, operators.floorDivide),
  ...arithmetic(binary.FLOOR_DIVIDE, operators.floorDivide),
  ...arithmetic(binary.MODULO, operators.modulo),
  ...arithmetic(binary.LEFT_SHIFT, operators.leftShift),
  ...arithmetic(binary.RIGHT_SHIFT, operators.rightShift),
  ...arithmetic(binary.AND, operators.bitAnd),
  ...arithmetic(binary.OR, operators.bitOr),
  ...arithmetic(binary.XOR, operators.bitXor),
  ...Object.assign({}, ...COMPARISONS.map(comparison)),
});
