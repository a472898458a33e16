/** `isinstance` and `issubclass`. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { hooksOf } from "../../runtime/attributes/hooks.ts";
import { isTrue } from "../../runtime/conversions.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { enterNested, leaveNested } from "../../runtime/limits.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { PyType, TypeType } from "../../runtime/type.ts";
import { PyTuple, typeOf } from "../../runtime/values.ts";
import { PyUnion } from "../alias/layouts.ts";

function anyNested(choices: readonly Value[], where: string, test: (choice: Value) => boolean): boolean {
  enterNested(where);
  try {
    return choices.some(test);
  } finally {
    leaveNested();
  }
}

/** Any object with a tuple of `__bases__` may pose as a class. */
function posedBases(cls: Value): readonly Value[] | undefined {
  const bases = findAttribute(cls, "__bases__");
  return bases instanceof PyTuple ? bases.items : undefined;
}

function posesAsSubclass(derived: Value, cls: Value): boolean {
  return (
    derived === cls || anyNested(posedBases(derived) ?? [], "in __issubclass__", (base) => posesAsSubclass(base, cls))
  );
}

function claimsClass(value: Value, cls: PyType): boolean {
  if (typeof value !== "object" || hooksOf(value.type).isCandid) return false;
  const claimed = findAttribute(value, "__class__");
  return claimed instanceof PyType && claimed.isSubtypeOf(cls);
}

/** `type.__instancecheck__`. */
export function isInstanceByDefault(value: Value, cls: Value): boolean {
  if (cls instanceof PyType) return typeOf(value).isSubtypeOf(cls) || claimsClass(value, cls);
  if (posedBases(cls) === undefined) throw typeError("isinstance() arg 2 must be a type, a tuple of types, or a union");
  const claimed = findAttribute(value, "__class__");
  return claimed !== undefined && posesAsSubclass(claimed, cls);
}

/** `type.__subclasscheck__`. */
export function isSubclassByDefault(derived: Value, cls: Value): boolean {
  if (derived instanceof PyType && cls instanceof PyType) return derived.isSubtypeOf(cls);
  if (posedBases(derived) === undefined) throw typeError("issubclass() arg 1 must be a class");
  if (posedBases(cls) === undefined) {
    throw typeError("issubclass() arg 2 must be a class, a tuple of classes, or a union");
  }
  return posesAsSubclass(derived, cls);
}

function isPlainClass(value: Value): value is PyType {
  return typeof value === "object" && value.type === TypeType;
}

function choicesIn(classInfo: Value): readonly Value[] | undefined {
  if (classInfo instanceof PyTuple) return classInfo.items;
  return classInfo instanceof PyUnion ? classInfo.args.items : undefined;
}

function isInstanceOfAny(value: Value, choices: readonly Value[]): boolean {
  for (let i = 0; i < choices.length; i++) {
    const choice = choices[i];
    if (!isPlainClass(choice)) {
      return anyNested(choices.slice(i), "in __instancecheck__", (nested) => isInstance(value, nested));
    }
    if (typeOf(value).isSubtypeOf(choice) || claimsClass(value, choice)) return true;
  }
  return false;
}

export function isInstance(value: Value, classInfo: Value): boolean {
  const type = typeOf(value);
  if (type === classInfo) return true;
  if (isPlainClass(classInfo)) return type.isSubtypeOf(classInfo) || claimsClass(value, classInfo);
  const choices = choicesIn(classInfo);
  if (choices !== undefined) return isInstanceOfAny(value, choices);
  const verdict = callSpecial(classInfo, "__instancecheck__", value);
  return verdict === undefined ? isInstanceByDefault(value, classInfo) : isTrue(verdict);
}

export function isSubclass(cls: Value, classInfo: Value): boolean {
  if (isPlainClass(classInfo)) return isSubclassByDefault(cls, classInfo);
  const choices = choicesIn(classInfo);
  if (choices !== undefined) return anyNested(choices, "in __subclasscheck__", (choice) => isSubclass(cls, choice));
  const verdict = callSpecial(classInfo, "__subclasscheck__", cls);
  return verdict === undefined ? isSubclassByDefault(cls, classInfo) : isTrue(verdict);
}
