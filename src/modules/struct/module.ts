import { encodeText } from "../../codecs/codecs.ts";
import { fitsInWord, repr, toIndex } from "../../runtime/conversions.ts";
import { functions } from "../../runtime/define/builtin-function.ts";
import { iteratorMethods, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { indexError, overflowError, runtimeError, typeError } from "../../runtime/exceptions/errors.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, PyBytes, type PyTuple, strValue, typeName } from "../../runtime/values.ts";
import { toBytes, writableBytes } from "../../types/bytes/buffer.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { parseLayout, StructErrorType, type StructLayout, structError } from "./layout.ts";
import { pack, unpack } from "./packing.ts";

const MOST_CACHED = 100;
const layouts = new Map<Value, StructLayout>();

function layoutOf(format: Value): StructLayout {
  const known = layouts.get(format);
  if (known !== undefined) return known;
  const text = strValue(format);
  const data =
    text !== undefined ? encodeText(text, "ascii", "strict") : format instanceof PyBytes ? format.data : undefined;
  if (data === undefined) throw typeError(`Struct() argument 1 must be a str or bytes object, not ${typeName(format)}`);
  const layout = parseLayout(textOfUnits(data));
  if (layouts.size >= MOST_CACHED) layouts.clear();
  layouts.set(format, layout);
  return layout;
}

export class PyStruct extends PyObject {
  parsed: StructLayout | undefined = undefined;

  get layout(): StructLayout {
    if (this.parsed === undefined) throw runtimeError("Struct object is not initialized");
    return this.parsed;
  }
}
export const StructType = nativeType("Struct", PyStruct, {
  module: "_struct",
  hasWeakReferences: true,
  doc: "A format that has been read once, for packing and unpacking many times.",
});

class UnpackIterator extends PyObject {
  position = 0;

  constructor(
    readonly layout: StructLayout,
    readonly data: Uint8Array,
  ) {
    super();
  }

  override next(): Value | undefined {
    if (this.position >= this.data.length) return undefined;
    this.position += this.layout.size;
    return unpack(this.layout, this.data, this.position - this.layout.size);
  }
}
const UnpackIteratorType = nativeType("unpack_iterator", UnpackIterator, { module: "_struct", isFinal: true });

export function checkCount(caller: string, { valueCount }: StructLayout, given: number): void {
  if (given !== valueCount) throw structError(`${caller} expected ${valueCount} items for packing (got ${given})`);
}

function packValues(layout: StructLayout, values: readonly Value[]): Value {
  checkCount("pack", layout, values.length);
  return new PyBytes(pack(layout, values));
}

/** The position that an offset stands for, if the whole layout fits there. */
function place(verb: "pack" | "unpack", { size }: StructLayout, given: Int, length: number): number {
  const offset = Number(given);
  if (offset < 0 && offset + size > 0) {
    throw structError(
      `${verb === "pack" ? "no space" : "not enough data"} to ${verb} ${size} bytes at offset ${given}`,
    );
  }
  if (offset + length < 0) throw structError(`offset ${given} out of range for ${length}-byte buffer`);
  if (offset < 0) return offset + length;
  if (offset + size <= length) return offset;
  const need = `${verb === "pack" ? "pack_into" : "unpack_from"} requires a buffer of at least ${BigInt(given) + BigInt(size)} bytes`;
  throw structError(`${need} for ${verb}ing ${size} bytes at offset ${given} (actual buffer size is ${length})`);
}

function packInto(layout: StructLayout, args: readonly Value[]): Value {
  if (args.length < 2) throw structError(`pack_into expected ${args.length === 0 ? "buffer" : "offset"} argument`);
  checkCount("pack_into", layout, args.length - 2);
  const target = writableBytes(args[0]);
  const offset = toIndex(args[1]);
  if (!fitsInWord(offset)) throw indexError("cannot fit 'int' into an index-sized integer");
  const position = place("pack", layout, offset, target.length);
  target.set(pack(layout, args.slice(2)), position);
  return None;
}

function unpackWhole(layout: StructLayout, buffer: Value): Value {
  const data = toBytes(buffer);
  if (data.length !== layout.size) throw structError(`unpack requires a buffer of ${layout.size} bytes`);
  return unpack(layout, data, 0);
}

function unpackFrom(layout: StructLayout, buffer: Value, offset: Value): Value {
  const data = toBytes(buffer);
  const index = toIndex(offset);
  if (!fitsInWord(index)) throw overflowError("Python int too large to convert to C ssize_t");
  return unpack(layout, data, place("unpack", layout, index, data.length));
}

function unpackEach(layout: StructLayout, buffer: Value): Value {
  if (layout.size === 0) throw structError("cannot iteratively unpack with a struct of length 0");
  const data = toBytes(buffer);
  if (data.length % layout.size !== 0)
    throw structError(`iterative unpacking requires a buffer of a multiple of ${layout.size} bytes`);
  return new UnpackIterator(layout, data);
}

export const DOCS = {
  pack: "The bytes of some values.",
  packInto: "Writes the bytes of some values into a buffer, at an offset.",
  unpack: "A tuple of the values in a buffer of exactly the right size.",
  unpackFrom: "A tuple of the values at an offset in a buffer.",
  unpackEach: "An iterator of the tuples that follow one another in a buffer.",
};

const structMethods = methods(StructType, {
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyStruct))() },
  __init__: {
    signature: "format",
    call(self, format) {
      self.parsed = layoutOf(format);
      return None;
    },
  },
  __repr__: { call: (self) => `${self.type.name}(${repr(self.layout.format)})` },
  pack: {
    signature: "*values",
    doc: DOCS.pack,
    call: ({ layout }, values: PyTuple) => packValues(layout, values.items),
  },
  pack_into: {
    signature: "*args",
    doc: DOCS.packInto,
    call: ({ layout }, args: PyTuple) => packInto(layout, args.items),
  },
  unpack: { signature: "buffer, /", doc: DOCS.unpack, call: ({ layout }, buffer) => unpackWhole(layout, buffer) },
  unpack_from: {
    signature: "buffer, offset=0",
    doc: DOCS.unpackFrom,
    call: ({ layout }, buffer, offset) => unpackFrom(layout, buffer, offset),
  },
  iter_unpack: {
    signature: "buffer, /",
    doc: DOCS.unpackEach,
    call: ({ layout }, buffer) => unpackEach(layout, buffer),
  },
  format: { get: ({ layout }) => layout.format },
  size: { get: ({ parsed }) => parsed?.size ?? -1 },
});

const missingFormat = (): string => "missing format argument";

export const structModule: NativeModule = {
  name: "_struct",
  doc: "Converts between values and the bytes of C structures.",
  tables: [
    structMethods,
    iteratorMethods(UnpackIteratorType, {
      __length_hint__: {
        doc: "How many tuples are left.",
        call: ({ layout, data, position }) => (data.length - position) / layout.size,
      },
    }),
  ],
  functions: functions({
    calcsize: {
      signature: "format, /",
      doc: "How many bytes a format takes.",
      call: (format) => layoutOf(format).size,
    },
    pack: {
      signature: "format, /, *values",
      doc: DOCS.pack,
      arityError: missingFormat,
      call: (format, values: PyTuple) => packValues(layoutOf(format), values.items),
    },
    pack_into: {
      signature: "format, /, *args",
      doc: DOCS.packInto,
      arityError: missingFormat,
      call: (format, args: PyTuple) => packInto(layoutOf(format), args.items),
    },
    unpack: {
      signature: "format, buffer, /",
      doc: DOCS.unpack,
      call: (format, buffer) => unpackWhole(layoutOf(format), buffer),
    },
    unpack_from: {
      signature: "format, /, buffer, offset=0",
      doc: DOCS.unpackFrom,
      call: (format, buffer, offset) => unpackFrom(layoutOf(format), buffer, offset),
    },
    iter_unpack: {
      signature: "format, buffer, /",
      doc: DOCS.unpackEach,
      call: (format, buffer) => unpackEach(layoutOf(format), buffer),
    },
    _clearcache: {
      signature: "",
      doc: "Forgets the formats that have been read.",
      call() {
        layouts.clear();
        return None;
      },
    },
  }),
  values: () => ({ Struct: StructType, error: StructErrorType }),
};
