/** The methods of `str` that classify, convert and pad. */

import { encodeText } from "../../codecs/codecs.ts";
import { type Member, methods } from "../../runtime/define/methods.ts";
import { typeError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { PyBytes, StrType, strValue } from "../../runtime/values.ts";
import { toCInt, toCSize } from "../../runtime/words.ts";
import { fillArgument, optionalName, textArgument } from "./arguments.ts";
import { capitalize, foldCase, swapCase, toLower, toTitle, toUpper } from "./case.ts";
import { isAscii } from "./characters.ts";
import { center, expandTabs, padEnd, padStart, padWithZeros } from "./pad.ts";
import { allHave, hasOnlyCase, isAllSpace, isIdentifier, isTitle } from "./predicates.ts";
import { tableFromDict, tableFromTexts, translate } from "./translate.ts";
import { ALPHA, DECIMAL, DIGIT, LOWER, NUMERIC, PRINTABLE, UPPER } from "./unicode-data.ts";

function madeOf(kind: string, properties: number): Member<string> {
  return {
    doc: `Whether the text is not empty and has only ${kind}.`,
    call: (text) => text !== "" && allHave(text, properties),
  };
}

function aligning(where: string, align: typeof center): Member<string> {
  return {
    signature: "width, fillchar=' ', /",
    doc: `The text ${where} of a field of a width.`,
    call: (text, width, fill) => align(text, toCSize(width), fillArgument(fill)),
  };
}

function makeTable(source: Value, target?: Value, deleted?: Value): Value {
  if (target === undefined) return tableFromDict(source);
  const to = textArgument(target, "maketrans() argument 2");
  const unwanted = textArgument(deleted ?? "", "maketrans() argument 3");
  const from = strValue(source);
  if (from === undefined) throw typeError("first maketrans argument must be a string if there is a second argument");
  return tableFromTexts(from, to, unwanted);
}

export const strCharacterMethods = methods(StrType, () => ({
  isalpha: madeOf("letters", ALPHA),
  isalnum: madeOf("letters and numbers", ALPHA | NUMERIC),
  isdecimal: madeOf("decimal digits", DECIMAL),
  isdigit: madeOf("digits", DIGIT),
  isnumeric: madeOf("characters that stand for numbers", NUMERIC),
  isspace: { doc: "Whether the text is not empty and has only whitespace.", call: isAllSpace },
  isascii: { doc: "Whether every character is ASCII.", call: isAscii },
  isprintable: { doc: "Whether every character is printable.", call: (text) => allHave(text, PRINTABLE) },
  isidentifier: { doc: "Whether the text has the form of a name.", call: isIdentifier },
  islower: { doc: "Whether there are cased characters, all lower case.", call: (text) => hasOnlyCase(text, LOWER) },
  isupper: { doc: "Whether there are cased characters, all upper case.", call: (text) => hasOnlyCase(text, UPPER) },
  istitle: { doc: "Whether there are words, each with one capital at its start.", call: isTitle },
  lower: { doc: "The text in lower case.", call: toLower },
  upper: { doc: "The text in upper case.", call: toUpper },
  casefold: { doc: "The text in a form for comparing without regard to case.", call: foldCase },
  capitalize: { doc: "The text with a capital first and the rest in lower case.", call: capitalize },
  title: { doc: "The text with one capital at the start of each word.", call: toTitle },
  swapcase: { doc: "The text with upper and lower case exchanged.", call: swapCase },
  center: aligning("in the middle", center),
  ljust: aligning("at the left", padEnd),
  rjust: aligning("at the right", padStart),
  zfill: {
    signature: "width, /",
    doc: "The text filled out to a width with zeros, which follow any sign.",
    call: (text, width) => padWithZeros(text, toCSize(width)),
  },
  expandtabs: {
    signature: "tabsize=8",
    doc: "The text with each tab replaced by spaces up to the next tab stop.",
    call: (text, tabSize) => expandTabs(text, toCInt(tabSize)),
  },
  translate: {
    signature: "table, /",
    doc: "The text with each character replaced by table[ord(character)], where there is one. None deletes.",
    call: translate,
  },
  maketrans: {
    signature: "x, y=?, z=?, /",
    doc: "A table for translate: from a dict, or from characters, their replacements and those to delete.",
    staticCall: makeTable,
  },
  encode: {
    signature: "encoding=?, errors=?",
    doc: "The text as bytes, in UTF-8 unless another encoding is named.",
    call(text, encoding?: Value, errors?: Value) {
      const encodingName = optionalName(encoding, "encode() argument 'encoding'");
      return new PyBytes(encodeText(text, encodingName, optionalName(errors, "encode() argument 'errors'")));
    },
  },
}));
