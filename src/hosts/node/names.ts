/** File names that are not UTF-8. As in Python, each stray byte stands in a string as a lone surrogate. */
import { isUtf8 } from "node:buffer";

const ESCAPE_BASE = 0xdc00;
const ESCAPED_BYTE = /([\udc80-\udcff])/u;
const LONGEST_SEQUENCE = 4;

/** What Node must be given for a name. */
export function nodeName(name: string): string | Buffer {
  if (!ESCAPED_BYTE.test(name)) return name;
  const pieces = name.split(ESCAPED_BYTE);
  return Buffer.concat(
    pieces.map((piece, index) => (index % 2 ? Buffer.of(piece.charCodeAt(0) - ESCAPE_BASE) : Buffer.from(piece))),
  );
}

export function nameOf(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  let name = "";
  for (let start = 0; start < bytes.length; ) {
    let size = 1;
    while (size <= LONGEST_SEQUENCE && !isUtf8(bytes.subarray(start, start + size))) size++;
    const isStray = size > LONGEST_SEQUENCE;
    name += isStray ? String.fromCharCode(ESCAPE_BASE + bytes[start]) : bytes.toString("utf8", start, start + size);
    start += isStray ? 1 : size;
  }
  return name;
}
