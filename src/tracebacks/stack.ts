/** The entries of a traceback, outermost first. */
import type { PyCode, SourceSpan } from "../runtime/calls/code.ts";
import type { PyTraceback } from "../runtime/exceptions/exception.ts";
import { interpreter } from "../runtime/interpreter.ts";
import { intValue, None } from "../runtime/values.ts";
import type { Painter } from "./colours.ts";
import { excerpt } from "./excerpt.ts";
import { shownName, sourceLines } from "./sources.ts";

/** How often the same entry is shown before its repeats are only counted. */
const REPEATS_SHOWN = 3;

interface Entry {
  readonly code: PyCode;
  readonly span: SourceSpan;
}

function entriesOf(traceback: PyTraceback | undefined): Entry[] {
  const entries: Entry[] = [];
  for (let entry = traceback; entry !== undefined; entry = entry.inner) {
    const { code } = entry.owner;
    entries.push({ code, span: code.spanAt(entry.site) });
  }
  const limit = intValue(interpreter.services.sys.get("tracebacklimit") ?? None);
  return limit === undefined ? entries : entries.slice(entries.length - Math.max(Number(limit), 0));
}

function isSameLine(a: Entry, b: Entry): boolean {
  return a.span.line === b.span.line && a.code.filename === b.code.filename && a.code.unit.name === b.code.unit.name;
}

/** Formats stacks for one report, reading each file once. */
export class StackFormatter {
  private readonly files = new Map<string, string[]>();

  constructor(private readonly paint: Painter) {}

  format(traceback: PyTraceback | undefined): string[] {
    const entries = entriesOf(traceback);
    const blocks: string[][] = [];
    for (let start = 0, end = 0; start < entries.length; start = end) {
      while (end < entries.length && isSameLine(entries[start], entries[end])) end++;
      for (const entry of entries.slice(start, Math.min(end, start + REPEATS_SHOWN))) blocks.push(this.describe(entry));
      const hidden = end - start - REPEATS_SHOWN;
      if (hidden > 0) blocks.push([`  [Previous line repeated ${hidden} more time${hidden > 1 ? "s" : ""}]`]);
    }
    return blocks.flat();
  }

  private describe({ code: { filename, unit }, span }: Entry): string[] {
    const source = this.files.get(filename) ?? sourceLines(filename);
    this.files.set(filename, source);
    const [file, line, name] = [`"${shownName(filename)}"`, `${span.line}`, unit.name].map((text) =>
      this.paint("place", text),
    );
    return [`  File ${file}, line ${line}, in ${name}`, ...excerpt(source, span, this.paint)];
  }
}
