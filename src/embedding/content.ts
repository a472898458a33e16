/** Bytes as they travel in JSON. */

/** What a file or a stream holds: text that stands for its UTF-8, or other bytes. */
export type Content = string | { readonly base64: string };

/** A multiple of three, so that the pieces can be joined. */
const PIECE_BYTES = 3 * 4096;

export function toBase64(data: Uint8Array): string {
  let base64 = "";
  for (let start = 0; start < data.length; start += PIECE_BYTES) {
    base64 += btoa(Reflect.apply(String.fromCharCode, undefined, data.subarray(start, start + PIECE_BYTES)));
  }
  return base64;
}

export function fromBase64(base64: string): Uint8Array {
  const units = atob(base64);
  const data = new Uint8Array(units.length);
  for (let index = 0; index < data.length; index++) data[index] = units.charCodeAt(index);
  return data;
}

/** The text in some bytes, if they are UTF-8. */
export function decodeText(data: Uint8Array): string | undefined {
  const text = new TextDecoder("utf-8", { ignoreBOM: true }).decode(data);
  if (!text.includes("\ufffd")) return text;
  const again = new TextEncoder().encode(text);
  return again.length === data.length && again.every((byte, index) => byte === data[index]) ? text : undefined;
}

export function contentOf(data: string | Uint8Array): Content {
  return typeof data === "string" ? data : (decodeText(data) ?? { base64: toBase64(data) });
}

export function bytesOfContent(content: Content): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : fromBase64(content.base64);
}
