import { latin1Bytes } from "../../../codecs/single-byte.ts";
import { adler32, checksumStart, crc32 } from "../../../modules/binascii/checksums.ts";
import { Decompressor, startInflating } from "../../../modules/zlib/coders.ts";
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
} from "../../../modules/zlib/definition.ts";
import { outputRules } from "../../../modules/zlib/stream.ts";
import { methods } from "../../../runtime/define/methods.ts";
import type { NativeModule } from "../../../runtime/define/native-module.ts";
import type { Value } from "../../../runtime/object.ts";
import { toCInt, toCSize } from "../../../runtime/words.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import { dataArgument } from "../arguments/strings.ts";

const read = (value: Value, caller: string): Uint8Array => latin1Bytes(dataArgument(value, `${caller}() argument 1`));

const rules: ZlibRules = {
  read,
  wrap: textOfUnits,
  negativeLimit: "max_length must be greater than zero",
  activity: "decompressing",
};

export const zlibModule: NativeModule = {
  name: "zlib",
  doc: ZLIB_DOC,
  tables: [methods(CompressorType, compressorMembers(rules)), methods(DecompressorType, decompressorMembers(rules))],
  functions: {
    adler32: {
      signature: "string, value=1, /",
      doc: "The Adler-32 checksum of a string as a signed integer, carried on from an earlier one.",
      call: (data, start) => adler32(read(data, "adler32"), checksumStart(start)) | 0,
    },
    crc32: {
      signature: "string, value=0, /",
      doc: "The CRC-32 of a string as a signed integer, carried on from an earlier one.",
      call: (data, start) => crc32(read(data, "crc32"), checksumStart(start)) | 0,
    },
    compress: {
      signature: "string, level=-1, /",
      doc: "The string, compressed. The level is from 0 to 9.",
      call: (data, level) => textOfUnits(compressWhole(read(data, "compress"), level, commonValues.MAX_WBITS)),
    },
    decompress: {
      signature: "string, wbits=15, bufsize=16384, /",
      doc: "The string that a compressed one stands for.",
      call(data, windowBits, size) {
        const input = read(data, "decompress");
        toCSize(size);
        return textOfUnits(decompressWhole(input, windowBits));
      },
    },
    compressobj: {
      signature: `${COMPRESSOR_SETTINGS}, /`,
      doc: "An object that compresses piece by piece.",
      call: (...settings) => newCompressor(settings),
    },
    decompressobj: {
      signature: "wbits=15, /",
      doc: "An object that decompresses piece by piece.",
      call: (windowBits) => new Decompressor(started(startInflating(toCInt(windowBits))), undefined),
    },
  },
  values() {
    outputRules.room = (filled) => filled || 16 * 1024;
    return commonValues;
  },
};
