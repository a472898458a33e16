/** Lends the library's `linecache` and `traceback` what they would get from `tokenize`, `ast` and `unicodedata`. */
import { str, toSize } from "../runtime/conversions.ts";
import { functions } from "../runtime/define/builtin-function.ts";
import type { NativeModule } from "../runtime/define/native-module.ts";
import { dictOf } from "../runtime/dict.ts";
import { PyException } from "../runtime/exceptions/exception.ts";
import { collect } from "../runtime/iteration.ts";
import { strLength, strSlice } from "../runtime/strings.ts";
import { None, PyList, tupleOf } from "../runtime/values.ts";
import { findAnchor, isSelfEvident } from "../tracebacks/anchors.ts";
import { suggestionFor } from "../tracebacks/hints.ts";
import { rememberedSources, sourceLines } from "../tracebacks/sources.ts";
import { displayWidth } from "../tracebacks/width.ts";

function linesOf(filename: string): PyList {
  return new PyList(sourceLines(filename).map((line) => `${line}\n`));
}

/** An offset as a line and a column, both counted from 0. */
function placeOf(text: string, offset: number): number[] {
  const before = text.slice(0, offset).split("\n");
  return [before.length - 1, strLength(before[before.length - 1])];
}

function unitsBefore(line: string, column: number): number {
  return strSlice(line, 0, Math.min(column, strLength(line))).length;
}

export const sourceModule: NativeModule = {
  name: "_source",
  doc: "Reading and underlining source, for tracebacks.",
  functions: functions({
    lines: { signature: "filename, /", doc: "The lines of a source file.", call: (name) => linesOf(str(name)) },
    cache_entries: {
      signature: "",
      doc: "The sources that are in no file, as linecache keeps them.",
      call: () =>
        dictOf([...rememberedSources].map(([name, text]) => [name, tupleOf([text.length, None, linesOf(name), name])])),
    },
    anchor: {
      signature: "expression, /",
      doc: "The line and column of each end of an expression's operator or brackets, or None.",
      call(expression) {
        const text = str(expression);
        const anchor = findAnchor(text);
        return anchor === undefined ? None : tupleOf([...placeOf(text, anchor.start), ...placeOf(text, anchor.end)]);
      },
    },
    is_self_evident: {
      signature: "lines, start, end, /",
      doc: "Whether underlining from a column of the first line to one of the last would add nothing.",
      call(given, start, end) {
        const lines = collect(given).map(str);
        const [text, last] = [lines.join("\n"), lines.at(-1) ?? ""];
        const stop = text.length - last.length + unitsBefore(last, toSize(end));
        return isSelfEvident(text, { start: unitsBefore(text, toSize(start)), end: stop });
      },
    },
    width: { signature: "character, /", doc: "The columns that it takes.", call: (text) => displayWidth(str(text)) },
    suggestion: {
      signature: "error, /",
      doc: "The name that was probably meant in place of a missing one, or None.",
      call: (error) => (error instanceof PyException ? (suggestionFor(error) ?? None) : None),
    },
  }),
};
