import { str } from "../runtime/conversions.ts";
import type { Value } from "../runtime/object.ts";
import { PyBytes, strValue } from "../runtime/values.ts";

/** Which values stand for text and for bytes, where a codec hands them to a program or takes them from one. */
export const stringValues = {
  ofText: (text: string): Value => text,
  /** Takes over the array. */
  ofBytes: (data: Uint8Array): Value => new PyBytes(data),
  /** The text that describes any value. */
  describe: str,
  textIn: strValue,
  bytesIn: (value: Value): Uint8Array | undefined => (value instanceof PyBytes ? value.data : undefined),
};
