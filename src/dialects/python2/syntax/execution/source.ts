/** The encoding of a source, and what it means for the literals in it. */

import { encodeText } from "../../../../codecs/codecs.ts";
import { latin1Bytes } from "../../../../codecs/single-byte.ts";
import { declaredEncoding, decodeSource } from "../../../../codecs/source.ts";
import { callMethod } from "../../../../runtime/attributes/get.ts";
import { str } from "../../../../runtime/conversions.ts";
import { caught, currentDepth } from "../../../../runtime/exceptions/catching.ts";
import { valueError } from "../../../../runtime/exceptions/errors.ts";
import { LookupErrorType, ValueErrorType } from "../../../../runtime/exceptions/hierarchy.ts";
import { hasType } from "../../../../runtime/values.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { lookupCharacterName } from "../../../../types/str/names.ts";
import { unicodeValue } from "../../text/unicode.ts";
import type { Literals } from "../grammar/parser.ts";

export const UTF_8_MARK = "\xef\xbb\xbf";
const BEYOND_ASCII = /\P{ASCII}/u;

/** Where a source is from: a file, a `str`, a `unicode` (given as UTF-8), or the prompt. */
export type Origin = "file" | "str" | "unicode" | "prompt";

export interface Source {
  /** In UTF-8 if the source declares an encoding in which a byte could be mistaken for a quote or a backslash. */
  readonly bytes: string;
  readonly literals: Literals;
}

export const toUtf8 = (text: string): string =>
  BEYOND_ASCII.test(text) ? textOfUnits(encodeText(text, "utf-8", "surrogatepass")) : text;

function decodeOr(bytes: string, encoding: string, reject: (message: string) => void): string {
  const depth = currentDepth();
  try {
    const text = unicodeValue(callMethod(bytes, "decode", encoding));
    if (text === undefined) throw valueError("codec did not return a unicode object");
    return text;
  } catch (thrown) {
    const error = caught(thrown, depth);
    if (!hasType(error, ValueErrorType) && !hasType(error, LookupErrorType)) throw error;
    reject(str(error));
    return "";
  }
}

function literalsIn(encoding: "utf-8" | "iso-8859-1", original?: string): Literals {
  const decode: Literals["decode"] = (bytes, reject) =>
    encoding === "utf-8" && BEYOND_ASCII.test(bytes)
      ? decodeOr(bytes, encoding, (message) => reject(`(unicode error) ${message}`))
      : bytes;
  const restore = (bytes: string): string =>
    original !== undefined && BEYOND_ASCII.test(bytes)
      ? str(callMethod(callMethod(bytes, "decode", "utf-8"), "encode", original))
      : bytes;
  return { decode, restore, lookupCharacterName };
}

function requireAscii(bytes: string, filename: string): void {
  const position = bytes.search(BEYOND_ASCII);
  if (position < 0) return;
  const line = bytes.slice(0, position).split(/\r\n?|\n/).length;
  const what = `Non-ASCII character '\\x${bytes.charCodeAt(position).toString(16)}' in file ${filename} on line ${line}`;
  const advice = "but no encoding declared; see http://python.org/dev/peps/pep-0263/ for details";
  throw new SourceError("SyntaxError", `${what}, ${advice}`, { line, offset: 0 });
}

/** A file that an editor saved as UTF-16 or UTF-32 is read as if it were in UTF-8. */
function narrowed(content: string, filename: string): string {
  if (!/^(?:\xff\xfe|\xfe\xff|\0\0\xfe\xff)/.test(content)) return content;
  return UTF_8_MARK + toUtf8(decodeSource(latin1Bytes(content), filename));
}

/** Throws for the first line of a file that is not in the encoding declared. */
function blameLine(bytes: string, encoding: string): void {
  for (const [index, line] of bytes.split("\n").entries()) {
    decodeOr(line, encoding, (reason) => {
      throw new SourceError("SyntaxError", reason, { line: index + 1, offset: 0 });
    });
  }
}

export function readSource(given: string, origin: Origin, filename: string): Source {
  const content = origin === "file" ? narrowed(given, filename) : given;
  const hasMark = content.startsWith(UTF_8_MARK);
  const bytes = hasMark ? content.slice(UTF_8_MARK.length) : content;
  const declared = declaredEncoding(bytes);
  const reject = (message: string): never => {
    const line = origin !== "file" ? 0 : /^[^\r\n]*coding[:=]/.test(bytes) ? 1 : 2;
    throw new SourceError("SyntaxError", message, { line, offset: 0 });
  };
  if (origin === "unicode" && declared !== undefined) reject("encoding declaration in Unicode string");
  if (hasMark && declared !== undefined && declared !== "utf-8") reject(`encoding problem: ${declared} with BOM`);
  const encoding = declared ?? (hasMark || origin === "unicode" || origin === "prompt" ? "utf-8" : undefined);
  if (encoding === undefined && origin === "file") requireAscii(bytes, filename);
  if (encoding === undefined || encoding === "utf-8" || encoding === "iso-8859-1")
    return { bytes, literals: literalsIn(encoding ?? "iso-8859-1") };
  const text = decodeOr(bytes, encoding, (reason) => {
    if (origin !== "file") reject(reason);
    decodeOr("    ", encoding, (why) => reject(why.startsWith("codec did") ? why : `encoding problem: ${encoding}`));
    blameLine(bytes, encoding);
    reject(reason);
  });
  return { bytes: toUtf8(text), literals: literalsIn("utf-8", encoding) };
}
