import { checkSize, MAX_TEXT } from "../../runtime/limits.ts";
import { codePointOffsets, strLength } from "../../runtime/strings.ts";
import { findLineEnd, type Newline } from "./newlines.ts";

/** Text that is indexed by code point. A run of writes, each where the last ended, copies nothing. */
export class TextStore {
  length = 0;
  private settled = "";
  private offsets: Uint32Array | undefined = undefined;
  /** What was written from `runStart` to `runEnd`, and is not yet part of `settled`. */
  private run = "";
  private runStart = 0;
  private runEnd = 0;

  get text(): string {
    this.settle();
    return this.settled;
  }

  replace(text: string): void {
    this.settled = text;
    this.offsets = codePointOffsets(text);
    this.length = this.offsets === undefined ? text.length : this.offsets.length - 1;
    this.run = "";
  }

  /** Gives the position after the text. A gap before it is filled with null characters. */
  write(position: number, text: string): number {
    const end = position + strLength(text);
    checkSize(end, MAX_TEXT);
    if (position > this.length) this.write(this.length, "\0".repeat(position - this.length));
    if (this.run === "" || position !== this.runEnd) {
      this.settle();
      this.runStart = position;
    }
    this.run += text;
    this.runEnd = end;
    this.length = Math.max(this.length, end);
    return end;
  }

  slice(start: number, stop: number): string {
    this.settle();
    return this.cut(start, stop);
  }

  /** The text from a position to the end of its line. */
  lineAt(start: number, newline: Newline): string {
    const { text } = this;
    const offset = this.offsetOf(start);
    const end = findLineEnd(text, offset, newline);
    return text.slice(offset, end < 0 ? text.length : end);
  }

  private settle(): void {
    if (this.run !== "") this.replace(this.cut(0, this.runStart) + this.run + this.cut(this.runEnd, this.length));
  }

  private offsetOf(position: number): number {
    return this.offsets === undefined ? position : (this.offsets[position] ?? this.settled.length);
  }

  private cut(start: number, stop: number): string {
    return this.settled.slice(this.offsetOf(start), this.offsetOf(stop));
  }
}
