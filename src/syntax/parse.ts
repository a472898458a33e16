/**
 * Source text to syntax tree.
 *
 * A valid source is read once. One that fails is read again with diagnosis on, when the rules look for mistakes that
 * have a message of their own. If none applies, the error is "invalid syntax" at the furthest token that the first
 * reading looked at.
 */

import { type Grammar, python3Grammar } from "./grammar.ts";
import { type CharacterNameLookup, Parser, type RecursiveRules, type Rule, tooComplexError } from "./parser.ts";
import { parseExpression } from "./rules/expressions.ts";
import { parseBitwiseOr, parseDisjunction } from "./rules/operators.ts";
import { parsePrimary } from "./rules/primaries.ts";
import { parseEvalInput, parseInteractive, parseModule } from "./rules/roots.ts";
import { parseStatement } from "./rules/statements.ts";
import { SourceError, type Warn } from "./source-error.ts";
import { normalizeNewlines } from "./source-lines.ts";
import { END } from "./tokens/characters.ts";
import { type NextLine, Scanner } from "./tokens/scanner.ts";
import { Tokenizer } from "./tokens/tokenizer.ts";
import type { Expression, ExpressionRoot, Interactive, Module, Root } from "./tree.ts";

export { type Grammar, python3Grammar };

export type ParseMode = "exec" | "eval" | "single";

export interface ParseOptions {
  readonly mode?: ParseMode;
  readonly grammar?: Grammar;
  /** Gives the code point for the name in a `\N{...}` escape. */
  readonly lookupCharacterName?: CharacterNameLookup;
  readonly warn?: Warn;
  /** Whether the source is the content of a file. CPython quotes the offending line a little differently if so. */
  readonly isFile?: boolean;
  /** At the prompt the source is only the first line, and this gives the others. */
  readonly nextLine?: NextLine;
  /** In the mode "single": the end of the source closes no block. */
  readonly keepsBlocksOpen?: boolean;
  readonly prefersDiamond?: boolean;
  /** Gives what to throw, in place of an error, if more text could yet make the source valid. */
  readonly whenIncomplete?: (error: SourceError) => unknown;
}

const ROOT_RULES: Readonly<Record<ParseMode, Rule<Root>>> = {
  exec: parseModule,
  eval: parseEvalInput,
  single: parseInteractive,
};

const RULES: RecursiveRules = {
  expression: parseExpression,
  disjunction: parseDisjunction,
  bitwiseOr: parseBitwiseOr,
  primary: parsePrimary,
  statement: parseStatement,
};

/** Parses a source in the stored form of strings, or throws a `SourceError`. */
export function parse(source: string, options?: ParseOptions & { mode?: "exec" }): Module;
export function parse(source: string, options: ParseOptions & { mode: "eval" }): ExpressionRoot;
export function parse(source: string, options: ParseOptions & { mode: "single" }): Interactive;
export function parse(source: string, options: ParseOptions): Root;
export function parse(source: string, options: ParseOptions = {}): Root {
  return parseWith(ROOT_RULES[options.mode ?? "exec"], source, options);
}

export function parseWith<Result>(rule: Rule<Result>, source: string, options: ParseOptions): Result {
  const { mode = "exec", grammar = python3Grammar, lookupCharacterName = ignore, warn = ignore } = options;
  if (source.includes("\0")) throw new SourceError("SyntaxError", "source code string cannot contain null bytes");
  const text = normalizeNewlines(source);
  const terminated = mode === "exec" && !text.endsWith("\n") ? `${text}\n` : text;
  const scanner = new Scanner(terminated, options.isFile ? text : undefined, warn);
  if (options.nextLine) scanner.followTyping(options.nextLine);
  const tokenizer = new Tokenizer(scanner, grammar, mode === "single");
  tokenizer.endClosesBlocks = !options.keepsBlocksOpen;
  const parser = new Parser(tokenizer, grammar, RULES, lookupCharacterName);
  parser.prefersDiamond = options.prefersDiamond === true;
  const checkComplete = (): void => {
    const isAtEnd = scanner.hasMetEnd || (scanner.position >= terminated.length && !terminated.endsWith("\n"));
    if (!options.whenIncomplete || !isAtEnd || parser.diagnosing) return;
    throw options.whenIncomplete(scanner.error("SyntaxError", "incomplete input", scanner.currentPlace()));
  };
  try {
    const result = parser.attempt(rule);
    if (result !== undefined) return result;
    checkComplete();
    return diagnose(parser, rule);
  } catch (thrown) {
    if (thrown instanceof SourceError) checkComplete();
    // The host's stack may be too small even for the nesting that Python allows.
    if (thrown instanceof RangeError) throw tooComplexError();
    if (!(thrown instanceof SourceError) || parser.tokenizerFailed || scanner.isTyped || isFinal(thrown)) throw thrown;
    throw findLaterTokenError(parser, tokenizer) ?? thrown;
  }
}

function ignore(): undefined {
  return undefined;
}

function diagnose(parser: Parser, rule: Rule<unknown>): never {
  const stumblingBlock = parser.furthest;
  parser.diagnosing = true;
  parser.scanner.cutOff();
  parser.rules = {
    ...RULES,
    expression: remembering(parseExpression),
    disjunction: remembering(parseDisjunction),
    primary: remembering(parsePrimary),
  };
  try {
    parser.attempt(rule);
  } catch (thrown) {
    // Diagnosis asks for no more lines at the prompt, and running out of them is not the user's mistake.
    const ranOut = parser.scanner.isCutOff && parser.tokenizerFailed && parser.scanner.peek() === END;
    if (!ranOut) throw thrown;
  }
  if (stumblingBlock.type === "indent") throw parser.errorAtFurthest("unexpected indent", "IndentationError");
  if (stumblingBlock.type === "dedent") throw parser.errorAtFurthest("unexpected unindent", "IndentationError");
  throw parser.error("invalid syntax", stumblingBlock);
}

/** Diagnosis reads the same tokens in several ways, which would take exponential time in nested brackets. */
function remembering(rule: Rule<Expression>): Rule<Expression> {
  const outcomes = new Map<number, { node: Expression | undefined; end: number }>();
  return (parser) => {
    const start = parser.index;
    const outcome = outcomes.get(start) ?? { node: parser.attempt(rule), end: parser.index };
    outcomes.set(start, outcome);
    parser.index = outcome.end;
    return outcome.node ?? parser.fail();
  };
}

/** Whether an error stands, whatever the rest of the source holds. */
function isFinal({ type, message }: SourceError): boolean {
  return type === "MemoryError" || /^(?:unexpected (?:un)?indent|multiple statements)/.test(message);
}

/** A malformed token further on, or a bracket left open on an earlier line, is the likelier cause of an error. */
function findLaterTokenError(parser: Parser, tokenizer: Tokenizer): SourceError | undefined {
  try {
    while (tokenizer.next().type !== "end");
    return undefined;
  } catch (thrown) {
    if (!(thrown instanceof SourceError)) throw thrown;
    if (tokenizer.isInFString) return undefined;
    if (tokenizer.scanner.metMalformedToken) return thrown;
    const bracket = tokenizer.innermostBracket;
    return bracket && bracket.line < parser.furthest.line ? tokenizer.unclosedError(bracket) : undefined;
  }
}
