/** File names, as programs give them and as the host takes them. */

import { typeError, valueError } from "../runtime/exceptions/errors.ts";
import type { Value } from "../runtime/object.ts";
import { callSpecial } from "../runtime/special.ts";
import { fromHostText, toHostText } from "../runtime/strings.ts";
import { None, PyBytes, strValue, typeName, typeOf } from "../runtime/values.ts";
import { decodeBytes, encodeText } from "./codecs.ts";
import { stringValues } from "./string-values.ts";

export interface Path {
  /** The `str` or `bytes` that errors show. */
  readonly object: Value;
  readonly text: string;
  readonly isBytes: boolean;
}

const LONE_SURROGATE = /\p{Cs}/u;

function isName(value: Value): boolean {
  return strValue(value) !== undefined || value instanceof PyBytes;
}

/** `os.fspath`, giving undefined for what is no path. */
export function findFileName(value: Value): Value | undefined {
  if (isName(value)) return value;
  const name = typeOf(value).lookup("__fspath__") === None ? undefined : callSpecial(value, "__fspath__");
  if (name === undefined || isName(name)) return name;
  throw typeError(`expected ${typeOf(value).name}.__fspath__() to return str or bytes, not ${typeOf(name).name}`);
}

export function toFileName(value: Value): Value {
  const name = findFileName(value);
  if (name === undefined) throw typeError(`expected str, bytes or os.PathLike object, not ${typeName(value)}`);
  return name;
}

export function toPath(value: Value, nullMessage = "embedded null byte"): Path {
  const object = toFileName(value);
  const data = stringValues.bytesIn(object);
  const isBytes = data !== undefined;
  const text = isBytes ? decodeBytes(data, "utf-8", "surrogateescape") : (strValue(object) ?? "");
  if (text.includes("\0")) throw valueError(nullMessage);
  const hostText = toHostText(text);
  // This raises the error for a surrogate that stands for no byte.
  if (LONE_SURROGATE.test(hostText)) encodeText(text, "utf-8", "surrogateescape");
  return { object, text: hostText, isBytes };
}

/** A name from the host as a `str`, or as `bytes`. */
export function nameFromHost(name: string, asBytes: boolean): Value {
  const text = fromHostText(name);
  return asBytes ? new PyBytes(encodeText(text, "utf-8", "surrogateescape")) : text;
}
