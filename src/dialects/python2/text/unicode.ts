/** The two kinds of string in 2.7. A `str` is a JavaScript string whose units are bytes, and a `unicode` is an object. */
import { PyObject, type Value } from "../../../runtime/object.ts";
import { nativeType, primitiveType } from "../../../runtime/type.ts";
import { PyStr } from "../../../runtime/values.ts";

export const BaseStringType = nativeType("basestring", PyObject, {
  doc: "The base of str and unicode, for use with isinstance. It has no instances of its own.",
});

/** Its `value` is in stored form, so `strValue` and the shared natives accept it. */
export class PyUnicode extends PyStr {
  declare readonly isUnicode: true;
}
export const UnicodeType = primitiveType("unicode", PyUnicode, unicodeValue, {
  base: BaseStringType,
  doc: "Immutable text. unicode(x) describes any object; unicode(data, encoding, errors) decodes bytes.",
});

const EMPTY_UNICODE = new PyUnicode("");

/** Wraps text that is in stored form, and has been admitted. */
export function unicodeOf(text: string): PyUnicode {
  return text === "" ? EMPTY_UNICODE : new PyUnicode(text);
}

export function isUnicode(value: Value | undefined): value is PyUnicode {
  return value instanceof PyUnicode;
}

export function unicodeValue(value: Value): string | undefined {
  return value instanceof PyUnicode ? value.value : undefined;
}

/** The bytes in a `str` or an instance of a subclass. Unlike `strValue`, it declines a `unicode`. */
export function byteStringValue(value: Value): string | undefined {
  if (typeof value === "string") return value;
  return value instanceof PyStr && !isUnicode(value) ? value.value : undefined;
}
