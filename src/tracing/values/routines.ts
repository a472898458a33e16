/** Looking at functions, methods and classes. */

import { FunctionType, PyFunction } from "../../runtime/calls/function.ts";
import { BuiltinCallable, BuiltinFunction, BuiltinFunctionType } from "../../runtime/define/builtin-function.ts";
import { MethodDescriptor } from "../../runtime/define/descriptors.ts";
import { MethodType, PyMethod } from "../../runtime/special.ts";
import { PyType } from "../../runtime/type.ts";
import type { Maybe } from "./inspect.ts";

/** A function, a method or a class. */
export function isRoutine(value: Maybe): boolean {
  if (typeof value !== "object") return false;
  const { type } = value;
  return (
    type === FunctionType ||
    type === MethodType ||
    type === BuiltinFunctionType ||
    type.isMetatype ||
    type.name === "classobj"
  );
}

/** A method together with its object, which is made anew each time that it is mentioned. */
export function isBoundMethod(value: Maybe): boolean {
  return value instanceof PyMethod || (value instanceof BuiltinCallable && !(value instanceof BuiltinFunction));
}

/** The function in a bound method, and any other value as it is. */
export function unbound(value: Maybe): Maybe {
  return value instanceof PyMethod ? value.target : value;
}

/** The name of a function or method that is not written in Python. */
export function nativeName(value: Maybe): string | undefined {
  if (value instanceof PyType) return value.isHeap ? undefined : value.name;
  return value instanceof BuiltinCallable || value instanceof MethodDescriptor ? value.builtin.name : undefined;
}

export function routineName(value: Maybe): string | undefined {
  const target = unbound(value);
  if (target instanceof PyFunction) return target.code.unit.name;
  return target instanceof PyType ? target.name : nativeName(target);
}
