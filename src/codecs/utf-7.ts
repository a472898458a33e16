/** UTF-7 (RFC 2152): ASCII as itself, and runs of anything else as UTF-16 in base 64 between `+` and `-`. */

import { toHostText } from "../runtime/strings.ts";
import { isHighSurrogate, isLowSurrogate, joinSurrogates } from "../text/code-points.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { latin1Bytes } from "./single-byte.ts";

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PLUS = 0x2b;
const MINUS = 0x2d;
/** A plus sign, or a run that needs base 64. A plus sign inside such a run stays in it. */
const SPECIAL = /\+|[^\t\n\r -[\]-}][^\t\n\r -*,-[\]-}]*/g;

function digitValue(byte: number): number {
  return DIGITS.indexOf(String.fromCharCode(byte));
}

function toBase64(units: string): string {
  let digits = "";
  let bits = 0;
  let count = 0;
  for (let i = 0; i < units.length; i++) {
    bits = (bits << 16) | units.charCodeAt(i);
    for (count += 16; count >= 6; count -= 6) digits += DIGITS[(bits >> (count - 6)) & 0x3f];
  }
  return count === 0 ? digits : digits + DIGITS[(bits << (6 - count)) & 0x3f];
}

export function encodeUtf7(text: string): Uint8Array {
  const units = toHostText(text);
  const encoded = units.replace(SPECIAL, (run: string, offset: number) => {
    if (run === "+") return "+-";
    const next = units[offset + run.length] ?? "-";
    return `+${toBase64(run)}${next === "-" || DIGITS.includes(next) ? "-" : ""}`;
  });
  return latin1Bytes(encoded);
}

/** What a run of base 64 digits spells. */
interface Run {
  readonly codes: number[];
  /** A high surrogate at the very end. */
  readonly unpaired: number | undefined;
  /** What is wrong with the bits that are left over. */
  readonly fault: string | undefined;
}

function readRun(digits: Uint8Array): Run {
  const codes: number[] = [];
  let unpaired: number | undefined;
  let bits = 0;
  let count = 0;
  for (const digit of digits) {
    bits = (bits << 6) | digitValue(digit);
    count += 6;
    if (count < 16) continue;
    count -= 16;
    const unit = bits >> count;
    bits &= (1 << count) - 1;
    const isHigh = isHighSurrogate(unit);
    if (unpaired !== undefined && isLowSurrogate(unit)) codes.push(joinSurrogates(unpaired, unit));
    else {
      if (unpaired !== undefined) codes.push(unpaired);
      if (!isHigh) codes.push(unit);
    }
    unpaired = isHigh ? unit : undefined;
  }
  if (count >= 6) return { codes, unpaired, fault: "partial character in shift sequence" };
  return { codes, unpaired, fault: bits === 0 ? undefined : "non-zero padding bits in shift sequence" };
}

/** Decodes the `size` bytes of a plus sign and its digits, and whatever ends them. */
function decodeRun(decoding: Decoding, size: number): void {
  const { data, position, remaining, output } = decoding;
  const { codes, unpaired, fault } = readRun(data.subarray(position + 1, position + size));
  for (const code of codes) output.addCodePoint(code);
  if (size === remaining) {
    if (fault === undefined && unpaired === undefined) decoding.position += size;
    else decoding.reject(size, "unterminated shift sequence");
  } else if (fault !== undefined) decoding.reject(size + 1, fault);
  else {
    const next = data[position + size];
    if (unpaired !== undefined && next < 0x80) output.addCodePoint(unpaired);
    decoding.position += next === MINUS ? size + 1 : size;
  }
}

function decodeShift(decoding: Decoding): void {
  const { data, position, remaining } = decoding;
  let size = 1;
  while (size < remaining && digitValue(data[position + size]) >= 0) size++;
  if (size === remaining && !decoding.isFinal) decoding.endsEarly("unterminated shift sequence");
  else if (size > 1 || size === remaining) decodeRun(decoding, size);
  else if (data[position + 1] === MINUS) decoding.accept(PLUS, 2);
  else decoding.reject(2, "ill-formed sequence");
}

export function decodeUtf7(data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  return new Decoding("utf7", data, errors, isFinal).run((decoding) => {
    const byte = decoding.data[decoding.position];
    if (byte === PLUS) decodeShift(decoding);
    else if (byte < 0x80) decoding.accept(byte, 1);
    else decoding.reject(1, "unexpected special character");
  });
}
