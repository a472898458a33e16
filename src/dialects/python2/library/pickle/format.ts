import { getAttribute } from "../../../../runtime/attributes/get.ts";
import { PyDict } from "../../../../runtime/dict.ts";
import { newError, typeError } from "../../../../runtime/exceptions/errors.ts";
import { ExceptionType, exceptionClass } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Value } from "../../../../runtime/object.ts";
import { fromBytes2, toBytes2 } from "../../text/bytes.ts";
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
  const table = getAttribute(interpreter.services.importModule("copy_reg"), name);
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
export function bytesOfLong(value: bigint): string {
  if (value === 0n) return "";
  const magnitude = value < 0n ? ~value : value;
  const size = Math.floor((magnitude === 0n ? 0 : magnitude.toString(2).length) / 8) + 1;
  const digits = BigInt.asUintN(8 * size, value)
    .toString(16)
    .padStart(2 * size, "0");
  return fromBytes2(
    Uint8Array.from({ length: size }, (_, i) => Number.parseInt(digits.slice(2 * i, 2 * i + 2), 16)).reverse(),
  );
}

export function longOfBytes(bytes: string): bigint {
  const digits = Array.from(toBytes2(bytes).toReversed(), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return BigInt.asIntN(8 * bytes.length, BigInt(`0x0${digits}`));
}

export function bytesOfDouble(value: number): string {
  const data = new Uint8Array(8);
  new DataView(data.buffer).setFloat64(0, value);
  return fromBytes2(data);
}

export function doubleOfBytes(bytes: string): number {
  return new DataView(Uint8Array.from(toBytes2(bytes)).buffer).getFloat64(0);
}
