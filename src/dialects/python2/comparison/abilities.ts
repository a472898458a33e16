/** Which of CPython's comparison slots a value's type would have. They decide which methods are called, and how often. */
import { MethodDescriptor } from "../../../runtime/define/descriptors.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { COMPARISONS } from "../../../runtime/operators/compare.ts";
import type { PyType } from "../../../runtime/type.ts";
import { typeOf } from "../../../runtime/values.ts";
import { isOldClass } from "../objects/old-classes.ts";

/** Where a slot comes from: nowhere, a built-in type, the methods of a new-style class, or an old-style instance. */
export type Origin = "none" | "native" | "class" | "instance";

export interface Abilities {
  readonly rich: Origin;
  readonly threeWay: Origin;
  /** A built-in type's `__cmp__`. */
  readonly nativeCompare: MethodDescriptor | undefined;
}

const OLD_INSTANCE: Abilities = { rich: "instance", threeWay: "instance", nativeCompare: undefined };
const ofNativeTypes = new Map<PyType, Abilities>();

function originOf(method: Value | undefined): Origin {
  if (method === undefined) return "none";
  return method instanceof MethodDescriptor ? "native" : "class";
}

function examine(type: PyType): Abilities {
  let rich: Origin = "none";
  for (let i = 0; i < COMPARISONS.length && rich !== "class"; i++) {
    const origin = originOf(type.lookup(COMPARISONS[i].method));
    if (origin !== "none") rich = origin;
  }
  const method = type.lookup("__cmp__");
  return { rich, threeWay: originOf(method), nativeCompare: method instanceof MethodDescriptor ? method : undefined };
}

export function abilitiesOfType(type: PyType): Abilities {
  if (isOldClass(type)) return OLD_INSTANCE;
  if (type.isHeap) return examine(type);
  let abilities = ofNativeTypes.get(type);
  if (abilities === undefined) {
    abilities = examine(type);
    ofNativeTypes.set(type, abilities);
  }
  return abilities;
}

export function abilitiesOf(value: Value): Abilities {
  return abilitiesOfType(typeOf(value));
}

/** The built-in `__cmp__` that both have, if there is one. */
export function sharedCompare(left: Abilities, right: Abilities): PyObject | undefined {
  return left.nativeCompare?.body === right.nativeCompare?.body ? left.nativeCompare : undefined;
}

/** To CPython all old-style instances are of one type. */
export function haveSameType(left: Value, right: Value): boolean {
  const leftType = typeOf(left);
  const rightType = typeOf(right);
  return leftType === rightType || (isOldClass(leftType) && isOldClass(rightType));
}
