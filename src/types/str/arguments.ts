/** Checking the arguments of builtins that take text. */
import { encodeUtf8 } from "../../codecs/utf-8.ts";
import { findIndex } from "../../runtime/conversions.ts";
import { typeError, valueError } from "../../runtime/exceptions/errors.ts";
import type { Value } from "../../runtime/object.ts";
import { strLength } from "../../runtime/strings.ts";
import { None, strValue, typeName } from "../../runtime/values.ts";
import { isAscii } from "./characters.ts";

/** How an error about an argument names what was given. */
export function givenName(value: Value): string {
  return value === None ? "None" : typeName(value);
}

/** The text of a method's own instance. */
export function ownText(instance: Value): string {
  return strValue(instance) ?? "";
}

/** `subject` begins the error: "replace() argument 1". */
export function textArgument(value: Value, subject: string): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`${subject} must be str, not ${givenName(value)}`);
  return text;
}

/** The name of an encoding or an error handler. */
export function nameArgument(value: Value, subject: string): string {
  const text = textArgument(value, subject);
  // CPython keeps such names in UTF-8, so a lone surrogate is an error.
  if (!isAscii(text)) encodeUtf8(text, "strict");
  if (text.includes("\0")) throw valueError("embedded null character");
  return text;
}

export function optionalName(value: Value | undefined, subject: string): string | undefined {
  return value === undefined ? undefined : nameArgument(value, subject);
}

export function optionalNameArgument(value: Value, subject: string): string | undefined {
  if (value === None) return undefined;
  if (strValue(value) === undefined) throw typeError(`${subject} must be str or None, not ${typeName(value)}`);
  return nameArgument(value, subject);
}

/** The name of an error handler, where `None` means "strict". */
export function handlerArgument(value: Value, subject: string): string {
  return optionalNameArgument(value, subject) ?? "strict";
}

/** The `start` or `end` of a search. */
export function boundArgument(value: Value | undefined, fallback: number): number {
  if (value === undefined || value === None) return fallback;
  const index = findIndex(value);
  if (index === undefined) throw typeError("slice indices must be integers or None or have an __index__ method");
  return Number(index);
}

export function fillArgument(value: Value): string {
  const text = strValue(value);
  if (text === undefined) throw typeError(`The fill character must be a unicode character, not ${typeName(value)}`);
  if (strLength(text) !== 1) throw typeError("The fill character must be exactly one character long");
  return text;
}
