/** The methods of `str` and `unicode` that classify, convert and pad. */

import { arity } from "../../../modules/arguments.ts";
import { type Member, type Members, methods } from "../../../runtime/define/methods.ts";
import { attempt } from "../../../runtime/exceptions/catching.ts";
import { typeError, valueError } from "../../../runtime/exceptions/errors.ts";
import { ExceptionType } from "../../../runtime/exceptions/hierarchy.ts";
import type { Value } from "../../../runtime/object.ts";
import { strLength } from "../../../runtime/strings.ts";
import { None, StrType, strValue, typeName } from "../../../runtime/values.ts";
import { givenName } from "../../../types/str/arguments.ts";
import { TextBuilder } from "../../../types/str/building.ts";
import { isAscii } from "../../../types/str/characters.ts";
import { center, expandTabs, padEnd, padStart, padWithZeros } from "../../../types/str/pad.ts";
import { allHave, hasOnlyCase, isTitle } from "../../../types/str/predicates.ts";
import { START, stripSpaces } from "../../../types/str/split.ts";
import { translate } from "../../../types/str/translate.ts";
import { ALPHA, DECIMAL, DIGIT, LOWER, NUMERIC, UPPER } from "../../../types/str/unicode-data.ts";
import { sizeArgument, smallArgument } from "../arguments/integers.ts";
import { optionalCodecName } from "../arguments/strings.ts";
import {
  type Alphabet,
  ASCII_ALPHABET,
  capitalize,
  swapCase,
  toLower,
  toTitle,
  toUpper,
  UNICODE_ALPHABET,
} from "./case.ts";
import { decodeValue, encodeValue } from "./codecs/registry.ts";
import { coerceToText, decodeDefault, toCharacters } from "./coercion.ts";
import { BYTES, type StringKind, UNICODE } from "./kinds.ts";
import { byteStringValue, isUnicode, UnicodeType, unicodeOf } from "./unicode.ts";

/** Bytes beyond ASCII are in no class of characters, just as a question mark is in none. */
function masked(bytes: string): string {
  return isAscii(bytes) ? bytes : bytes.replace(/[\x80-\xff]/g, "?");
}

function fillByte(value: Value, name: string): string {
  const fill = byteStringValue(value);
  if (fill?.length !== 1) throw typeError(`${name}() argument 2 must be char, not ${givenName(value)}`);
  return fill;
}

function fillCharacter(value: Value): string {
  const fill = attempt(() => coerceToText(value), ExceptionType);
  if (fill === undefined) throw typeError("The fill character cannot be converted to Unicode");
  if (strLength(fill) !== 1) throw typeError("The fill character must be exactly one character long");
  return fill;
}

function translateBytes(bytes: string, given: Value, deletions?: Value): Value {
  if (isUnicode(given) && deletions === undefined) return unicodeOf(translate(decodeDefault(bytes), given));
  if (isUnicode(given) || isUnicode(deletions)) throw typeError("deletions are implemented differently for unicode");
  const table = given === None ? undefined : toCharacters(given);
  if (table !== undefined && table.length !== 256) throw valueError("translation table must be 256 characters long");
  const unwanted = toCharacters(deletions ?? "");
  const result = new TextBuilder();
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes.charCodeAt(i);
    if (unwanted === "" || !unwanted.includes(bytes[i])) result.addUnit(table?.charCodeAt(byte) ?? byte);
  }
  return result.finish();
}

export function coding(name: "encode" | "decode", convert: typeof encodeValue): Member<unknown> {
  return {
    signature: "encoding=?, errors=?",
    doc: `What a codec ${name}s the string to. Without an encoding, the default one is used.`,
    instanceCall(self, encoding?: Value, errors?: Value) {
      const result = convert(
        self,
        optionalCodecName(encoding, `${name}() argument 1`),
        optionalCodecName(errors, `${name}() argument 2`),
      );
      if (strValue(result) !== undefined) return result;
      throw typeError(`${name}r did not return a string/unicode object (type=${typeName(result)})`);
    },
  };
}

function madeOf(what: string, properties: number, isBytes: boolean): Member<string> {
  return {
    doc: `Whether the string is not empty and has only ${what}.`,
    call: (text) => text !== "" && (!isBytes || isAscii(text)) && allHave(text, properties),
  };
}

function characterMembers({ wrap, isSpace, type }: StringKind, alphabet: Alphabet): Members<string> {
  const isBytes = type === StrType;
  const classified = isBytes ? masked : (text: string) => text;
  const aligning = (name: string, where: string, align: typeof center): Member<string> => ({
    signature: "width, fillchar=' ', /",
    doc: `The string ${where} of a field of a width.`,
    call: (text, width, fill) =>
      wrap(align(text, sizeArgument(width), isBytes ? fillByte(fill, name) : fillCharacter(fill))),
  });
  return {
    isalpha: madeOf("letters", ALPHA, isBytes),
    isalnum: madeOf("letters and numbers", ALPHA | NUMERIC, isBytes),
    isdigit: madeOf("digits", DIGIT, isBytes),
    isspace: {
      doc: "Whether the string is not empty and has only whitespace.",
      call: (text) => text !== "" && stripSpaces(text, START, isSpace) === "",
    },
    islower: {
      doc: "Whether there are letters, all lower case.",
      call: (text) => hasOnlyCase(classified(text), LOWER),
    },
    isupper: {
      doc: "Whether there are letters, all upper case.",
      call: (text) => hasOnlyCase(classified(text), UPPER),
    },
    istitle: {
      doc: "Whether there are words, each with one capital first.",
      call: (text) => isTitle(classified(text)),
    },
    lower: { doc: "The string in lower case.", call: (text) => wrap(toLower(text, alphabet)) },
    upper: { doc: "The string in upper case.", call: (text) => wrap(toUpper(text, alphabet)) },
    capitalize: {
      doc: "The string with only its first character a capital.",
      call: (text) => wrap(capitalize(text, alphabet)),
    },
    title: {
      doc: "The string with one capital at the start of each word.",
      call: (text) => wrap(toTitle(text, alphabet)),
    },
    swapcase: {
      doc: "The string with upper and lower case exchanged.",
      call: (text) => wrap(swapCase(text, alphabet)),
    },
    center: aligning("center", "in the middle", center),
    ljust: aligning("ljust", "at the left", padEnd),
    rjust: aligning("rjust", "at the right", padStart),
    zfill: {
      signature: "width, /",
      doc: "The string filled out to a width with zeros, which follow any sign.",
      arityError: arity("zfill", 1),
      call: (text, width) => wrap(padWithZeros(text, sizeArgument(width))),
    },
    expandtabs: {
      signature: "tabsize=8, /",
      doc: "The string with each tab replaced by spaces up to the next tab stop.",
      call: (text, tabSize) => wrap(expandTabs(text, smallArgument(tabSize))),
    },
    encode: coding("encode", encodeValue),
    decode: coding("decode", decodeValue),
  };
}

export const characterTables = [
  methods(StrType, () => ({
    ...characterMembers(BYTES, ASCII_ALPHABET),
    translate: {
      signature: "table, deletechars=?, /",
      doc: "The string without deletechars, and with each other byte replaced from a table of 256, unless that is None.",
      arityError: (given) => `translate expected at ${given === 0 ? "least 1" : "most 2"} arguments, got ${given}`,
      call: translateBytes,
    },
  })),
  methods(UnicodeType, () => ({
    ...characterMembers(UNICODE, UNICODE_ALPHABET),
    isdecimal: madeOf("decimal digits", DECIMAL, false),
    isnumeric: madeOf("characters that stand for numbers", NUMERIC, false),
    translate: {
      signature: "table, /",
      doc: "The text with each character replaced by table[ord(character)], where there is one. None deletes.",
      call: (text, table) => unicodeOf(translate(text, table)),
    },
  })),
];
