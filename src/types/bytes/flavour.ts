import type { PyObject, Value } from "../../runtime/object.ts";
import { copyRange } from "./byte-store.ts";

/** A `bytes` or a `bytearray`. */
export type ByteString = PyObject & { readonly data: Uint8Array };

/** What tells the methods of `bytes` from those of `bytearray`. */
export interface Flavour {
  /** A new object that takes over an array. */
  make(data: Uint8Array): Value;
  /** A result that has the very bytes of `self`. */
  unchanged(self: ByteString): Value;
  /** The middle of what `partition` gives. */
  separator(given: Value, data: Uint8Array): Value;
}

export function partOf(flavour: Flavour, self: ByteString, start: number, stop: number): Value {
  const { data } = self;
  return stop - start === data.length ? flavour.unchanged(self) : flavour.make(copyRange(data, start, stop));
}
