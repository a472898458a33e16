/** What the ufuncs do with the items of an object array: what Python does. */
import { findAttribute } from "../../../runtime/attributes/get.ts";
import { attributeError, typeError } from "../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../runtime/object.ts";
import { type BinaryOperator, binaryOperation } from "../../../runtime/operators/binary.ts";
import { callee } from "../../../runtime/special.ts";
import { typeName } from "../../../runtime/values.ts";
import { fromLibrary } from "../core/errors.ts";
import type { ItemFunction } from "../core/items.ts";

export function byOperator(operator: BinaryOperator): ItemFunction {
  return (x, y) => binaryOperation(operator, x, y);
}

/** Most functions look for a method of their own name. */
export function byMethod(name: string): ItemFunction {
  return (x: Value, ...others: Value[]) => {
    const method = findAttribute(x, name);
    if (method !== undefined) return callee(method).call(...others);
    if (others.length > 0) throw attributeError(`'${typeName(x)}' object has no attribute '${name}'`);
    throw typeError(
      `loop of ufunc does not support argument 0 of type ${typeName(x)} which has no callable ${name} method`,
    );
  };
}

export function byLibrary(name: string): ItemFunction {
  return (...items) => fromLibrary("_objects", name).call(...items);
}
