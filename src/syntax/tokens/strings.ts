import type { SourceError } from "../source-error.ts";
import { BACKSLASH, CLOSE_BRACE, END, NEWLINE, OPEN_BRACE } from "./characters.ts";
import type { Scanner } from "./scanner.ts";
import type { Token } from "./token.ts";

const MAX_NESTED_FIELDS = 3;

/** An f-string whose closing quote has not been reached. */
export interface OpenFString {
  readonly start: Token;
  readonly quote: string;
  readonly isRaw: boolean;
  /** For each open replacement field, how many brackets were open outside it. */
  readonly fields: number[];
  reading: "text" | "format-spec" | "expression";
}

/** Moves past an opening quote, single or triple, and returns it. */
export function scanQuote(scanner: Scanner): string {
  const code = scanner.peek();
  const length = scanner.peek(1) === code && scanner.peek(2) === code ? 3 : 1;
  scanner.position += length;
  return scanner.source.slice(scanner.position - length, scanner.position);
}

export function scanString(scanner: Scanner, enclosing: OpenFString | undefined): Token {
  const quoteCode = scanner.peek();
  const quote = scanQuote(scanner);
  let hasEscapedQuote = false;
  for (let code = scanner.peek(); code !== quoteCode || !isAt(scanner, quote); code = scanner.peek()) {
    if (cutsShort(code, quote)) {
      const start = scanner.token("string", "");
      if (enclosing?.quote === quote) throw scanner.malformedAt("f-string: expecting '}'", start);
      const hint = hasEscapedQuote && quote.length === 1 ? "; perhaps you escaped the end quote?" : "";
      throw unterminated(scanner, start, quote, "string", hint);
    }
    if (code === BACKSLASH) {
      scanner.position++;
      hasEscapedQuote ||= scanner.peek() === quoteCode;
    }
    skipCharacter(scanner);
  }
  scanner.position += quote.length;
  return scanner.token("string", scanner.tokenText());
}

/**
 * Reads the literal text of an f-string, up to a brace or the closing quote. Gives nothing when a replacement field
 * starts at once.
 */
export function scanFStringText(scanner: Scanner, fstring: OpenFString, bracketDepth: number): Token | undefined {
  const start = scanner.position;
  const inFormatSpec = fstring.reading === "format-spec";
  let inCharacterName = false;
  while (!isAt(scanner, fstring.quote)) {
    const code = scanner.peek();
    if (cutsShort(code, fstring.quote)) {
      if (!inFormatSpec || code === END) throw unterminated(scanner, fstring.start, fstring.quote, "f-string", "");
      fstring.reading = "expression";
      break;
    }
    if (code === CLOSE_BRACE && inCharacterName) {
      scanner.position++;
      break;
    }
    if (code === OPEN_BRACE || code === CLOSE_BRACE) {
      const mayDouble = code === OPEN_BRACE ? !inFormatSpec : fstring.fields.length === 0;
      if (mayDouble && scanner.peek(1) === code) return scanDoubledBrace(scanner);
      fstring.reading = "expression";
      if (code === CLOSE_BRACE) break;
      if (fstring.fields.length === MAX_NESTED_FIELDS)
        throw scanner.malformed("f-string: expressions nested too deeply");
      fstring.fields.push(bracketDepth);
      if (scanner.position === start) return undefined;
      break;
    }
    if (code === BACKSLASH) inCharacterName = skipEscape(scanner, fstring) || inCharacterName;
    else skipCharacter(scanner);
  }
  return scanner.token("fstring-text", scanner.tokenText());
}

function scanDoubledBrace(scanner: Scanner): Token {
  scanner.position += 2;
  return scanner.token("fstring-text", scanner.tokenText().slice(0, -1));
}

/** Returns whether the escape opens a `\N{...}`, whose braces delimit no field. */
function skipEscape(scanner: Scanner, { isRaw }: OpenFString): boolean {
  scanner.position++;
  const code = scanner.peek();
  if (code === OPEN_BRACE || code === CLOSE_BRACE) {
    if (!isRaw) scanner.warnHere(`invalid escape sequence '\\${String.fromCharCode(code)}'`);
    return false;
  }
  const opensName = !isRaw && isAt(scanner, "N{");
  if (opensName) scanner.position++;
  skipCharacter(scanner);
  return opensName;
}

export function isAt(scanner: Scanner, text: string): boolean {
  return scanner.source.startsWith(text, scanner.position);
}

function cutsShort(code: number, quote: string): boolean {
  return code === END || (code === NEWLINE && quote.length === 1);
}

function skipCharacter(scanner: Scanner): void {
  const code = scanner.peek();
  if (code !== END) scanner.position++;
  if (code === NEWLINE) scanner.enterLine();
}

function unterminated(scanner: Scanner, start: Token, quote: string, sort: string, hint: string): SourceError {
  const description = quote.length === 3 ? `triple-quoted ${sort}` : sort;
  return scanner.malformedAt(`unterminated ${description} literal (detected at line ${scanner.line})${hint}`, start);
}
