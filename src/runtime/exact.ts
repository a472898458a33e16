/** Tests for the instances of a built-in type itself, whose behaviour no subclass has changed. */
import { DictType, PyDict } from "./dict.ts";
import type { Value } from "./object.ts";
import { FloatType, ListType, type PyFloat, type PyList, type PyTuple, TupleType } from "./values.ts";

export function isExactFloat(value: Value): value is PyFloat {
  return typeof value === "object" && value.type === FloatType;
}

export function isExactList(value: Value): value is PyList {
  return typeof value === "object" && value.type === ListType;
}

export function isExactTuple(value: Value): value is PyTuple {
  return typeof value === "object" && value.type === TupleType;
}

export function isExactDict(value: Value): value is PyDict {
  return value instanceof PyDict && value.type === DictType;
}
