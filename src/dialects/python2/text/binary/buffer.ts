/** `buffer`: a read-only window on the bytes of another object. */

import { findSubscript } from "../../../../runtime/conversions.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import { indexError, typeError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { addressOf, hashText, wholeHash } from "../../../../runtime/hash.ts";
import { PyObject, type Value } from "../../../../runtime/object.ts";
import { orderText } from "../../../../runtime/operators/compare.ts";
import { nativeType } from "../../../../runtime/type.ts";
import { PySlice, typeName } from "../../../../runtime/values.ts";
import { findBytes } from "../../../../types/bytes/buffer.ts";
import { PyMemoryView } from "../../../../types/memoryview/memoryview.ts";
import { codePointsOf, textOfUnits } from "../../../../types/str/building.ts";
import { repeat } from "../../../../types/str/protocol-methods.ts";
import { strItem } from "../../../../types/str/subscript.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { isUnicode } from "../unicode.ts";

const TO_THE_END = -1;

/** The bytes that a value is stored in. A `unicode` has four for each code point. */
export function storedBytes(value: Value): Uint8Array | undefined {
  if (isUnicode(value)) return new Uint8Array(codePointsOf(value.value).slice().buffer);
  return value instanceof PyMemoryView ? undefined : findBytes(value);
}

export class PyBuffer extends PyObject {
  /** The bytes of a `str`, which cannot change, and are costly to get. */
  private readonly fixed: Uint8Array | undefined;

  constructor(
    readonly source: Value,
    readonly offset: number,
    readonly size: number,
  ) {
    super();
    this.fixed = typeof source === "string" ? storedBytes(source) : undefined;
  }

  get data(): Uint8Array {
    const whole = this.fixed ?? storedBytes(this.source) ?? new Uint8Array(0);
    return whole.subarray(this.offset, this.size === TO_THE_END ? undefined : this.offset + this.size);
  }
}
export const BufferType = nativeType("buffer", PyBuffer, {
  isFinal: true,
  doc: "buffer(object, offset, size) is a read-only window on the bytes of an object.",
});

function makeBuffer(source: Value, offset: number, size: number): PyBuffer {
  if (storedBytes(source) === undefined) throw typeError("buffer object expected");
  if (offset < 0) throw valueError("offset must be zero or positive");
  if (size < TO_THE_END) throw valueError("size must be zero or positive");
  if (!(source instanceof PyBuffer)) return new PyBuffer(source, offset, size);
  const left = source.size === TO_THE_END ? size : Math.max(source.size - offset, 0);
  return new PyBuffer(source.source, source.offset + offset, size === TO_THE_END ? left : Math.min(size, left));
}

const contents = (buffer: PyBuffer): string => textOfUnits(buffer.data);

function getItem(buffer: PyBuffer, key: Value): Value {
  if (key instanceof PySlice) return strItem(contents(buffer), key);
  const index = findSubscript(key);
  if (index === undefined) throw typeError("sequence index must be integer");
  const byte = buffer.data.at(index);
  if (byte === undefined) throw indexError("buffer index out of range");
  return String.fromCharCode(byte);
}

function refuseChange(): never {
  throw typeError("buffer is read-only");
}

export const bufferMethods = methods(BufferType, () => ({
  __new__: {
    signature: "object, offset=0, size=-1, /",
    create: (_cls, source, offset, size) => makeBuffer(source, sizeArgument(offset), sizeArgument(size)),
  },
  __repr__: {
    call(self) {
      const source = addressOf(typeof self.source === "object" ? self.source : new PyObject());
      return `<read-only buffer for ${source}, size ${self.size}, offset ${self.offset} at ${addressOf(self)}>`;
    },
  },
  __str__: { call: contents },
  __hash__: { call: (self) => wholeHash(hashText(contents(self))) },
  __cmp__: {
    signature: "other, /",
    doc: "Orders two buffers by their bytes.",
    call(self, other) {
      if (other instanceof PyBuffer) return orderText(contents(self), contents(other));
      throw typeError(`buffer.__cmp__(x,y) requires y to be a 'buffer', not a '${typeName(other)}'`);
    },
  },
  __len__: { call: (self) => self.data.length },
  __getitem__: { call: getItem },
  __getslice__: {
    signature: "i, j, /",
    doc: "self[i:j], where a negative bound counts as 0.",
    call: (self, low, high) =>
      textOfUnits(self.data.subarray(Math.max(sizeArgument(low), 0), Math.max(sizeArgument(high), 0))),
  },
  __add__: {
    isLastResort: true,
    call(self, other) {
      const data = storedBytes(other);
      if (data === undefined) throw typeError("bad argument type for built-in operation");
      return self.data.length === 0 ? other : contents(self) + textOfUnits(data);
    },
  },
  __mul__: { isLastResort: true, call: (self, times) => repeat(contents(self), times) },
  __rmul__: { isLastResort: true, call: (self, times) => repeat(contents(self), times) },
  __setitem__: { call: refuseChange },
  __delitem__: { call: refuseChange },
  __setslice__: { signature: "i, j, value, /", doc: "Raises TypeError.", call: refuseChange },
  __delslice__: { signature: "i, j, /", doc: "Raises TypeError.", call: refuseChange },
}));
