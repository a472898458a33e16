/** Three-way comparison, by `__cmp__` and `__coerce__`. An order is -1, 0 or 1, or undefined if nobody knows. */

import { isTrue } from "../../../runtime/conversions.ts";
import type { Members } from "../../../runtime/define/methods.ts";
import { typeError } from "../../../runtime/exceptions/errors.ts";
import { enterNested, leaveNested } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { ask, EQUAL, GREATER, LESS, orderText } from "../../../runtime/operators/compare.ts";
import type { NativeType } from "../../../runtime/type.ts";
import { NotImplemented, typeName, typeOf } from "../../../runtime/values.ts";
import { orderNumbers } from "../../../types/number-operators.ts";
import { findInteger, toCLong } from "../arguments/integers.ts";
import { coerce } from "../numbers/coercion.ts";
import { exactInteger } from "../numbers/long.ts";
import { isOldInstance } from "../objects/old-classes.ts";
import { type Abilities, abilitiesOf, haveSameType, sharedCompare } from "./abilities.ts";
import { orderByAddress, orderByDefault } from "./default-order.ts";
import { askBothSlots } from "./rich.ts";

const QUESTIONS = [
  { operator: EQUAL, order: 0 },
  { operator: LESS, order: -1 },
  { operator: GREATER, order: 1 },
];

export function reversed(order: number | undefined): number | undefined {
  return order === undefined ? undefined : 0 - order;
}

function askClass(self: Value, other: Value): number | undefined {
  const result = ask("__cmp__", self, other);
  return result === NotImplemented ? undefined : orderNumbers(toCLong(result), 0);
}

export function askInstance(self: Value, other: Value): number | undefined {
  const result = isOldInstance(self) ? ask("__cmp__", self, other) : NotImplemented;
  if (result === NotImplemented) return undefined;
  const integer = findInteger(result);
  if (integer === undefined) throw typeError("comparison did not return an int");
  return orderNumbers(integer, 0);
}

function orderInstances(first: Value, second: Value): number | undefined {
  const [left, right] = coerce(first, second) ?? [first, second];
  if (!isOldInstance(left) && !isOldInstance(right)) return cmp(left, right);
  return askInstance(left, right) ?? reversed(askInstance(right, left));
}

function orderByClasses(left: Value, right: Value, ofLeft: Abilities, ofRight: Abilities): number {
  return (
    (ofLeft.threeWay === "class" ? askClass(left, right) : undefined) ??
    (ofRight.threeWay === "class" ? reversed(askClass(right, left)) : undefined) ??
    orderByAddress(left, right)
  );
}

/** For operands whose types have the very same slot. */
export function orderAlike(left: Value, right: Value, ofLeft: Abilities, ofRight: Abilities): number | undefined {
  if (ofLeft.threeWay !== ofRight.threeWay) return undefined;
  if (ofLeft.threeWay === "instance") return orderInstances(left, right);
  if (ofLeft.threeWay === "class") return orderByClasses(left, right, ofLeft, ofRight);
  const order = sharedCompare(ofLeft, ofRight)?.call(left, right);
  return typeof order === "number" ? order : undefined;
}

/** What is left to try when the rich methods have no answer, short of the default order. */
export function orderThreeWays(left: Value, right: Value, ofLeft: Abilities, ofRight: Abilities): number | undefined {
  if (ofLeft.threeWay === "instance" || ofRight.threeWay === "instance") return orderInstances(left, right);
  if (ofLeft.threeWay === "class" || ofRight.threeWay === "class") return orderByClasses(left, right, ofLeft, ofRight);
  const order = orderAlike(left, right, ofLeft, ofRight);
  const pair = order === undefined ? coerce(left, right) : undefined;
  return pair === undefined ? order : orderAlike(pair[0], pair[1], abilitiesOf(pair[0]), abilitiesOf(pair[1]));
}

function orderByRichMethods(left: Value, right: Value, ofLeft: Abilities, ofRight: Abilities): number | undefined {
  for (const { operator, order } of QUESTIONS) {
    const result = askBothSlots(operator, left, right, ofLeft.rich, ofRight.rich, false);
    if (result !== NotImplemented && isTrue(result)) return order;
  }
  return undefined;
}

/** What `cmp(left, right)` gives: -1, 0 or 1. */
export function cmp(left: Value, right: Value): number {
  if (typeof left === "number" && typeof right === "number") return left < right ? -1 : left > right ? 1 : 0;
  if (typeof left === "string" && typeof right === "string") return Math.sign(orderText(left, right));
  return left === right ? 0 : orderOthers(left, right);
}

function orderOthers(left: Value, right: Value): number {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a !== undefined && b !== undefined) return orderNumbers(a, b);
  const ofLeft = abilitiesOf(left);
  const ofRight = typeOf(left) === typeOf(right) ? ofLeft : abilitiesOf(right);
  enterNested("in cmp");
  try {
    return (
      (haveSameType(left, right) ? orderAlike(left, right, ofLeft, ofRight) : undefined) ??
      orderByRichMethods(left, right, ofLeft, ofRight) ??
      orderThreeWays(left, right, ofLeft, ofRight) ??
      orderByDefault(left, right)
    );
  } finally {
    leaveNested();
  }
}

/** The `__cmp__` of a built-in type. */
export function threeWayMember<Self>(
  type: NativeType<Self>,
  order: (left: Self, right: Self) => number,
): Members<Self> {
  const call = (self: Self, other: Value): Value => {
    const operand = type.unwrap(other);
    if (operand !== undefined) return order(self, operand);
    throw typeError(`${type.name}.__cmp__(x,y) requires y to be a '${type.name}', not a '${typeName(other)}'`);
  };
  return { __cmp__: { call } };
}
