import { toIndex } from "../../runtime/conversions.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import { collect, isIterable } from "../../runtime/iteration.ts";
import type { Value } from "../../runtime/object.ts";
import { callSpecial } from "../../runtime/special.ts";
import { PyBytes, strValue, typeName } from "../../runtime/values.ts";
import { findGatheredBytes } from "../bytes/buffer.ts";

/** The bytes that `int.from_bytes` reads: those of `bytes(value)`, except that a count or text is refused. */
export function bytesOfObject(value: Value): Uint8Array {
  const converted = callSpecial(value, "__bytes__");
  if (converted instanceof PyBytes) return converted.data;
  if (converted !== undefined) throw typeError(`__bytes__ returned non-bytes (type ${typeName(converted)})`);
  const data = findGatheredBytes(value);
  if (data !== undefined) return data;
  if (strValue(value) !== undefined || !isIterable(value)) {
    throw typeError(`cannot convert '${typeName(value)}' object to bytes`);
  }
  return Uint8Array.from(collect(value), (item) => {
    const byte = toIndex(item);
    if (byte < 0 || byte > 255) throw valueError("bytes must be in range(0, 256)");
    return Number(byte);
  });
}
