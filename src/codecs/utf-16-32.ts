/** UTF-16 and UTF-32. The native byte order is little-endian. */
import { isLowSurrogate, joinSurrogates } from "../text/code-points.ts";
import { concatenate } from "../types/bytes/byte-store.ts";
import { isSurrogate } from "../types/str/characters.ts";
import { CODE_POINT_COUNT } from "../types/str/unicode-data.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { type ByteBuilder, encodeBy } from "./encoding.ts";

export type UnitBits = 16 | 32;

/** Byte orders, as `_codecs` numbers them. `MARKED` writes a byte order mark, or looks for one. */
export const LITTLE_ENDIAN = -1;
export const MARKED = 0;
export const BIG_ENDIAN = 1;

const BYTE_ORDER_MARK = 0xfeff;
const LOW_SURROGATES = 0xdc00;

function readUnit(data: Uint8Array, position: number, size: number, order: number): number {
  let unit = 0;
  for (let i = 0; i < size; i++) unit = unit * 256 + data[position + (order > 0 ? i : size - 1 - i)];
  return unit;
}

function writeUnit(output: ByteBuilder, unit: number, size: number, order: number): void {
  for (let i = 0; i < size; i++) output.add((unit >> (8 * (order > 0 ? size - 1 - i : i))) & 0xff);
}

export const wideEncodings = {
  /** The name that errors give. */
  nameOf: (bits: UnitBits, order: number): string => `utf-${bits}${order === MARKED ? "" : order > 0 ? "-be" : "-le"}`,
  /** Whether a surrogate may be written, and read from UTF-32, like any other code point. */
  allowsSurrogates: false,
};

export function encodeWide(bits: UnitBits, order: number, text: string, errors: string): Uint8Array {
  const unitSize = bits / 8;
  const write = (code: number, output: ByteBuilder): boolean => {
    if (isSurrogate(code) && !wideEncodings.allowsSurrogates) return false;
    const isPair = bits === 16 && code > 0xffff;
    if (isPair) writeUnit(output, 0xd800 + ((code - 0x10000) >> 10), unitSize, order);
    writeUnit(output, isPair ? LOW_SURROGATES + (code & 0x3ff) : code, unitSize, order);
    return true;
  };
  const name = wideEncodings.nameOf(bits, order);
  const scheme = { name, reason: "surrogates not allowed", failsSingly: true, unitSize, replacementLimit: 0x80, write };
  const data = encodeBy(scheme, text, errors);
  return order === MARKED ? concatenate([Uint8Array.of(0xff, 0xfe, 0, 0).subarray(0, unitSize), data]) : data;
}

/** The order that a mark at the start of the data announces, or `MARKED` if there is none. */
export function announcedOrder(bits: UnitBits, data: Uint8Array): number {
  const size = bits / 8;
  if (data.length < size) return MARKED;
  return [LITTLE_ENDIAN, BIG_ENDIAN].find((order) => readUnit(data, 0, size, order) === BYTE_ORDER_MARK) ?? MARKED;
}

function decodePair(decoding: Decoding, high: number, order: number): void {
  const low = readUnit(decoding.data, decoding.position + 2, 2, order);
  if (!isLowSurrogate(low)) decoding.reject(2, "illegal UTF-16 surrogate");
  else decoding.accept(joinSurrogates(high, low), 4);
}

function decodeUnit(decoding: Decoding, size: number, order: number): void {
  const unit = readUnit(decoding.data, decoding.position, size, order);
  if (unit >= CODE_POINT_COUNT) decoding.reject(size, "code point not in range(0x110000)");
  else if (!isSurrogate(unit) || (size === 4 && wideEncodings.allowsSurrogates)) decoding.accept(unit, size);
  else if (size === 4) decoding.reject(size, "code point in surrogate code point range(0xd800, 0xe000)");
  else if (isLowSurrogate(unit)) decoding.reject(size, "illegal encoding");
  else if (decoding.remaining < 4) decoding.endsEarly("unexpected end of data");
  else decodePair(decoding, unit, order);
}

export function decodeWide(bits: UnitBits, given: number, data: Uint8Array, errors: string, isFinal: boolean): Decoded {
  const size = bits / 8;
  const announced = given === MARKED ? announcedOrder(bits, data) : MARKED;
  const order = given || announced || LITTLE_ENDIAN;
  const decoding = new Decoding(wideEncodings.nameOf(bits, order), data, errors, isFinal);
  if (announced !== MARKED) decoding.position = size;
  return decoding.run(() => {
    if (decoding.remaining < size) decoding.endsEarly("truncated data");
    else decodeUnit(decoding, size, order);
  });
}

/** Whether the data starts with the mark of UTF-16 or of UTF-32. */
export function hasWideMark(data: Uint8Array): boolean {
  return announcedOrder(16, data) !== MARKED || announcedOrder(32, data) !== MARKED;
}
