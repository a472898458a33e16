/** What a whole source must be in each mode. */

import type { Parser } from "../parser.ts";
import type { ExpressionRoot, Interactive, Module, Span, Statement } from "../tree.ts";
import { expression, parseItemOrTuple } from "./lists.ts";
import { parseLine } from "./simple-statements.ts";
import { parseCompoundStatement, parseStatement } from "./statements.ts";

const CODE_LINE = /^[ \t\f]*[^ \t\f\n#]/m;

export function parseModule(parser: Parser): Module {
  const body: Statement[] = [];
  while (!parser.at("end")) parseStatement(parser, body);
  return { kind: "Module", body, ...spanUpTo(body.at(-1)) };
}

export function parseEvalInput(parser: Parser): ExpressionRoot {
  const body = parseItemOrTuple(parser, expression);
  while (parser.accept("newline"));
  parser.expect("end");
  return { kind: "Expression", body, ...spanUpTo(body) };
}

export function parseInteractive(parser: Parser): Interactive {
  const body: Statement[] = [];
  const isEmpty = parser.scanner.isTyped && (parser.at("newline") || parser.at("end"));
  if (isEmpty) return { kind: "Interactive", body, ...spanUpTo(undefined) };
  const compound = parseCompoundStatement(parser);
  if (compound) {
    body.push(compound);
    parser.expect("newline");
  } else {
    parseLine(parser, body);
  }
  const { source, position } = parser.scanner;
  if (CODE_LINE.test(source.slice(position))) {
    throw parser.errorAtFurthest("multiple statements found while compiling a single statement");
  }
  return { kind: "Interactive", body, ...spanUpTo(body.at(-1)) };
}

function spanUpTo(last: Span | undefined): Span {
  return { line: 1, column: 0, endLine: last?.endLine ?? 1, endColumn: last?.endColumn ?? 0 };
}
