/** A source of 2.7, as a string of bytes, to its syntax tree. This needs no runtime, and does no work until called. */

import type { ParseMode } from "../../../syntax/parse.ts";
import { SourceError } from "../../../syntax/source-error.ts";
import { normalizeNewlines } from "../../../syntax/source-lines.ts";
import { type NextLine, Scanner } from "../../../syntax/tokens/scanner.ts";
import type { Token } from "../../../syntax/tokens/token.ts";
import type { Root, Statement } from "../../../syntax/tree.ts";
import { UNICODE_LITERALS } from "./features.ts";
import { parseBitwiseOr, parseDisjunction, parseExpression, parseUnconditional } from "./grammar/expressions.ts";
import { parseExpressions } from "./grammar/lists.ts";
import { type Literals, Parser } from "./grammar/parser.ts";
import { parseLine } from "./grammar/simple-statements.ts";
import { parseCompoundStatement, parseStatement } from "./grammar/statements.ts";
import { Tokenizer2 } from "./grammar/tokenizer.ts";

export interface ParseOptions {
  readonly mode: ParseMode;
  readonly literals: Literals;
  readonly futureFlags?: number;
  readonly isFile?: boolean;
  /** At the prompt the source is only the first line, and this gives the others. */
  readonly nextLine?: NextLine;
  /** Keeps the end of the source from closing the blocks that are open, as `PyCF_DONT_IMPLY_DEDENT` does. */
  readonly keepsBlocksOpen?: boolean;
}

export interface Parsed {
  readonly tree: Root;
  readonly futureFlags: number;
}

/** With what `ast` needs in order to place the nodes as CPython does. */
export interface ParsedSource extends Parsed {
  readonly tokens: readonly Token[];
  readonly parenthesised: Parser["parenthesised"];
}

function parseRoot(parser: Parser, mode: ParseMode): Root {
  const span = { line: 1, column: 0, endLine: 1, endColumn: 0 };
  if (mode === "eval") {
    const body = parseExpressions(parser);
    while (parser.accept("newline"));
    parser.expect("end");
    return { kind: "Expression", body, ...span };
  }
  const body: Statement[] = [];
  if (mode === "exec") {
    while (!parser.at("end")) if (!parser.accept("newline")) parseStatement(parser, body);
    return { kind: "Module", body, ...span };
  }
  if (parser.scanner.isTyped && (parser.at("newline") || parser.at("end")))
    return { kind: "Interactive", body, ...span };
  // Whatever follows the first statement is ignored.
  const compound = parseCompoundStatement(parser);
  if (compound === undefined) parseLine(parser, body);
  else {
    body.push(compound);
    parser.expect("newline");
  }
  return { kind: "Interactive", body, ...span };
}

/** An error that was met at the end of the source, as CPython reports it. */
function atEnd(error: SourceError, source: string, isFile: boolean): SourceError {
  const { type, message, line = 0, offset = 0, text } = error;
  const isInString = message.startsWith("EOF");
  if (!isFile) {
    return line > 1 || isInString ? error : new SourceError("SyntaxError", "unexpected EOF while parsing", error);
  }
  if (!isInString) return new SourceError(type, message, { line: line + 1, offset, text: "" });
  // The end of a file always adds a newline to the string, even after one of its own.
  if (!source.endsWith("\n")) return new SourceError(type, message, { line: line + 1, offset, text });
  return new SourceError(type, message, { line: line + 2, offset: offset + 1, text: `${text}\n` });
}

/** Throws a `SourceError` for a source that is not 2.7. */
export function parse(source: string, options: ParseOptions): ParsedSource {
  const { mode, futureFlags = 0 } = options;
  const text = normalizeNewlines(source);
  const scanner = new Scanner(mode === "exec" && !text.endsWith("\n") ? `${text}\n` : text, undefined, () => {});
  if (options.nextLine) scanner.followTyping(options.nextLine);
  const tokenizer = new Tokenizer2(scanner, !options.keepsBlocksOpen);
  const rules = {
    expression: parseExpression,
    unconditional: parseUnconditional,
    disjunction: parseDisjunction,
    bitwiseOr: parseBitwiseOr,
  };
  const parser = new Parser(tokenizer, rules, options.literals);
  parser.enable(futureFlags);
  let tree: Root;
  try {
    tree = parseRoot(parser, mode);
  } catch (thrown) {
    if (thrown instanceof RangeError) throw new SourceError("MemoryError", "");
    throw thrown instanceof SourceError && tokenizer.hasReachedEnd
      ? atEnd(thrown, text, options.isFile === true)
      : thrown;
  }
  // The feature also applies to a docstring, which was read before the import.
  if (parser.features & ~futureFlags & UNICODE_LITERALS && parser.tokens[0].type === "string")
    return parse(scanner.source, { ...options, futureFlags: futureFlags | UNICODE_LITERALS });
  if (parser.objection) throw parser.objection;
  return { tree, futureFlags: parser.features, tokens: parser.tokens, parenthesised: parser.parenthesised };
}
