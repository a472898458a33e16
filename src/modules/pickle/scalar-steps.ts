/** What the opcodes for numbers, text and bytes do. */
import { decodeBytes } from "../../codecs/codecs.ts";
import { decodeRawUnicodeEscape, unescapeBytes } from "../../codecs/escapes.ts";
import { overflowError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { IntType, None, PyBytes, PyFloat } from "../../runtime/values.ts";
import { PyByteArray } from "../../types/bytearray/bytearray.ts";
import { tryParseFloat } from "../../types/float/text.ts";
import { intFromBytes } from "../../types/int/digits.ts";
import { tryParseInt } from "../../types/int/text.ts";
import { viewOf } from "../../types/memoryview/exporting.ts";
import { textOfUnits } from "../../types/str/building.ts";
import { Op, unpicklingError } from "./format.ts";
import type { Loader } from "./loader.ts";

/** What it gives is pushed, unless that is undefined. */
export type Step = (loader: Loader) => Value | undefined;

function readInt({ input }: Loader): Value {
  const text = textOfUnits(input.line());
  if (text === "00" || text === "01") return text === "01";
  const value = tryParseInt(text, /^[-+]?0\d/.test(text) ? 8 : 0);
  if (value === undefined) throw valueError("could not convert string to int");
  return value;
}

function readFloat({ input }: Loader): Value {
  const text = textOfUnits(input.line());
  const value = tryParseFloat(text);
  if (value === undefined) throw valueError(`could not convert string to float: '${text}\n'`);
  if (Math.abs(value) === Infinity && /\d/.test(text))
    throw overflowError(`value too large to convert to float: '${text}\n'`);
  return new PyFloat(value);
}

/** The bytes after a length that has a sign if it takes four. */
function signedRun({ input }: Loader, size: number, opcode: string): Uint8Array {
  const count = input.unsigned(size) | 0;
  if (count < 0) throw unpicklingError(`${opcode} pickle has negative byte count`);
  return input.bytes(count);
}

const long =
  (size: number): Step =>
  (loader) =>
    intFromBytes(signedRun(loader, size, "LONG").toReversed(), true);

function oldString({ settings: { encoding, errors } }: Loader, data: Uint8Array): Value {
  return encoding === "bytes" ? new PyBytes(data.slice()) : decodeBytes(data, encoding, errors);
}

function readQuoted(loader: Loader): Value {
  const line = loader.input.line(0);
  const isQuoted = line.length >= 2 && line[0] === line.at(-1) && (line[0] === 0x27 || line[0] === 0x22);
  if (!isQuoted) throw unpicklingError("the STRING opcode argument must be quoted");
  return oldString(loader, unescapeBytes(line.subarray(1, -1), "strict"));
}

const run =
  (size: number, opcode: string, make: (data: Uint8Array) => Value): Step =>
  ({ input }) =>
    make(input.bytes(input.length(size, opcode)));

const text =
  (size: number): Step =>
  ({ input }) =>
    input.text(input.length(size, "BINUNICODE"));
const bytes = (size: number): Step => run(size, "BINBYTES", (data) => new PyBytes(data.slice()));

function nextBuffer({ settings: { buffers } }: Loader): Value {
  if (buffers === undefined) {
    throw unpicklingError("pickle stream refers to out-of-band data but no *buffers* argument was given");
  }
  const buffer = buffers.next();
  if (buffer === undefined) throw unpicklingError("not enough out-of-band buffers");
  return buffer;
}

function readOnly(buffer: Value): Value {
  const view = viewOf(buffer);
  const result = view.isReadOnly ? buffer : view.derive(view.geometry, true);
  view.release();
  return result;
}

export const SCALAR_STEPS: Record<number, Step> = {
  [Op.NONE]: () => None,
  [Op.NEWTRUE]: () => true,
  [Op.NEWFALSE]: () => false,
  [Op.INT]: readInt,
  [Op.BININT1]: ({ input }) => input.unsigned(1),
  [Op.BININT2]: ({ input }) => input.unsigned(2),
  [Op.BININT]: ({ input }) => input.unsigned(4) | 0,
  [Op.LONG]: ({ input }) => IntType.call(textOfUnits(input.line()).replace(/L$/, ""), 0),
  [Op.LONG1]: long(1),
  [Op.LONG4]: long(4),
  [Op.FLOAT]: readFloat,
  [Op.BINFLOAT]: ({ input }) => new PyFloat(input.double()),
  [Op.STRING]: readQuoted,
  [Op.SHORT_BINSTRING]: (loader) => oldString(loader, signedRun(loader, 1, "BINSTRING")),
  [Op.BINSTRING]: (loader) => oldString(loader, loader.input.bytes(loader.input.unsigned(4))),
  [Op.UNICODE]: ({ input }) => decodeRawUnicodeEscape(input.line(0), "strict", true).text,
  [Op.SHORT_BINUNICODE]: text(1),
  [Op.BINUNICODE]: text(4),
  [Op.BINUNICODE8]: text(8),
  [Op.SHORT_BINBYTES]: bytes(1),
  [Op.BINBYTES]: bytes(4),
  [Op.BINBYTES8]: bytes(8),
  [Op.BYTEARRAY8]: run(8, "BYTEARRAY8", (data) => new PyByteArray(data.slice())),
  [Op.NEXT_BUFFER]: nextBuffer,
  [Op.READONLY_BUFFER]: (loader) => readOnly(loader.pop()),
};
