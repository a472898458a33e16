import { builtinFunction } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { BlockingIOErrorType } from "../../runtime/exceptions/hierarchy.ts";
import { bufferedBaseMethods, ioBaseMethods, rawBaseMethods, textBaseMethods } from "./base-methods.ts";
import { BufferedRandomType, BufferedReaderType, BufferedWriterType } from "./buffered.ts";
import { BufferedPairType, bufferedTables } from "./buffered-methods.ts";
import { BytesIOType, bytesStreamMethods, StreamStoreType, streamStoreMethods } from "./bytes-io.ts";
import { NewlineDecoderType, newlineDecoderMethods } from "./decoders.ts";
import { FileIOType, fileMethods } from "./file-io.ts";
import {
  BufferedIOBaseType,
  DEFAULT_BUFFER_SIZE,
  IOBaseType,
  RawIOBaseType,
  TextIOBaseType,
  UnsupportedOperationType,
} from "./io-object.ts";
import { openFunctions } from "./open.ts";
import { StringIOType, stringStreamMethods } from "./string-io.ts";
import { TextIOType } from "./text-io.ts";
import { textMethods } from "./text-io-methods.ts";

/** Needed from the start, by `open` and the standard streams. */
export const streamTables = [
  ioBaseMethods,
  rawBaseMethods,
  bufferedBaseMethods,
  textBaseMethods,
  fileMethods,
  ...bufferedTables,
  textMethods,
];

/** One object serves as both `builtins.open` and `_io.open`. */
export const open = builtinFunction("open", openFunctions.open, "_io");

const TYPES = [
  IOBaseType,
  RawIOBaseType,
  BufferedIOBaseType,
  TextIOBaseType,
  FileIOType,
  BufferedReaderType,
  BufferedWriterType,
  BufferedRandomType,
  BufferedPairType,
  TextIOType,
  StringIOType,
  BytesIOType,
  StreamStoreType,
  NewlineDecoderType,
  UnsupportedOperationType,
  BlockingIOErrorType,
];

export const ioModule: NativeModule = {
  name: "_io",
  doc: "Streams of bytes and of text, over files or in memory.",
  functions: openFunctions,
  tables: [stringStreamMethods, bytesStreamMethods, streamStoreMethods, newlineDecoderMethods],
  values: () => ({ ...Object.fromEntries(TYPES.map((type) => [type.name, type])), open, DEFAULT_BUFFER_SIZE }),
};
