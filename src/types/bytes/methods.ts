import { findSubscript } from "../../runtime/conversions.ts";
import { comparisons, fastSlots, methods } from "../../runtime/define/methods.ts";
import { indexError, typeError } from "../../runtime/exceptions/errors.ts";
import { hashText, wholeHash } from "../../runtime/hash.ts";
import type { Value } from "../../runtime/object.ts";
import { EQUAL, richCompare } from "../../runtime/operators/compare.ts";
import { callSpecial } from "../../runtime/special.ts";
import { classFor, nativeType, type PyType } from "../../runtime/type.ts";
import { BytesType, NotImplemented, PyBytes, PySlice, tupleOf, typeName } from "../../runtime/values.ts";
import { lendingMembers } from "../memoryview/exporting.ts";
import { sliceIndices } from "../slice/indices.ts";
import { textArgument } from "../str/arguments.ts";
import { textOfUnits } from "../str/building.ts";
import { buildingMembers } from "./building-methods.ts";
import { NO_BYTES } from "./byte-store.ts";
import { bytesFromSource, encodedSource } from "./construct.ts";
import { cuttingMembers } from "./cutting-methods.ts";
import type { ByteString, Flavour } from "./flavour.ts";
import { pickPacked } from "./items.ts";
import { PackedIterator, packedIteratorMethods } from "./iterator.ts";
import { orderBytes, sameBytes } from "./search.ts";
import { searchMembers } from "./search-methods.ts";
import { fromHex, reprBytes } from "./text.ts";

class BytesIterator extends PackedIterator<PyBytes> {
  override next(): Value | undefined {
    const { source } = this;
    return source !== undefined && this.index < source.data.length ? source.data[this.index++] : this.finish();
  }
}
const BytesIteratorType = nativeType("bytes_iterator", BytesIterator, { isFinal: true });

const EMPTY_BYTES = new PyBytes(NO_BYTES);

const singleBytes: (PyBytes | undefined)[] = new Array(256);

function singleByte(byte: number): PyBytes {
  singleBytes[byte] ??= new PyBytes(Uint8Array.of(byte));
  return singleBytes[byte];
}

/** As in CPython, there is one object for each value of no bytes or one. */
export function bytesOf(data: Uint8Array): PyBytes {
  return data.length > 1 ? new PyBytes(data) : data.length === 0 ? EMPTY_BYTES : singleByte(data[0]);
}

function exactBytes(self: ByteString): Value {
  return self.type === BytesType ? self : bytesOf(self.data);
}

const IMMUTABLE: Flavour = { make: bytesOf, unchanged: exactBytes, separator: (given) => given };

/** As in CPython, bytes have the hash of the text with the same codes. */
export function hashBytes(data: Uint8Array): number {
  return hashText(textOfUnits(data));
}

function getItem(self: PyBytes, key: Value): Value {
  const { data } = self;
  if (key instanceof PySlice) {
    const indices = sliceIndices(key, data.length);
    if (indices.count === 1) return singleByte(data[indices.start]);
    return indices.step === 1 && indices.count === data.length ? exactBytes(self) : bytesOf(pickPacked(data, indices));
  }
  const index = findSubscript(key);
  if (index === undefined) throw typeError(`byte indices must be integers or slices, not ${typeName(key)}`);
  const byte = data.at(index);
  if (byte === undefined) throw indexError("index out of range");
  return byte;
}

function convert(source: Value): PyBytes {
  const own = callSpecial(source, "__bytes__");
  if (own === undefined) return bytesOf(bytesFromSource(source, "bytes"));
  if (own instanceof PyBytes) return own;
  throw typeError(`__bytes__ returned non-bytes (type ${typeName(own)})`);
}

function create(cls: PyType, source?: Value, encoding?: Value, errors?: Value): Value {
  const encoded = encodedSource("bytes", source, encoding, errors);
  const made = encoded !== undefined || source === undefined ? bytesOf(encoded ?? NO_BYTES) : convert(source);
  return cls === BytesType ? made : new (classFor(cls, PyBytes))(made.data);
}

export const bytesTables = [
  methods(BytesType, () => ({
    __new__: { signature: "source=b'', encoding=?, errors=?", create },
    __repr__: { call: ({ data }) => reprBytes(data) },
    __str__: { call: ({ data }) => reprBytes(data) },
    __hash__: { call: ({ data }) => wholeHash(hashBytes(data)) },
    __len__: { call: ({ data }) => data.length },
    __getitem__: { call: getItem },
    __iter__: { call: (self) => new BytesIterator(self) },
    __bytes__: { doc: "The same bytes, as an exact bytes object.", call: exactBytes },
    __getnewargs__: { doc: "What pickle passes to the class.", call: ({ data }) => tupleOf([bytesOf(data)]) },
    ...comparisons<PyBytes>((operator, self, other) =>
      other instanceof PyBytes ? operator.holds(orderBytes(self.data, other.data)) : NotImplemented,
    ),
    ...lendingMembers(),
    ...searchMembers(),
    ...cuttingMembers(IMMUTABLE),
    ...buildingMembers(IMMUTABLE),
    fromhex: {
      signature: "string, /",
      doc: "Reads pairs of hexadecimal digits, which spaces may separate.",
      classCall(cls, text) {
        const made = bytesOf(fromHex(textArgument(text, "fromhex() argument")));
        return cls === BytesType ? made : cls.call(made);
      },
    },
  })),
  fastSlots(BytesType, {
    slotGetItem(key) {
      return typeof key === "number" && key >= 0 && key < this.data.length ? this.data[key] : getItem(this, key);
    },
    slotLength() {
      return this.data.length;
    },
    slotTruth() {
      return this.data.length > 0;
    },
    slotHash() {
      return hashBytes(this.data);
    },
    slotIterate() {
      return new BytesIterator(this);
    },
    op$eq(other) {
      const isExact = other instanceof PyBytes && other.type === BytesType;
      return isExact ? sameBytes(this.data, other.data) : richCompare(EQUAL, this, other);
    },
  }),
  packedIteratorMethods(BytesIteratorType, ({ data }) => data.length),
];
