import { Z_OK, zlibDeflateSetDictionary } from "pako";
import { type Members, methods } from "../../runtime/define/methods.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { newError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { EOFErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { PyBytes } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { findBytes, toBytes } from "../../types/bytes/buffer.ts";
import { concatenate } from "../../types/bytes/byte-store.ts";
import { adler32, checksumStart, crc32 } from "../binascii/checksums.ts";
import { Decompressor, Inflater, startInflating } from "./coders.ts";
import {
  COMPRESSOR_SETTINGS,
  CompressorType,
  commonValues,
  compressorMembers,
  compressWhole,
  DecompressorType,
  decompressorMembers,
  decompressWhole,
  newCompressor,
  started,
  ZLIB_DOC,
  type ZlibRules,
} from "./definition.ts";

const rules: ZlibRules = {
  read: toBytes,
  wrap: (data) => new PyBytes(data),
  negativeLimit: "max_length must be non-negative",
  activity: "decompressing data",
};

/** For `gzip`. It keeps the input that it has not read, as the decompressors of `bz2` and `lzma` do. */
class BufferingDecompressor extends Inflater {
  needsInput = true;

  decompressMore(data: Uint8Array, limit: number): Uint8Array {
    if (this.isAtEnd) throw newError(EOFErrorType, "End of stream already reached");
    const output = this.decompress(concatenate([this.tail, data]), limit < 0 ? Infinity : limit);
    this.needsInput = !this.isAtEnd && this.tail.length === 0 && output.length !== limit;
    return output;
  }
}
const BufferingType = nativeType("_ZlibDecompressor", BufferingDecompressor, { module: "zlib", isFinal: true });

function newInflater<Kind extends Inflater>(
  kind: new (...args: ConstructorParameters<typeof Inflater>) => Kind,
  givenBits: Value,
  dictionary: Value | undefined,
): Kind {
  const windowBits = toCInt(givenBits);
  if (dictionary !== undefined && findBytes(dictionary) === undefined) {
    throw typeError("zdict argument must support the buffer protocol");
  }
  const read = dictionary === undefined ? undefined : () => toBytes(dictionary);
  return new kind(started(startInflating(windowBits)), read).prepare(windowBits);
}

function copying<Self extends { copy(): Value }>(): Members<Self> {
  const doc = "The same as copy().";
  return {
    __copy__: { doc, call: (self) => self.copy() },
    __deepcopy__: { signature: "memo, /", doc, call: (self) => self.copy() },
  };
}

export const zlibModule: NativeModule = {
  name: "zlib",
  doc: ZLIB_DOC,
  tables: [
    methods(CompressorType, { ...compressorMembers(rules), ...copying() }),
    methods(DecompressorType, {
      ...decompressorMembers(rules),
      ...copying(),
      eof: { get: (self) => self.isAtEnd, isMember: true },
    }),
    methods(BufferingType, {
      __new__: {
        signature: "wbits=15, zdict=b''",
        create: (_, windowBits, dictionary) => newInflater(BufferingDecompressor, windowBits, dictionary),
      },
      decompress: {
        signature: "data, max_length=-1",
        doc: "Takes in some bytes, and gives up to max_length of those that they stand for.",
        call: (self, data, limit) => new PyBytes(self.decompressMore(toBytes(data), toCSize(limit))),
      },
      eof: { get: (self) => self.isAtEnd, isMember: true },
      needs_input: { get: (self) => self.needsInput, isMember: true },
      unused_data: { get: (self) => new PyBytes(self.unused), isMember: true },
    }),
  ],
  functions: {
    adler32: {
      signature: "data, value=1, /",
      doc: "The Adler-32 checksum of the bytes, carried on from an earlier one.",
      call: (data, start) => adler32(toBytes(data), checksumStart(start)),
    },
    crc32: {
      signature: "data, value=0, /",
      doc: "The CRC-32 of the bytes, carried on from an earlier one.",
      call: (data, start) => crc32(toBytes(data), checksumStart(start)),
    },
    compress: {
      signature: "data, /, level=-1, wbits=15",
      doc: "The bytes, compressed. The level is from 0 to 9.",
      call: (data, level, windowBits) => new PyBytes(compressWhole(toBytes(data), level, windowBits)),
    },
    decompress: {
      signature: "data, /, wbits=15, bufsize=16384",
      doc: "The bytes that compressed ones stand for.",
      call(data, windowBits, size) {
        const input = toBytes(data);
        if (toCSize(size) < 0) throw valueError("bufsize must be non-negative");
        return new PyBytes(decompressWhole(input, windowBits));
      },
    },
    compressobj: {
      signature: `${COMPRESSOR_SETTINGS}, zdict=?`,
      doc: "An object that compresses piece by piece.",
      call(...settings) {
        const dictionary = settings.pop();
        const compressor = newCompressor(settings);
        if (dictionary !== undefined && zlibDeflateSetDictionary(compressor.stream, toBytes(dictionary)) !== Z_OK) {
          throw valueError("Invalid dictionary");
        }
        return compressor;
      },
    },
    decompressobj: {
      signature: "wbits=15, zdict=b''",
      doc: "An object that decompresses piece by piece.",
      call: (windowBits, dictionary) => newInflater(Decompressor, windowBits, dictionary),
    },
  },
  values: () => ({
    ...commonValues,
    ...{ DEF_BUF_SIZE: 16384, Z_NO_COMPRESSION: 0, Z_RLE: 3, Z_FIXED: 4, Z_PARTIAL_FLUSH: 1, Z_BLOCK: 5, Z_TREES: 6 },
    ZLIB_RUNTIME_VERSION: commonValues.ZLIB_VERSION,
    _ZlibDecompressor: BufferingType,
  }),
};
