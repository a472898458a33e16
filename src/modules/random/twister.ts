/** Matsumoto and Nishimura's Mersenne Twister, MT19937, seeded and read as CPython does it. */

import { bitLength } from "../../numerics/exact.ts";
import { hashOf, wholeHash } from "../../runtime/hash.ts";
import { interpreter } from "../../runtime/interpreter.ts";
import { checkSize } from "../../runtime/limits.ts";
import { type Int, PyObject, type Value } from "../../runtime/object.ts";
import { nativeType } from "../../runtime/type.ts";
import { intValue, None } from "../../runtime/values.ts";
import { absoluteInt, MAX_BITS } from "../../types/int/arithmetic.ts";
import { intFromBytes, intToBytes } from "../../types/int/digits.ts";

export const STATE_WORDS = 624;
const MIDDLE = 397;
const TWIST = 0x9908b0df | 0;
const TOP_BIT = 1 << 31;

/** The 32-bit words of a natural number, the least significant first. */
function wordsOf(value: Int): number[] {
  const count = Math.max(Math.ceil(bitLength(value) / 32), 1);
  const fields = new DataView(intToBytes(value, 4 * count, false).buffer);
  return Array.from({ length: count }, (_, index) => fields.getInt32(4 * (count - 1 - index)));
}

function keyFor(seed: Value): ArrayLike<number> {
  if (seed === None) {
    const noise = new Uint8Array(4 * STATE_WORDS);
    interpreter.services.host.fillRandom(noise);
    return new Int32Array(noise.buffer);
  }
  const integer = intValue(seed);
  return wordsOf(integer === undefined ? BigInt.asUintN(64, BigInt(wholeHash(hashOf(seed)))) : absoluteInt(integer));
}

function spread(word: number, factor: number): number {
  return Math.imul(word ^ (word >>> 30), factor);
}

export class Twister extends PyObject {
  readonly state = new Int32Array(STATE_WORDS);
  position = STATE_WORDS;

  seed(seed: Value): void {
    this.seedWithKey(keyFor(seed));
  }

  seedWithWord(word: number): void {
    const { state } = this;
    state[0] = word;
    for (let i = 1; i < STATE_WORDS; i++) state[i] = spread(state[i - 1], 1812433253) + i;
    this.position = STATE_WORDS;
  }

  seedWithKey(key: ArrayLike<number>): void {
    const { state } = this;
    this.seedWithWord(19650218);
    let place = 1;
    const stir = (factor: number, addend: number): void => {
      state[place] = (state[place] ^ spread(state[place - 1], factor)) + addend;
      if (++place < STATE_WORDS) return;
      state[0] = state[STATE_WORDS - 1];
      place = 1;
    };
    for (let i = 0; i < Math.max(STATE_WORDS, key.length); i++) stir(1664525, key[i % key.length] + (i % key.length));
    for (let i = 1; i < STATE_WORDS; i++) stir(1566083941, -place);
    state[0] = TOP_BIT;
  }

  private twist(): void {
    const { state } = this;
    for (let i = 0; i < STATE_WORDS; i++) {
      const joined = (state[i] & TOP_BIT) | (state[i + 1 < STATE_WORDS ? i + 1 : 0] & ~TOP_BIT);
      const far = state[i + MIDDLE < STATE_WORDS ? i + MIDDLE : i + MIDDLE - STATE_WORDS];
      state[i] = far ^ (joined >>> 1) ^ (-(joined & 1) & TWIST);
    }
    this.position = 0;
  }

  /** 32 random bits, as a signed word. */
  word(): number {
    if (this.position >= STATE_WORDS) this.twist();
    let word = this.state[this.position++];
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c5680;
    word ^= (word << 15) & 0xefc60000;
    return word ^ (word >>> 18);
  }

  fraction(): number {
    return ((this.word() >>> 5) * 2 ** 26 + (this.word() >>> 6)) / 2 ** 53;
  }

  /** `count` is positive. Words fill the number from its low end, and the last gives only its high bits. */
  bits(count: number): Int {
    if (count <= 32) return this.word() >>> (32 - count);
    if (count <= 53) return (this.word() >>> 0) + (this.word() >>> (64 - count)) * 2 ** 32;
    checkSize(count, MAX_BITS);
    const data = new Uint8Array(4 * Math.ceil(count / 32));
    for (let left = count, end = data.length; left > 0; left -= 32) {
      const word = this.word() >>> Math.max(32 - left, 0);
      for (let shift = 0; shift < 32; shift += 8) data[--end] = word >>> shift;
    }
    return intFromBytes(data, false);
  }
}
export const RandomType = nativeType("Random", Twister, {
  module: "_random",
  doc: "A generator of pseudo-random numbers, with a state of its own.",
});
