import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { findSubscript } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, type Members, methods } from "../../runtime/define/methods.ts";
import { bufferError, indexError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, NotImplemented, PyBytes, PySlice, tupleOf, typeName, typeOf } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { addend, buildingMembers, operandBytes } from "../bytes/building-methods.ts";
import { NO_BYTES } from "../bytes/byte-store.ts";
import { byteItems, bytesFromSource, encodedSource, findByteItems, toByte } from "../bytes/construct.ts";
import { cuttingMembers } from "../bytes/cutting-methods.ts";
import type { Flavour } from "../bytes/flavour.ts";
import { assignPacked, deletePacked, insertionPoint, pickPacked, repeatInPlace, sliceOfStore } from "../bytes/items.ts";
import { PackedIterator, packedIteratorMethods } from "../bytes/iterator.ts";
import { orderBytes } from "../bytes/search.ts";
import { searchMembers } from "../bytes/search-methods.ts";
import { fromHex, reprBytes } from "../bytes/text.ts";
import { exporterMembers } from "../memoryview/exporting.ts";
import { lengthHint } from "../sequence/collect.ts";
import { textArgument } from "../str/arguments.ts";
import { textOfUnits } from "../str/building.ts";
import { ByteArrayType, PyByteArray } from "./bytearray.ts";

class ByteArrayIterator extends PackedIterator<PyByteArray> {
  override next(): Value | undefined {
    const { source } = this;
    return source !== undefined && this.index < source.length ? source.storage[this.index++] : this.finish();
  }
}
const ByteArrayIteratorType = nativeType("bytearray_iterator", ByteArrayIterator, { isFinal: true });

const MUTABLE: Flavour = {
  make: (data) => new PyByteArray(data),
  unchanged: (self) => new PyByteArray(self.data.slice()),
  separator: (_given, data) => new PyByteArray(data.slice()),
};

function subscript(key: Value): number {
  const index = findSubscript(key);
  if (index === undefined) throw typeError(`bytearray indices must be integers or slices, not ${typeName(key)}`);
  return index;
}

function positionIn(self: PyByteArray, index: number, subject = "bytearray"): number {
  if (index < -self.length || index >= self.length) throw indexError(`${subject} index out of range`);
  return index < 0 ? index + self.length : index;
}

function getItem(self: PyByteArray, key: Value): Value {
  if (key instanceof PySlice) {
    const indices = sliceOfStore(self, key);
    return new PyByteArray(pickPacked(self.storage, indices));
  }
  const position = positionIn(self, subscript(key));
  return self.storage[position];
}

function assignedBytes(value: Value): Uint8Array {
  const type = typeOf(value);
  const isNumber = ["__index__", "__int__", "__float__", "__complex__"].some((name) => type.lookup(name) !== undefined);
  if (!isNumber && stringValues.textIn(value) === undefined) return byteItems(value, "bytearray");
  throw typeError("can assign only bytes, buffers, or iterables of ints in range(0, 256)");
}

function setItem(self: PyByteArray, key: Value, value: Value): Value {
  if (key instanceof PySlice) {
    const source = value instanceof PyBytes ? value.data : assignedBytes(value);
    assignPacked(self, sliceOfStore(self, key), source, "bytes");
  } else {
    const index = subscript(key);
    const byte = toByte(value);
    self.storage[positionIn(self, index)] = byte;
  }
  return None;
}

function removeAt(self: PyByteArray, position: number): number {
  const byte = self.storage[position];
  self.remove(position, position + 1);
  return byte;
}

function extend(self: PyByteArray, items: Value): Value {
  if (stringValues.textIn(items)) throw typeError("expected iterable of integers; got: 'str'");
  const data =
    items instanceof PyBytes || items instanceof PyByteArray ? items.data : findByteItems(items, "byte", lengthHint);
  if (data === undefined) throw typeError(`can't extend bytearray with ${typeName(items)}`);
  self.append(data);
  return None;
}

function reduce(self: PyByteArray, protocol: number): Value {
  const state = callMethod(self, "__getstate__");
  const contents = protocol < 3 ? [textOfUnits(self.data), "latin-1"] : [new PyBytes(self.data.slice())];
  return tupleOf([self.type, tupleOf(self.length === 0 ? [] : contents), state]);
}

const describe = (self: PyByteArray): string => `${self.type.name}(${reprBytes(self.data, true)})`;

const changingMembers: Members<PyByteArray> = {
  __init__: {
    signature: "source=b'', encoding=?, errors=?",
    call(self, source?: Value, encoding?: Value, errors?: Value) {
      self.resize(0);
      const encoded = encodedSource("bytearray", source, encoding, errors);
      self.replace(encoded ?? (source === undefined ? NO_BYTES : bytesFromSource(source, "bytearray", self)));
      return None;
    },
  },
  __setitem__: { call: setItem },
  __delitem__: {
    call(self, key) {
      if (key instanceof PySlice) deletePacked(self, sliceOfStore(self, key));
      else removeAt(self, positionIn(self, subscript(key)));
      return None;
    },
  },
  __iadd__: {
    isLastResort: true,
    call(self, other) {
      // In CPython the right operand is lent out for the whole operation, and so cannot grow.
      if (other === self && self.length > 0) throw bufferError(self.lockedMessage);
      self.append(addend(self, other));
      return self;
    },
  },
  __imul__: { isLastResort: true, call: repeatInPlace },
  append: {
    signature: "item, /",
    doc: "Adds a byte at the end.",
    call(self, item) {
      self.push(toByte(item));
      return None;
    },
  },
  extend: {
    signature: "iterable_of_ints, /",
    doc: "Adds the bytes of a buffer or an iterable at the end.",
    call: extend,
  },
  insert: {
    signature: "index, item, /",
    doc: "Adds a byte before a position.",
    call(self, index, item) {
      const [wanted, byte] = [toCSize(index), toByte(item)];
      const position = insertionPoint(wanted, self.length);
      self.splice(position, position, Uint8Array.of(byte));
      return None;
    },
  },
  pop: {
    signature: "index=-1, /",
    doc: "Removes the byte at a position, by default the last, and returns it.",
    call(self, index) {
      const wanted = toCSize(index);
      if (self.length === 0) throw indexError("pop from empty bytearray");
      return removeAt(self, positionIn(self, wanted, "pop"));
    },
  },
  remove: {
    signature: "value, /",
    doc: "Removes the first byte that has a value.",
    call(self, value) {
      const byte = toByte(value);
      const position = self.data.indexOf(byte);
      if (position < 0) throw valueError("value not found in bytearray");
      removeAt(self, position);
      return None;
    },
  },
  reverse: {
    doc: "Reverses the bytes in place.",
    call(self) {
      self.data.reverse();
      return None;
    },
  },
  clear: {
    doc: "Removes every byte.",
    call(self) {
      self.resize(0);
      return None;
    },
  },
};

export const byteArrayTables = [
  methods(ByteArrayType, () => ({
    __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyByteArray))() },
    __repr__: { call: describe },
    __str__: { call: describe },
    __hash__: { value: None },
    __len__: { call: (self) => self.length },
    __getitem__: { call: getItem },
    __iter__: { call: (self) => new ByteArrayIterator(self) },
    __alloc__: { doc: "How many bytes are set aside.", call: ({ storage }) => storage.length && storage.length + 1 },
    __reduce__: { doc: "What pickle needs to rebuild the object.", call: (self) => reduce(self, 2) },
    __reduce_ex__: {
      signature: "proto=0, /",
      doc: "What pickle needs to rebuild the object.",
      call: (self, protocol) => reduce(self, toCInt(protocol)),
    },
    ...comparisons<PyByteArray>((operator, self, other) => {
      const data = operandBytes(other);
      return data === undefined ? NotImplemented : operator.holds(orderBytes(self.data, data));
    }),
    ...exporterMembers(),
    ...searchMembers(),
    ...cuttingMembers(MUTABLE),
    ...buildingMembers(MUTABLE),
    ...changingMembers,
    copy: { doc: "A new bytearray with the same bytes.", call: MUTABLE.unchanged },
    fromhex: {
      signature: "string, /",
      doc: "Reads pairs of hexadecimal digits, which spaces may separate.",
      classCall(cls, text) {
        const made = new PyByteArray(fromHex(textArgument(text, "fromhex() argument")));
        return cls === ByteArrayType ? made : cls.call(made);
      },
    },
  })),
  fastSlots(ByteArrayType, {
    slotGetItem(key) {
      return typeof key === "number" && key >= 0 && key < this.length ? this.storage[key] : getItem(this, key);
    },
    slotSetItem(key, value) {
      const isPlain = typeof key === "number" && key >= 0 && key < this.length && typeof value === "number";
      if (isPlain && value === (value & 255)) this.storage[key] = value;
      else setItem(this, key, value);
    },
    slotLength() {
      return this.length;
    },
    slotIterate() {
      return new ByteArrayIterator(this);
    },
  }),
  packedIteratorMethods(ByteArrayIteratorType, (source) => source.length),
];
