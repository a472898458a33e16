/** Case in 2.7, where a character always maps to one character, and in a `str` only ASCII letters have a case. */
import { TextBuilder } from "../../../types/str/building.ts";
import { codeAt, isAscii, nextOffset, simpleLower, simpleUpper } from "../../../types/str/characters.ts";
import { CASED, caseMap, LOWER, propertiesOf, UPPER } from "../../../types/str/unicode-data.ts";

type Mapping = (code: number) => number;

export interface Alphabet {
  readonly lower: Mapping;
  readonly upper: Mapping;
  readonly title: Mapping;
  readonly properties: Mapping;
}

const asciiUpper: Mapping = (code) => (code < 0x80 ? simpleUpper(code) : code);

export const ASCII_ALPHABET: Alphabet = {
  lower: (code) => (code < 0x80 ? simpleLower(code) : code),
  upper: asciiUpper,
  title: asciiUpper,
  properties: (code) => (code < 0x80 ? propertiesOf(code) : 0),
};

/** What the full mapping gives, if that is one code point. */
function single(kind: "upper" | "title", code: number): number | undefined {
  const mapped = caseMap(kind).get(code);
  if (mapped === undefined) return code;
  return nextOffset(mapped, 0) === mapped.length ? codeAt(mapped, 0) : undefined;
}

export const UNICODE_ALPHABET: Alphabet = {
  lower: simpleLower,
  upper: (code) => (code < 0x80 ? simpleUpper(code) : (single("upper", code) ?? single("title", code) ?? code)),
  title: (code) => (code < 0x80 ? simpleUpper(code) : (single("title", code) ?? code)),
  properties: propertiesOf,
};

function convert(text: string, map: (code: number, previous: number | undefined) => number): string {
  const result = new TextBuilder();
  let previous: number | undefined;
  for (let offset = 0; offset < text.length; offset = nextOffset(text, offset)) {
    const code = codeAt(text, offset);
    result.addCodePoint(map(code, previous));
    previous = code;
  }
  return result.finish();
}

export function toLower(text: string, { lower }: Alphabet): string {
  return isAscii(text) ? text.toLowerCase() : convert(text, lower);
}

export function toUpper(text: string, { upper }: Alphabet): string {
  return isAscii(text) ? text.toUpperCase() : convert(text, upper);
}

export function capitalize(text: string, { lower, upper }: Alphabet): string {
  if (isAscii(text)) return text.slice(0, 1).toUpperCase() + text.slice(1).toLowerCase();
  return convert(text, (code, previous) => (previous === undefined ? upper(code) : lower(code)));
}

export function toTitle(text: string, { lower, title, properties }: Alphabet): string {
  return convert(text, (code, previous) => (properties(previous ?? 0) & CASED ? lower(code) : title(code)));
}

export function swapCase(text: string, { lower, upper, properties }: Alphabet): string {
  return convert(text, (code) =>
    properties(code) & UPPER ? lower(code) : properties(code) & LOWER ? upper(code) : code,
  );
}
