import { SourceError, type Warn } from "../../syntax/source-error.ts";
import { byteOffset, normalizeNewlines } from "../../syntax/source-lines.ts";
import type { Span } from "../../syntax/tree.ts";

/** Makes the errors and warnings that are found after parsing. */
export class Reporter {
  private readonly source: string | undefined;
  private readonly sink: Warn | undefined;

  constructor(source: string | undefined, sink: Warn | undefined) {
    this.source = source;
    this.sink = sink;
  }

  error(message: string, { line, column, endLine, endColumn }: Span): SourceError {
    const location = { line, offset: this.offset(line, column), endLine, endOffset: this.offset(endLine, endColumn) };
    return new SourceError("SyntaxError", message, location);
  }

  errorAtStart(message: string, { line, column }: Span): SourceError {
    return new SourceError("SyntaxError", message, { line, offset: this.offset(line, column), endLine: line });
  }

  warn(message: string, span: Span): void {
    this.sink?.("SyntaxWarning", message, span);
  }

  /** At this stage CPython reports offsets in UTF-8 bytes. */
  private offset(line: number, column: number): number {
    return this.source === undefined ? column + 1 : byteOffset(normalizeNewlines(this.source), line, column);
  }
}

export function tooDeepError(): SourceError {
  return new SourceError("RecursionError", "maximum recursion depth exceeded during compilation");
}
