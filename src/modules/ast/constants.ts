/** Constants, between the engine's tree and Python objects. */

import { isExactFloat, isExactTuple } from "../../runtime/exact.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import { collect } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { admit } from "../../runtime/strings.ts";
import { BytesType, Ellipsis, None, PyBytes, PyFloat, tupleOf, typeOf } from "../../runtime/values.ts";
import type { ConstantValue } from "../../syntax/tree.ts";
import { ComplexType, PyComplex } from "../../types/complex/complex.ts";
import { FrozenSetType, frozenSetOf } from "../../types/set/set.ts";

export function valueOfConstant(constant: ConstantValue): Value {
  switch (constant.kind) {
    case "none":
      return None;
    case "ellipsis":
      return Ellipsis;
    case "float":
      return new PyFloat(constant.value);
    case "imaginary":
      return new PyComplex(constant.real ?? 0, constant.value);
    case "bytes":
      return new PyBytes(constant.value);
    case "str":
      return admit(constant.value);
    case "tuple":
      return tupleOf(constant.items.map(valueOfConstant));
    case "frozenset":
      return frozenSetOf(constant.items.map(valueOfConstant));
    default:
      return constant.value;
  }
}

export function constantOfValue(value: Value): ConstantValue {
  if (typeof value === "string") return { kind: "str", value };
  if (typeof value === "boolean") return { kind: "bool", value };
  if (typeof value !== "object") return { kind: "int", value };
  if (value === None) return { kind: "none" };
  if (value === Ellipsis) return { kind: "ellipsis" };
  if (isExactFloat(value)) return { kind: "float", value: value.value };
  if (isExactTuple(value)) return { kind: "tuple", items: value.items.map(constantOfValue) };
  if (value.type === FrozenSetType) return { kind: "frozenset", items: collect(value).map(constantOfValue) };
  if (value instanceof PyBytes && value.type === BytesType) return { kind: "bytes", value: value.data };
  if (value instanceof PyComplex && value.type === ComplexType) {
    return { kind: "imaginary", value: value.imaginary, real: value.real };
  }
  throw typeError(`got an invalid type in Constant: ${typeOf(value).name}`);
}
