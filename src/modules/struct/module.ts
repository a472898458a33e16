import { encodeText } from "../../codecs/codecs.ts";
import { fitsInWord, repr, toIndex } from "../../runtime/conversions.ts";
import { iteratorMethods, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { indexError, overflowError, typeError } from "../../runtime/exceptions/errors.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyBytes, strValue, typeName } from "../../runtime/values.ts";
import { toBytes } from "../../types/bytes/buffer.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { layoutOf, STRUCT_DOC, type StructRules, StructType, structFunctions, structMethods } from "./definition.ts";
import { parseLayout, StructErrorType, type StructLayout, structError } from "./layout.ts";
import { pack, unpack } from "./packing.ts";

function parse(format: Value): StructLayout {
  const text = strValue(format);
  const data =
    text !== undefined ? encodeText(text, "ascii", "strict") : format instanceof PyBytes ? format.data : undefined;
  if (data === undefined) throw typeError(`Struct() argument 1 must be a str or bytes object, not ${typeName(format)}`);
  return parseLayout(textOfUnits(data));
}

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

function placeToPack(layout: StructLayout, given: Value, length: number): number {
  const offset = toIndex(given);
  if (!fitsInWord(offset)) throw indexError("cannot fit 'int' into an index-sized integer");
  return place("pack", layout, offset, length);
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

const rules: StructRules = { parse, pack, bytesOf: (data) => new PyBytes(data), unpackWhole, unpackFrom, placeToPack };

const EACH_DOC = "An iterator of the tuples that follow one another in a buffer.";

export const structModule: NativeModule = {
  name: "_struct",
  doc: STRUCT_DOC,
  tables: [
    structMethods(rules),
    methods(StructType, {
      __repr__: { call: (self) => `${self.type.name}(${repr(self.layout.format)})` },
      iter_unpack: { signature: "buffer, /", doc: EACH_DOC, call: ({ layout }, buffer) => unpackEach(layout, buffer) },
      format: { get: ({ layout }) => layout.format },
    }),
    iteratorMethods(UnpackIteratorType, {
      __length_hint__: {
        doc: "How many tuples are left.",
        call: ({ layout, data, position }) => (data.length - position) / layout.size,
      },
    }),
  ],
  functions: {
    ...structFunctions(rules),
    iter_unpack: {
      signature: "format, buffer, /",
      doc: EACH_DOC,
      call: (format, buffer) => unpackEach(layoutOf(rules, format), buffer),
    },
  },
  values: () => ({ Struct: StructType, error: StructErrorType }),
};
