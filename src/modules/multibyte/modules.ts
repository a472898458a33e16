/** `_multibytecodec`, and the modules from which the `encodings` package takes each East Asian codec. */
import { type EastAsianCodec, loadEastAsianCodec } from "../../codecs/east-asian.ts";
import { HzCodec } from "../../codecs/hz.ts";
import { ISO_2022_SETS, Iso2022Codec } from "../../codecs/iso-2022.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { lookupError, typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { strValue } from "../../runtime/values.ts";
import { MODULE, type MultibyteCodec, multibyteCodecMethods, PyMultibyteCodec } from "./codec.ts";
import {
  IncrementalDecoderType,
  IncrementalEncoderType,
  incrementalDecoderMethods,
  incrementalEncoderMethods,
} from "./incremental.ts";
import { StreamReaderType, StreamWriterType, streamReaderMethods, streamWriterMethods } from "./streams.ts";

const unsupported = (): Value => lookupError("no such codec is supported.");

/** An encoding that shifts reads the table of another only when it first meets one of its characters. */
function tableWhenNeeded(name: string): () => EastAsianCodec {
  let codec: EastAsianCodec | undefined;
  return () => {
    codec ??= loadEastAsianCodec(name);
    if (codec === undefined) throw unsupported();
    return codec;
  };
}

function codecNamed(name: string): MultibyteCodec | undefined {
  if (name === "hz") return new HzCodec(tableWhenNeeded("gb2312"));
  return Object.hasOwn(ISO_2022_SETS, name) ? new Iso2022Codec(name, tableWhenNeeded) : loadEastAsianCodec(name);
}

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
          const codec = encodings.includes(name) ? codecNamed(name) : undefined;
          if (codec === undefined) throw unsupported();
          return new PyMultibyteCodec(codec);
        },
      },
    },
  };
}

export const iso2022Module = (): NativeModule => regionModule("iso2022", Object.keys(ISO_2022_SETS));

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
