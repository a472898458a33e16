/** What tells the methods of `str` from those of `unicode`. Both work on JavaScript strings. */
import type { Value } from "../../../runtime/object.ts";
import type { NativeType } from "../../../runtime/type.ts";
import { StrType } from "../../../runtime/values.ts";
import { isLineBreak, isSpace } from "../../../types/str/characters.ts";
import { coerceToText, toCharacters } from "./coercion.ts";
import { UnicodeType, unicodeOf } from "./unicode.ts";

export interface StringKind {
  readonly type: NativeType<string>;
  wrap(text: string): Value;
  /** May take over the array. */
  wrapAll(texts: string[]): Value[];
  /** The contents of an argument that should be a string of this kind. */
  operand(value: Value): string;
  isSpace(code: number): boolean;
  isLineBreak(code: number): boolean;
}

export const BYTES: StringKind = {
  type: StrType,
  wrap: (text) => text,
  wrapAll: (texts) => texts,
  operand: toCharacters,
  isSpace: (code) => code <= 0x20 && (code === 0x20 || (code >= 0x09 && code <= 0x0d)),
  isLineBreak: (code) => code === 0x0a || code === 0x0d,
};

const MONGOLIAN_VOWEL_SEPARATOR = 0x180e;

export const UNICODE: StringKind = {
  type: UnicodeType,
  wrap: unicodeOf,
  wrapAll: (texts) => texts.map(unicodeOf),
  operand: coerceToText,
  isSpace: (code) => isSpace(code) || code === MONGOLIAN_VOWEL_SEPARATOR,
  isLineBreak,
};
