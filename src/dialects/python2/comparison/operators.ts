/** The six comparison operators: the rich methods, then `__cmp__` and `__coerce__`, then the default order. */

import type { OperatorSlot, Value } from "../../../runtime/object.ts";
import { type Comparison, EQUAL, NOT_EQUAL } from "../../../runtime/operators/compare.ts";
import { specialMethod } from "../../../runtime/special.ts";
import type { PyType } from "../../../runtime/type.ts";
import { None, NotImplemented, typeOf } from "../../../runtime/values.ts";
import { orderNumbers } from "../../../types/number-operators.ts";
import { exactInteger } from "../numbers/long.ts";
import { isAbsent } from "../objects/old/dispatch.ts";
import { isOldClass, isOldInstance, type OldClass } from "../objects/old-classes.ts";
import { abilitiesOf, abilitiesOfType } from "./abilities.ts";
import { askInstance, orderAlike, orderThreeWays, reversed } from "./cmp.ts";
import { orderByDefault } from "./default-order.ts";
import { askBothSlots, askLeft, goesFirst } from "./rich.ts";

function isEquality(operator: Comparison): boolean {
  return operator === EQUAL || operator === NOT_EQUAL;
}

function byDefault(operator: Comparison, left: Value, right: Value): boolean {
  return isEquality(operator) ? (left === right) === (operator === EQUAL) : operator.holds(orderByDefault(left, right));
}

/** `hasDeclined` means that the left operand's method, which is the first to be asked, has been. */
function runProtocol(operator: Comparison, left: Value, right: Value, hasDeclined: boolean): Value {
  const ofLeft = abilitiesOf(left);
  const isSameType = typeOf(left) === typeOf(right);
  const ofRight = isSameType ? ofLeft : abilitiesOf(right);
  const startsAlone = isSameType && ofLeft.rich !== "instance";
  if (startsAlone) {
    const result = askLeft(operator, left, right, ofLeft.rich, ofLeft.rich, hasDeclined);
    if (result !== NotImplemented) return result;
    const order = orderAlike(left, right, ofLeft, ofLeft);
    if (order !== undefined) return operator.holds(order);
  }
  const result = askBothSlots(operator, left, right, ofLeft.rich, ofRight.rich, hasDeclined && !startsAlone);
  if (result !== NotImplemented) return result;
  // No built-in type can be coerced to None's, or has a `__cmp__` in common with it.
  const isHopeless = (left === None || right === None) && !typeOf(left).isHeap && !typeOf(right).isHeap;
  const order = isHopeless ? undefined : orderThreeWays(left, right, ofLeft, ofRight);
  return order === undefined ? byDefault(operator, left, right) : operator.holds(order);
}

function isPlain(value: Value): boolean {
  return typeof value !== "object" || value === None;
}

export function compareByProtocol(operator: Comparison, left: Value, right: Value): Value {
  const a = exactInteger(left);
  const b = exactInteger(right);
  if (a !== undefined && b !== undefined) return operator.holds(orderNumbers(a, b));
  const areUnrelated =
    typeof left === "string"
      ? typeof right !== "string"
      : left === None
        ? right !== None
        : right === None || typeof right === "string";
  if (areUnrelated && isPlain(left) && isPlain(right) && isEquality(operator)) return operator === NOT_EQUAL;
  return runProtocol(operator, left, right, false);
}

/** For a type that has no way to compare but by identity. */
function identitySlot(type: PyType, operator: Comparison): OperatorSlot {
  const isCoerced = type.lookup("__coerce__") !== undefined;
  return function (right) {
    const isMute = !isCoerced && (isPlain(right) || typeOf(right) === type);
    return isMute ? (this === right) === (operator === EQUAL) : runProtocol(operator, this, right, false);
  };
}

function lacksRichMethods(cls: OldClass, { method, reflected }: Comparison): boolean {
  return isAbsent(cls, method) && isAbsent(cls, reflected) && isAbsent(cls, "__coerce__");
}

/** For an old-style class that has no rich method for the operator, and no `__coerce__`. */
function threeWaySlot(cls: OldClass, operator: Comparison): OperatorSlot {
  const isMute = isAbsent(cls, "__cmp__");
  const isSilent = (other: OldClass): boolean => lacksRichMethods(other, operator) && isAbsent(other, "__cmp__");
  return function (right) {
    const isAlike = isOldInstance(right) && right.dict === undefined && (right.type === cls || isSilent(right.type));
    if (this.dict !== undefined || !(isAlike || isPlain(right))) return runProtocol(operator, this, right, false);
    const order = isMute ? undefined : (askInstance(this, right) ?? reversed(askInstance(right, this)));
    return order === undefined ? byDefault(operator, this, right) : operator.holds(order);
  };
}

export function comparisonSlot(type: PyType, operator: Comparison): OperatorSlot {
  const abilities = abilitiesOfType(type);
  if (isOldClass(type) && lacksRichMethods(type, operator)) return threeWaySlot(type, operator);
  const method = specialMethod(type, operator.method);
  if (method === undefined && abilities.threeWay === "none" && isEquality(operator))
    return identitySlot(type, operator);
  if (method === undefined) {
    return function (right) {
      const isDirect = abilities.rich === "none" && typeOf(right) === type;
      const order = isDirect ? orderAlike(this, right, abilities, abilities) : undefined;
      return order === undefined ? compareByProtocol(operator, this, right) : operator.holds(order);
    };
  }
  return function (right) {
    if (type.subclasses.length > 0 && goesFirst(right, this)) return runProtocol(operator, this, right, false);
    const result = method.call(this, right);
    return result === NotImplemented ? runProtocol(operator, this, right, true) : result;
  };
}
