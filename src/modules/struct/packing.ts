/** Packing values into bytes, and back. */
import { findIndex, isTrue } from "../../runtime/conversions.ts";
import { attempt } from "../../runtime/exceptions/catching.ts";
import { overflowError } from "../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../runtime/exceptions/hierarchy.ts";
import { checkSize } from "../../runtime/limits.ts";
import type { Int, Value } from "../../runtime/object.ts";
import { intValue, PyBytes, PyFloat, type PyTuple, tupleOf } from "../../runtime/values.ts";
import { PyByteArray } from "../../types/bytearray/bytearray.ts";
import { allocateBytes } from "../../types/bytes/byte-store.ts";
import { findFloat } from "../../types/float/convert.ts";
import { fieldsOf } from "../../types/memoryview/memoryview.ts";
import { HALF_LIMIT, isInRange, type Scalar } from "../../types/memoryview/scalars.ts";
import { type Field, type StructLayout, structError } from "./layout.ts";

function toInteger(value: Value, scalar: Scalar, code: string): Int {
  const number = findIndex(value);
  if (number === undefined) throw structError("required argument is not an integer");
  if (isInRange(scalar, number)) return number;
  throw structError(
    code === "P"
      ? "int too large to convert"
      : `'${code}' format requires ${scalar.minimum} <= number <= ${scalar.maximum}`,
  );
}

function toReal(value: Value, code: string, isNative: boolean): number {
  const x = value instanceof PyFloat ? value.value : attempt(() => findFloat(value), ExceptionType);
  if (x === undefined) throw structError("required argument is not a float");
  const fits = code === "e" ? Math.abs(x) < HALF_LIMIT : code === "d" || isNative || Number.isFinite(Math.fround(x));
  if (fits || !Number.isFinite(x)) return x;
  throw intValue(value) === undefined
    ? overflowError(`float too large to pack with ${code} format`)
    : structError("int too large to convert");
}

function toNumber(value: Value, scalar: Scalar, code: string, isNative: boolean): Int {
  if (scalar.kind === "int") return toInteger(value, scalar, code);
  if (scalar.kind === "float") return toReal(value, code, isNative);
  if (scalar.kind === "bool") return Number(isTrue(value));
  if (value instanceof PyBytes && value.data.length === 1) return value.data[0];
  throw structError("char format requires a bytes object of length 1");
}

/** A `p` string has its length in its first byte. */
function packString(target: Uint8Array, { code, offset, count }: Field, value: Value): void {
  if (!(value instanceof PyBytes || value instanceof PyByteArray))
    throw structError(`argument for '${code}' must be a bytes object`);
  if (count === 0) return;
  const skipped = code === "p" ? 1 : 0;
  const { data } = value;
  const length = Math.min(data.length, count - skipped);
  target.set(length === data.length ? data : data.slice(0, length), offset + skipped);
  if (code === "p") target[offset] = Math.min(length, 255);
}

function unpackString(data: Uint8Array, start: number, { code, count }: Field): Value {
  if (code === "s" || count === 0) return new PyBytes(data.slice(start, start + count));
  return new PyBytes(data.slice(start + 1, start + 1 + Math.min(data[start], count - 1)));
}

/** Asking a small array for a `DataView` makes V8 move it off the heap, so scalars pass through these few bytes. */
const scratch = new Uint8Array(8);
const scratchFields = fieldsOf(scratch);

/** `values` must be as many as the layout has. */
export function pack({ fields, size, isLittle, isNative }: StructLayout, values: readonly Value[]): Uint8Array {
  const target = allocateBytes(size);
  let next = 0;
  for (const field of fields) {
    const { code, scalar, offset, count } = field;
    if (scalar === undefined) packString(target, field, values[next++]);
    else {
      for (let position = offset; position < offset + count * scalar.size; ) {
        scalar.write(scratchFields, 0, toNumber(values[next++], scalar, code, isNative), isLittle);
        for (let i = 0; i < scalar.size; i++) target[position++] = scratch[i];
      }
    }
  }
  return target;
}

export function unpack({ fields, valueCount, isLittle }: StructLayout, data: Uint8Array, start: number): PyTuple {
  checkSize(valueCount);
  const values: Value[] = [];
  for (const field of fields) {
    const { scalar, offset, count } = field;
    if (scalar === undefined) values.push(unpackString(data, start + offset, field));
    else {
      for (let position = start + offset; position < start + offset + count * scalar.size; ) {
        for (let i = 0; i < scalar.size; i++) scratch[i] = data[position++];
        values.push(scalar.read(scratchFields, 0, isLittle));
      }
    }
  }
  return tupleOf(values);
}
