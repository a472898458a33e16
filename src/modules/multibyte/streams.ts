/** Readers and writers of text over a stream of bytes. */

import { stringValues } from "../../codecs/string-values.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { lengthOf } from "../../runtime/conversions.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { DictType } from "../../runtime/dict.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { getItem } from "../../runtime/operators/items.ts";
import { classFor, nativeType } from "../../runtime/type.ts";
import { hasType, intValue, None, PyList, typeName, typeOf } from "../../runtime/values.ts";
import { toCSize } from "../../runtime/words.ts";
import { splitLines } from "../../types/str/split.ts";
import { Converter, converterMembers, MODULE } from "./codec.ts";

class StreamReader extends Converter {}
class StreamWriter extends Converter {}

export const StreamReaderType = nativeType("MultibyteStreamReader", StreamReader, { module: MODULE });
export const StreamWriterType = nativeType("MultibyteStreamWriter", StreamWriter, { module: MODULE });

const stream: Member<Converter> = { isMember: true, get: (converter) => converter.stream };

/** Reads up to `limit` bytes, and then one at a time until they make a character. */
function read(reader: Converter, method: "read" | "readline", limit: Value): string {
  if (limit !== None && intValue(limit) === undefined) throw typeError("arg 1 must be an integer");
  for (let size = limit === None ? -1 : toCSize(limit); size !== 0; size = 1) {
    const piece = size < 0 ? callMethod(reader.stream, method) : callMethod(reader.stream, method, size);
    const data = stringValues.bytesIn(piece);
    if (data === undefined) throw typeError(`stream function returned a non-bytes object (${typeName(piece)})`);
    const isFinal = size < 0 || data.length === 0;
    const text = reader.decode(data, isFinal);
    if (isFinal || text !== "") return text;
  }
  return "";
}

function write(writer: Converter, text: Value): Value {
  callMethod(writer.stream, "write", writer.encode(text));
  return None;
}

export const streamReaderMethods = methods(StreamReaderType, () => ({
  ...converterMembers,
  stream,
  __new__: {
    signature: "stream, errors='strict'",
    create: (cls, source, errors) => new (classFor(cls, StreamReader))(cls, errors, source),
  },
  read: {
    signature: "sizeobj=None, /",
    doc: "The text of about so many bytes, or of all that are left.",
    call: (reader, limit) => stringValues.ofText(read(reader, "read", limit)),
  },
  readline: {
    signature: "sizeobj=None, /",
    doc: "The next line.",
    call: (reader, limit) => stringValues.ofText(read(reader, "readline", limit)),
  },
  readlines: {
    signature: "sizehintobj=None, /",
    doc: "The remaining lines.",
    call: (reader, limit) => new PyList(splitLines(read(reader, "read", limit), true).map(stringValues.ofText)),
  },
}));

export const streamWriterMethods = methods(StreamWriterType, () => ({
  ...converterMembers,
  stream,
  __new__: {
    signature: "stream, errors='strict'",
    create: (cls, target, errors) => new (classFor(cls, StreamWriter))(cls, errors, target),
  },
  write: { signature: "strobj, /", doc: "Writes the bytes of some text.", call: write },
  writelines: {
    signature: "lines, /",
    doc: "Writes each string of a sequence.",
    call(writer, lines) {
      if (typeOf(lines).lookup("__getitem__") === undefined || hasType(lines, DictType)) {
        throw typeError("arg must be a sequence object");
      }
      for (let i = 0; i < lengthOf(lines); i++) write(writer, getItem(lines, i));
      return None;
    },
  },
}));
