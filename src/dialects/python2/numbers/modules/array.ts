import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { arity } from "../../../../modules/arguments.ts";
import { ArrayType, PyArray } from "../../../../modules/array/array.ts";
import { arrayMethods, arrayModule as shared } from "../../../../modules/array/module.ts";
import {
  ArrayIteratorType,
  deleteItem,
  findItem,
  getItem,
  sequenceTables,
  setItem,
} from "../../../../modules/array/sequence.ts";
import { action } from "../../../../modules/members.ts";
import { callMethod, findAttribute } from "../../../../runtime/attributes/get.ts";
import { repr } from "../../../../runtime/conversions.ts";
import { methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import type { PyDict } from "../../../../runtime/dict.ts";
import { newError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { EOFErrorType, ValueErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import { classFor, ObjectType, type PyType } from "../../../../runtime/type.ts";
import { None, PyList, type PyTuple, strValue, tupleOf, typeName, typeOf } from "../../../../runtime/values.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { sliceBetween, sliceMember } from "../../containers/sequences.ts";
import { byteStringValue, isUnicode, unicodeOf } from "../../text/unicode.ts";
import { reword } from "../../wording.ts";
import { itemTypeFor } from "./array-items.ts";
import { readableBytes } from "./struct.ts";

function createArray(cls: PyType, { items }: PyTuple, keywords: PyDict): Value {
  if (cls === ArrayType && keywords.size > 0) throw typeError("array.array() does not take keyword arguments");
  if (items.length < 1 || items.length > 2) throw typeError(arity("array", 1, 2)(items.length));
  const code = strValue(items[0]);
  if (code?.length !== 1) {
    throw typeError(
      `array() argument 1 or typecode must be char (string or ascii-unicode with length 1), not ${typeName(items[0])}`,
    );
  }
  const itemType = itemTypeFor(code);
  if (itemType === undefined) throw valueError("bad typecode (must be c, b, B, u, h, H, i, I, l, L, f or d)");
  const array = new (classFor(cls, PyArray))(itemType);
  if (items.length === 2) fill(array, items[1]);
  return array;
}

function fill(array: PyArray, initial: Value): void {
  const packed = byteStringValue(initial);
  if (packed !== undefined) array.addBytes(latin1Bytes(packed));
  else array.extend(initial instanceof PyArray ? new PyList(initial.toItems()) : initial);
}

function textOf(array: PyArray): Value {
  return array.itemType.isText ? unicodeOf(array.toItems().map(strValue).join("")) : textOfUnits(array.data);
}

function describe(array: PyArray): string {
  const { code } = array.itemType;
  if (array.length === 0) return `array('${code}')`;
  return `array('${code}', ${repr("cu".includes(code) ? textOf(array) : new PyList(array.toItems()))})`;
}

function ofUnicode(array: PyArray, method: string): PyArray {
  if (!array.itemType.isText) throw valueError(`${method}() may only be called on type 'u' arrays`);
  return array;
}

function checkedFile(file: Value, subject: string): Value {
  if (typeOf(file).mro.some((type) => !type.isHeap && type.name === "file")) return file;
  throw typeError(`${subject} must be open file`);
}

function addString(array: PyArray, string: Value): void {
  const data = readableBytes(string);
  if (data === undefined)
    throw typeError(`fromstring() argument 1 must be string or read-only buffer, not ${typeName(string)}`);
  if (string === array) throw valueError("array.fromstring(x): x cannot be self");
  array.addBytes(data);
}

function addFromFile(array: PyArray, file: Value, count: Value): void {
  const size = Math.max(sizeArgument(count), 0) * array.itemSize;
  const data = latin1Bytes(strValue(callMethod(checkedFile(file, "arg1"), "read", size)) ?? "");
  array.addBytes(data.subarray(0, data.length - (data.length % array.itemSize)));
  if (data.length < size) throw newError(EOFErrorType, "not enough items in file");
}

const arrayChanges = methods(ArrayType, () => {
  const fromfile = action("f, n, /", "Adds n items from a file.", addFromFile);
  const tofile = action<PyArray>("f, /", "Writes the bytes of the items to a file.", (array, file) =>
    callMethod(checkedFile(file, "arg"), "write", textOfUnits(array.data)),
  );
  return {
    __new__: { signature: "*args, **kwargs", create: createArray },
    __repr__: { call: describe },
    __reduce__: {
      doc: "What pickle needs to rebuild the array.",
      call: (array) =>
        tupleOf([
          array.type,
          tupleOf([array.itemType.code, new PyList(array.toItems())]),
          findAttribute(array, "__dict__") ?? None,
        ]),
    },
    __getslice__: sliceMember<PyArray>("i, j, /", "The items from i up to j.", (array, low, high) =>
      getItem(array, sliceBetween(low, high)),
    ),
    __setslice__: sliceMember<PyArray>("i, j, y, /", "Replaces the items from i up to j.", (array, low, high, items) =>
      setItem(array, sliceBetween(low, high), items),
    ),
    __delslice__: sliceMember<PyArray>("i, j, /", "Removes the items from i up to j.", (array, low, high) =>
      deleteItem(array, sliceBetween(low, high)),
    ),
    fromstring: action("string, /", "Adds the items that are packed in a string.", addString),
    index: {
      signature: "x, /",
      doc: "Where a value first occurs. Raises ValueError if it does not.",
      call(array, value) {
        const position = findItem(array, value);
        if (position < 0) throw valueError("array.index(x): x not in list");
        return position;
      },
    },
    tostring: { doc: "The bytes of the items.", call: (array) => textOfUnits(array.data) },
    fromunicode: action("ustr, /", "Adds the characters of a unicode string.", (array, text) => {
      if (!isUnicode(text)) throw typeError(`fromunicode() argument 1 must be unicode, not ${typeName(text)}`);
      ofUnicode(array, "fromunicode").extend(text);
    }),
    tounicode: { doc: "A unicode string of the characters.", call: (array) => textOf(ofUnicode(array, "tounicode")) },
    fromfile,
    tofile,
    read: fromfile,
    write: tofile,
  };
});

export const arrayModule: NativeModule = {
  name: "array",
  doc: shared.doc,
  tables: [
    arrayMethods,
    ...sequenceTables,
    arrayChanges,
    withoutMembers(
      ArrayType,
      "clear",
      "frombytes",
      "tobytes",
      "__reduce_ex__",
      "__class_getitem__",
      "__buffer__",
      "__release_buffer__",
    ),
    withoutMembers(ArrayIteratorType, "__reduce__", "__setstate__", "__length_hint__"),
  ],
  values() {
    ArrayIteratorType.module = ObjectType.module;
    reword(
      [ValueErrorType, /^(array\.\w+\(x\): x not in) array$/, "$1 list"],
      [ValueErrorType, /^bytes (length not a multiple of item size)$/, "string $1"],
    );
    return { array: ArrayType, ArrayType };
  },
};
