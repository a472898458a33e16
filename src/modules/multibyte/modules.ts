/** `_multibytecodec`, and the modules from which the `encodings` package takes each East Asian codec. */
import { loadEastAsianCodec } from "../../codecs/east-asian.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { lookupError, typeError } from "../../runtime/exceptions/errors.ts";
import { strValue } from "../../runtime/values.ts";
import { MODULE, multibyteCodecMethods, PyMultibyteCodec } from "./codec.ts";
import {
  IncrementalDecoderType,
  IncrementalEncoderType,
  incrementalDecoderMethods,
  incrementalEncoderMethods,
} from "./incremental.ts";
import { StreamReaderType, StreamWriterType, streamReaderMethods, streamWriterMethods } from "./streams.ts";

export function regionModule(region: string, encodings: readonly string[]): NativeModule {
  return {
    name: `_codecs_${region}`,
    doc: "The codecs of one region.",
    tables: [multibyteCodecMethods],
    functions: {
      getcodec: {
        signature: "encoding, /",
        doc: "The codec of an encoding.",
        call(encoding) {
          const name = strValue(encoding);
          if (name === undefined) throw typeError("encoding name must be a string.");
          const codec = encodings.includes(name) ? loadEastAsianCodec(name) : undefined;
          if (codec === undefined) throw lookupError("no such codec is supported.");
          return new PyMultibyteCodec(codec);
        },
      },
    },
  };
}

export const multibyteCodecModule: NativeModule = {
  name: MODULE,
  doc: "The base classes of the East Asian encodings.",
  tables: [incrementalEncoderMethods, incrementalDecoderMethods, streamReaderMethods, streamWriterMethods],
  values: () => ({
    MultibyteIncrementalEncoder: IncrementalEncoderType,
    MultibyteIncrementalDecoder: IncrementalDecoderType,
    MultibyteStreamReader: StreamReaderType,
    MultibyteStreamWriter: StreamWriterType,
  }),
};
