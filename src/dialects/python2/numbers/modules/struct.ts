import {
  STRUCT_DOC,
  type StructRules,
  StructType,
  structFunctions,
  structMethods,
} from "../../../../modules/struct/definition.ts";
import { parseLayout, StructErrorType, type StructLayout, structError } from "../../../../modules/struct/layout.ts";
import { str } from "../../../../runtime/conversions.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { typeError } from "../../../../runtime/exceptions/errors.ts";
import type { Value } from "../../../../runtime/object.ts";
import { ObjectType } from "../../../../runtime/type.ts";
import { None, strValue, typeName } from "../../../../runtime/values.ts";
import { findBytes } from "../../../../types/bytes/buffer.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { sizeArgument } from "../../arguments/integers.ts";
import { asProgramClass } from "../../objects/exceptions/hierarchy.ts";
import { isUnicode } from "../../text/unicode.ts";
import { pack, unpack } from "./struct-values.ts";

function parse(value: Value): StructLayout {
  const format = isUnicode(value) ? str(value) : strValue(value);
  if (format === undefined) throw typeError(`Struct() argument 1 must be string, not ${typeName(value)}`);
  // A null ends a format, and a count at its end counts nothing.
  const meant = format.split("\0")[0].replace(/\d+$/, "");
  if (/[enN]/.test(meant)) throw structError("bad char in struct format");
  return { ...parseLayout(meant), format };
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

const rules: StructRules = {
  parse,
  pack,
  bytesOf: textOfUnits,
  unpackWhole,
  unpackFrom,
  placeToPack: (layout, offset, length) => place("pack_into", layout, offset, length),
};

export const structModule: NativeModule = {
  name: "_struct",
  doc: STRUCT_DOC,
  tables: [structMethods(rules), methods(StructType, { format: { get: ({ parsed }) => parsed?.format ?? None } })],
  functions: structFunctions(rules),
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
