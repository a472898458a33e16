import type { Span } from "./tree.ts";

export type SourceErrorType =
  "SyntaxError" | "IndentationError" | "TabError" | "ValueError" | "RecursionError" | "MemoryError";

/** The attributes of Python's `SyntaxError` that place it. Offsets count from 1, and an absent field is `None`. */
export interface ErrorLocation {
  readonly line?: number;
  readonly offset?: number;
  readonly endLine?: number;
  readonly endOffset?: number;
  readonly text?: string;
}

/** Receives the warnings that compiling a source gives. */
export type Warn = (category: "SyntaxWarning" | "DeprecationWarning", message: string, span: Span) => void;

/** A source that Python rejects. It is no `Error`, because a JavaScript stack is costly and of no use here. */
export class SourceError {
  readonly type: SourceErrorType;
  readonly message: string;
  readonly line: number | undefined;
  readonly offset: number | undefined;
  readonly endLine: number | undefined;
  readonly endOffset: number | undefined;
  /** Absent for errors found after parsing: CPython then reads the line from the file, if there is one. */
  readonly text: string | undefined;

  constructor(type: SourceErrorType, message: string, location: ErrorLocation = {}) {
    this.type = type;
    this.message = message;
    this.line = location.line;
    this.offset = location.offset;
    this.endLine = location.endLine;
    this.endOffset = location.endOffset;
    this.text = location.text;
  }
}
