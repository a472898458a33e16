/**
 * Python's 64-bit hashes, without bigints: a function returns the low 32 bits and leaves the rest in `hashHigh[0]`.
 * Numbers and tuples hash exactly as in CPython, because the order of a set shows it.
 */
import type { Int, PyObject, Value } from "./object.ts";
import { narrow } from "./values.ts";

export const hashHigh = new Int32Array(1);

const MODULUS = 2n ** 61n - 1n;
const TWO_TO_32 = 2 ** 32;

/** The hashes that depend on the dialect. */
export const hashing = {
  text: mixText,
  items: mixItems,
  bigInteger: (value: bigint): number => hashWord(value % MODULUS),
};

/** The hash of any value. Raises `TypeError` if it is unhashable. */
export function hashOf(value: Value): number {
  if (typeof value === "number") return hashSafeInteger(value);
  if (typeof value === "object") return value.slotHash();
  if (typeof value === "string") return hashText(value);
  return typeof value === "bigint" ? hashing.bigInteger(value) : hashSafeInteger(value ? 1 : 0);
}

/** The hash that was just computed, as the integer that `hash()` returns. */
export function wholeHash(low: number): Int {
  const high = hashHigh[0];
  if (Math.abs(high) < 2 ** 20) return high * TWO_TO_32 + (low >>> 0);
  return narrow((BigInt(high) << 32n) + BigInt(low >>> 0));
}

export function hashSafeInteger(value: number): number {
  const low = value | 0;
  hashHigh[0] = low === value ? low >> 31 : Math.floor(value / TWO_TO_32);
  // To CPython a hash of -1 means failure, so none has that value.
  return value === -1 ? -2 : low;
}

/** Takes a signed 64-bit integer as the hash itself. */
export function hashWord(word: Int): number {
  if (typeof word === "number") return hashSafeInteger(word);
  hashHigh[0] = Number(word >> 32n);
  return word === -1n ? -2 : Number(BigInt.asIntN(32, word));
}

export function hashText(text: string): number {
  return hashing.text(text);
}

/** The hash of a tuple of these items. A slice's hash leaves the length out. */
export function hashItems(items: readonly Value[], withLength = true): number {
  return hashing.items(items, withLength);
}

/** CPython seeds the hash of text afresh in every run, so any well-mixed function is as exact as another. */
function mixText(text: string): number {
  let hash = 0;
  for (let i = 0; i < text.length; i += 2) {
    const pair = text.charCodeAt(i) | (i + 1 < text.length ? text.charCodeAt(i + 1) << 16 : -0x10000);
    hash = Math.imul(hash ^ (pair + 0x3c6e), 0x2c1b3c6d);
    hash ^= hash >>> 15;
  }
  // Without this round, the last character would hardly reach the low bits, which choose the bucket.
  const mixed = Math.imul(hash, 0x297a2d39);
  hashHigh[0] = hash;
  return mixed ^ (mixed >>> 16);
}

export const identities = { last: 0x7f0000001000 };

/** What `id()` gives for an object: it looks like an address, and is never used again. */
export function identityOf(object: PyObject): number {
  if (object.identity === undefined) {
    identities.last += 48;
    object.identity = identities.last;
  }
  return object.identity;
}

/** The address that a default `repr` shows. */
export function addressOf(object: PyObject): string {
  return `0x${identityOf(object).toString(16)}`;
}

export function hashIdentity(object: PyObject): number {
  return hashSafeInteger(identityOf(object) / 16);
}

/** The high 32 bits of the unsigned product of two 32-bit words. */
export function productHigh(a: number, b: number): number {
  const lowPart = (Math.imul(a >>> 16, b & 0xffff) + (Math.imul(a & 0xffff, b & 0xffff) >>> 16)) | 0;
  const middle = (Math.imul(a & 0xffff, b >>> 16) + (lowPart & 0xffff)) | 0;
  return (Math.imul(a >>> 16, b >>> 16) + (lowPart >>> 16) + (middle >>> 16)) | 0;
}

/** The carry out of an addition of words, given one addend and the sum. */
export function carry(addend: number, sum: number): number {
  return sum >>> 0 < addend >>> 0 ? 1 : 0;
}

// The primes of xxHash64, as high and low words.
const PRIME_1_HIGH = 0x9e3779b1 | 0;
const PRIME_1_LOW = 0x85ebca87 | 0;
const PRIME_2_HIGH = 0xc2b2ae3d | 0;
const PRIME_2_LOW = 0x27d4eb4f;
const PRIME_5_HIGH = 0x27d4eb2f;
const PRIME_5_LOW = 0x165667c5;

/** One xxHash64 round for each item. */
function mixItems(items: readonly Value[], withLength: boolean): number {
  let high = PRIME_5_HIGH;
  let low = PRIME_5_LOW;
  for (let i = 0; i < items.length; i++) {
    const itemLow = hashOf(items[i]);
    const cross = Math.imul(hashHigh[0], PRIME_2_LOW) + Math.imul(itemLow, PRIME_2_HIGH);
    const sumLow = (low + Math.imul(itemLow, PRIME_2_LOW)) | 0;
    const sumHigh = (high + cross + productHigh(itemLow, PRIME_2_LOW) + carry(low, sumLow)) | 0;
    const turnedLow = (sumLow << 31) | (sumHigh >>> 1);
    const turnedHigh = (sumHigh << 31) | (sumLow >>> 1);
    low = Math.imul(turnedLow, PRIME_1_LOW);
    const turnedCross = Math.imul(turnedHigh, PRIME_1_LOW) + Math.imul(turnedLow, PRIME_1_HIGH);
    high = (turnedCross + productHigh(turnedLow, PRIME_1_LOW)) | 0;
  }
  if (withLength) {
    const sumLow = (low + (items.length ^ PRIME_5_LOW ^ 3527539)) | 0;
    high = (high + PRIME_5_HIGH + carry(low, sumLow)) | 0;
    low = sumLow;
  }
  hashHigh[0] = high;
  return low === -1 && high === -1 ? hashSafeInteger(1546275796) : low;
}
