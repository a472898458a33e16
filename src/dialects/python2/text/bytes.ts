/** Between a 2.7 `str`, whose units are bytes, and the arrays that files and codecs use. */
export { latin1Bytes as toBytes2 } from "../../../codecs/single-byte.ts";
export { textOfUnits as fromBytes2 } from "../../../types/str/building.ts";
