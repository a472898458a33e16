/** Gathers a document's text. Its pieces are tiny and nearly all ASCII, so copying their bytes beats joining them. */

import { flatten, hostUtf8Text } from "../../types/str/building.ts";
import { isPlainUnit, Unit } from "./cursor.ts";

const bytes = new Uint8Array(16384);
/** One buffer serves every sink, since a `default` function that writes a document of its own is rare. */
const buffer: { owner: TextSink | undefined; length: number } = { owner: undefined, length: 0 };

export class TextSink {
  private done = "";

  add(text: string): void {
    if (this.makeRoom(text.length)) {
      const start = buffer.length;
      let allBits = 0;
      for (let i = 0; i < text.length; i++) {
        const unit = text.charCodeAt(i);
        allBits |= unit;
        bytes[start + i] = unit;
      }
      if (allBits < 0x80) {
        buffer.length = start + text.length;
        return;
      }
    }
    this.flush();
    this.done += text;
  }

  /** Adds a string in quotes if it needs no escape, and tells whether it did. */
  addIfPlain(text: string): boolean {
    if (!this.makeRoom(text.length + 2)) return false;
    const start = buffer.length + 1;
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i);
      if (!isPlainUnit(unit)) return false;
      bytes[start + i] = unit;
    }
    bytes[start - 1] = bytes[start + text.length] = Unit.Quote;
    buffer.length = start + text.length + 1;
    return true;
  }

  /** What has been added since this was last called. */
  take(): string {
    buffer.owner?.flush();
    buffer.owner = undefined;
    const text = flatten(this.done);
    this.done = "";
    return text;
  }

  private makeRoom(count: number): boolean {
    if (buffer.owner === this && buffer.length + count <= bytes.length) return true;
    buffer.owner?.flush();
    buffer.owner = this;
    return count <= bytes.length;
  }

  private flush(): void {
    if (buffer.length > 0) this.done += hostUtf8Text(bytes.subarray(0, buffer.length));
    buffer.length = 0;
  }
}
