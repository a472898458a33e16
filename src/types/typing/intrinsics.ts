/** What type parameter lists and `type` statements call. */
import { findAttribute } from "../../runtime/attributes/get.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { callee } from "../../runtime/special.ts";
import { EMPTY_TUPLE, None, PyTuple, tupleOf } from "../../runtime/values.ts";
import { PyTypeAlias } from "../alias/layouts.ts";
import { GenericType, PyParamSpec, PyTypeVar, PyTypeVarTuple } from "./layouts.ts";
import { callTyping, unpacked } from "./library.ts";

const LAYOUTS = { TypeVar: PyTypeVar, ParamSpec: PyParamSpec, TypeVarTuple: PyTypeVarTuple };

/** Calls a Python function when its value is first wanted, and again only if it raised. */
function lazily(compute: Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= callee(compute).call();
    return value;
  };
}

export function makeTypeParameter(
  kind: keyof typeof LAYOUTS,
  name: string,
  lazyBound: Value | undefined,
  boundIsConstraints: boolean,
  lazyDefault: Value | undefined,
): Value {
  const parameter = new LAYOUTS[kind](name);
  parameter.infersVariance = true;
  if (lazyBound !== undefined) parameter[boundIsConstraints ? "constraints" : "bound"] = lazily(lazyBound);
  if (lazyDefault !== undefined) parameter.fallback = lazily(lazyDefault);
  return parameter;
}

/** `parameters` is a tuple or None. */
export function makeTypeAlias(name: string, parameters: Value, lazyValue: Value): Value {
  const module = findAttribute(lazyValue, "__module__") ?? None;
  return new PyTypeAlias(name, parameters instanceof PyTuple ? parameters : EMPTY_TUPLE, lazily(lazyValue), module);
}

/** Type parameters as they are written in a subscript, with each variadic one starred. */
export function asArguments(parameters: Value): PyTuple {
  return tupleOf(
    collect(parameters).map((parameter) => (parameter instanceof PyTypeVarTuple ? unpacked(parameter) : parameter)),
  );
}

/** The `Generic[...]` that a class with type parameters gains as its last base. */
export function genericBase(parameters: Value): Value {
  return callTyping("_GenericAlias", GenericType, asArguments(parameters));
}
