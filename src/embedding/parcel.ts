/**
 * A value on its way between JavaScript and Python.
 *
 * It is plain JSON of a fixed depth: containers are listed side by side and refer to one another by number. So cycles
 * and shared parts survive, and no value can overflow the stack of whoever reads it.
 */

/** A number is an `int` if it is a safe integer, and otherwise a `float`. */
export type Cell =
  | null
  | boolean
  | number
  | string
  | readonly ["part", number]
  /** In hexadecimal, which converts in linear time. */
  | readonly ["int", string]
  | readonly ["float", string];

export type ContainerKind = "list" | "tuple" | "set" | "frozenset" | "dict";

export type Part =
  /** The cells of a dict are a key, its value, the next key and so on. */
  | { readonly kind: ContainerKind; readonly cells: Cell[] }
  | { readonly kind: "bytes"; readonly base64: string }
  /** One of the host's functions. */
  | { readonly kind: "function"; readonly number: number; readonly name: string }
  /** A Python object that cannot be copied. */
  | { readonly kind: "object"; readonly type: string; readonly repr: string };

export interface Parcel {
  readonly root: Cell;
  readonly parts: readonly Part[];
}

export function integerCell(value: bigint): Cell {
  return ["int", value.toString(16)];
}

export function integerOf(digits: string): bigint {
  return digits.startsWith("-") ? -BigInt(`0x${digits.slice(1)}`) : BigInt(`0x${digits}`);
}

export function floatCell(value: number): Cell {
  if (Number.isFinite(value) && !Number.isSafeInteger(value)) return value;
  return ["float", Object.is(value, -0) ? "-0" : String(value)];
}
