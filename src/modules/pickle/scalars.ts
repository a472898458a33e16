/** Writing numbers and text. */
import { encodeRawUnicodeEscape } from "../../codecs/escapes.ts";
import { encodeUtf8 } from "../../codecs/utf-8.ts";
import { bitLength } from "../../numerics/exact.ts";
import type { Int } from "../../runtime/object.ts";
import { floatRepr } from "../../types/float/text.ts";
import { invertInt } from "../../types/int/arithmetic.ts";
import { intToBytes } from "../../types/int/digits.ts";
import { intToText } from "../../types/int/text.ts";
import { isAscii } from "../../types/str/characters.ts";
import { doubleBytes, doubleView, Op } from "./format.ts";
import type { Output } from "./output.ts";

export function writeBoolean(output: Output, protocol: number, value: boolean): void {
  if (protocol >= 2) output.byte(value ? Op.NEWTRUE : Op.NEWFALSE);
  else output.line(Op.INT, value ? "01" : "00");
}

function writeSmallInteger(output: Output, protocol: number, value: number): void {
  if (protocol === 0) output.line(Op.INT, `${value}`);
  else if (value < 0 || value > 0xffff) output.counted(Op.BININT, value, 4);
  else if (value > 0xff) output.counted(Op.BININT2, value, 2);
  else output.counted(Op.BININT1, value, 1);
}

export function writeInteger(output: Output, protocol: number, value: Int): void {
  if (typeof value === "number" && value === (value | 0)) writeSmallInteger(output, protocol, value);
  else if (protocol < 2) output.line(Op.LONG, `${intToText(value)}L`);
  else {
    const size = (bitLength(value < 0 ? invertInt(value) : value) >> 3) + 1;
    output.counted(size < 256 ? Op.LONG1 : Op.LONG4, size, size < 256 ? 1 : 4);
    output.bytes(intToBytes(value, size, true).reverse());
  }
}

export function writeFloat(output: Output, protocol: number, value: number): void {
  if (protocol === 0) {
    output.line(Op.FLOAT, floatRepr(value));
    return;
  }
  doubleView.setFloat64(0, value);
  output.byte(Op.BINFLOAT);
  output.bytes(doubleBytes);
}

/** What would break a line of protocol 0, or be taken for an escape or for the end of a DOS file. */
const UNSAFE_IN_LINE = ["\\", "\0", "\n", "\r", "\x1a"];

function writeTextLine(output: Output, text: string): void {
  let safe = text;
  for (const mark of UNSAFE_IN_LINE)
    safe = safe.replaceAll(mark, `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`);
  output.byte(Op.UNICODE);
  output.bytes(encodeRawUnicodeEscape(`${safe}\n`));
}

export function writeText(output: Output, protocol: number, text: string): void {
  if (protocol === 0) writeTextLine(output, text);
  else if (protocol >= 4 && text.length < 256 && isAscii(text)) {
    output.counted(Op.SHORT_BINUNICODE, text.length, 1);
    output.ascii(text);
  } else {
    const data = encodeUtf8(text, "surrogatepass");
    const isShort = protocol >= 4 && data.length < 256;
    output.run(isShort ? Op.SHORT_BINUNICODE : Op.BINUNICODE, isShort ? 1 : 4, data);
  }
}
