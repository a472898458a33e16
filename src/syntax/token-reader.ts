import type { Scanner } from "./tokens/scanner.ts";
import type { Token, TokenType } from "./tokens/token.ts";
import type { Tokenizer } from "./tokens/tokenizer.ts";
import type { Span } from "./tree.ts";

/** A position in the tokens, which are made only as they are looked at. Each dialect's parser builds on it. */
export abstract class TokenReader {
  readonly scanner: Scanner;
  index = 0;
  /** Whether an error came from the tokenizer, which then cannot go on. */
  tokenizerFailed = false;
  readonly tokens: Token[] = [];
  private readonly tokenizer: Tokenizer;

  constructor(tokenizer: Tokenizer) {
    this.tokenizer = tokenizer;
    this.scanner = tokenizer.scanner;
  }

  /** Called when the tokens do not fit a rule. */
  abstract fail(): never;

  peek(ahead = 0): Token {
    const index = this.index + ahead;
    while (index >= this.tokens.length) this.readToken();
    return this.tokens[index];
  }

  private readToken(): void {
    this.tokenizerFailed = true;
    this.tokens.push(this.tokenizer.next());
    this.tokenizerFailed = false;
  }

  get previous(): Token {
    return this.tokens[this.index - 1];
  }

  /** The last token that any rule has looked at. */
  get furthest(): Token {
    return this.tokens[this.tokens.length - 1];
  }

  at(type: TokenType, ahead = 0): boolean {
    return this.peek(ahead).type === type;
  }

  next(): Token {
    const token = this.peek();
    this.index++;
    return token;
  }

  accept(type: TokenType): Token | undefined {
    return this.at(type) ? this.next() : undefined;
  }

  expect(type: TokenType): Token {
    return this.at(type) ? this.next() : this.fail();
  }

  /** From a start to the last token read, not counting the layout that closes a block. */
  spanFrom(start: Span): Span {
    let index = this.index - 1;
    while (this.tokens[index].type === "newline" || this.tokens[index].type === "dedent") index--;
    const { endLine, endColumn } = this.tokens[index];
    return { line: start.line, column: start.column, endLine, endColumn };
  }
}
