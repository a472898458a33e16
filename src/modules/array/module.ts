import { callMethod } from "../../runtime/attributes/get.ts";
import { type Members, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { indexError, newError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { EOFErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { identityOf } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { None, PyBytes, PyList, tupleOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { classGetItem } from "../../types/alias/generic-alias.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { insertionPoint } from "../../types/bytes/items.ts";
import { exporterMembers } from "../../types/memoryview/exporting.ts";
import { PyMemoryView } from "../../types/memoryview/memoryview.ts";
import { basicSize, sizeMember } from "../../types/object/sizes.ts";
import { searchBound } from "../../types/sequence/arguments.ts";
import { fitBounds, readBounds } from "../../types/slice/indices.ts";
import { textArgument } from "../../types/str/arguments.ts";
import { imported } from "../imported.ts";
import { action } from "../members.ts";
import { ArrayType, PyArray } from "./array.ts";
import { createArray, rebuildArray, reduceArray } from "./construct.ts";
import { TYPE_CODES } from "./item-types.ts";
import { findItem, positionIn, sequenceMembers, sequenceTables } from "./sequence.ts";

function insert(array: PyArray, index: Value, item: Value): void {
  const wanted = toCSize(index);
  const number = array.itemType.toNumber(item);
  const position = insertionPoint(wanted, array.count);
  array.splice(position * array.itemSize, position * array.itemSize, new Uint8Array(array.itemSize));
  array.put(position, number);
}

function locate(array: PyArray, method: string, value: Value, start?: number, stop?: number): number {
  const index = findItem(array, value, start, stop);
  if (index < 0) throw valueError(`array.${method}(x): x not in array`);
  return index;
}

function addList(array: PyArray, list: Value): void {
  if (!(list instanceof PyList)) throw typeError("arg must be list");
  const added = new PyArray(array.itemType);
  added.extend(tupleOf(list.items.slice()));
  array.extend(added);
}

function addBuffer(array: PyArray, buffer: Value): void {
  const data = toBytes(buffer);
  const itemSize =
    buffer instanceof PyArray ? buffer.itemSize : buffer instanceof PyMemoryView ? buffer.geometry.itemSize : 1;
  if (itemSize !== 1) throw typeError("a bytes-like object is required");
  array.addBytes(data);
}

function addFromFile(array: PyArray, file: Value, count: Value): void {
  const size = toCSize(count) * array.itemSize;
  if (size < 0) throw valueError("negative count");
  const result = callMethod(file, "read", size);
  if (!(result instanceof PyBytes)) throw typeError("read() didn't return bytes");
  array.addBytes(result.data);
  if (result.data.length !== size) throw newError(EOFErrorType, "read() didn't return enough bytes");
}

function ofText(array: PyArray, method: string): PyArray {
  if (!array.itemType.isText) throw valueError(`${method}() may only be called on unicode type arrays ('u' or 'w')`);
  return array;
}

const copy = (array: PyArray): Value => new PyArray(array.itemType, array.data.slice());
const packed = (array: PyArray): Value => new PyBytes(array.data.slice());

const listMembers = (): Members<PyArray> => ({
  append: action("v, /", "Adds an item at the end.", (array, item) => array.add(item)),
  extend: action("bb, /", "Adds the items of an iterable at the end.", (array, items) => array.extend(items)),
  insert: action("i, v, /", "Adds an item before a position.", insert),
  remove: action("v, /", "Removes the first item that equals a value.", (array, value) =>
    array.removeAt(locate(array, "remove", value)),
  ),
  clear: action("", "Removes every item.", (array) => array.resize(0)),
  reverse: action("", "Reverses the items in place.", (array) => {
    array.data.reverse();
    array.swapBytes();
  }),
  pop: {
    signature: "i=-1, /",
    doc: "Removes the item at a position, by default the last, and returns it.",
    call(array, index) {
      const wanted = toCSize(index);
      if (array.length === 0) throw indexError("pop from empty array");
      const position = positionIn(array, wanted, "pop");
      const item = array.at(position);
      array.removeAt(position);
      return item;
    },
  },
  index: {
    signature: "v, start=0, stop=sys.maxsize, /",
    doc: "Where a value first occurs. Raises ValueError if it does not.",
    call(array, value, start, stop?: Value) {
      const bounds = readBounds(searchBound(start), stop === undefined ? None : searchBound(stop), None);
      const range = fitBounds(bounds, array.count);
      return locate(array, "index", value, range.start, range.stop);
    },
  },
  count: {
    signature: "v, /",
    doc: "How many items equal a value.",
    call(array, value) {
      let count = 0;
      for (let at = findItem(array, value); at >= 0; at = findItem(array, value, at + 1)) count++;
      return count;
    },
  },
});

export const arrayMethods = methods(ArrayType, () => ({
  __new__: { signature: "*args, **kwargs", create: createArray },
  __class_getitem__: classGetItem,
  __copy__: { doc: "A new array with the same items.", call: copy },
  __deepcopy__: { signature: "memo, /", doc: "A new array with the same items.", call: copy },
  __reduce_ex__: { signature: "protocol, /", doc: "What pickle needs to rebuild the array.", call: reduceArray },
  ...sequenceMembers(),
  ...exporterMembers(),
  ...listMembers(),
  byteswap: action("", "Reverses the bytes of each item.", (array) => array.swapBytes()),
  __sizeof__: sizeMember((self) => basicSize(self.type) + self.data.length),
  buffer_info: {
    doc: "A number that stands for the address of the items, and how many there are.",
    call: (array) => tupleOf([array.length === 0 ? 0 : identityOf(array), array.count]),
  },
  fromlist: action("list, /", "Adds the items of a list: all of them, or none.", addList),
  frombytes: action("buffer, /", "Adds the items that are packed in some bytes.", addBuffer),
  fromfile: action("f, n, /", "Adds n items from a binary file.", addFromFile),
  fromunicode: action("ustr, /", "Adds the characters of a string.", (array, value) => {
    const text = textArgument(value, "fromunicode() argument");
    ofText(array, "fromunicode").extend(text);
  }),
  tolist: { doc: "A list of the items.", call: (array) => new PyList(array.toItems()) },
  tobytes: { doc: "The bytes of the items.", call: packed },
  tofile: action(
    "f, /",
    "Writes the bytes of the items to a file.",
    (array, file) => array.length > 0 && callMethod(file, "write", packed(array)),
  ),
  tounicode: { doc: "A string of the characters.", call: (array) => ofText(array, "tounicode").toItems().join("") },
  typecode: { doc: "The letter that names the type of the items.", get: (array) => array.itemType.code },
  itemsize: { doc: "How many bytes one item takes.", get: (array) => array.itemSize },
}));

export const arrayModule: NativeModule = {
  name: "array",
  doc: "Compact sequences of numbers or characters of one C type.",
  tables: [arrayMethods, ...sequenceTables],
  functions: {
    _array_reconstructor: {
      signature: "arraytype, typecode, mformat_code, items, /",
      doc: "Rebuilds a pickled array.",
      call: rebuildArray,
    },
  },
  values() {
    callMethod(imported("_collections_abc", "MutableSequence"), "register", ArrayType);
    return { array: ArrayType, ArrayType, typecodes: TYPE_CODES };
  },
};
