import { repr } from "../../runtime/conversions.ts";
import type { Value } from "../../runtime/object.ts";
import { codePointAt } from "../../text/code-points.ts";
import { flatten, TextBuilder } from "./building.ts";
import { codeAt, isAscii, isPrintable, nextOffset } from "./characters.ts";

/** Everything but the printable ASCII that can stand between single quotes. */
const NOTABLE = /[^ -&(-[\]-~]/;
const BEYOND_ASCII = /[\u0080-\u{10ffff}]/gu;
export const BACKSLASH = 0x5c;

export const SHORT_ESCAPES: ReadonlyMap<string, string> = new Map([
  ["\\", "\\\\"],
  ["\n", "\\n"],
  ["\r", "\\r"],
  ["\t", "\\t"],
]);

/** The shortest of `\xhh`, `\uhhhh` and `\Uhhhhhhhh` that holds a code point. */
export function hexEscape(code: number): string {
  const digits = code.toString(16);
  if (code < 0x100) return `\\x${digits.padStart(2, "0")}`;
  return code < 0x10000 ? `\\u${digits.padStart(4, "0")}` : `\\U${digits.padStart(8, "0")}`;
}

/** `isShown` tells which code points need no escape. */
export function reprText(text: string, isShown = isPrintable): string {
  if (!NOTABLE.test(text)) return `'${text}'`;
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const quoteCode = quote.charCodeAt(0);
  const result = new TextBuilder();
  result.add(quote);
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    const code = codeAt(text, offset);
    if (code === quoteCode) result.add(`\\${quote}`);
    else if (code !== BACKSLASH && isShown(code)) result.addCodePoint(code);
    else result.add(SHORT_ESCAPES.get(text[offset]) ?? hexEscape(code));
  }
  result.add(quote);
  return result.finish();
}

export function escapeBeyondAscii(text: string): string {
  if (isAscii(text)) return text;
  return replaceCharacters(text, BEYOND_ASCII, (character) => hexEscape(codePointAt(character, 0)));
}

export function ascii(value: Value): string {
  return escapeBeyondAscii(repr(value));
}

const PIECE = 1 << 16;

/** Replaces single code points. It goes piece by piece, because V8 lists every match before it replaces one. */
export function replaceCharacters(text: string, pattern: RegExp, replace: (character: string) => string): string {
  let result = "";
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = Math.min(start + PIECE, text.length);
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
    result += flatten(text.slice(start, end).replace(pattern, replace));
  }
  return result;
}
