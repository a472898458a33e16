/** The error handlers, by name. Each takes an exception and gives a replacement with the position to go on from. */

import { toSize } from "../runtime/conversions.ts";
import { builtinFunction } from "../runtime/define/builtin-function.ts";
import { raising } from "../runtime/exceptions/catching.ts";
import { indexError, lookupError, typeError } from "../runtime/exceptions/errors.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import {
  UnicodeDecodeErrorType,
  UnicodeEncodeErrorType,
  UnicodeTranslateErrorType,
} from "../runtime/exceptions/hierarchy.ts";
import type { Value } from "../runtime/object.ts";
import { fromCodePoint, strLength, strSlice } from "../runtime/strings.ts";
import { hasType, PyBytes, PyTuple, strValue, typeName } from "../runtime/values.ts";
import { toCSize } from "../runtime/words.ts";
import { codePointsOf } from "../types/str/building.ts";
import { isSurrogate } from "../types/str/characters.ts";
import { characterName } from "../types/str/names.ts";
import { hexEscape } from "../types/str/repr.ts";
import { stringValues } from "./string-values.ts";
import { surrogateForm } from "./surrogate-forms.ts";

/** What a handler does with each kind of error. Giving undefined raises the error after all. */
interface Remedies {
  readonly doc: string;
  encode(codes: number[], encoding: string): Value | undefined;
  translate?(codes: number[]): string;
  /** `rest` runs from the fault to the end of the input. Gives the text and how many bytes it stands for. */
  decode?(rest: Uint8Array, length: number, encoding: string): readonly [string, number] | undefined;
}

const ESCAPED_BYTES = 0xdc00;
const LONGEST_SEQUENCE = 4;

export function isEscapedByte(code: number): boolean {
  return code >= ESCAPED_BYTES + 0x80 && code <= ESCAPED_BYTES + 0xff;
}

const escapeAll = (codes: ArrayLike<number>): string => Array.from(codes, hexEscape).join("");

function nameEscape(code: number): string {
  const name = characterName(code);
  return name === undefined ? hexEscape(code) : `\\N{${name}}`;
}

export const REMEDIES: Record<string, Remedies> = {
  ignore: {
    doc: "Drops what cannot be converted.",
    encode: () => "",
    translate: () => "",
    decode: (_rest, length) => ["", length],
  },
  replace: {
    doc: "Puts a question mark or U+FFFD for what cannot be converted.",
    encode: (codes) => "?".repeat(codes.length),
    translate: (codes) => "\ufffd".repeat(codes.length),
    decode: (_rest, length) => ["\ufffd", length],
  },
  xmlcharrefreplace: {
    doc: "Puts an XML character reference for what cannot be encoded.",
    encode: (codes) => codes.map((code) => `&#${code};`).join(""),
  },
  backslashreplace: {
    doc: "Puts a backslash escape for what cannot be converted.",
    encode: escapeAll,
    translate: escapeAll,
    decode: (rest, length) => [escapeAll(rest.subarray(0, Math.max(length, 0))), length],
  },
  namereplace: {
    doc: "Puts a \\N{...} escape for what cannot be encoded.",
    encode: (codes) => codes.map(nameEscape).join(""),
  },
  surrogateescape: {
    doc: "Carries bytes that cannot be decoded as lone surrogates.",
    encode: (codes) => (codes.every(isEscapedByte) ? new PyBytes(Uint8Array.from(codes)) : undefined),
    decode(rest, length) {
      let text = "";
      let count = 0;
      while (count < Math.min(length, LONGEST_SEQUENCE) && rest[count] >= 0x80) {
        text += fromCodePoint(ESCAPED_BYTES + rest[count++]);
      }
      return count === 0 ? undefined : [text, count];
    },
  },
  surrogatepass: {
    doc: "Lets the Unicode encodings treat lone surrogates like other code points.",
    encode(codes, encoding) {
      const form = surrogateForm(encoding);
      if (form === undefined || !codes.every(isSurrogate)) return undefined;
      return new PyBytes(Uint8Array.from(codes.flatMap(form.write)));
    },
    decode(rest, _length, encoding) {
      const form = surrogateForm(encoding);
      if (form === undefined || rest.length < form.size) return undefined;
      const code = form.read(rest);
      return isSurrogate(code) ? [fromCodePoint(code), form.size] : undefined;
    },
  },
};

function field(error: PyException, name: string): Value {
  const value = error.fields?.[name];
  if (value === undefined) throw typeError(`${name} attribute not set`);
  return value;
}

/** The range of an error, forced inside its object. */
function rangeOf(error: PyException, length: number): readonly [start: number, end: number] {
  const start = toSize(error.fields?.start ?? 0);
  const end = toSize(error.fields?.end ?? 0);
  return [Math.max(Math.min(start, length - 1), 0), Math.min(Math.max(end, 1), length)];
}

function encodingOf(error: PyException): string {
  return strValue(error.fields?.encoding ?? "") ?? "";
}

export function undecodedBytes(error: PyException): Uint8Array {
  const data = stringValues.bytesIn(field(error, "object"));
  if (data === undefined) throw typeError("object attribute must be bytes");
  return data;
}

function remedyText(error: PyException, remedy: Remedies["encode"]): Value {
  const text = strValue(field(error, "object"));
  if (text === undefined) throw typeError("object attribute must be unicode");
  const [start, end] = rangeOf(error, strLength(text));
  const replacement = remedy(Array.from(codePointsOf(strSlice(text, start, end))), encodingOf(error));
  if (replacement === undefined) throw raising(error);
  return new PyTuple([typeof replacement === "string" ? stringValues.ofText(replacement) : replacement, end]);
}

function remedyBytes(error: PyException, remedy: NonNullable<Remedies["decode"]>): Value {
  const data = undecodedBytes(error);
  const [start, end] = rangeOf(error, data.length);
  const outcome = remedy(data.subarray(start), end - start, encodingOf(error));
  if (outcome === undefined) throw raising(error);
  return new PyTuple([stringValues.ofText(outcome[0]), start + outcome[1]]);
}

function remedy({ encode, decode, translate }: Remedies, error: Value): Value {
  if (error instanceof PyException) {
    if (hasType(error, UnicodeEncodeErrorType)) return remedyText(error, encode);
    if (decode !== undefined && hasType(error, UnicodeDecodeErrorType)) return remedyBytes(error, decode);
    if (translate !== undefined && hasType(error, UnicodeTranslateErrorType)) return remedyText(error, translate);
  }
  throw typeError(`don't know how to handle ${typeName(error)} in error callback`);
}

function raise(error: Value): never {
  throw error instanceof PyException ? raising(error) : typeError("codec must pass exception instance");
}

const handlers = new Map<string, Value>();

function standardHandler(name: string): Value | undefined {
  const signature = "exc, /";
  if (name === "strict") return builtinFunction("strict_errors", { signature, doc: "Raises the error.", call: raise });
  if (!Object.hasOwn(REMEDIES, name)) return undefined;
  const remedies = REMEDIES[name];
  const functionName = name.startsWith("surrogate") ? name : `${name}_errors`;
  return builtinFunction(functionName, { signature, doc: remedies.doc, call: (error) => remedy(remedies, error) });
}

export function lookupHandler(name: string): Value {
  const handler = handlers.get(name) ?? standardHandler(name);
  if (handler === undefined) throw lookupError(`unknown error handler name '${name}'`);
  handlers.set(name, handler);
  return handler;
}

export function registerHandler(name: string, handler: Value): void {
  handlers.set(name, handler);
}

/** Checks the position that a handler gave. A negative one counts from the end. */
export function resumePosition(given: Value, length: number): number {
  const size = toCSize(given);
  const position = size < 0 ? size + length : size;
  if (position < 0 || position > length) throw indexError(`position ${position} from error handler out of bounds`);
  return position;
}
