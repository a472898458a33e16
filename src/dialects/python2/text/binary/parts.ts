import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { TypeErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { ByteArrayType } from "../../../../types/bytearray/bytearray.ts";
import { byteArrayTables } from "../../../../types/bytearray/methods.ts";
import { otherBuffers } from "../../../../types/bytes/buffer.ts";
import { byteItem } from "../../../../types/bytes/construct.ts";
import { MemoryViewType } from "../../../../types/memoryview/memoryview.ts";
import { restatedLookup } from "../../../../types/object/object.ts";
import type { DialectPart } from "../../../dialect.ts";
import { reword } from "../../wording.ts";
import { byteStringValue } from "../unicode.ts";
import { BufferType, bufferMethods, PyBuffer } from "./buffer.ts";
import { byteArrayChanges, integerOfByte } from "./bytearray.ts";
import { memoryViewMethods } from "./memoryview.ts";

export const binary: DialectPart = {
  prepare() {
    byteItem.integerOf = integerOfByte;
    otherBuffers.bytesOf = (value) => {
      const bytes = byteStringValue(value);
      return bytes !== undefined ? latin1Bytes(bytes) : value instanceof PyBuffer ? value.data : undefined;
    };
    reword(
      [
        TypeErrorType,
        /^\w+ first arg must be bytes or a tuple of bytes, not (.*)$/,
        "Type $1 doesn't support the buffer API",
      ],
      [TypeErrorType, /^cannot convert '(.*)' object to bytearray$/, "'$1' object is not iterable"],
      [TypeErrorType, /^can't extend bytearray with (.*)$/, "'$1' object is not iterable"],
      [TypeErrorType, /^expected iterable of integers; got: 'str'$/, "an integer or string of size 1 is required"],
      [TypeErrorType, /^(bytearray indices must be integers) or slices, not .*$/, "$1"],
      [TypeErrorType, /^can't concat (.*) to bytearray$/, "can't concat bytearray to $1"],
      [TypeErrorType, /^a bytes-like object is required, not '(.*)'$/, "Type $1 doesn't support the buffer API"],
      [
        TypeErrorType,
        /^argument should be integer or bytes-like object, not '(.*)'$/,
        "Type $1 doesn't support the buffer API",
      ],
      [
        TypeErrorType,
        /^sequence item (\d+): expected a bytes-like object, (.*) found$/,
        "can only join an iterable of bytes (item $1 has type '$2')",
      ],
    );
  },
  tables: [
    ...[ByteArrayType, MemoryViewType, BufferType].map(restatedLookup),
    ...byteArrayTables,
    ...byteArrayChanges,
    memoryViewMethods,
    bufferMethods,
  ],
  values: { bytearray: ByteArrayType, memoryview: MemoryViewType, buffer: BufferType },
};
