import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { Statement } from "../tree.ts";
import { parseLine } from "./simple-statements.ts";

/** Reads the colon that ends a header. */
export function expectColon(parser: Parser): void {
  if (parser.at("newline")) parser.rejectAtFurthest("expected ':'");
  parser.expect(":");
}

/** Reads the newline and the indent that open the block of a header. */
export function expectIndent(parser: Parser, keyword: Token, header?: string): void {
  parser.expect("newline");
  if (parser.accept("indent")) return;
  const message = `expected an indented block after ${header ?? `'${keyword.text}' statement`} on line ${keyword.line}`;
  parser.rejectAtFurthest(message, "IndentationError");
}

/** Reads a colon and the block after it. `header` is what an error calls the statement, if not by its keyword. */
export function parseBlock(parser: Parser, keyword: Token, header?: string): Statement[] {
  expectColon(parser);
  const statements: Statement[] = [];
  if (!parser.at("newline")) {
    parseLine(parser, statements);
    return statements;
  }
  expectIndent(parser, keyword, header);
  do parser.rules.statement(parser, statements);
  while (!parser.accept("dedent"));
  return statements;
}

/** Reads a clause whose header is a keyword alone, or gives no statements if the keyword is not there. */
export function parseBareClause(parser: Parser, type: "try" | "else" | "finally"): Statement[] {
  const keyword = parser.accept(type);
  if (!keyword) return [];
  // Nothing but a colon could follow, so this needs no diagnosis.
  if (!parser.at(":")) throw parser.error("expected ':'", parser.peek());
  return parseBlock(parser, keyword);
}
