/** Making strings that take no more memory than their text. */
import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { admit, fromCodePoint } from "../../runtime/strings.ts";
import { codePointAt } from "../../text/code-points.ts";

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

/** The string with these UTF-16 units. Given bytes, it is their Latin-1 decoding. */
export function textOfUnits(units: Uint8Array | Uint16Array): string {
  if (units.length <= CHUNK) return Reflect.apply(String.fromCharCode, undefined, units);
  checkSize(units.length, MAX_TEXT);
  let text = "";
  for (let start = 0; start < units.length; start += CHUNK) text += textOfUnits(units.subarray(start, start + CHUNK));
  return flatten(text);
}

export function codePointsOf(text: string): Uint32Array {
  const codes = new Uint32Array(text.length);
  let count = 0;
  for (let offset = 0; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    const code = unit < 0xd800 ? unit : codePointAt(text, offset);
    if (unit >= 0xd800 && (text.codePointAt(offset) ?? 0) > 0xffff) offset++;
    codes[count++] = code;
  }
  return count === codes.length ? codes : codes.subarray(0, count);
}

/** Collects text that arrives a little at a time. */
export class TextBuilder {
  private done = "";
  private units: number[] = [];

  addCodePoint(code: number): void {
    if (code >= 0xd800) this.add(fromCodePoint(code));
    else if (this.units.push(code) >= CHUNK) this.flush();
  }

  /** Adds text that is in stored form. */
  add(text: string): void {
    if (text.length > CHUNK) {
      this.flush();
      this.done += text;
      return;
    }
    for (let i = 0; i < text.length; i++) this.units.push(text.charCodeAt(i));
    if (this.units.length >= CHUNK) this.flush();
  }

  finish(): string {
    this.flush();
    return admit(flatten(this.done));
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
