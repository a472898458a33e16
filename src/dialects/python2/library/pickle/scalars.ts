/** The pickles of the values that contain no others. */

import { encodeRawUnicodeEscape } from "../../../../codecs/escapes.ts";
import { repr } from "../../../../runtime/conversions.ts";
import { isExactFloat } from "../../../../runtime/exact.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { intValue, None, typeOf } from "../../../../runtime/values.ts";
import { floatToText } from "../../../../types/float/text.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { LongType } from "../../numbers/long.ts";
import { encodeToBytes } from "../../text/coercion.ts";
import { bytesOfDouble, bytesOfLong, littleEndian } from "./format.ts";

/** One opcode has a count of one byte, and the other of four. */
export function counted(short: string, long: string, count: number): string {
  return count < 256 ? short + littleEndian(count, 1) : long + littleEndian(count, 4);
}

function pickledInt(value: Int, protocol: number): string {
  if (protocol === 0 || typeof value !== "number" || value !== (value | 0)) return `I${value}\n`;
  if (value < 0 || value > 0xffff) return `J${littleEndian(value, 4)}`;
  return value < 256 ? `K${littleEndian(value, 1)}` : `M${littleEndian(value, 2)}`;
}

function pickledLong(value: Int, protocol: number): string {
  if (protocol < 2) return `L${value}L\n`;
  const bytes = bytesOfLong(value);
  return counted("\x8a", "\x8b", bytes.length) + bytes;
}

/** Gives undefined for anything but None and the exact numbers. */
export function pickledNumber(value: Value, protocol: number): string | undefined {
  if (value === None) return "N";
  if (typeof value === "boolean") return protocol < 2 ? `I0${Number(value)}\n` : value ? "\x88" : "\x89";
  if (isExactFloat(value))
    return protocol > 0 ? `G${bytesOfDouble(value.value)}` : `F${floatToText(value.value, "g", 17, false)}\n`;
  const integer = intValue(value);
  if (integer === undefined || typeOf(value).isHeap) return undefined;
  return typeOf(value) === LongType ? pickledLong(integer, protocol) : pickledInt(integer, protocol);
}

export function pickledString(bytes: string, protocol: number): string {
  return protocol === 0 ? `S${repr(bytes)}\n` : counted("U", "T", bytes.length) + bytes;
}

export function pickledUnicode(text: string, protocol: number): string {
  if (protocol === 0) {
    const guarded = text.replace(/[\\\n]/g, (character) => (character === "\n" ? "\\u000a" : "\\u005c"));
    return `V${textOfUnits(encodeRawUnicodeEscape(guarded))}\n`;
  }
  const bytes = encodeToBytes(text, "utf-8");
  return `X${littleEndian(bytes.length, 4)}${bytes}`;
}
