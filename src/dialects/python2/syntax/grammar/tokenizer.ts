/** The tokens of 2.7. The source is a string of bytes. */
import type { Vocabulary } from "../../../../syntax/grammar.ts";
import { SourceError, type SourceErrorType } from "../../../../syntax/source-error.ts";
import { endOfLine } from "../../../../syntax/source-lines.ts";
import { BACKSLASH, END, isQuote, NEWLINE } from "../../../../syntax/tokens/characters.ts";
import { Indentation, type Width } from "../../../../syntax/tokens/indentation.ts";
import type { Scanner } from "../../../../syntax/tokens/scanner.ts";
import { isAt, scanQuote } from "../../../../syntax/tokens/strings.ts";
import { KEYWORDS, type Keyword, OPERATORS, type Operator, type Token } from "../../../../syntax/tokens/token.ts";
import { Tokenizer } from "../../../../syntax/tokens/tokenizer.ts";

const WORD = /[A-Za-z_]\w*/y;
const NUMBER =
  /0x[\da-f]+l?|0o[0-7]+l?|0b[01]+l?|(?:\d+\.\d*|\.\d+)(?:e[-+]?\d+)?j?|\d+(?:e[-+]?\d+j?|j)|(?!0\d*[89]|0[xob])\d+l?/iy;
/** How much of a malformed number is read before it is given up. */
const BAD_NUMBER = /0[xob]|\d+/iy;
const BAD_EXPONENT = /e[-+](?!\d)/iy;

/** An error at the last byte read. It quotes the line, or all the lines of a string that ends on it. */
export function errorHere(scanner: Scanner, message: string, type: SourceErrorType = "SyntaxError"): SourceError {
  const { source, joinedStart, position, lineStart, line } = scanner;
  const text = source.slice(joinedStart, endOfLine(source, lineStart));
  return new SourceError(type, message, { line, offset: position - joinedStart, text });
}

/** A tab reaches the next multiple of eight columns, and may be mixed with spaces at will. */
class LenientIndentation extends Indentation {
  override moveTo({ columns }: Width): number {
    return super.moveTo({ columns, characters: columns });
  }

  protected override dedentError(): SourceError {
    return this.lineError("IndentationError", "unindent does not match any outer indentation level");
  }

  protected override lineError(type: SourceErrorType, message: string): SourceError {
    const { scanner } = this;
    scanner.position = endOfLine(scanner.source, scanner.position);
    return errorHere(scanner, message, type);
  }
}

interface Words extends Vocabulary {
  readonly keywords: Map<string, Keyword>;
  /** By their first character, the longest first. */
  readonly operators: ReadonlyMap<string, readonly Operator[]>;
}

export function reservedWords(): Keyword[] {
  const names = ["False", "None", "True", "async", "await", "nonlocal"];
  return [...KEYWORDS.filter((word) => !names.includes(word)), "print", "exec"];
}

function newWords(): Words {
  const operators = new Map<string, Operator[]>([["`", ["`"]]]);
  for (const operator of OPERATORS) {
    if (["...", ":=", "->", "@=", "!"].includes(operator)) continue;
    operators.set(operator[0], [...(operators.get(operator[0]) ?? []), operator]);
  }
  return {
    keywords: new Map(reservedWords().map((word) => [word, word])),
    operators,
    stringPrefixes: new Set(["r", "u", "b", "ur", "br"]),
    joinsIndentation: false,
  };
}

export class Tokenizer2 extends Tokenizer {
  hasReachedEnd = false;
  private readonly words: Words;
  private readonly impliesDedent: boolean;

  constructor(scanner: Scanner, impliesDedent: boolean, words = newWords()) {
    super(scanner, words, true, new LenientIndentation(scanner));
    this.words = words;
    this.impliesDedent = impliesDedent;
  }

  makePrintAName(): void {
    this.words.keywords.delete("print");
  }

  protected override closeBlocksAtEnd(): void {
    if (this.impliesDedent) super.closeBlocksAtEnd();
  }

  protected override joinLines(): void {
    const { scanner } = this;
    if (scanner.peek(1) !== NEWLINE) {
      scanner.position = endOfLine(scanner.source, scanner.position);
      throw errorHere(scanner, "unexpected character after line continuation character");
    }
    scanner.position += 2;
    scanner.enterLine();
    if (scanner.peek() !== END) scanner.joinedStart = scanner.position;
  }

  protected override scanToken(code: number): Token {
    const { scanner, words } = this;
    if (code === END) return scanner.emptyToken("end");
    if (isQuote(code)) return this.readString();
    if (this.skip(WORD)) {
      const word = scanner.tokenText();
      if (isQuote(scanner.peek()) && words.stringPrefixes.has(word.toLowerCase())) return this.readString();
      return scanner.token(words.keywords.get(word) ?? "name", word);
    }
    if (this.skip(NUMBER)) {
      if (!/[a-z]/i.test(scanner.tokenText()) && this.skip(BAD_EXPONENT)) throw errorHere(scanner, "invalid token");
      return scanner.token("number", scanner.tokenText());
    }
    if (this.skip(BAD_NUMBER)) throw errorHere(scanner, "invalid token");
    return this.readOperator();
  }

  private skip(pattern: RegExp): boolean {
    const { scanner } = this;
    pattern.lastIndex = scanner.position;
    const isFound = pattern.test(scanner.source);
    if (isFound) scanner.position = pattern.lastIndex;
    return isFound;
  }

  /** Whether brackets match is left to the parser. */
  private readOperator(): Token {
    const { scanner } = this;
    const operator = this.words.operators.get(scanner.source[scanner.position])?.find((each) => isAt(scanner, each));
    scanner.position += operator?.length ?? 1;
    const token = scanner.token(operator ?? "stray", scanner.tokenText());
    if (operator === "(" || operator === "[" || operator === "{") this.brackets.push(token);
    else if (operator === ")" || operator === "]" || operator === "}") this.brackets.pop();
    return token;
  }

  private readString(): Token {
    const { scanner } = this;
    const quoteCode = scanner.peek();
    const quote = scanQuote(scanner);
    for (let code = scanner.peek(); code !== quoteCode || !isAt(scanner, quote); code = scanner.peek()) {
      if (code === END && quote.length === 3) {
        this.hasReachedEnd = true;
        throw errorHere(scanner, "EOF while scanning triple-quoted string literal");
      }
      if (code === END || (code === NEWLINE && quote.length === 1))
        throw errorHere(scanner, "EOL while scanning string literal");
      if (code === BACKSLASH && scanner.peek(1) !== END) scanner.position++;
      scanner.position++;
      if (scanner.peek(-1) === NEWLINE) scanner.enterLine();
    }
    scanner.position += quote.length;
    const token = scanner.token("string", scanner.tokenText());
    // A string counts as being on the line where it ends.
    return token.line === token.endLine ? token : { ...token, line: token.endLine, column: 0 };
  }
}
