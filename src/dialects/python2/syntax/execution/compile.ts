/** From a source of 2.7 to a code object. */
import { pythonError, warnerFor } from "../../../../execution/compile.ts";
import { link } from "../../../../execution/link.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { PyCode } from "../../../../runtime/calls/code.ts";
import { type CompileOptions, interpreter } from "../../../../runtime/interpreter.ts";
import { None } from "../../../../runtime/values.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import { lineText, normalizeNewlines } from "../../../../syntax/source-lines.ts";
import { fromBytes2 } from "../../text/bytes.ts";
import { compileTree } from "../compiler/compile.ts";
import { parse } from "../parse.ts";
import { type Origin, readSource } from "./source.ts";

export interface Options extends CompileOptions {
  readonly origin?: Origin;
  readonly leavesBlocksOpen?: boolean;
}

/** An error that is found after parsing quotes its line from the file, without the indentation. */
function withLineFrom(fileText: string | undefined, error: SourceError): SourceError {
  const { type, message, line } = error;
  if (fileText === undefined || line === undefined || error.text !== undefined) return error;
  return new SourceError(type, message, {
    line,
    text: lineText(normalizeNewlines(fileText), line).replace(/^[ \t\f]+/, ""),
  });
}

/** Piped input has none, and then each byte of a `unicode` literal is a character. */
function hasInputEncoding(): boolean {
  return (findAttribute(interpreter.services.sys.get("stdin") ?? None, "encoding") ?? None) !== None;
}

/** An array is the content of a file, and a string is a `str` unless the options say otherwise. */
export function compile(input: string | Uint8Array, options: Options): PyCode {
  const { filename, typing } = options;
  const origin =
    options.origin ?? (typing && hasInputEncoding() ? "prompt" : typeof input === "string" ? "str" : "file");
  const isFile = origin === "file";
  let fileText: string | undefined;
  try {
    const { bytes, literals } = readSource(typeof input === "string" ? input : fromBytes2(input), origin, filename);
    if (isFile && !filename.startsWith("<")) fileText = bytes;
    const parsed = parse(bytes, { ...options, literals, isFile, nextLine: typing?.nextLine });
    return new PyCode(compileTree(parsed, warnerFor(filename, bytes), options.optimize), filename, link);
  } catch (thrown) {
    throw thrown instanceof SourceError ? pythonError(withLineFrom(fileText, thrown), filename, undefined) : thrown;
  }
}
