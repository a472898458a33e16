/** Making arrays, and taking them apart for pickle. */

import { decodeBytes } from "../../codecs/codecs.ts";
import { findAttribute } from "../../runtime/attributes/get.ts";
import type { PyDict } from "../../runtime/dict.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { DeprecationWarningType } from "../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { classFor, PyType } from "../../runtime/type.ts";
import { intValue, None, PyBytes, PyList, type PyTuple, strValue, tupleOf, typeName } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { PyByteArray } from "../../types/bytearray/bytearray.ts";
import { givenName } from "../../types/str/arguments.ts";
import { arity } from "../arguments.ts";
import { imported } from "../imported.ts";
import { ArrayType, PyArray } from "./array.ts";
import { findItemType, type ItemType } from "./item-types.ts";

/** The type codes by pickle's number for a way of storing items. Past the first two, each is little-endian and then big. */
const MACHINE_CODES = "BbHHhhIIiiQQqqffdduuww";

function typeCode(value: Value, subject: string): string {
  const code = strValue(value);
  if (code === undefined || strLength(code) !== 1)
    throw typeError(`${subject} must be a unicode character, not ${givenName(value)}`);
  return code;
}

function fill(array: PyArray, initial: Value): PyArray {
  const { code, isText } = array.itemType;
  const textKind =
    strValue(initial) !== undefined
      ? "str"
      : initial instanceof PyArray && initial.itemType.isText
        ? "unicode array"
        : undefined;
  if (textKind !== undefined && !isText)
    throw typeError(`cannot use a ${textKind} to initialize an array with typecode '${code}'`);
  if (initial instanceof PyBytes || initial instanceof PyByteArray) array.addBytes(initial.data);
  else
    array.extend(
      initial instanceof PyArray && initial.itemType !== array.itemType ? new PyList(initial.toItems()) : initial,
    );
  return array;
}

export function createArray(cls: PyType, { items }: PyTuple, keywords: PyDict): Value {
  if (keywords.size > 0 && cls.lookup("__init__") === ArrayType.lookup("__init__"))
    throw typeError("array.array() takes no keyword arguments");
  if (items.length < 1 || items.length > 2) throw typeError(arity("array", 1, 2)(items.length));
  const code = typeCode(items[0], "array() argument 1");
  if (code === "u") {
    interpreter.services.warn(
      DeprecationWarningType,
      "The 'u' type code is deprecated and will be removed in Python 3.16",
    );
  }
  const itemType = findItemType(code);
  if (itemType === undefined) throw valueError("bad typecode (must be b, B, u, h, H, i, I, l, L, q, Q, f or d)");
  const array = new (classFor(cls, PyArray))(itemType);
  return items.length === 2 ? fill(array, items[1]) : array;
}

function machineCodeOf({ code, isText }: ItemType): number {
  return MACHINE_CODES.indexOf(isText ? "w" : code.replace("l", "q").replace("L", "Q"));
}

export function reduceArray(array: PyArray, protocol: Value): Value {
  if (intValue(protocol) === undefined) throw typeError("__reduce_ex__ argument should be an integer");
  const { type, itemType } = array;
  const state = findAttribute(array, "__dict__") ?? None;
  if (toCInt(protocol) < 3) return tupleOf([type, tupleOf([itemType.code, new PyList(array.toItems())]), state]);
  const rebuild = imported("array", "_array_reconstructor");
  return tupleOf([
    rebuild,
    tupleOf([type, itemType.code, machineCodeOf(itemType), new PyBytes(array.data.slice())]),
    state,
  ]);
}

export function rebuildArray(cls: Value, typecode: Value, machineCode: Value, packed: Value): Value {
  const itemType = findItemType(typeCode(typecode, "_array_reconstructor() argument 2"));
  const machine = toCInt(machineCode);
  if (!(cls instanceof PyType)) throw typeError(`first argument must be a type object, not ${typeName(cls)}`);
  if (!cls.isSubtypeOf(ArrayType)) throw typeError(`${cls.displayName} is not a subtype of array.array`);
  if (itemType === undefined) throw valueError("second argument must be a valid type code");
  const storedType = findItemType(MACHINE_CODES[machine]);
  if (storedType === undefined) throw valueError("third argument must be a valid machine format code.");
  if (!(packed instanceof PyBytes)) throw typeError(`fourth argument should be bytes, not ${typeName(packed)}`);
  const isBigEndian = machine > 1 && machine % 2 === 1;
  const layout = classFor(cls, PyArray);
  if (storedType.code === "u")
    return fill(
      new layout(itemType),
      decodeBytes(packed.data, isBigEndian ? "utf-16-be" : "utf-16-le", "surrogatepass"),
    );
  const stored = new PyArray(storedType);
  stored.addBytes(packed.data);
  if (isBigEndian) stored.swapBytes();
  const keepsType = machineCodeOf(itemType) === machineCodeOf(storedType) || storedType.scalar.kind === "float";
  return fill(new layout(keepsType ? itemType : storedType), stored);
}
