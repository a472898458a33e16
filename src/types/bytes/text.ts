/** Bytes spelled as text: `repr` and hexadecimal. */

import { lengthOf } from "../../runtime/conversions.ts";
import type { Member } from "../../runtime/define/methods.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { PyBytes, strValue } from "../../runtime/values.ts";
import { toCInt } from "../../runtime/words.ts";
import { textOfUnits } from "../str/building.ts";
import { hexEscape, replaceCharacters, SHORT_ESCAPES } from "../str/repr.ts";
import { isDigit, isSpace } from "./ascii.ts";
import { allocateBytes } from "./byte-store.ts";

const HEX_DIGITS = "0123456789abcdef";

/** A `bytearray` escapes single quotes even between double ones. */
export function reprBytes(data: Uint8Array, alwaysEscapesQuotes = false): string {
  const text = textOfUnits(data);
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const pattern = quote === "'" || alwaysEscapesQuotes ? /[^ -&(-[\]-~]/g : /[^ -[\]-~]/g;
  const escaped = replaceCharacters(text, pattern, (character) =>
    character === "'" ? "\\'" : (SHORT_ESCAPES.get(character) ?? hexEscape(character.charCodeAt(0))),
  );
  return `b${quote}${escaped}${quote}`;
}

/** Groups are counted from the end, or from the start if their size is negative. */
function toHex(data: Uint8Array, separator = 0, groupSize = 0): string {
  const size = Math.abs(groupSize);
  const gaps = size === 0 || data.length === 0 ? 0 : Math.floor((data.length - 1) / size);
  const units = allocateBytes(2 * data.length + gaps);
  for (let i = 0, end = 0; i < data.length; i++) {
    if (gaps > 0 && i > 0 && (groupSize < 0 ? i : data.length - i) % size === 0) units[end++] = separator;
    units[end++] = HEX_DIGITS.charCodeAt(data[i] >> 4);
    units[end++] = HEX_DIGITS.charCodeAt(data[i] & 15);
  }
  return textOfUnits(units);
}

function separatorByte(separator: Value): number {
  if (lengthOf(separator) !== 1) throw valueError("sep must be length 1.");
  const code = separator instanceof PyBytes ? separator.data[0] : strValue(separator)?.charCodeAt(0);
  if (code === undefined) throw typeError("sep must be str or bytes.");
  if (code > 127) throw valueError("sep must be ASCII.");
  return code;
}

export const hexMethod: Member<{ readonly data: Uint8Array }> = {
  signature: "sep=?, bytes_per_sep=1",
  doc: "Two hexadecimal digits for each byte, with sep between groups of bytes.\n\n>>> b'AZ'.hex(':')\n'41:5a'",
  call(self, separator: Value | undefined, group) {
    const groupSize = toCInt(group);
    const byte = separator === undefined ? undefined : separatorByte(separator);
    return toHex(self.data, byte, byte === undefined ? 0 : groupSize);
  },
};

function notHexadecimal(position: number): Value {
  return valueError(`non-hexadecimal number found in fromhex() arg at position ${position}`);
}

function digitAt(text: string, position: number): number {
  const code = text.charCodeAt(position);
  if (isDigit(code)) return code - 48;
  if ((code | 32) >= 97 && (code | 32) <= 102) return (code | 32) - 87;
  throw notHexadecimal(position);
}

export function fromHex(text: string): Uint8Array {
  const foreign = text.search(/[\x80-\uffff]/);
  if (foreign >= 0) throw notHexadecimal(foreign);
  const data = new Uint8Array(text.length >> 1);
  let length = 0;
  for (let position = 0; position < text.length; position++) {
    if (!isSpace(text.charCodeAt(position))) data[length++] = digitAt(text, position) * 16 + digitAt(text, ++position);
  }
  return length === data.length ? data : data.slice(0, length);
}
