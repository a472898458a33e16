/** 2.7's tree leaves brackets out of its spans, as CPython's does. A span that is to be quoted needs them back. */
import type { Span } from "../syntax/tree.ts";

const TOKEN = /"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|#.*|[()[\]{}]/g;
const LINES_SEARCHED = 20;

/** The part of each line that a span covers. */
export function linesWithin({ line, column, endLine, endColumn }: Span, lines: readonly string[]): string[] {
  return lines
    .slice(line - 1, endLine)
    .map((text, index) => text.slice(index === 0 ? column : 0, line + index === endLine ? endColumn : undefined));
}

/** Takes in the bracket just before a span, if there is one. */
function opened(span: Span, lines: readonly string[]): Span | undefined {
  for (let { line } = span; line > Math.max(0, span.line - LINES_SEARCHED); line--) {
    const before = (lines[line - 1] ?? "").slice(0, line === span.line ? span.column : undefined).trimEnd();
    if (before !== "") return /[([{]$/.test(before) ? { ...span, line, column: before.length - 1 } : undefined;
  }
  return undefined;
}

function closed(span: Span, lines: readonly string[]): Span | undefined {
  for (let { endLine } = span; endLine < span.endLine + LINES_SEARCHED; endLine++) {
    const from = endLine === span.endLine ? span.endColumn : 0;
    const next = /[^\s,]/.exec((lines[endLine - 1] ?? "").slice(from));
    if (next === null || next[0] === "#") continue;
    return /[)\]}]/.test(next[0]) ? { ...span, endLine, endColumn: from + next.index + 1 } : undefined;
  }
  return undefined;
}

export function withBrackets(given: Span, lines: readonly string[]): Span {
  let span = given;
  let depth = 0;
  for (const [token] of linesWithin(given, lines).join("\n").matchAll(TOKEN)) {
    if (/^[([{]/.test(token)) depth++;
    else if (/^[)\]}]/.test(token) && depth > 0) depth--;
    else if (/^[)\]}]/.test(token)) span = opened(span, lines) ?? span;
  }
  for (; depth > 0; depth--) span = closed(span, lines) ?? span;
  const isFullTuple = "kind" in given && given.kind === "Tuple" && linesWithin(span, lines).join("\n") !== "()";
  const start = "generators" in given || isFullTuple ? opened(span, lines) : undefined;
  // The tuple in `grid[1, 2]` has no brackets of its own.
  const isOwn = start !== undefined && ("generators" in given || lines[start.line - 1][start.column] === "(");
  return (isOwn && closed(start, lines)) || span;
}
