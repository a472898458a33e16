/** Lends the library's `linecache`, `traceback`, `doctest` and `pdb` what the engine knows of sources and errors. */
import { compiling } from "../compiler/compile.ts";
import { isObservable } from "../execution/interest.ts";
import { PyCode } from "../runtime/calls/code.ts";
import { str } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import type { NativeModule } from "../runtime/define/native-module.ts";
import { dictOf } from "../runtime/dict.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import { None, PyList, tupleOf } from "../runtime/values.ts";
import { suggestionFor } from "../tracebacks/hints.ts";
import { rememberedSources, sourceLines } from "../tracebacks/sources.ts";
import { displayWidth } from "../tracebacks/width.ts";

function linesOf(filename: string): PyList {
  return new PyList(sourceLines(filename).map((line) => `${line}\n`));
}

const INERT = new Set(["Global", "Nonlocal"]);

function firstRunningLine({ unit }: PyCode): number {
  const node = unit.syntax?.().node;
  if (node?.kind !== "FunctionDef" && node?.kind !== "AsyncFunctionDef") return unit.firstLine;
  return node.body.slice(unit.doc === undefined ? 0 : 1).find(({ kind }) => !INERT.has(kind))?.line ?? unit.firstLine;
}

export const sourceModule: NativeModule = {
  name: "_source",
  doc: "Reading and underlining source, for tracebacks.",
  functions: functions({
    cache_entries: {
      signature: "",
      doc: "The sources that are in no file, as linecache keeps them.",
      call: () =>
        dictOf([...rememberedSources].map(([name, text]) => [name, tupleOf([text.length, None, linesOf(name), name])])),
    },
    first_line: {
      signature: "code, /",
      doc: "The first line of a function that runs.",
      call: (code) => (code instanceof PyCode ? firstRunningLine(code) : None),
    },
    may_watch_frames: {
      signature: "source, /",
      doc: "Whether this source, or any that the program has compiled, seems to trace or to look into frames.",
      call: (source) => isObservable(str(source), "<string>") && compiling.lowerObserved !== undefined,
    },
    width: { signature: "character, /", doc: "The columns that it takes.", call: (text) => displayWidth(str(text)) },
    suggestion: {
      signature: "error, /",
      doc: "The name that was probably meant in place of a missing one, or None.",
      call: (error) => (error instanceof PyException ? (suggestionFor(error) ?? None) : None),
    },
  }),
};
