/** Where the shared code must treat strings as 2.7 does. */

import { illegalSequences } from "../../../codecs/east-asian.ts";
import { escapeFaults } from "../../../codecs/escapes.ts";
import { REMEDIES } from "../../../codecs/handlers.ts";
import { codecSearch } from "../../../codecs/registry.ts";
import { latin1Bytes } from "../../../codecs/single-byte.ts";
import { stringValues } from "../../../codecs/string-values.ts";
import { wideEncodings } from "../../../codecs/utf-16-32.ts";
import { percentOperator } from "../../../formatting/percent.ts";
import { specSyntax } from "../../../formatting/spec.ts";
import { descriptions } from "../../../runtime/conversions.ts";
import { IndexErrorType, TypeErrorType, ValueErrorType } from "../../../runtime/exceptions/hierarchy.ts";
import { primitiveIteration } from "../../../runtime/iteration.ts";
import { ObjectType } from "../../../runtime/type.ts";
import { StrType } from "../../../runtime/values.ts";
import { unicodeErrorText } from "../../../types/exception/unicode-errors.ts";
import { textOfUnits } from "../../../types/str/building.ts";
import { reword } from "../wording.ts";
import { coerceToText, describeAsUnicode, encodeDefault } from "./coercion.ts";
import { StringIterator } from "./iterator.ts";
import { percentBytes } from "./percent.ts";
import { BaseStringType, byteStringValue, isUnicode, unicodeOf, unicodeValue } from "./unicode.ts";

function deriveStrFromBaseString(): void {
  ObjectType.subclasses.splice(ObjectType.subclasses.indexOf(StrType), 1);
  BaseStringType.subclasses.unshift(StrType);
  Object.assign(StrType, {
    base: BaseStringType,
    bases: [BaseStringType],
    mro: [StrType, ...BaseStringType.mro],
    unwrap: byteStringValue,
    doc: "An immutable string of bytes. str(x) describes any object.",
  });
}

function adaptCodecs(): void {
  stringValues.ofText = unicodeOf;
  stringValues.ofBytes = textOfUnits;
  stringValues.textIn = unicodeValue;
  stringValues.bytesIn = (value) => {
    const bytes = byteStringValue(value);
    return bytes === undefined ? undefined : latin1Bytes(bytes);
  };
  stringValues.describe = (value) => coerceToText(describeAsUnicode(value));
  wideEncodings.nameOf = (bits) => `utf${bits}`;
  const { truncated } = escapeFaults;
  escapeFaults.truncated = (letter, isRaw) => (isRaw ? "truncated \\uXXXX" : truncated(letter, isRaw));
  escapeFaults.reportsDoubts = false;
  codecSearch.normalize = (name) => name.replace(/[A-Z ]/g, (letter) => (letter === " " ? "-" : letter.toLowerCase()));
  illegalSequences.areWhole = true;
  unicodeErrorText.literalPrefix = "u";
  wideEncodings.allowsSurrogates = true;
  for (const name of ["namereplace", "surrogateescape", "surrogatepass"]) delete REMEDIES[name];
  REMEDIES.backslashreplace = { doc: REMEDIES.backslashreplace.doc, encode: REMEDIES.backslashreplace.encode };
}

export function prepareStrings(): void {
  deriveStrFromBaseString();
  adaptCodecs();
  specSyntax.pattern = () => /^(?:(.)?([<>=^]))?([-+ ]?)()(#?)(0?)(\p{Nd}*)(,?)(?:\.(\p{Nd}*))?(.*)$/su;
  specSyntax.zeroAlignsText = "=";
  percentOperator.apply = percentBytes;
  descriptions.adopt = (result) => (isUnicode(result) ? encodeDefault(result.value) : result);
  primitiveIteration.start = (value) => (typeof value === "string" ? new StringIterator(value) : undefined);
  reword(
    [TypeErrorType, /^string indices must be integers, not '(.*)'$/, "string indices must be integers, not $1"],
    [TypeErrorType, /^(character mapping must return integer, None or) str$/, "$1 unicode"],
    [
      TypeErrorType,
      /^character mapping must return integer, bytes or None, not .*$/,
      "character mapping must return integer, None or str",
    ],
    [ValueErrorType, /^(character mapping must be in range)\(0x110000\)$/, "$1(0x%lx)", TypeErrorType],
    [TypeErrorType, /^(..coding error handler must return) \(str.*, int\) tuple$/, "$1 (unicode, int) tuple"],
    [TypeErrorType, /^object attribute must be bytes$/, "object attribute must be str"],
    [ValueErrorType, /^Invalid format specifier '.*' for object of type '.*'$/s, "Invalid conversion specification"],
    [ValueErrorType, /^Space (not allowed in string format specifier)$/, "Sign $1"],
    [ValueErrorType, /^(invalid \\x escape) at position \d+$/, "$1"],
    [IndexErrorType, /^Replacement index \d+ out of range for positional args tuple$/, "tuple index out of range"],
  );
}
