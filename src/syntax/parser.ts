import type { Grammar } from "./grammar.ts";
import { SourceError, type SourceErrorType } from "./source-error.ts";
import { TokenReader } from "./token-reader.ts";
import { NO_COLUMN, type Token, type TokenType } from "./tokens/token.ts";
import type { Tokenizer } from "./tokens/tokenizer.ts";
import type { Expression, Span, Statement } from "./tree.ts";

/** Reads one construct, or calls `fail`. */
export type Rule<Result> = (parser: Parser) => Result;

/** The rules that the grammar recurses through. Other rules reach them here, which keeps imports free of cycles. */
export interface RecursiveRules {
  readonly expression: Rule<Expression>;
  readonly disjunction: Rule<Expression>;
  readonly bitwiseOr: Rule<Expression>;
  readonly primary: Rule<Expression>;
  /** Appends the statements of one line, or one compound statement. */
  readonly statement: (parser: Parser, statements: Statement[]) => void;
}

export type CharacterNameLookup = (name: string) => number | undefined;

/** About how many levels of prefix operators, conditionals or `elif` CPython's parser has room for. */
const MAX_NESTING = 5970;

/** Thrown when the tokens do not fit a rule. It never leaves the parser. */
const NO_MATCH = Symbol("no match");

export function tooComplexError(): SourceError {
  return new SourceError("MemoryError", "Parser stack overflowed - Python source too complex to parse");
}

/** A position in the tokens, with the means to backtrack and to report errors. */
export class Parser extends TokenReader {
  readonly grammar: Grammar;
  readonly lookupCharacterName: CharacterNameLookup;
  rules: RecursiveRules;
  nesting = 0;
  /** The flag of `__future__.barry_as_FLUFL` makes `<>` the way to write `!=`. */
  prefersDiamond = false;
  /** Set on the second reading of a source that failed, when rules look for the mistakes they can put a name to. */
  diagnosing = false;
  private lastWarned = -1;

  constructor(tokenizer: Tokenizer, grammar: Grammar, rules: RecursiveRules, lookupCharacterName: CharacterNameLookup) {
    super(tokenizer);
    this.grammar = grammar;
    this.rules = rules;
    this.lookupCharacterName = lookupCharacterName;
  }

  atSoftKeyword(word: string): boolean {
    const token = this.peek();
    return token.type === "name" && token.text === word && this.grammar.softKeywords.includes(word);
  }

  fail(): never {
    throw NO_MATCH;
  }

  /** Applies a rule, or stays in place and gives nothing if it does not match. */
  attempt<Result>(rule: Rule<Result>): Result | undefined {
    return this.attemptFrom(this.index, rule);
  }

  /** Reads a token and what must follow it, or neither. */
  after<Result>(type: TokenType, rule: Rule<Result>): Result | undefined {
    return this.at(type) ? this.attemptFrom(this.index++, rule) : undefined;
  }

  /** Applies a rule, and returns to an earlier index if it does not match. */
  attemptFrom<Result>(index: number, rule: Rule<Result>): Result | undefined {
    const { nesting } = this;
    try {
      return rule(this);
    } catch (thrown) {
      if (thrown !== NO_MATCH) throw thrown;
      this.index = index;
      this.nesting = nesting;
      return undefined;
    }
  }

  /** Applies a rule without moving. */
  lookAhead<Result>(rule: Rule<Result>, from = this.index): Result | undefined {
    const { index } = this;
    this.index = from;
    const result = this.attempt(rule);
    this.index = index;
    return result;
  }

  /** Applies a rule. If it does not match while diagnosing, each explanation gets a chance to throw an error. */
  explained<Result>(rule: Rule<Result>, explanations: readonly Rule<void>[]): Result {
    if (!this.diagnosing) return rule(this);
    const result = this.attempt(rule);
    if (result !== undefined) return result;
    for (const explain of explanations) this.lookAhead(explain);
    return this.fail();
  }

  /** Counts levels of nesting. The caller restores `nesting` when it is done. */
  descend(levels = 1): void {
    this.nesting += levels;
    if (this.nesting > MAX_NESTING) throw tooComplexError();
  }

  /** Warns once, however often the token is read. */
  warn(message: string, token: Token): void {
    if (this.diagnosing || token.start <= this.lastWarned) return;
    this.lastWarned = token.start;
    this.scanner.warn("SyntaxWarning", message, token);
  }

  error(message: string, first: Span, last: Span = first): SourceError {
    return this.scanner.error("SyntaxError", message, this.scanner.placeOf(first, last));
  }

  errorAtFurthest(message: string, type: SourceErrorType = "SyntaxError"): SourceError {
    const { furthest, scanner } = this;
    return scanner.error(
      type,
      message,
      furthest.column === NO_COLUMN ? scanner.emptyTokenPlace() : scanner.placeOf(furthest),
    );
  }

  /** An error that reaches from a start to wherever the tokenizer has got to. */
  errorOnwardFrom(message: string, first: Span): SourceError {
    const { scanner } = this;
    return scanner.error("SyntaxError", message, {
      ...scanner.placeOf(first),
      endLine: scanner.line,
      endOffset: scanner.bytesRead(),
    });
  }

  /** Fails, with a message when diagnosing. */
  reject(message: string, first: Span, last: Span = first): never {
    if (this.diagnosing) throw this.error(message, first, last);
    return this.fail();
  }

  rejectAtFurthest(message: string, type: SourceErrorType = "SyntaxError"): never {
    if (this.diagnosing) throw this.errorAtFurthest(message, type);
    return this.fail();
  }
}
