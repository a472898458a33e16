import { SourceError, type SourceErrorType, type Warn } from "../source-error.ts";
import {
  byteOffset,
  characterOffset,
  countCharacters,
  endOfLine,
  lineText,
  utf8Length,
  withoutNewline,
} from "../source-lines.ts";
import type { Span } from "../tree.ts";
import { END } from "./characters.ts";
import { NO_COLUMN, type Token, type TokenType } from "./token.ts";

/** Where an error is, with offsets in UTF-8 bytes from 1. An end offset of 0 or -1 means that there is no range. */
export interface BytePlace {
  readonly line: number;
  readonly offset: number;
  readonly endLine: number;
  readonly endOffset: number;
}

/** Gives one more line of a source that is being typed, or undefined at the end of the input. */
export type NextLine = () => string | undefined;

/** A position in the source, and the tokens and errors that are made from it. */
export class Scanner {
  /** At the prompt it grows, a line at a time. */
  source: string;
  /** Whether the source is being typed at the prompt, where an empty line ends a statement. */
  isTyped = false;
  isCutOff = false;
  hasMetEnd = false;
  private nextLine: NextLine | undefined = undefined;
  readonly warn: Warn;
  /** The source as its file has it, perhaps without a final newline. */
  private readonly fileText: string | undefined;
  position = 0;
  /** It advances only once something is read from the next line, so errors at the end stay on the last one. */
  line = 0;
  lineStart = 0;
  /** The start of the current run of lines that backslashes or a string join together. */
  joinedStart = 0;
  /** Whether a malformed token was met, as opposed to bad layout or an early end. */
  metMalformedToken = false;
  private tokenStart = 0;
  private tokenLine = 0;
  private tokenColumn = 0;

  constructor(source: string, fileText: string | undefined, warn: Warn) {
    this.source = source;
    this.fileText = fileText;
    this.warn = warn;
  }

  peek(ahead = 0): number {
    const position = this.position + ahead;
    return position < this.source.length || this.grows() ? this.source.charCodeAt(position) : END;
  }

  /** Asks for further lines, each only when something must be read from it. */
  follow(nextLine: NextLine): void {
    this.nextLine = nextLine;
  }

  followTyping(nextLine: NextLine): void {
    this.isTyped = true;
    this.follow(nextLine);
  }

  /** Asks for no more lines, though the user has not ended the input. */
  cutOff(): void {
    this.isCutOff = this.isTyped;
    this.nextLine = undefined;
  }

  private grows(): boolean {
    const line = this.nextLine?.();
    this.hasMetEnd = line === undefined;
    if (line === undefined) this.nextLine = undefined;
    else this.source += line;
    return line !== undefined;
  }

  /** Called just past a newline. */
  enterLine(): void {
    if (this.peek() === END) return;
    this.line++;
    this.lineStart = this.position;
  }

  beginToken(): void {
    this.tokenStart = this.position;
    this.tokenLine = this.line;
    this.tokenColumn = this.position - this.lineStart;
  }

  /** The text read since `beginToken`. */
  tokenText(): string {
    return this.source.slice(this.tokenStart, this.position);
  }

  token(type: TokenType, text: string): Token {
    const endColumn = this.position - this.lineStart;
    return {
      type,
      text,
      start: this.tokenStart,
      line: this.tokenLine,
      column: this.tokenColumn,
      endLine: this.line,
      endColumn,
    };
  }

  emptyToken(type: TokenType): Token {
    const { line } = this;
    return { type, text: "", start: this.position, line, column: NO_COLUMN, endLine: line, endColumn: NO_COLUMN };
  }

  warnHere(message: string): void {
    const column = this.position - this.lineStart;
    this.warn("SyntaxWarning", message, { line: this.line, column, endLine: this.line, endColumn: column });
  }

  /** How many bytes of the current line have been read. */
  bytesRead(): number {
    return utf8Length(this.source.slice(this.lineStart, this.position));
  }

  /** A malformed token, with the caret under the last character read. */
  malformed(message: string): SourceError {
    const offset = countCharacters(this.source.slice(this.lineStart, this.position));
    return this.malformedRange(message, this.line, offset, offset);
  }

  /** A malformed token, with the caret under the start of a span. */
  malformedAt(message: string, { line, column }: Span): SourceError {
    const offset = countCharacters(lineText(this.source, line).slice(0, column)) + 1;
    return this.malformedRange(message, line, offset, offset);
  }

  malformedRange(message: string, line: number, offset: number, endOffset: number): SourceError {
    this.metMalformedToken = true;
    const text = withoutNewline(lineText(this.source, line));
    return new SourceError("SyntaxError", message, { line, offset, endLine: line, endOffset, text });
  }

  placeOf(first: Span, last: Span = first): BytePlace {
    return {
      line: first.line,
      offset: byteOffset(this.source, first.line, first.column),
      endLine: last.endLine,
      endOffset: byteOffset(this.source, last.endLine, last.endColumn),
    };
  }

  /** The place of the last character read. */
  currentPlace(): BytePlace {
    return { line: this.line, offset: this.bytesRead(), endLine: this.line, endOffset: -1 };
  }

  /** Where an indent, a dedent or the end is reported. Once a file is read to its end, CPython shows no caret. */
  emptyTokenPlace(): BytePlace {
    const place = this.currentPlace();
    return this.fileText !== undefined && this.peek() === END ? { ...place, offset: 0 } : place;
  }

  error(type: SourceErrorType, message: string, { line, offset, endLine, endOffset }: BytePlace): SourceError {
    const text = this.quotedText(line);
    // CPython measures both ends against the first line, even when the range ends on another.
    return new SourceError(type, message, {
      line,
      offset: characterOffset(text, offset),
      endLine,
      endOffset: characterOffset(text, endOffset),
      text,
    });
  }

  /** CPython reads the line back from a file. For a string it quotes the lines that its tokenizer still holds. */
  private quotedText(line: number): string {
    if (this.fileText !== undefined) return lineText(this.fileText, line);
    if (line < this.line) return withoutNewline(lineText(this.source, line));
    return this.source.slice(this.isTyped ? this.lineStart : this.joinedStart, endOfLine(this.source, this.lineStart));
  }
}
