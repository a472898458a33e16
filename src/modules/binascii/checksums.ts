import { toIndex } from "../../runtime/conversions.ts";
import type { Value } from "../../runtime/object.ts";

/** The value that a checksum is carried on from: the low 32 bits of any integer. */
export const checksumStart = (value: Value): number => Number(BigInt.asIntN(32, BigInt(toIndex(value))));

let remainders: Int32Array | undefined;

function remainderOf(byte: number): number {
  let remainder = byte;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (0xedb88320 & -(remainder & 1));
  return remainder;
}

export function crc32(data: Uint8Array, start: number): number {
  remainders ??= new Int32Array(256).map((_, byte) => remainderOf(byte));
  const table = remainders;
  let crc = ~start;
  for (let i = 0; i < data.length; i++) crc = (crc >>> 8) ^ table[(crc ^ data[i]) & 0xff];
  return ~crc >>> 0;
}

export function crc16(data: Uint8Array, start: number): number {
  let crc = start;
  for (let i = 0; i < data.length; i++) {
    crc ^= data[i] << 8;
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc & 0x8000 ? 0x1021 : 0);
  }
  return crc & 0xffff;
}

/** So many bytes can be added before the sums might leave 31 bits. */
const SUMS_THAT_FIT = 2048;

export function adler32(data: Uint8Array, start: number): number {
  const modulus = 65521;
  let low = (start & 0xffff) % modulus;
  let high = (start >>> 16) % modulus;
  for (let i = 0; i < data.length; low %= modulus, high %= modulus) {
    for (const end = Math.min(i + SUMS_THAT_FIT, data.length); i < end; i++) {
      low += data[i];
      high += low;
    }
  }
  return high * 0x10000 + low;
}
