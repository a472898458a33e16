/** `isinstance` and `issubclass`, for both kinds of class. */
import { isTrue } from "../../../runtime/conversions.ts";
import { enterNested, leaveNested } from "../../../runtime/limits.ts";
import type { Value } from "../../../runtime/object.ts";
import { callSpecial } from "../../../runtime/special.ts";
import { PyType } from "../../../runtime/type.ts";
import { PyTuple } from "../../../runtime/values.ts";
import * as shared from "../../../types/type/instance-checks.ts";
import { isOldClass } from "./old-classes.ts";

/** An old-style class does not derive from `object`, although its instances are objects. */
export function isSubclassByDefault(derived: Value, cls: Value): boolean {
  if (isOldClass(derived) && cls instanceof PyType) return derived.mro.includes(cls);
  return shared.isSubclassByDefault(derived, cls);
}

export function isInstance(value: Value, classInfo: Value): boolean {
  return isOldClass(classInfo) ? shared.isInstanceByDefault(value, classInfo) : shared.isInstance(value, classInfo);
}

export function isSubclass(cls: Value, classInfo: Value): boolean {
  if (classInfo instanceof PyTuple) {
    enterNested("in __subclasscheck__");
    try {
      return classInfo.items.some((choice) => isSubclass(cls, choice));
    } finally {
      leaveNested();
    }
  }
  const verdict = callSpecial(classInfo, "__subclasscheck__", cls);
  return verdict === undefined ? isSubclassByDefault(cls, classInfo) : isTrue(verdict);
}
