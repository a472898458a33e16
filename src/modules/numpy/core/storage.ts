/** Where the items of an array live, and how one item is read and written. */
import { interpreter } from "../../../runtime/interpreter.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { narrow } from "../../../runtime/values.ts";
import { PyComplex } from "../../../types/complex/complex.ts";

/**
 * An item outside its array. Only its dtype says what it means: a `bool` is 0 or 1, a float is a bare number, an
 * integer is an `Int`, a complex number is a `PyComplex`, and text and objects are themselves.
 */
export type Item = Value;

/**
 * A typed array, or a plain one for text and objects. 64-bit integers and complex numbers take two lanes to an item.
 */
export interface Storage {
  [index: number]: Item;
  readonly length: number;
}

export type Numbers =
  Int8Array | Uint8Array | Int16Array | Uint16Array | Int32Array | Uint32Array | Float32Array | Float64Array;

export interface NumbersClass {
  new (length: number): Numbers;
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Numbers;
  readonly BYTES_PER_ELEMENT: number;
}

/** Declared as methods, so that each may name the storage and the items that its dtype has. */
export interface Access {
  read(data: Storage, index: number): Item;
  write(data: Storage, index: number, item: Item): void;
}

export const WORD = 2 ** 32;
/** A 64-bit integer whose high word is smaller than this is a safe one. */
export const SAFE_HIGH = 2 ** 21 - 1;

export function joinWords(low: number, high: number): Int {
  if (high < SAFE_HIGH && high > -SAFE_HIGH) return high * WORD + (low >>> 0);
  return narrow((BigInt(high) << 32n) + BigInt(low >>> 0));
}

/** Wraps around, as every integer store does. */
export function writeWide(data: Int32Array, index: number, item: Int): void {
  if (typeof item === "number") {
    data[2 * index] = item;
    data[2 * index + 1] = Math.floor(item / WORD);
  } else {
    data[2 * index] = Number(BigInt.asIntN(32, item));
    data[2 * index + 1] = Number(BigInt.asIntN(32, item >> 32n));
  }
}

/** The nearest `float16`, which is kept in a `Float32Array`. */
export function roundToHalf(x: number): number {
  const size = Math.abs(x);
  if (size >= 65520) return x * Infinity;
  if (!(size > 0)) return x;
  const shift = 2 ** (Math.max(31 - Math.clz32(size * 2 ** 14), 0) + 28);
  return Math.sign(x) * (size + shift - shift);
}

export const PLAIN: Access = {
  read: (data, index) => data[index],
  write(data, index, item) {
    data[index] = item;
  },
};

export const HALF: Access = {
  read: PLAIN.read,
  write(data, index, item: number) {
    data[index] = roundToHalf(item);
  },
};

export const SIGNED_WIDE: Access = {
  read: (data: Int32Array, index) => joinWords(data[2 * index], data[2 * index + 1]),
  write: writeWide,
};

export const UNSIGNED_WIDE: Access = {
  read: (data: Int32Array, index) => joinWords(data[2 * index], data[2 * index + 1] >>> 0),
  write: writeWide,
};

export const PAIRS: Access = {
  read: (data: Float64Array, index) => new PyComplex(data[2 * index], data[2 * index + 1]),
  write(data, index, item: PyComplex) {
    data[2 * index] = item.real;
    data[2 * index + 1] = item.imaginary;
  },
};

/** V8 keeps a typed array of up to this many bytes on its heap. A larger one costs a `malloc` and a finalizer. */
const HEAP_BYTES = 64;
const POOLED_BYTES = 2048;
const POOL_BYTES = 16384;
const pool = { buffer: new ArrayBuffer(0), used: POOL_BYTES };

/** From this size up, not clearing the memory saves more than asking the host for it costs. */
const LARGE_BYTES = 32768;

/** Zeros, unless they may be unset. Those of middling size are cut from a shared buffer. */
export function allocateNumbers(numbersClass: NumbersClass, length: number, mayBeUnset: boolean): Numbers {
  const bytes = length * numbersClass.BYTES_PER_ELEMENT;
  const unset = mayBeUnset && bytes >= LARGE_BYTES ? interpreter.services.host.unsetBuffer?.(bytes) : undefined;
  if (unset !== undefined) return new numbersClass(unset, 0, length);
  if (bytes <= HEAP_BYTES || bytes > POOLED_BYTES) return new numbersClass(length);
  if (pool.used + bytes > POOL_BYTES) {
    pool.buffer = new ArrayBuffer(POOL_BYTES);
    pool.used = 0;
  }
  const numbers = new numbersClass(pool.buffer, pool.used, length);
  pool.used += (bytes + 7) & ~7;
  return numbers;
}

function isNumbers(data: Storage): data is Numbers {
  return ArrayBuffer.isView(data);
}

export function numbersIn(data: Storage): Numbers {
  if (isNumbers(data)) return data;
  throw new Error("the array does not hold numbers");
}
