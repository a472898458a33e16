/** What the patterns of a `match` statement ask of their subject. */

import { callMethod, findAttribute } from "../runtime/attributes/get.ts";
import { lengthOf, repr } from "../runtime/conversions.ts";
import { PyDict } from "../runtime/dict.ts";
import { isExactTuple } from "../runtime/exact.ts";
import { keyError, typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { getItem } from "../runtime/operators/items.ts";
import { ObjectType, PyType } from "../runtime/type.ts";
import { PyTuple, typeName, typeOf } from "../runtime/values.ts";
import { isInstance } from "../types/type/instance-checks.ts";
import { unpackIntoDict } from "./sequences.ts";

export function fitsSequence(subject: Value, count: number, hasStar: boolean): boolean {
  if (typeOf(subject).collectionKind !== "sequence") return false;
  if (hasStar) return count === 0 || lengthOf(subject) >= count;
  return lengthOf(subject) === count;
}

/** A negative position counts from the end, which the subject itself need not support. */
export function sequenceItem(subject: Value, position: number): Value {
  return getItem(subject, position < 0 ? lengthOf(subject) + position : position);
}

export function fitsMapping(subject: Value, keyCount: number): boolean {
  return typeOf(subject).collectionKind === "mapping" && (keyCount === 0 || lengthOf(subject) >= keyCount);
}

/** The values of the keys, if the subject has them all. They are asked for with `get`, so that none is created. */
export function matchKeys(subject: Value, keys: PyTuple): PyTuple | undefined {
  const seen = new PyDict();
  const missing = new ObjectType.instanceClass();
  const values: Value[] = [];
  for (const key of keys.items) {
    if (seen.has(key)) throw valueError(`mapping pattern checks duplicate key (${repr(key)})`);
    seen.set(key, true);
    const value = callMethod(subject, "get", key, missing);
    if (value === missing) return undefined;
    values.push(value);
  }
  return new PyTuple(values);
}

export function dictWithout(subject: Value, keys: PyTuple): PyDict {
  const rest = new PyDict();
  unpackIntoDict(rest, subject);
  for (const key of keys.items) if (rest.delete(key) === undefined) throw keyError(key);
  return rest;
}

/** The attribute for each positional pattern. Undefined stands for the subject itself. */
function positionalNames(cls: PyType, count: number): readonly (Value | undefined)[] {
  if (count === 0) return [];
  const declared = findAttribute(cls, "__match_args__");
  if (declared !== undefined && !isExactTuple(declared)) {
    throw typeError(`${cls.displayName}.__match_args__ must be a tuple (got ${typeName(declared)})`);
  }
  const names = declared?.items ?? (cls.matchesSelf ? [undefined] : []);
  if (names.length >= count) return names.slice(0, count);
  throw typeError(
    `${cls.displayName}() accepts ${names.length} positional sub-pattern${names.length === 1 ? "" : "s"} (${count} given)`,
  );
}

/** The attributes that a class pattern goes on to match, if the subject is an instance and has them all. */
export function matchClass(
  subject: Value,
  cls: Value,
  positionalCount: number,
  keywords: readonly string[],
): PyTuple | undefined {
  if (!(cls instanceof PyType)) throw typeError("called match pattern must be a class");
  if (!isInstance(subject, cls)) return undefined;
  const names = [...positionalNames(cls, positionalCount), ...keywords];
  const values: Value[] = [];
  for (const [index, name] of names.entries()) {
    if (name !== undefined && typeof name !== "string")
      throw typeError(`__match_args__ elements must be strings (got ${typeName(name)})`);
    if (name !== undefined && names.indexOf(name) < index)
      throw typeError(`${cls.displayName}() got multiple sub-patterns for attribute ${repr(name)}`);
    const value = name === undefined ? subject : findAttribute(subject, name);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return new PyTuple(values);
}
