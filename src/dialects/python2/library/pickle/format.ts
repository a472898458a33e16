import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { imported } from "../../../../modules/imported.ts";
import { bitLength } from "../../../../numerics/exact.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { newError, typeError } from "../../../../runtime/exceptions/errors.ts";
import { ExceptionType, exceptionClass } from "../../../../runtime/exceptions/hierarchy.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { invertInt } from "../../../../types/int/arithmetic.ts";
import { intFromBytes, intToBytes } from "../../../../types/int/digits.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { longOf } from "../../numbers/long.ts";
/** What pickling and unpickling share: the errors, the registry, and how numbers are written in binary. */

export const HIGHEST_PROTOCOL = 2;

export const PickleErrorType = exceptionClass(
  "PickleError",
  ExceptionType,
  "Pickling or unpickling failed.",
  "cPickle",
);
export const PicklingErrorType = exceptionClass(
  "PicklingError",
  PickleErrorType,
  "An object cannot be pickled.",
  "cPickle",
);
export const UnpickleableErrorType = exceptionClass(
  "UnpickleableError",
  PicklingErrorType,
  "An object has no way to be taken apart.",
  "cPickle",
);
export const UnpicklingErrorType = exceptionClass(
  "UnpicklingError",
  PickleErrorType,
  "The data is not a pickle.",
  "cPickle",
);
export const BadPickleGetType = exceptionClass(
  "BadPickleGet",
  UnpicklingErrorType,
  "A pickle refers to an object that it lacks.",
  "cPickle",
);

export const picklingError = (message: string): Value => newError(PicklingErrorType, message);
export const unpicklingError = (message: string): Value => newError(UnpicklingErrorType, message);

/** One of the dicts of `copy_reg`. */
export function registry(name: string): PyDict {
  const table = imported("copy_reg", name);
  if (table instanceof PyDict) return table;
  throw typeError(`copy_reg.${name} must be a dict`);
}

export function littleEndian(value: number, size: number): string {
  let bytes = "";
  for (let i = 0; i < size; i++) bytes += String.fromCharCode((value >> (8 * i)) & 0xff);
  return bytes;
}

/** Only a number of four bytes has a sign. */
export function fromLittleEndian(bytes: string): number {
  let value = 0;
  for (let i = 0; i < bytes.length; i++) value |= bytes.charCodeAt(i) << (8 * i);
  return value;
}

/** Two's complement in as few bytes as will do, the lowest first. */
export function bytesOfLong(value: Int): string {
  if (value === 0) return "";
  const size = (bitLength(value < 0 ? invertInt(value) : value) >> 3) + 1;
  return textOfUnits(intToBytes(value, size, true).reverse());
}

export function longOfBytes(bytes: string): Value {
  return longOf(intFromBytes(latin1Bytes(bytes).reverse(), true));
}

export function bytesOfDouble(value: number): string {
  const data = new Uint8Array(8);
  new DataView(data.buffer).setFloat64(0, value);
  return textOfUnits(data);
}

export function doubleOfBytes(bytes: string): number {
  return new DataView(latin1Bytes(bytes).buffer).getFloat64(0);
}
