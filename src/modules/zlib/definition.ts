/** What `zlib` does alike in every version of Python. */
import { Z_BUF_ERROR, Z_FINISH, Z_OK, Z_STREAM_END, Z_STREAM_ERROR, ZStream } from "pako";
import type { Members } from "../../runtime/define/methods.ts";
import { newError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { Compressor, DEFAULT_MEMORY_LEVEL, DEFLATED, Decompressor, startDeflating, startInflating } from "./coders.ts";
import { deflate, failure, inflate, ZlibErrorType } from "./stream.ts";

export const ZLIB_DOC = "Compression in the DEFLATE format, as gzip and zip files use it, and two checksums.";

export const CompressorType = nativeType("Compress", Compressor, { module: "zlib", isFinal: true });
export const DecompressorType = nativeType("Decompress", Decompressor, { module: "zlib", isFinal: true });

export const commonValues = {
  error: ZlibErrorType,
  // The release whose output pako reproduces.
  ZLIB_VERSION: "1.2.13",
  __version__: "1.0",
  MAX_WBITS: 15,
  DEFLATED,
  DEF_MEM_LEVEL: DEFAULT_MEMORY_LEVEL,
  ...{ Z_BEST_SPEED: 1, Z_BEST_COMPRESSION: 9, Z_DEFAULT_COMPRESSION: -1 },
  ...{ Z_DEFAULT_STRATEGY: 0, Z_FILTERED: 1, Z_HUFFMAN_ONLY: 2 },
  ...{ Z_NO_FLUSH: 0, Z_SYNC_FLUSH: 2, Z_FULL_FLUSH: 3, Z_FINISH },
};

export function compressWhole(data: Uint8Array, level: Value, windowBits: Value): Uint8Array {
  const stream = startDeflating(toCInt(level), toCInt(windowBits));
  if (stream === undefined) throw newError(ZlibErrorType, "Bad compression level");
  return deflate(stream, data, Z_FINISH).output;
}

export function decompressWhole(data: Uint8Array, windowBits: Value): Uint8Array {
  const stream = startInflating(toCInt(windowBits));
  if (stream === undefined) throw failure(new ZStream(), Z_STREAM_ERROR, "preparing to decompress data");
  const { status, output } = inflate(stream, data, Z_FINISH, Infinity);
  if (status !== Z_STREAM_END) throw failure(stream, status === Z_OK ? Z_BUF_ERROR : status, "decompressing data");
  return output;
}

export function started(stream: ZStream | undefined): ZStream {
  if (stream === undefined) throw valueError("Invalid initialization option");
  return stream;
}

export const COMPRESSOR_SETTINGS = "level=-1, method=8, wbits=15, memLevel=8, strategy=0";

export function newCompressor(settings: Value[]): Compressor {
  const [level, method, windowBits, memoryLevel, strategy] = settings.map(toCInt);
  return new Compressor(started(startDeflating(level, windowBits, method, memoryLevel, strategy)));
}

export interface ZlibRules {
  read(value: Value, caller: string): Uint8Array;
  wrap(data: Uint8Array): Value;
  readonly negativeLimit: string;
  /** What a decompressor's errors say that it was doing. */
  readonly activity: string;
}

export function compressorMembers({ read, wrap }: ZlibRules): Members<Compressor> {
  return {
    compress: {
      signature: "data, /",
      doc: "Takes in some bytes, and gives what output is ready.",
      call: (self, data) => wrap(self.compress(read(data, "compress"))),
    },
    flush: {
      signature: "mode=4, /",
      doc: "Gives the output that was held back. Z_FINISH, the default, ends the stream.",
      call: (self, mode) => wrap(self.flush(toCInt(mode))),
    },
    copy: { doc: "A compressor that goes on separately from here.", call: (self) => self.copy() },
  };
}

export function decompressorMembers({ read, wrap, negativeLimit, activity }: ZlibRules): Members<Decompressor> {
  return {
    decompress: {
      signature: "data, /, max_length=0",
      doc: "Takes in some bytes, and gives what they stand for. Input past a limit is left in unconsumed_tail.",
      call(self, data, givenLimit) {
        const input = read(data, "decompress");
        const limit = toCSize(givenLimit);
        if (limit < 0) throw valueError(negativeLimit);
        return wrap(self.decompress(input, limit || Infinity, activity));
      },
    },
    flush: {
      signature: "length=16384, /",
      doc: "Gives all the output that remains.",
      call(self, length) {
        if (toCSize(length) <= 0) throw valueError("length must be greater than zero");
        return wrap(self.flush());
      },
    },
    copy: { doc: "A decompressor that goes on separately from here.", call: (self) => self.copy() },
    unused_data: { get: (self) => wrap(self.unused), isMember: true },
    unconsumed_tail: { get: (self) => wrap(self.tail), isMember: true },
  };
}
