/** Reading numbers from text. There are no underscores, and a leading zero may mean octal. */

import { unicodeError } from "../../../codecs/errors.ts";
import { repr } from "../../../runtime/conversions.ts";
import { valueError } from "../../../runtime/exceptions/errors.ts";
import type { PyException } from "../../../runtime/exceptions/exception.ts";
import { UnicodeEncodeErrorType, ValueErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Int, Value } from "../../../runtime/object.ts";
import { strValue } from "../../../runtime/values.ts";
import { codePointAt } from "../../../text/code-points.ts";
import { findBytes } from "../../../types/bytes/buffer.ts";
import { tryParseFloat, UNSIGNED_FLOAT } from "../../../types/float/text.ts";
import { negateInt } from "../../../types/int/arithmetic.ts";
import { parseDigits, parseShortDecimal, startsWithLetter } from "../../../types/int/text.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import { decimalValue, isSpace } from "../../../types/str/characters.ts";
import { isUnicode, type PyUnicode } from "../text/unicode.ts";

import { verbatimError } from "../wording.ts";

export type IntegerKind = "int" | "long";

const LEADING_SPACE = /^[ \t-\r]+/;
const INTEGER = /^[ \t-\r]*([-+]?)[ \t-\r]*([0-9a-z]+)[ \t-\r]*$/i;
const FLOAT_START = new RegExp(`^[-+]?${UNSIGNED_FLOAT}`, "i");
const BASES: Readonly<Record<string, number | undefined>> = { "0b": 2, "0o": 8, "0x": 16 };
const MOST_SHOWN = 200;

/** Digits and spaces of any script become ASCII. Latin-1 passes, to be refused later. */
function encodeDecimal(source: PyUnicode): string {
  const codes = Array.from(source.value, (character) => codePointAt(character, 0));
  const encoded = codes.map((code) => {
    if (isSpace(code)) return " ";
    return decimalValue(code)?.toString() ?? (code > 0 && code < 256 ? String.fromCharCode(code) : undefined);
  });
  const start = encoded.indexOf(undefined);
  if (start < 0) return encoded.join("");
  let end = start + 1;
  while (end < encoded.length && encoded[end] === undefined) end++;
  throw unicodeError(UnicodeEncodeErrorType, "decimal", source, {
    start,
    end,
    reason: "invalid decimal Unicode string",
  });
}

/** The bytes that spell a number, or undefined if the value is no string or buffer. */
export function findSpelling(value: Value): string | undefined {
  if (isUnicode(value)) return encodeDecimal(value);
  const text = strValue(value);
  const data = text === undefined ? findBytes(value) : undefined;
  return data === undefined ? text : textOfUnits(data);
}

function impliedBase(digits: string): number {
  return BASES[digits.slice(0, 2).toLowerCase()] ?? (digits.startsWith("0") ? 8 : 10);
}

function readInteger(text: string, base: number, kind: IntegerKind): Int | undefined {
  const [, sign, word] = INTEGER.exec(text) ?? [];
  if (word === undefined) return undefined;
  const lower = word.toLowerCase();
  const radix = base || impliedBase(lower);
  const digits = BASES[lower.slice(0, 2)] === radix ? lower.slice(2) : lower;
  const hasSuffix = kind === "long" && digits.endsWith("l") && radix <= Number.parseInt("l", 36);
  const size = parseDigits(hasSuffix ? digits.slice(0, -1) : digits, radix);
  return size !== undefined && sign === "-" ? negateInt(size) : size;
}

export function tryParseInteger(text: string, base: number, kind: IntegerKind): Int | undefined {
  const short = base === 10 ? parseShortDecimal(text) : undefined;
  return short ?? (base === 10 && startsWithLetter(text) ? undefined : readInteger(text, base, kind));
}

export function parseInteger(text: string, base: number, kind: IntegerKind): Int {
  const value = tryParseInteger(text, base, kind);
  if (value !== undefined) return value;
  const end = text.indexOf("\0");
  if (end >= 0) {
    parseInteger(text.slice(0, end), base, kind);
    throw valueError(`null byte in argument for ${kind}()`);
  }
  throw invalidInteger(text, base, kind);
}

/** The error for text that spells no integer, and has no null byte. */
export function invalidInteger(text: string, base: number, kind: IntegerKind): PyException {
  const shown = kind === "int" && text.charCodeAt(0) <= 0x20 ? text.replace(LEADING_SPACE, "") : text;
  const radix = kind === "int" ? base : base || impliedBase(text.replace(/^[-+ \t-\r]+/, ""));
  return verbatimError(
    ValueErrorType,
    `invalid literal for ${kind}() with base ${radix}: ${repr(shown.slice(0, MOST_SHOWN))}`,
  );
}

/** Whether 3.13's parsers would read more into the text than 2.7's do. */
export function hasForeignCharacters(text: string): boolean {
  return /[_\x7f-\xff]/.test(text);
}

export function parseFloatText(text: string): number {
  const x = hasForeignCharacters(text) ? undefined : tryParseFloat(text);
  if (x !== undefined) return x;
  const [shown] = text.replace(LEADING_SPACE, "").slice(0, MOST_SHOWN).split("\0");
  throw valueError(
    `${FLOAT_START.test(shown) ? "invalid literal for float()" : "could not convert string to float"}: ${shown}`,
  );
}
