/** Making strings that take no more memory than their text. */
import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { fromCodePoint } from "../../runtime/strings.ts";
import { codeAt, nextOffset } from "./characters.ts";

/** V8 copies a concatenation that is shorter than this, and otherwise makes a tree that keeps the parts alive. */
export const SHORTEST_TREE = 13;
const CHUNK = 4096;

/** Where `flatten` leaves the unit that it read, so that the read is not optimised away. */
const sink = new Uint16Array(1);

/** Turns a tree of concatenations into plain text, which V8 does when a unit is read. */
export function flatten(text: string): string {
  if (text.length >= SHORTEST_TREE) sink[0] = text.charCodeAt(0);
  return text;
}

/** Up to this many bytes, a loop beats a call into the host. */
const FEW_BYTES = 24;

let hostDecoder: InstanceType<typeof TextDecoder> | undefined;

/** The host's reading of UTF-8, which marks each fault with U+FFFD. */
export function hostUtf8Text(data: Uint8Array): string {
  checkSize(data.length, MAX_TEXT);
  hostDecoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
  return hostDecoder.decode(data);
}

/** The text of some bytes, or undefined if they are not all ASCII. */
export function asciiText(data: Uint8Array): string | undefined {
  if (data.length <= FEW_BYTES) return data.every((byte) => byte < 0x80) ? widened(data) : undefined;
  const text = hostUtf8Text(data);
  return text.length === data.length && !text.includes("\ufffd") ? text : undefined;
}

function widened(data: Uint8Array): string {
  const result = new TextBuilder();
  for (let i = 0; i < data.length; i++) result.addCodePoint(data[i]);
  return result.finish();
}

/** The string whose code points are these bytes: their Latin-1 decoding. */
export function textOfUnits(data: Uint8Array): string {
  return asciiText(data) ?? widened(data);
}

export function codePointsOf(text: string): Uint32Array {
  const codes = new Uint32Array(text.length);
  let count = 0;
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) codes[count++] = codeAt(text, offset);
  return count === codes.length ? codes : codes.subarray(0, count);
}

/** Collects text that arrives a little at a time. */
export class TextBuilder {
  private done = "";
  private units: number[] = [];

  addCodePoint(code: number): void {
    if (code >= 0xd800) this.add(fromCodePoint(code));
    else this.addUnit(code);
  }

  addUnit(unit: number): void {
    if (this.units.push(unit) >= CHUNK) this.flush();
  }

  /** Adds text that is in stored form, and has been admitted. */
  add(text: string): void {
    if (text.length > CHUNK) {
      this.flush();
      this.done += text;
      return;
    }
    for (let i = 0; i < text.length; i++) this.addUnit(text.charCodeAt(i));
  }

  finish(): string {
    this.flush();
    return flatten(this.done);
  }

  private flush(): void {
    this.done += String.fromCharCode.apply(undefined, this.units);
    this.units = [];
  }
}

export function repeatText(text: string, count: number): string {
  if (count <= 0 || text === "") return "";
  checkSize(text.length * count, MAX_TEXT);
  return text.repeat(count);
}
