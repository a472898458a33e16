import { nativeType } from "../../runtime/type.ts";
import { ByteStore } from "../bytes/byte-store.ts";

/** `new PyByteArray(data)` takes over an array, and `.data` gives the bytes. */
export class PyByteArray extends ByteStore {
  declare readonly isByteArray: true;
}
export const ByteArrayType = nativeType("bytearray", PyByteArray, {
  matchesSelf: true,
  doc: "bytearray(source) is a mutable sequence of bytes, made from whatever bytes(source) accepts.",
});
