/** From 3.13's source to a code object. */
import { decodeSource } from "../../codecs/source.ts";
import { compileTree } from "../../compiler/compile.ts";
import { currentGrammar, pythonError, warnerFor } from "../../execution/compile.ts";
import { caresAboutLifetimes, isObservable } from "../../execution/interest.ts";
import { link } from "../../execution/link.ts";
import { PyCode } from "../../runtime/calls/code.ts";
import type { CompileOptions } from "../../runtime/interpreter.ts";
import { parse } from "../../syntax/parse.ts";
import { SourceError, type Warn } from "../../syntax/source-error.ts";
import { lookupCharacterName } from "../../types/str/names.ts";

export function compile(input: string | Uint8Array, options: CompileOptions): PyCode {
  const { mode, typing } = options;
  let { filename } = options;
  let source = typeof input === "string" ? input : decodeSource(input, filename);
  let isFile = typeof input !== "string" && !filename.startsWith("<");
  const warn: Warn = (...warning) => warnerFor(filename, source)(...warning);
  const readOn = (): string | undefined => {
    const line = typing?.nextLine();
    source += line ?? "";
    return line;
  };
  try {
    const tree = parse(source, {
      mode,
      grammar: currentGrammar(),
      warn,
      lookupCharacterName,
      isFile,
      nextLine: typing && readOn,
    });
    if (typing !== undefined) {
      filename = typing.finish(source);
      isFile = filename !== options.filename;
    }
    const settings = {
      ...options,
      warn,
      source,
      watchesLifetimes: caresAboutLifetimes(source, filename),
      isObservable: isObservable(source, filename),
    };
    return new PyCode(compileTree(options.revise?.(tree) ?? tree, settings), filename, link);
  } catch (thrown) {
    throw thrown instanceof SourceError ? pythonError(thrown, filename, isFile ? source : undefined) : thrown;
  }
}
