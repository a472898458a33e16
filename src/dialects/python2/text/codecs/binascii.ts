/** `binascii`, on which the `hex` and `base64` codecs rest. */

import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { checksumStart, crc16, crc32 } from "../../../../modules/binascii/checksums.ts";
import { fromQuoted, toQuoted } from "../../../../modules/binascii/quoted.ts";
import { BINHEX, fromBase64, fromUu, HEX, spell, toBase64, toUu, unspell } from "../../../../modules/binascii/radix.ts";
import { errorClass } from "../../../../modules/error-class.ts";
import type { FunctionDefinition, FunctionTable } from "../../../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../../../runtime/define/native-module.ts";
import { newError, typeError } from "../../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../../runtime/object.ts";
import { PyTuple } from "../../../../runtime/values.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { dataArgument } from "../../arguments/strings.ts";

const ErrorType = errorClass("binascii", "Error", ExceptionType);
const IncompleteType = errorClass("binascii", "Incomplete", ExceptionType);

const failure = (message: string): Value => newError(ErrorType, message);

function fromHex(digits: string): string {
  if (digits.length % 2 !== 0) throw typeError("Odd-length string");
  if (/[^0-9a-f]/i.test(digits)) throw typeError("Non-hexadecimal digit found");
  return unspell(digits.toLowerCase(), HEX);
}

function fromBinhex(text: string): Value {
  const end = text.indexOf(":");
  const digits = (end < 0 ? text : text.slice(0, end)).replace(/[\r\n]/g, "");
  if ([...digits].some((digit) => !BINHEX.includes(digit))) throw failure("Illegal char");
  if (end < 0 && digits.length % 4 !== 0) throw newError(IncompleteType, "String has incomplete number of bytes");
  return new PyTuple([unspell(digits, BINHEX), end < 0 ? 0 : 1]);
}

function shortenRuns(bytes: string): string {
  return bytes.replace(/\x90|(.)\1{3,254}/gs, (run) =>
    run === "\x90" ? "\x90\0" : `${run[0]}\x90${String.fromCharCode(run.length)}`,
  );
}

function expandRuns(bytes: string): string {
  let last: string | undefined;
  return bytes.replace(/\x90.?|[^\x90]+/gs, (piece) => {
    if (piece === "\x90") throw newError(IncompleteType, "");
    if (piece[0] === "\x90" && piece[1] !== "\0") {
      if (last === undefined) throw failure("Orphaned RLE code at start");
      return last.repeat(piece.charCodeAt(1) - 1);
    }
    const plain = piece[0] === "\x90" ? "\x90" : piece;
    last = plain.at(-1);
    return plain;
  });
}

type Entry = readonly [
  name: string,
  doc: string,
  convert: (bytes: string, ...options: Value[]) => Value,
  signature?: string,
];

const ENTRIES: readonly Entry[] = [
  ["b2a_hex", "Two hexadecimal digits for each byte.", (bytes) => spell(bytes, HEX)],
  ["hexlify", "The same as b2a_hex.", (bytes) => spell(bytes, HEX)],
  ["a2b_hex", "The bytes that pairs of hexadecimal digits stand for.", fromHex],
  ["unhexlify", "The same as a2b_hex.", fromHex],
  ["b2a_base64", "The bytes as one line of base64.", (bytes) => textOfUnits(toBase64(latin1Bytes(bytes), "\n"))],
  ["a2b_base64", "The bytes that base64 stands for.", (text) => fromBase64(text, () => failure("Incorrect padding"))],
  ["b2a_uu", "Up to 45 bytes as a uuencoded line.", (bytes) => toUu(bytes, failure)],
  ["a2b_uu", "The bytes of a uuencoded line.", (line) => fromUu(line, failure)],
  ["b2a_hqx", "The bytes in the digits of BinHex.", (bytes) => spell(bytes, BINHEX)],
  ["a2b_hqx", "The bytes that BinHex digits stand for, and whether their end was reached.", fromBinhex],
  ["rlecode_hqx", "The bytes with runs shortened as in BinHex.", shortenRuns],
  ["rledecode_hqx", "The bytes with the runs of BinHex written out.", expandRuns],
  ["b2a_qp", "The bytes as quoted-printable text.", toQuoted, "data, quotetabs=False, istext=True, header=False"],
  ["a2b_qp", "The bytes that quoted-printable text stands for.", fromQuoted, "data, header=False"],
  [
    "crc32",
    "The signed CRC-32 of the bytes, carried on from an earlier one.",
    (bytes, start) => crc32(latin1Bytes(bytes), checksumStart(start)) | 0,
    "data, crc=0, /",
  ],
  [
    "crc_hqx",
    "The 16-bit CRC of BinHex, carried on from an earlier one.",
    (bytes, start) => crc16(latin1Bytes(bytes), checksumStart(start)),
    "data, crc, /",
  ],
];

function definition([name, doc, convert, signature = "data, /"]: Entry): [string, FunctionDefinition] {
  return [
    name,
    { signature, doc, call: (data, ...options) => convert(dataArgument(data, `${name}() argument 1`), ...options) },
  ];
}

export const binasciiModule: NativeModule = {
  name: "binascii",
  doc: "Conversions between bytes and their spellings in ASCII.",
  get functions(): FunctionTable {
    return Object.fromEntries(ENTRIES.map(definition));
  },
  values: () => ({ Error: ErrorType, Incomplete: IncompleteType }),
};
