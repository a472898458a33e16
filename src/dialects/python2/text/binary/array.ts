/** 2.7's `array`, which has a type code for the bytes of a `str`, and gives the widest unsigned items as `long`. */
import { ArrayType, PyArray } from "../../../../modules/array/array.ts";
import { findItemType, type ItemType } from "../../../../modules/array/item-types.ts";
import { action, locate, arrayModule as sharedModule } from "../../../../modules/array/module.ts";
import { callMethod, findAttribute } from "../../../../runtime/attributes/get.ts";
import { repr } from "../../../../runtime/conversions.ts";
import { methods, withoutMembers } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import type { PyDict } from "../../../../runtime/dict.ts";
import { newError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { EOFErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import { deleteItem, getItem, setItem } from "../../../../runtime/operators/items.ts";
import { classFor, type PyType } from "../../../../runtime/type.ts";
import { intValue, None, PyList, PySlice, PyTuple, strValue } from "../../../../runtime/values.ts";
import { givenName, ownText } from "../../../../types/str/arguments.ts";
import { longOf } from "../../numbers/long.ts";
import { countArgument } from "../arguments.ts";
import { fromBytes2, toBytes2 } from "../bytes.ts";
import { bytesArgument, toCharacters } from "../coercion.ts";
import { byteStringValue, isUnicode, unicodeOf } from "../unicode.ts";

function byteOf(value: Value): number {
  const bytes = byteStringValue(value);
  if (bytes?.length !== 1) throw typeError("array item must be char");
  return bytes.charCodeAt(0);
}

function adapted(code: string, shared: ItemType): ItemType {
  const reading = (wrap: (item: Value) => Value): ItemType["scalar"] => ({
    ...shared.scalar,
    read: (fields, position, isLittle) => wrap(shared.scalar.read(fields, position, isLittle)),
  });
  if (code === "c")
    return { code, scalar: reading((item) => String.fromCharCode(Number(item))), isText: false, toNumber: byteOf };
  if (code === "u") {
    const toNumber = (value: Value) => shared.toNumber(isUnicode(value) ? value : None);
    return { ...shared, scalar: reading((item) => unicodeOf(ownText(item))), toNumber };
  }
  if (shared.scalar.kind === "float") return shared;
  const scalar = "IL".includes(code) ? reading((item) => longOf(intValue(item) ?? 0)) : shared.scalar;
  return { ...shared, scalar, toNumber: (value) => shared.toNumber(intValue(value) ?? countArgument(value)) };
}

const itemTypes = new Map<string, ItemType>();

function itemTypeOf(given: Value): ItemType {
  const code = strValue(given);
  if (code?.length !== 1)
    throw typeError(
      `array() argument 1 or typecode must be char (string or ascii-unicode with length 1), not ${givenName(given)}`,
    );
  const shared = "qQw".includes(code) ? undefined : findItemType(code === "c" ? "B" : code);
  if (shared === undefined) throw valueError("bad typecode (must be c, b, B, u, h, H, i, I, l, L, f or d)");
  const itemType = itemTypes.get(code) ?? adapted(code, shared);
  itemTypes.set(code, itemType);
  return itemType;
}

function addString(array: PyArray, bytes: string): void {
  if (bytes.length % array.itemSize !== 0) throw valueError("string length not a multiple of item size");
  array.append(toBytes2(bytes));
}

function createArray(cls: PyType, { items }: PyTuple, keywords: PyDict): Value {
  if (keywords.size > 0 && cls === ArrayType) throw typeError("array.array() does not take keyword arguments");
  if (items.length === 0) throw typeError("array() takes at least 1 argument (0 given)");
  if (items.length > 2) throw typeError(`array() takes at most 2 arguments (${items.length} given)`);
  const [code, initial = ""] = items;
  const array = new (classFor(cls, PyArray))(itemTypeOf(code));
  const bytes = byteStringValue(initial);
  if (bytes !== undefined) addString(array, bytes);
  else array.extend(initial instanceof PyArray ? new PyList(initial.toItems()) : initial);
  return array;
}

function addFromFile(array: PyArray, file: Value, count: Value): void {
  const size = Math.max(countArgument(count), 0) * array.itemSize;
  const bytes = toCharacters(callMethod(file, "read", size));
  addString(array, bytes.slice(0, bytes.length - (bytes.length % array.itemSize)));
  if (bytes.length < size) throw newError(EOFErrorType, "not enough items in file");
}

function ofText(array: PyArray, method: string): PyArray {
  if (!array.itemType.isText) throw valueError(`${method}() may only be called on type 'u' arrays`);
  return array;
}

const packed = (array: PyArray): string => fromBytes2(array.data);
const text = (array: PyArray): Value => unicodeOf(array.toItems().map(ownText).join(""));

function describe(array: PyArray): string {
  const { code, isText } = array.itemType;
  if (array.length === 0) return `array('${code}')`;
  return `array('${code}', ${repr(isText ? text(array) : code === "c" ? packed(array) : new PyList(array.toItems()))})`;
}

function between(low: Value, high: Value): PySlice {
  return new PySlice(Math.max(countArgument(low), 0), Math.max(countArgument(high), 0), None);
}

/** A plain array on the same bytes, so that a subclass's own `__getitem__` and its kin are not asked. */
function editSlice(array: PyArray, edit: (plain: PyArray) => void): Value {
  const plain = new PyArray(array.itemType, array.data);
  edit(plain);
  array.replace(plain.data);
  return None;
}

const arrayChanges = methods(ArrayType, () => {
  const fromfile = action("f, n, /", "Adds n items from a file.", addFromFile);
  const tofile = action("f, /", "Writes the bytes of the items to a file.", (array, file) =>
    callMethod(file, "write", packed(array)),
  );
  return {
    __new__: { signature: "*args, **kwargs", create: createArray },
    __repr__: { call: describe },
    __reduce__: {
      doc: "What pickle needs to rebuild the array.",
      call: (array) =>
        new PyTuple([
          array.type,
          new PyTuple([array.itemType.code, new PyList(array.toItems())]),
          findAttribute(array, "__dict__") ?? None,
        ]),
    },
    __getslice__: {
      signature: "i, j, /",
      doc: "self[i:j].",
      call: (array, low, high) => getItem(new PyArray(array.itemType, array.data), between(low, high)),
    },
    __setslice__: {
      signature: "i, j, value, /",
      doc: "self[i:j] = value.",
      call: (array, low, high, value) => editSlice(array, (plain) => setItem(plain, between(low, high), value)),
    },
    __delslice__: {
      signature: "i, j, /",
      doc: "del self[i:j].",
      call: (array, low, high) => editSlice(array, (plain) => deleteItem(plain, between(low, high))),
    },
    index: {
      signature: "v, /",
      doc: "Where a value first occurs. Raises ValueError if it does not.",
      call: (array, value) => locate(array, "index", value),
    },
    fromstring: action("string, /", "Adds the items that are packed in some bytes.", (array, value) =>
      addString(array, bytesArgument(value, "fromstring")),
    ),
    fromunicode: action("ustr, /", "Adds the characters of a unicode string.", (array, value) => {
      if (!isUnicode(value)) throw typeError(`fromunicode() argument 1 must be unicode, not ${givenName(value)}`);
      ofText(array, "fromunicode").extend(value);
    }),
    tostring: { doc: "The bytes of the items.", call: packed },
    tounicode: { doc: "A unicode string of the characters.", call: (array) => text(ofText(array, "tounicode")) },
    fromfile,
    read: fromfile,
    tofile,
    write: tofile,
  };
});

const ABSENT = [
  "__class_getitem__",
  "__reduce_ex__",
  "__buffer__",
  "__release_buffer__",
  "clear",
  "frombytes",
  "tobytes",
];

export const arrayModule: NativeModule = {
  name: sharedModule.name,
  doc: sharedModule.doc,
  tables: [...(sharedModule.tables ?? []), arrayChanges, withoutMembers(ArrayType, ...ABSENT)],
  values: () => ({ array: ArrayType, ArrayType }),
};
