/** The values that `struct` packs and unpacks: what 2.7 accepts for each code, and how it refuses the rest. */

import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { type Field, type StructLayout, structError } from "../../../../modules/struct/layout.ts";
import * as packing from "../../../../modules/struct/packing.ts";
import { findIndex } from "../../../../runtime/conversions.ts";
import { attempt } from "../../../../runtime/exceptions/catching.ts";
import { overflowError, valueError } from "../../../../runtime/exceptions/errors.ts";
import { DeprecationWarningType, TypeErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { interpreter } from "../../../../runtime/interpreter.ts";
import type { Int, Value } from "../../../../runtime/object.ts";
import { intValue, PyBytes, PyFloat, tupleOf, typeOf } from "../../../../runtime/values.ts";
import { isInRange, type Scalar } from "../../../../types/memoryview/scalars.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { findInteger } from "../../arguments/integers.ts";
import { byteStringValue } from "../../text/unicode.ts";
import { unknownFormats } from "../float-methods.ts";
import { exceedsInt } from "../long.ts";

/** The codes that have messages of their own. The last two have them only in the machine's byte order. */
const RANGES: Readonly<Record<string, string | undefined>> = {
  b: "byte format requires -128 <= number <= 127",
  B: "ubyte format requires 0 <= number <= 255",
  h: "short format requires SHRT_MIN <= number <= SHRT_MAX",
  H: "ushort format requires 0 <= number <= USHRT_MAX",
};

function rangeError(number: Int, code: string, { minimum, maximum, size }: Scalar, isLittle: boolean): Value {
  if (code === "P")
    return overflowError(number < 0 ? "Python int too large to convert to C long" : "long int too large to convert");
  const special = isLittle || size === 1 ? RANGES[code] : undefined;
  const isUnsigned = minimum === 0 && special === undefined;
  if (isUnsigned ? number < 0 || number >= 2 ** 64 : exceedsInt(number))
    return structError(`integer out of range for '${code}' format code`);
  return structError(special ?? `'${code}' format requires ${minimum} <= number <= ${maximum}`);
}

function convertedInteger(value: Value): Int {
  if (!typeOf(value).offers(value, "__int__")) throw structError("cannot convert argument to integer");
  const complaint = `integer argument expected, got ${value instanceof PyFloat ? "float" : "non-integer (implicit conversion using __int__ is deprecated)"}`;
  interpreter.services.warn(DeprecationWarningType, complaint);
  return findInteger(value) ?? 0;
}

/** A value as the shared packer wants it. */
function admitted(value: Value, { code, scalar }: Field, isLittle: boolean): Value {
  if (scalar?.kind === "int") {
    const number = intValue(value) ?? attempt(() => findIndex(value), TypeErrorType) ?? convertedInteger(value);
    if (!isInRange(scalar, number)) throw rangeError(number, code, scalar, isLittle);
    return number;
  }
  if (scalar !== undefined && code !== "c") return value;
  const text = byteStringValue(value);
  if (code === "c" && text?.length !== 1) throw structError("char format require string of length 1");
  if (text === undefined) throw structError(`argument for '${code}' must be a string`);
  return new PyBytes(latin1Bytes(text));
}

/** `values` must be as many as the layout has. */
export function pack(layout: StructLayout, values: readonly Value[]): Uint8Array {
  const ready: Value[] = [];
  for (const field of layout.fields) {
    const count = field.scalar === undefined ? 1 : field.count;
    for (let i = 0; i < count; i++) ready.push(admitted(values[ready.length], field, layout.isLittle));
  }
  return packing.pack(layout, ready);
}

function refuseSpecialValues({ fields }: StructLayout, items: readonly Value[]): void {
  let next = 0;
  for (const { code, scalar, count } of fields) {
    const own = items.slice(next, next + (scalar === undefined ? 1 : count));
    next += own.length;
    if (!unknownFormats.has(code === "d" ? "double" : "float")) continue;
    if (own.some((item) => item instanceof PyFloat && !Number.isFinite(item.value))) {
      throw valueError("can't unpack IEEE 754 special value on non-IEEE platform");
    }
  }
}

export function unpack(layout: StructLayout, data: Uint8Array, start: number): Value {
  const { items } = packing.unpack(layout, data, start);
  if (unknownFormats.size > 0 && !layout.isNative) refuseSpecialValues(layout, items);
  return tupleOf(items.map((item) => (item instanceof PyBytes ? textOfUnits(item.data) : item)));
}
