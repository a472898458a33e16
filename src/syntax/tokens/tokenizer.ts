import type { Vocabulary } from "../grammar.ts";
import type { SourceError } from "../source-error.ts";
import { utf8Length } from "../source-lines.ts";
import {
  BACKSLASH,
  COLON,
  DOT,
  END,
  FIRST_NON_ASCII,
  FORM_FEED,
  HASH,
  isDigit,
  isQuote,
  mayStartName,
  NEWLINE,
  SPACE,
  TAB,
} from "./characters.ts";
import { Indentation, type Width } from "./indentation.ts";
import { invalidCharacter, normalizeName, skipName } from "./names.ts";
import { scanNumber } from "./numbers.ts";
import type { Scanner } from "./scanner.ts";
import { isAt, type OpenFString, scanFStringText, scanQuote, scanString } from "./strings.ts";
import { OPERATORS, type Operator, type Token } from "./token.ts";

const MAX_BRACKETS = 200;
const MAX_FSTRINGS = 149;
const TAB_SIZE = 8;
const DELETE = 0x7f;

const OPERATORS_BY_FIRST_CODE = Array.from({ length: FIRST_NON_ASCII }, (): Operator[] => []);
for (const operator of OPERATORS) OPERATORS_BY_FIRST_CODE[operator.charCodeAt(0)].push(operator);

const OPENERS = { ")": "(", "]": "[", "}": "{" } as const;

/** Makes tokens one at a time, because which error a source gives depends on how far the parser has read. */
export class Tokenizer {
  readonly scanner: Scanner;
  protected readonly grammar: Vocabulary;
  protected readonly indentation: Indentation;
  protected readonly brackets: Token[] = [];
  private readonly outerFStrings: OpenFString[] = [];
  private fstring: OpenFString | undefined = undefined;
  private atLineStart = true;
  /** Indents still to be given out, or minus the number of dedents. */
  private pendingLevels = 0;
  /** An interactive statement needs no final newline, so its end first acts as one. */
  private readonly endActsAsNewline: boolean;
  private owesNewline = false;
  /** Whether that end also closes the open blocks. A program that imitates the prompt wants to wait for more. */
  endClosesBlocks = true;

  constructor(
    scanner: Scanner,
    grammar: Vocabulary,
    endActsAsNewline: boolean,
    indentation = new Indentation(scanner),
  ) {
    this.scanner = scanner;
    this.grammar = grammar;
    this.indentation = indentation;
    this.endActsAsNewline = endActsAsNewline;
  }

  get isInFString(): boolean {
    return this.fstring !== undefined;
  }

  get innermostBracket(): Token | undefined {
    return this.brackets.at(-1);
  }

  next(): Token {
    const token = this.scan();
    if (!this.endActsAsNewline) return token;
    const becomesNewline = token.type === "end" && this.owesNewline;
    this.owesNewline = !becomesNewline;
    if (!becomesNewline) return token;
    if (this.endClosesBlocks) this.closeBlocksAtEnd();
    return this.scanner.emptyToken("newline");
  }

  protected closeBlocksAtEnd(): void {
    this.pendingLevels = this.indentation.moveTo({ columns: 0, characters: 0 });
  }

  unclosedError(bracket: Token): SourceError {
    const place = { ...this.scanner.placeOf(bracket), endOffset: 0 };
    return this.scanner.error("SyntaxError", `'${bracket.text}' was never closed`, place);
  }

  private scan(): Token {
    const { scanner, fstring } = this;
    const text = fstring && fstring.reading !== "expression" ? this.scanInFString(fstring) : undefined;
    if (text) return text;
    for (;;) {
      const isBlank = this.atLineStart && this.startLine();
      if (this.pendingLevels !== 0) return this.takePendingLevel();
      this.skipSpace();
      scanner.beginToken();
      if (scanner.peek() === HASH) this.skipComment();
      const code = scanner.peek();
      if (code !== NEWLINE) return this.scanToken(code);
      scanner.position++;
      this.atLineStart = true;
      if (!isBlank && this.brackets.length === 0) return scanner.token("newline", "\n");
    }
  }

  protected scanToken(code: number): Token {
    const { scanner } = this;
    if (mayStartName(code)) return this.scanWord();
    if (isDigit(code) || (code === DOT && isDigit(scanner.peek(1)))) return scanNumber(scanner);
    if (isQuote(code)) return scanString(scanner, this.fstring);
    if (code !== END) return this.scanOperator(code);
    if (this.brackets.length > 0 && !scanner.isCutOff) throw this.earlyEndError();
    return scanner.emptyToken("end");
  }

  /** Reads the indentation of a new line, and tells whether the line is blank. */
  private startLine(): boolean {
    const { scanner } = this;
    this.atLineStart = false;
    scanner.enterLine();
    if (scanner.peek() !== END) scanner.joinedStart = scanner.position;
    const width = this.measureIndentation();
    const code = scanner.peek();
    const isBlank = code === HASH || (code === NEWLINE && !(scanner.isTyped && width.columns === 0));
    if (!isBlank && this.brackets.length === 0) this.pendingLevels = this.indentation.moveTo(width);
    return isBlank;
  }

  private measureIndentation(): Width {
    const { scanner } = this;
    let columns = 0;
    let characters = 0;
    let beforeBackslash = 0;
    for (let code = scanner.peek(); ; code = scanner.peek()) {
      if (code === SPACE || code === TAB) {
        columns += code === TAB ? TAB_SIZE - (columns % TAB_SIZE) : 1;
        characters++;
        scanner.position++;
      } else if (code === FORM_FEED) {
        columns = 0;
        characters = 0;
        scanner.position++;
      } else if (code === BACKSLASH && this.grammar.joinsIndentation) {
        beforeBackslash ||= columns;
        this.joinLines();
        scanner.joinedStart = scanner.position;
      } else {
        return { columns: beforeBackslash || columns, characters: beforeBackslash || characters };
      }
    }
  }

  private takePendingLevel(): Token {
    const step = Math.sign(this.pendingLevels);
    this.pendingLevels -= step;
    return this.scanner.emptyToken(step > 0 ? "indent" : "dedent");
  }

  private skipSpace(): void {
    const { scanner } = this;
    for (let code = scanner.peek(); ; code = scanner.peek()) {
      if (code === SPACE || code === TAB || code === FORM_FEED) scanner.position++;
      else if (code === BACKSLASH) this.joinLines();
      else return;
    }
  }

  protected skipComment(): void {
    const { scanner } = this;
    const end = scanner.source.indexOf("\n", scanner.position);
    scanner.position = end < 0 ? scanner.source.length : end;
  }

  protected joinLines(): void {
    const { scanner } = this;
    if (scanner.peek(1) !== NEWLINE) {
      const { line, source, joinedStart, position } = scanner;
      const offset = utf8Length(source.slice(joinedStart, position + 2));
      const place = { line, offset, endLine: line, endOffset: 0 };
      throw scanner.error("SyntaxError", "unexpected character after line continuation character", place);
    }
    scanner.position += 2;
    if (scanner.peek() === END) throw this.earlyEndError();
    scanner.enterLine();
  }

  private earlyEndError(): SourceError {
    const bracket = this.innermostBracket;
    if (bracket) return this.unclosedError(bracket);
    return this.scanner.error("SyntaxError", "unexpected EOF while parsing", this.scanner.currentPlace());
  }

  /** Reads a name, a keyword, or a string with a prefix. */
  private scanWord(): Token {
    const { scanner, grammar } = this;
    const isAscii = skipName(scanner);
    const word = scanner.tokenText();
    if (!isAscii) return scanner.token("name", normalizeName(scanner, word));
    if (isQuote(scanner.peek())) {
      const prefix = word.toLowerCase();
      if (grammar.stringPrefixes.has(prefix)) {
        return prefix.includes("f") ? this.openFString(prefix) : scanString(scanner, this.fstring);
      }
    }
    return scanner.token(grammar.keywords.get(word) ?? "name", word);
  }

  private openFString(prefix: string): Token {
    const { scanner } = this;
    const quote = scanQuote(scanner);
    if (this.fstring) this.outerFStrings.push(this.fstring);
    if (this.outerFStrings.length === MAX_FSTRINGS) throw scanner.malformed("too many nested f-strings");
    const start = scanner.token("fstring-start", scanner.tokenText());
    this.fstring = { start, quote, isRaw: prefix.includes("r"), fields: [], reading: "text" };
    return start;
  }

  private scanInFString(fstring: OpenFString): Token | undefined {
    const { scanner } = this;
    scanner.beginToken();
    if (!isAt(scanner, fstring.quote)) return scanFStringText(scanner, fstring, this.brackets.length);
    scanner.position += fstring.quote.length;
    this.fstring = this.outerFStrings.pop();
    return scanner.token("fstring-end", fstring.quote);
  }

  private scanOperator(code: number): Token {
    const { scanner, fstring } = this;
    if (code === COLON && fstring && this.isDirectlyInField(fstring)) {
      fstring.reading = "format-spec";
      return this.takeOperator(":");
    }
    for (const operator of OPERATORS_BY_FIRST_CODE[code]) {
      if (operator.length === 1 || isAt(scanner, operator)) return this.takeOperator(operator);
    }
    if (code < SPACE || code === DELETE) throw invalidCharacter(scanner);
    scanner.position++;
    return scanner.token("stray", scanner.tokenText());
  }

  private takeOperator(operator: Operator): Token {
    const { scanner } = this;
    scanner.position += operator.length;
    const token = scanner.token(operator, operator);
    if (operator === "(" || operator === "[" || operator === "{") {
      if (this.brackets.length === MAX_BRACKETS) throw scanner.malformed("too many nested parentheses");
      this.brackets.push(token);
    } else if (operator === ")" || operator === "]" || operator === "}") {
      this.closeBracket(operator);
    }
    return token;
  }

  private closeBracket(closer: keyof typeof OPENERS): void {
    const { scanner, fstring } = this;
    if (fstring?.fields.length === 0) throw scanner.malformed("f-string: single '}' is not allowed");
    const closesField = fstring !== undefined && this.isDirectlyInField(fstring);
    const opener = this.brackets.pop();
    if (!opener) throw scanner.malformed(`unmatched '${closer}'`);
    if (opener.type !== OPENERS[closer]) {
      if (closesField) throw scanner.malformed(`f-string: unmatched '${closer}'`);
      const where = opener.line === scanner.line ? "" : ` on line ${opener.line}`;
      throw scanner.malformed(
        `closing parenthesis '${closer}' does not match opening parenthesis '${opener.text}'${where}`,
      );
    }
    if (closesField) {
      fstring.fields.pop();
      fstring.reading = "text";
    }
  }

  private isDirectlyInField(fstring: OpenFString): boolean {
    return fstring.fields.at(-1) === this.brackets.length - 1;
  }
}
