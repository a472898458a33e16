/** Between a 2.7 `str`, whose units are bytes, and the arrays that files and codecs use. */
import { textOfUnits } from "../../../types/str/building.ts";

export function toBytes2(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) data[i] = text.charCodeAt(i);
  return data;
}

export function fromBytes2(data: Uint8Array): string {
  return textOfUnits(data);
}
