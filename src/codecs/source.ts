/** Reading a source file, however an editor saved it. */

import { str, toSize } from "../runtime/conversions.ts";
import { caught, currentDepth, raising } from "../runtime/exceptions/catching.ts";
import { newError, withFields } from "../runtime/exceptions/errors.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { LookupErrorType, SyntaxErrorType, ValueErrorType } from "../runtime/exceptions/hierarchy.ts";
import { hasType, None, PyTuple } from "../runtime/values.ts";
import { textOfUnits } from "../types/str/building.ts";
import { hexEscape } from "../types/str/repr.ts";
import { decodeBytes } from "./codecs.ts";
import { startsWithBytes } from "./encoding.ts";
import { UTF_8_MARK } from "./utf-8.ts";
import { announcedOrder, hasWideMark, MARKED } from "./utf-16-32.ts";

const LINE_BREAK = /\r\n?|\n/g;
/** A declaration counts on the first line, or on the second if the first holds no code. */
const DECLARATION = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;

function firstTwoLines(data: Uint8Array): string {
  let end = 0;
  // A line that ends in CR LF counts twice here, so this may take more than is needed, but never less.
  for (let breaks = 0; end < data.length && breaks < 3; end++) if (data[end] === 0x0a || data[end] === 0x0d) breaks++;
  return textOfUnits(data.subarray(0, end));
}

/** Editors add suffixes such as `-unix` to the two commonest names. */
export function declaredEncoding(source: string): string | undefined {
  const name = DECLARATION.exec(source)?.[1];
  const plain = name?.toLowerCase().replaceAll("_", "-") ?? "";
  if (/^utf-8(-|$)/.test(plain)) return "utf-8";
  return /^(latin-1|iso-8859-1|iso-latin-1)(-|$)/.test(plain) ? "iso-8859-1" : name;
}

function syntaxError(message: string): PyException {
  return withFields(newError(SyntaxErrorType, message), { msg: message });
}

function placedSyntaxError(msg: string, filename: string, lineno: number): PyException {
  const error = newError(SyntaxErrorType, msg, new PyTuple([filename, lineno, -1, None]));
  return withFields(error, { msg, filename, lineno, offset: -1 });
}

function lineAt(data: Uint8Array, position: number): number {
  return (textOfUnits(data.subarray(0, position)).match(LINE_BREAK)?.length ?? 0) + 1;
}

function decodeOr(data: Uint8Array, encoding: string, explain: (error: PyException) => PyException): string {
  const depth = currentDepth();
  try {
    return decodeBytes(data, encoding);
  } catch (thrown) {
    const error = caught(thrown, depth);
    throw hasType(error, ValueErrorType) || hasType(error, LookupErrorType) ? raising(explain(error)) : error;
  }
}

/** In bytes that are no file's, CPython meets a bad one only as it decodes the literal around it. */
function literalError(data: Uint8Array, position: number, cause: PyException, filename: string): PyException {
  const before = decodeBytes(data.subarray(data.lastIndexOf(0x0a, position) + 1, position));
  const start = Math.max(before.search(/["'][^"']*$/), 0);
  const error = placedSyntaxError(`(unicode error) ${str(cause)}`, filename, lineAt(data, position));
  return withFields(error, { ...error.fields, offset: start + 1 });
}

function decodeUndeclared(data: Uint8Array, filename: string): string {
  return decodeOr(data, "utf-8", (error) => {
    const position = toSize(error.fields?.start ?? 0);
    if (filename.startsWith("<")) return literalError(data, position, error, filename);
    const place = `in file ${filename} on line ${lineAt(data, position)}`;
    const advice = "but no encoding declared; see https://peps.python.org/pep-0263/ for details";
    return syntaxError(`Non-UTF-8 code starting with '${hexEscape(data[position])}' ${place}, ${advice}`);
  });
}

function decodeDeclared(data: Uint8Array, encoding: string, filename: string): string {
  return decodeOr(data, encoding, (error) => {
    if (encoding !== "utf-8") return placedSyntaxError(str(error), filename, 0);
    return placedSyntaxError(`(unicode error) ${str(error)}`, filename, lineAt(data, toSize(error.fields?.start ?? 0)));
  });
}

/** A main file is blamed for a null byte at its place, unlike an imported one. The mark of UTF-16 or 32 excuses them. */
export function rejectNullBytes(data: Uint8Array, filename: string): void {
  const position = data.indexOf(0);
  if (position < 0 || hasWideMark(data)) return;
  const before = data.subarray(0, position);
  const text = decodeBytes(before.subarray(before.lastIndexOf(0x0a) + 1), "utf-8", "replace");
  const error = placedSyntaxError("source code cannot contain null bytes", filename, lineAt(data, position));
  throw withFields(error, { ...error.fields, text, offset: 0 });
}

/** The text of a source, without any byte order mark. Raises `SyntaxError` if it cannot be decoded. */
export function decodeSource(data: Uint8Array, filename: string): string {
  // The mark of little-endian UTF-32 begins with that of UTF-16, so it is tried first.
  if (announcedOrder(32, data) !== MARKED) return decodeDeclared(data, "utf-32", filename);
  if (announcedOrder(16, data) !== MARKED) return decodeDeclared(data, "utf-16", filename);
  const hasMark = startsWithBytes(data, UTF_8_MARK);
  const body = hasMark ? data.subarray(UTF_8_MARK.length) : data;
  const encoding = declaredEncoding(firstTwoLines(body)) ?? (hasMark ? "utf-8" : undefined);
  if (hasMark && encoding !== "utf-8") throw placedSyntaxError(`encoding problem: ${encoding} with BOM`, filename, 0);
  return encoding === undefined ? decodeUndeclared(body, filename) : decodeDeclared(body, encoding, filename);
}
