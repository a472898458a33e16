/** Preparing the text of a number to be parsed, which may be written in any script. */
import { codePointAt } from "../text/code-points.ts";
import { decimalValue, isSpace } from "../types/str/characters.ts";

const BEYOND_ASCII = /[^\0-~]/gu;
const STRAY_UNDERSCORE = /(?<!\d)_|_(?!\d)/;

function toAscii(character: string): string {
  const code = codePointAt(character, 0);
  return isSpace(code) ? " " : `${decimalValue(code) ?? "?"}`;
}

/** Turns every digit and space into its ASCII form, and whatever else is not ASCII into `?`. */
export function asciiNumeral(text: string): string {
  return text.replace(BEYOND_ASCII, toAscii);
}

/** The ASCII form, without the space around it. */
export function trimmedNumeral(text: string): string {
  return asciiNumeral(text).trim();
}

/** Bytes spell a number only in ASCII. */
export function bytesToNumeral(data: Uint8Array): string {
  return new TextDecoder().decode(data.map((byte) => (byte < 0x80 ? byte : 0x3f)));
}

/** Drops the underscores, or gives undefined if one is not between two digits. */
export function withoutUnderscores(text: string): string | undefined {
  if (!text.includes("_")) return text;
  return STRAY_UNDERSCORE.test(text) ? undefined : text.replaceAll("_", "");
}
