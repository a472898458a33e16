/** ASCII and Latin-1, where a byte is its own code point. */
import { asciiText, textOfUnits } from "../types/str/building.ts";
import { isAscii } from "../types/str/characters.ts";
import { type Decoded, Decoding } from "./decoding.ts";
import { encodeBy, type Scheme } from "./encoding.ts";

const BEYOND_LATIN_1 = /[\u0100-\uffff]/;

/** The bytes of text that is known to be Latin-1. */
export function latin1Bytes(text: string): Uint8Array {
  const data = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) data[i] = text.charCodeAt(i);
  return data;
}

function limitedTo(name: string, limit: number): Scheme {
  return {
    name,
    reason: `ordinal not in range(${limit})`,
    escapesPartly: true,
    write(code, output) {
      if (code < limit) output.add(code);
      return code < limit;
    },
  };
}

const ASCII = limitedTo("ascii", 0x80);
const LATIN_1 = limitedTo("latin-1", 0x100);

export function encodeAscii(text: string, errors: string): Uint8Array {
  return isAscii(text) ? latin1Bytes(text) : encodeBy(ASCII, text, errors);
}

export function encodeLatin1(text: string, errors: string): Uint8Array {
  return BEYOND_LATIN_1.test(text) ? encodeBy(LATIN_1, text, errors) : latin1Bytes(text);
}

export function decodeLatin1(data: Uint8Array): Decoded {
  return { text: textOfUnits(data), consumed: data.length };
}

export function decodeAscii(data: Uint8Array, errors: string): Decoded {
  const text = asciiText(data);
  if (text !== undefined) return { text, consumed: data.length };
  return new Decoding(ASCII.name, data, errors, true).run((decoding) => {
    const byte = decoding.data[decoding.position];
    if (byte < 0x80) decoding.accept(byte, 1);
    else decoding.reject(1, ASCII.reason);
  });
}
