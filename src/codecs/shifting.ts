/** What the encodings have in common that keep to seven bits, and shift between sets of characters. */

import { concatenate } from "../types/bytes/byte-store.ts";
import type { Decoding } from "./decoding.ts";
import { type EastAsianCodec, hasBytes, ILLEGAL, multibyteScheme } from "./east-asian.ts";
import { ByteBuilder, encodeBy } from "./encoding.ts";

/** Where a conversion has got to, as a number that `getstate` can give. It starts at zero. */
export interface Shift {
  state: number;
}

/** A set whose characters are each one or two bytes below 0x80, held as a big-endian number. */
export interface CharacterSet {
  readonly width: 1 | 2;
  read(sequence: number): number | undefined;
  write(code: number): number | undefined;
}

const HIGH_BITS = 0x8080;

/** An EUC encoding has such a set with the high bits on, perhaps after a prefix. */
export function setWithin(codec: () => EastAsianCodec, prefix = 0): CharacterSet {
  const mark = (prefix << 16) | HIGH_BITS;
  return {
    width: 2,
    read: (sequence) => (sequence & HIGH_BITS ? undefined : codec().codeOf(sequence | mark)),
    write(code) {
      const sequence = codec().sequenceOf(code);
      const isMember = sequence >> 16 === prefix && (sequence & 0xffff) > 0xa100;
      return isMember ? sequence ^ mark : undefined;
    },
  };
}

export function addAscii(output: ByteBuilder, text: string): void {
  for (let i = 0; i < text.length; i++) output.add(text.charCodeAt(i));
}

export function addSequence(output: ByteBuilder, { width }: CharacterSet, sequence: number): void {
  if (width === 2) output.add(sequence >> 8);
  output.add(sequence & 0xff);
}

/** `faultSize` is how many bytes are blamed if they are no character. */
export function readCharacter(decoding: Decoding, set: CharacterSet, faultSize: number): void {
  if (!hasBytes(decoding, set.width)) return;
  const { data, position } = decoding;
  const code = set.read(set.width === 1 ? data[position] : data[position] * 256 + data[position + 1]);
  if (code === undefined) decoding.reject(faultSize, ILLEGAL);
  else decoding.accept(code, set.width);
}

export abstract class ShiftingCodec {
  constructor(protected readonly name: string) {}

  protected abstract write(code: number, output: ByteBuilder, shift: Shift): boolean;
  /** Goes back to ASCII. */
  protected abstract unshift(output: ByteBuilder, shift: Shift): void;

  encode(text: string, errors: string, shift: Shift, isFinal: boolean): Uint8Array {
    const scheme = multibyteScheme(this.name, (code, output) => this.write(code, output, shift));
    const data = encodeBy(scheme, text, errors);
    const ending = new ByteBuilder(0);
    if (isFinal) this.unshift(ending, shift);
    return concatenate([data, ending.finish()]);
  }
}
