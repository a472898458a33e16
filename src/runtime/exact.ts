/**
 * Tests for the instances of a built-in type itself, whose behaviour no subclass has changed. Every caller shares their
 * inline caches, so `instanceof` comes first and keeps other classes out of those.
 */
import { DictType, PyDict } from "./dict.ts";
import type { Value } from "./object.ts";
import { FloatType, ListType, PyFloat, PyList, PyTuple, TupleType } from "./values.ts";

export function isExactFloat(value: Value): value is PyFloat {
  return value instanceof PyFloat && value.type === FloatType;
}

export function isExactList(value: Value): value is PyList {
  return value instanceof PyList && value.type === ListType;
}

export function isExactTuple(value: Value): value is PyTuple {
  return value instanceof PyTuple && value.type === TupleType;
}

export function isExactDict(value: Value): value is PyDict {
  return value instanceof PyDict && value.type === DictType;
}
