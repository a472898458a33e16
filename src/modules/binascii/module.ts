import { latin1Bytes } from "../../codecs/single-byte.ts";
import { callMethod } from "../../runtime/attributes/get.ts";
import { isTrue, str } from "../../runtime/conversions.ts";
import type { FunctionDefinition } from "../../runtime/define/builtin-function.ts";
import type { NativeModule } from "../../runtime/define/native-module.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { newError, typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { BufferErrorType, ExceptionType, ValueErrorType } from "../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../runtime/object.ts";
import { PyBytes, strValue, typeName } from "../../runtime/values.ts";
import { findBytes, toBytes } from "../../types/bytes/buffer.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { isAscii } from "../../types/str/characters.ts";
import { errorClass } from "../error-class.ts";
import { checksumStart, crc16, crc32 } from "./checksums.ts";
import { fromQuoted, toQuoted } from "./quoted.ts";
import { BASE_64, fromBase64, fromUu, HEX, spellBytes, toBase64, toUu, unspellBytes } from "./radix.ts";

const ErrorType = errorClass("binascii", "Error", ValueErrorType);
const failure = (message: string): Value => newError(ErrorType, message);

const bytesOf = (text: string): PyBytes => new PyBytes(latin1Bytes(text));
const binary = (value: Value): string => textOfUnits(toBytes(value));

/** What is to be decoded may also be a `str`. */
function spellingBytes(value: Value): Uint8Array {
  const text = strValue(value);
  if (text !== undefined) {
    if (!isAscii(text)) throw valueError("string argument should contain only ASCII characters");
    return latin1Bytes(text);
  }
  const data = attempt(() => findBytes(value), BufferErrorType);
  if (data === undefined) throw typeError(`argument should be bytes, buffer or ASCII string, not '${typeName(value)}'`);
  return data;
}

const spelling = (value: Value): string => textOfUnits(spellingBytes(value));

function checkStrictly(text: string): void {
  if (text.startsWith("=")) throw failure("Leading padding not allowed");
  const count = text.search(/[^A-Za-z0-9+/]/);
  if (count < 0) return;
  const rest = text.slice(count);
  const padding = rest.search(/[^=]|$/);
  const lacking = 4 - (count % 4);
  if (padding > 0 && lacking === 4) throw failure("Excess padding not allowed");
  if (lacking <= 2 && padding >= lacking && rest.length > lacking) throw failure("Excess data after padding");
  if (padding === rest.length) return;
  throw failure(BASE_64.includes(rest[padding]) ? "Discontinuous padding not allowed" : "Only base64 data is allowed");
}

function unfinishedGroup(digitCount: number): Value {
  if (digitCount % 4 > 1) return failure("Incorrect padding");
  return failure(
    `Invalid base64-encoded string: number of data characters (${digitCount}) cannot be 1 more than a multiple of 4`,
  );
}

const PADDING = 0x3d;

/** The usual case: whole groups, and nothing foreign. */
function fromTidyBase64(digits: Uint8Array): Uint8Array | undefined {
  const padding = digits.at(-1) !== PADDING ? 0 : digits.at(-2) !== PADDING ? 1 : 2;
  return digits.length % 4 === 0 ? unspellBytes(digits, BASE_64, digits.length - padding) : undefined;
}

const toHex: FunctionDefinition = {
  signature: "data, sep=?, bytes_per_sep=1",
  doc: "Two hexadecimal digits for each byte, with sep between groups of bytes.",
  call(data, separator: Value | undefined, group) {
    const bytes = toBytes(data);
    if (separator === undefined) return new PyBytes(spellBytes(bytes, HEX));
    return bytesOf(str(callMethod(new PyBytes(bytes), "hex", separator, group)));
  },
};

const fromHexDigits: FunctionDefinition = {
  signature: "hexstr, /",
  doc: "The bytes that pairs of hexadecimal digits stand for.",
  call(given) {
    const digits = spellingBytes(given);
    if (digits.length % 2 !== 0) throw failure("Odd-length string");
    const data = unspellBytes(digits, HEX);
    if (data === undefined) throw failure("Non-hexadecimal digit found");
    return new PyBytes(data);
  },
};

export const binasciiModule: NativeModule = {
  name: "binascii",
  doc: "Conversions between bytes and their spellings in ASCII.",
  functions: {
    b2a_hex: toHex,
    hexlify: toHex,
    a2b_hex: fromHexDigits,
    unhexlify: fromHexDigits,
    b2a_base64: {
      signature: "data, /, *, newline=True",
      doc: "The bytes as one line of base64.",
      call: (data, newline) => new PyBytes(toBase64(toBytes(data), isTrue(newline) ? "\n" : "")),
    },
    a2b_base64: {
      signature: "data, /, *, strict_mode=False",
      doc: "The bytes that base64 stands for.",
      call(data, isStrict) {
        const digits = spellingBytes(data);
        const tidy = fromTidyBase64(digits);
        if (tidy !== undefined) return new PyBytes(tidy);
        const text = textOfUnits(digits);
        if (isTrue(isStrict)) checkStrictly(text);
        return bytesOf(fromBase64(text, unfinishedGroup));
      },
    },
    b2a_uu: {
      signature: "data, /, *, backtick=False",
      doc: "Up to 45 bytes as a uuencoded line.",
      call(data, backtick) {
        const line = toUu(binary(data), failure);
        return bytesOf(isTrue(backtick) ? line.replaceAll(" ", "`") : line);
      },
    },
    a2b_uu: {
      signature: "data, /",
      doc: "The bytes of a uuencoded line.",
      call: (data) => bytesOf(fromUu(spelling(data), failure)),
    },
    b2a_qp: {
      signature: "data, quotetabs=False, istext=True, header=False",
      doc: "The bytes as quoted-printable text.",
      call: (data, quotesTabs, isText, isHeader) => bytesOf(toQuoted(binary(data), quotesTabs, isText, isHeader)),
    },
    a2b_qp: {
      signature: "data, header=False",
      doc: "The bytes that quoted-printable text stands for.",
      call: (data, isHeader) => bytesOf(fromQuoted(spelling(data), isHeader)),
    },
    crc32: {
      signature: "data, crc=0, /",
      doc: "The CRC-32 of the bytes, carried on from an earlier one.",
      call: (data, start) => crc32(toBytes(data), checksumStart(start)),
    },
    crc_hqx: {
      signature: "data, crc, /",
      doc: "The 16-bit CRC of BinHex, carried on from an earlier one.",
      call: (data, start) => crc16(toBytes(data), checksumStart(start)),
    },
  },
  values: () => ({ Error: ErrorType, Incomplete: errorClass("binascii", "Incomplete", ExceptionType) }),
};
