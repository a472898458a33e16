/** From a source of 2.7 to a code object. */

import { pythonError, warnerFor } from "../../../../execution/compile.ts";
import { caresAboutLifetimes, isObservable } from "../../../../execution/interest.ts";
import { link } from "../../../../execution/link.ts";
import { findAttribute } from "../../../../runtime/attributes/get.ts";
import { PyCode } from "../../../../runtime/calls/code.ts";
import { type CompileOptions, interpreter } from "../../../../runtime/interpreter.ts";
import { None, tupleOf } from "../../../../runtime/values.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import { lineText, normalizeNewlines } from "../../../../syntax/source-lines.ts";
import { textOfUnits } from "../../../../types/str/building.ts";
import { compileTree } from "../compiler/compile.ts";
import { ScopeError } from "../compiler/traits.ts";
import { type ParsedSource, parse } from "../parse.ts";
import { type Origin, readSource, type Source } from "./source.ts";

export interface Options extends CompileOptions {
  readonly origin?: Origin;
  readonly keepsBlocksOpen?: boolean;
}

/**
 * An error quotes its line in the source's own encoding. One that is found after parsing can quote only a file, and
 * leaves out the indentation.
 */
function quoting({ bytes, literals }: Source, isOnDisk: boolean, error: SourceError): SourceError {
  const { type, message, line, offset, text } = error;
  if (text !== undefined) {
    const isInsideCharacter = /[\x80-\xbf]/.test(text.charAt(offset ?? 0));
    if (isInsideCharacter) return error;
    const before = text.slice(0, offset);
    const restoredOffset = offset && offset - before.length + literals.restore(before).length;
    return new SourceError(type, message, { line, offset: restoredOffset, text: literals.restore(text) });
  }
  if (!isOnDisk || line === undefined) return error;
  const quoted = lineText(normalizeNewlines(bytes), line).replace(/^[ \t\f]+/, "");
  return new SourceError(type, message, { line, text: literals.restore(quoted) });
}

/** Piped input has none, and then each byte of a `unicode` literal is a character. */
function hasInputEncoding(): boolean {
  return (findAttribute(interpreter.services.sys.get("stdin") ?? None, "encoding") ?? None) !== None;
}

/** Parses a source and hands it to `finish`. A `SourceError` of either is raised as Python's. */
export function withParsed<Result>(
  input: string | Uint8Array,
  options: Options,
  finish: (parsed: ParsedSource, bytes: string) => Result,
): Result {
  const { filename, typing } = options;
  const origin =
    options.origin ?? (typing && hasInputEncoding() ? "prompt" : typeof input === "string" ? "str" : "file");
  const isFile = origin === "file";
  let source: Source | undefined;
  try {
    source = readSource(typeof input === "string" ? input : textOfUnits(input), origin, filename);
    const { bytes, literals } = source;
    return finish(parse(bytes, { ...options, literals, isFile, nextLine: typing?.nextLine }), bytes);
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    const isOnDisk = isFile && !filename.startsWith("<");
    const error = pythonError(source ? quoting(source, isOnDisk, thrown) : thrown, filename, undefined);
    if (thrown instanceof ScopeError) error.args = tupleOf([thrown.message]);
    throw error;
  }
}

/** An array is the content of a file, and a string is a `str` unless the options say otherwise. */
export function compile(input: string | Uint8Array, options: Options): PyCode {
  const { filename } = options;
  return withParsed(input, options, (parsed, bytes) => {
    const tree = options.revise?.(parsed.tree) ?? parsed.tree;
    const settings = {
      optimize: options.optimize,
      watchesLifetimes: caresAboutLifetimes(bytes, filename),
      isObservable: isObservable(bytes, filename),
    };
    return new PyCode(compileTree({ ...parsed, tree }, warnerFor(filename, bytes), settings), filename, link);
  });
}
