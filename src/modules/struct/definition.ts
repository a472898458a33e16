/** The class and the functions of `_struct` that every dialect has, made from its rules. */
import { type FunctionTable, functions } from "../../runtime/define/builtin-function.ts";
import { type MethodTable, methods } from "../../runtime/define/methods.ts";
import { runtimeError } from "../../runtime/exceptions/errors.ts";
import { PyObject, type Value } from "../../runtime/object.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { None, type PyTuple } from "../../runtime/values.ts";
import { writableBytes } from "../../types/bytes/buffer.ts";
import { type StructLayout, structError } from "./layout.ts";

export interface StructRules {
  parse(format: Value): StructLayout;
  /** `values` are as many as the layout has. */
  pack(layout: StructLayout, values: readonly Value[]): Uint8Array;
  /** The dialect's string of bytes. */
  bytesOf(data: Uint8Array): Value;
  unpackWhole(layout: StructLayout, buffer: Value): Value;
  unpackFrom(layout: StructLayout, buffer: Value, offset: Value): Value;
  /** The position at which `pack_into` writes, in a buffer of some length. */
  placeToPack(layout: StructLayout, offset: Value, length: number): number;
}

class PyStruct extends PyObject {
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

const MOST_CACHED = 100;
const layouts = new Map<Value, StructLayout>();

export function layoutOf(rules: StructRules, format: Value): StructLayout {
  const known = layouts.get(format);
  if (known !== undefined) return known;
  const layout = rules.parse(format);
  if (layouts.size >= MOST_CACHED) layouts.clear();
  layouts.set(format, layout);
  return layout;
}

function checkCount(caller: string, { valueCount }: StructLayout, given: number): void {
  if (given !== valueCount) throw structError(`${caller} expected ${valueCount} items for packing (got ${given})`);
}

function packValues(rules: StructRules, layout: StructLayout, { items }: PyTuple): Value {
  checkCount("pack", layout, items.length);
  return rules.bytesOf(rules.pack(layout, items));
}

function packInto(rules: StructRules, layout: StructLayout, { items }: PyTuple): Value {
  if (items.length < 2) throw structError(`pack_into expected ${items.length === 0 ? "buffer" : "offset"} argument`);
  checkCount("pack_into", layout, items.length - 2);
  const target = writableBytes(items[0]);
  const position = rules.placeToPack(layout, items[1], target.length);
  target.set(rules.pack(layout, items.slice(2)), position);
  return None;
}

const DOCS = {
  pack: "The bytes of some values.",
  packInto: "Writes the bytes of some values into a buffer, at an offset.",
  unpack: "A tuple of the values in a buffer of exactly the right size.",
  unpackFrom: "A tuple of the values at an offset in a buffer.",
};

export const STRUCT_DOC = "Converts between values and the bytes of C structures.";

export function structMethods(rules: StructRules): MethodTable {
  return methods(StructType, {
    __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyStruct))() },
    __init__: {
      signature: "format",
      call(self, format) {
        self.parsed = layoutOf(rules, format);
        return None;
      },
    },
    pack: {
      signature: "*values",
      doc: DOCS.pack,
      call: ({ layout }, values: PyTuple) => packValues(rules, layout, values),
    },
    pack_into: {
      signature: "*args",
      doc: DOCS.packInto,
      call: ({ layout }, args: PyTuple) => packInto(rules, layout, args),
    },
    unpack: {
      signature: "buffer, /",
      doc: DOCS.unpack,
      call: ({ layout }, buffer) => rules.unpackWhole(layout, buffer),
    },
    unpack_from: {
      signature: "buffer, offset=0",
      doc: DOCS.unpackFrom,
      call: ({ layout }, buffer, offset) => rules.unpackFrom(layout, buffer, offset),
    },
    size: { get: ({ parsed }) => parsed?.size ?? -1 },
  });
}

const missingFormat = (): string => "missing format argument";

export function structFunctions(rules: StructRules): FunctionTable {
  return functions({
    calcsize: {
      signature: "format, /",
      doc: "How many bytes a format takes.",
      call: (format) => layoutOf(rules, format).size,
    },
    pack: {
      signature: "format, /, *values",
      doc: DOCS.pack,
      arityError: missingFormat,
      call: (format, values: PyTuple) => packValues(rules, layoutOf(rules, format), values),
    },
    pack_into: {
      signature: "format, /, *args",
      doc: DOCS.packInto,
      arityError: missingFormat,
      call: (format, args: PyTuple) => packInto(rules, layoutOf(rules, format), args),
    },
    unpack: {
      signature: "format, buffer, /",
      doc: DOCS.unpack,
      call: (format, buffer) => rules.unpackWhole(layoutOf(rules, format), buffer),
    },
    unpack_from: {
      signature: "format, /, buffer, offset=0",
      doc: DOCS.unpackFrom,
      call: (format, buffer, offset) => rules.unpackFrom(layoutOf(rules, format), buffer, offset),
    },
    _clearcache: {
      signature: "",
      doc: "Forgets the formats that have been read.",
      call() {
        layouts.clear();
        return None;
      },
    },
  });
}
