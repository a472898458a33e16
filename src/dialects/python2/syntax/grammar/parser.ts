import { SourceError } from "../../../../syntax/source-error.ts";
import { TokenReader } from "../../../../syntax/token-reader.ts";
import type { TokenType } from "../../../../syntax/tokens/token.ts";
import type { Expression, Span } from "../../../../syntax/tree.ts";
import { PRINT_FUNCTION } from "../features.ts";
import { errorHere, type Tokenizer2 } from "./tokenizer.ts";

export type Rule<Result> = (parser: Parser) => Result;

/** The rules that the grammar recurses through. Other rules reach them here, which keeps imports free of cycles. */
export interface RecursiveRules {
  readonly expression: Rule<Expression>;
  /** An expression that stops short of `if`, as in the clauses of a comprehension. */
  readonly unconditional: Rule<Expression>;
  readonly disjunction: Rule<Expression>;
  readonly bitwiseOr: Rule<Expression>;
}

/** How the bytes of literals are to be read. */
export interface Literals {
  /** The text for the bytes of a `unicode` literal, in stored form. It calls `reject` if they make none. */
  decode(bytes: string, reject: (message: string) => void): string;
  /** The bytes of a `str` literal, in the encoding that its source was written in. */
  restore(bytes: string): string;
  lookupCharacterName(name: string): number | undefined;
}

/** One token of lookahead decides every rule of 2.7, so there is no backtracking, and the first misfit is the error. */
export class Parser extends TokenReader {
  features = 0;
  /** The first construct that fits the grammar and is still not allowed. A misfit anywhere takes precedence. */
  objection: SourceError | undefined = undefined;
  /** The expressions that stand in parentheses of their own, each with the first of those. */
  readonly parenthesised = new Map<Expression, Span>();

  constructor(
    private readonly lexer: Tokenizer2,
    readonly rules: RecursiveRules,
    readonly literals: Literals,
  ) {
    super(lexer);
  }

  enable(features: number): void {
    this.features |= features;
    if (features & PRINT_FUNCTION) this.lexer.makePrintAName();
  }

  fail(): never {
    const { type } = this.furthest;
    if (type === "indent") this.failWith("unexpected indent");
    if (type === "dedent") this.failWith("unexpected unindent");
    this.failWith("invalid syntax");
  }

  failWith(message: string): never {
    const { scanner, furthest, lexer } = this;
    // To find where a token ends is to look beyond it, unless it closes itself.
    const closesItself = furthest.type === "newline" || /^(?:.{2,}['"]|[*/<>]{2}=)$/s.test(furthest.text);
    const { length } = scanner.source;
    lexer.hasReachedEnd = furthest.start === length || (scanner.position === length && !closesItself);
    throw errorHere(scanner, message, message === "invalid syntax" ? "SyntaxError" : "IndentationError");
  }

  object(message: string, { line }: Pick<Span, "line">): void {
    this.objection ??= new SourceError("SyntaxError", message, { line });
  }

  name(): string {
    return this.expect("name").text;
  }

  /** Reads a token and then what must follow it, if the token is there. */
  after<Result>(type: TokenType, rule: Rule<Result>): Result | undefined {
    return this.accept(type) ? rule(this) : undefined;
  }

  /** One or more, with commas between them and none after. */
  separated<Result>(rule: Rule<Result>): Result[] {
    const items = [rule(this)];
    while (this.accept(",")) items.push(rule(this));
    return items;
  }
}
