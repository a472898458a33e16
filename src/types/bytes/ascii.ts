/** Bytes as ASCII characters. No byte above 127 is a letter, a digit or a space. */

export type ByteTest = (byte: number) => boolean;

export const isLower: ByteTest = (byte) => byte >= 97 && byte <= 122;
export const isUpper: ByteTest = (byte) => byte >= 65 && byte <= 90;
export const isLetter: ByteTest = (byte) => isLower(byte | 32);
export const isDigit: ByteTest = (byte) => byte >= 48 && byte <= 57;
export const isSpace: ByteTest = (byte) => byte === 32 || (byte >= 9 && byte <= 13);

export const toLower = (byte: number): number => (isUpper(byte) ? byte + 32 : byte);
export const toUpper = (byte: number): number => (isLower(byte) ? byte - 32 : byte);
export const swapCase = (byte: number): number => (isLetter(byte) ? byte ^ 32 : byte);

/** The byte at a position once the data is in title case. */
export function toTitle(byte: number, position: number, data: Uint8Array): number {
  return position > 0 && isLetter(data[position - 1]) ? toLower(byte) : toUpper(byte);
}
