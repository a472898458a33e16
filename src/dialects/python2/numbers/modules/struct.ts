import { parseLayout, StructErrorType, type StructLayout, structError } from "../../../../modules/struct/layout.ts";
import { checkCount, DOCS, PyStruct, StructType, structModule as shared } from "../../../../modules/struct/module.ts";
import { str } from "../../../../runtime/conversions.ts";
import { functions } from "../../../../runtime/define/builtin-function.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { classFor, ObjectType } from "../../../../runtime/type.ts";
import { None, type PyTuple, strValue, typeName } from "../../../../runtime/values.ts";
import { findBytes, writableBytes } from "../../../../types/bytes/buffer.ts";
import { sizeArgument } from "../../containers/arguments.ts";
import { asProgramClass } from "../../objects/exceptions/hierarchy.ts";
import { fromBytes2 } from "../../text/bytes.ts";
import { isUnicode } from "../../text/unicode.ts";
import { pack, unpack } from "./struct-values.ts";

const MOST_CACHED = 100;
const layouts = new Map<string, StructLayout>();

function layoutOf(value: Value): StructLayout {
  const format = isUnicode(value) ? str(value) : strValue(value);
  if (format === undefined) throw typeError(`Struct() argument 1 must be string, not ${typeName(value)}`);
  let layout = layouts.get(format);
  if (layout === undefined) {
    // A null ends a format, and a count at its end counts nothing.
    const meant = format.split("\0")[0].replace(/\d+$/, "");
    if (/[enN]/.test(meant)) throw structError("bad char in struct format");
    layout = { ...parseLayout(meant), format };
    if (layouts.size >= MOST_CACHED) layouts.clear();
    layouts.set(format, layout);
  }
  return layout;
}

/** The bytes of a string or a buffer. A `unicode` is encoded. */
export function readableBytes(value: Value): Uint8Array | undefined {
  return findBytes(isUnicode(value) ? str(value) : value);
}

function place(caller: string, { size }: StructLayout, offset: Value, length: number): number {
  const given = sizeArgument(offset);
  const position = given < 0 ? given + length : given;
  if (position < 0 || position + size > length)
    throw structError(`${caller} requires a buffer of at least ${size} bytes`);
  return position;
}

function packValues(layout: StructLayout, { items }: PyTuple): Value {
  checkCount("pack", layout, items.length);
  return fromBytes2(pack(layout, items));
}

function packInto(layout: StructLayout, { items }: PyTuple): Value {
  if (items.length < 2) throw structError(`pack_into expected ${items.length === 0 ? "buffer" : "offset"} argument`);
  checkCount("pack_into", layout, items.length - 2);
  const target = writableBytes(items[0]);
  const position = place("pack_into", layout, items[1], target.length);
  target.set(pack(layout, items.slice(2)), position);
  return None;
}

function unpackWhole(layout: StructLayout, buffer: Value): Value {
  const data = readableBytes(buffer);
  if (data?.length !== layout.size) throw structError(`unpack requires a string argument of length ${layout.size}`);
  return unpack(layout, data, 0);
}

function unpackFrom(layout: StructLayout, buffer: Value, offset: Value): Value {
  if (buffer === None) throw structError("unpack_from requires a buffer argument");
  const data = readableBytes(buffer);
  if (data === undefined) throw typeError(`unpack_from() argument 1 must be string or buffer, not ${typeName(buffer)}`);
  return unpack(layout, data, place("unpack_from", layout, offset, data.length));
}

const structMethods = methods(StructType, {
  __new__: { signature: "*args, **kwargs", create: (cls) => new (classFor(cls, PyStruct))() },
  __init__: {
    signature: "format",
    call(self, format) {
      self.parsed = layoutOf(format);
      return None;
    },
  },
  pack: { signature: "*values", doc: DOCS.pack, call: ({ layout }, values: PyTuple) => packValues(layout, values) },
  pack_into: { signature: "*args", doc: DOCS.packInto, call: ({ layout }, args: PyTuple) => packInto(layout, args) },
  unpack: { signature: "string, /", doc: DOCS.unpack, call: ({ layout }, buffer) => unpackWhole(layout, buffer) },
  unpack_from: {
    signature: "buffer, offset=0",
    doc: DOCS.unpackFrom,
    call: ({ layout }, buffer, offset) => unpackFrom(layout, buffer, offset),
  },
  format: { get: ({ parsed }) => parsed?.format ?? None },
  size: { get: ({ parsed }) => parsed?.size ?? -1 },
});

const arityError = (): string => "missing format argument";

export const structModule: NativeModule = {
  name: "_struct",
  doc: shared.doc,
  tables: [structMethods],
  functions: functions({
    calcsize: {
      signature: "format, /",
      doc: "How many bytes a format takes.",
      call: (format) => layoutOf(format).size,
    },
    pack: {
      signature: "format, /, *values",
      doc: DOCS.pack,
      arityError,
      call: (format, values: PyTuple) => packValues(layoutOf(format), values),
    },
    pack_into: {
      signature: "format, /, *args",
      doc: DOCS.packInto,
      arityError,
      call: (format, args: PyTuple) => packInto(layoutOf(format), args),
    },
    unpack: {
      signature: "format, string, /",
      doc: DOCS.unpack,
      call: (format, buffer) => unpackWhole(layoutOf(format), buffer),
    },
    unpack_from: {
      signature: "format, /, buffer, offset=0",
      doc: DOCS.unpackFrom,
      call: (format, buffer, offset) => unpackFrom(layoutOf(format), buffer, offset),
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
  values() {
    StructType.module = ObjectType.module;
    return {
      Struct: StructType,
      error: asProgramClass(StructErrorType),
      __version__: "0.2",
      _PY_STRUCT_FLOAT_COERCE: 1,
      _PY_STRUCT_RANGE_CHECKING: 1,
    };
  },
};
