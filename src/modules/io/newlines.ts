/** The `newline` argument of text streams. */
import { valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { None, tupleOf } from "../../runtime/values.ts";

/** Undefined accepts every line end and reads it as `\n`. The empty string accepts every one and keeps it. */
export type Newline = undefined | "" | "\n" | "\r" | "\r\n";

export function checkedNewline(text: string | undefined, shown = text): Newline {
  if (text === undefined || text === "" || text === "\n" || text === "\r" || text === "\r\n") return text;
  throw valueError(`illegal newline value: ${shown}`);
}

export function newlinesForWriting(text: string, newline: Newline): string {
  return newline === "\r" || newline === "\r\n" ? text.replaceAll("\n", newline) : text;
}

const ANY_LINE_END = /\r\n?|\n/g;

/** The offset just past the first line end, or -1. */
export function findLineEnd(text: string, start: number, newline: Newline): number {
  if (newline === "") {
    ANY_LINE_END.lastIndex = start;
    return ANY_LINE_END.test(text) ? ANY_LINE_END.lastIndex : -1;
  }
  const ending = newline ?? "\n";
  const found = text.indexOf(ending, start);
  return found < 0 ? -1 : found + ending.length;
}

/** Notes which line ends pass through, and may turn them all into `\n`. */
export class NewlineFilter {
  /** A `\r` is held back until it is known whether `\n` follows. */
  hasPendingReturn = false;
  private readonly seen = new Set<string>();

  constructor(private readonly translates: boolean) {}

  filter(input: string, isFinal: boolean): string {
    let text = input;
    if (this.hasPendingReturn && (text !== "" || isFinal)) {
      text = `\r${text}`;
      this.hasPendingReturn = false;
    }
    if (!isFinal && text.endsWith("\r")) {
      text = text.slice(0, -1);
      this.hasPendingReturn = true;
    }
    if (!text.includes("\r")) {
      if (text.includes("\n")) this.seen.add("\n");
      return text;
    }
    if (text.includes("\r\n")) this.seen.add("\r\n");
    if (/\r(?!\n)/.test(text)) this.seen.add("\r");
    if (/(?<!\r)\n/.test(text)) this.seen.add("\n");
    return this.translates ? text.replace(/\r\n?/g, "\n") : text;
  }

  reset(): void {
    this.hasPendingReturn = false;
    this.seen.clear();
  }

  /** The `newlines` attribute. */
  get newlines(): Value {
    const seen = ["\r", "\n", "\r\n"].filter((ending) => this.seen.has(ending));
    return seen.length > 1 ? tupleOf(seen) : (seen[0] ?? None);
  }
}
