/** The order of values that have nothing to say about each other: None, numbers, then by type name, then by address. */
import { identityOf } from "../../../runtime/hash.ts";
import type { Value } from "../../../runtime/object.ts";
import type { PyType } from "../../../runtime/type.ts";
import { None, typeOf } from "../../../runtime/values.ts";
import { isNumber } from "../numbers/coercion.ts";
import { isOldClass } from "../objects/old-classes.ts";
import { haveSameType } from "./abilities.ts";

/** The order in which CPython's executable holds these types. The classes that a program makes lie before them. */
const NUMBER_TYPES = ["bool", "instance", "complex", "float", "int", "long"];

function nameOf(type: PyType): string {
  return isOldClass(type) ? "instance" : type.displayName;
}

function placeOf(type: PyType): number {
  return type.isHeap && !isOldClass(type) ? -1 : NUMBER_TYPES.indexOf(nameOf(type));
}

export function orderByAddress(left: Value, right: Value): number {
  if (typeof left === "object" && typeof right === "object") return Math.sign(identityOf(left) - identityOf(right));
  // Small integers and constants are made before anything that a program makes.
  return Number(typeof left === "object") - Number(typeof right === "object");
}

export function orderByDefault(left: Value, right: Value): number {
  if (haveSameType(left, right)) return orderByAddress(left, right);
  if (left === None || right === None) return left === None ? -1 : 1;
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  const leftName = isNumber(left) ? "" : leftType.displayName;
  const rightName = isNumber(right) ? "" : rightType.displayName;
  if (leftName !== rightName) return leftName < rightName ? -1 : 1;
  return Math.sign(placeOf(leftType) - placeOf(rightType)) || orderByAddress(leftType, rightType);
}
