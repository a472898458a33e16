import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { ExceptHandler, Expression, Statement } from "../tree.ts";
import { parseBareClause, parseBlock } from "./blocks.ts";
import { expression, identifier, parseItemOrTuple } from "./lists.ts";

export function parseTry(parser: Parser): Statement {
  const keyword = parser.peek();
  const body = parseBareClause(parser, "try");
  if (!parser.at("except") && !parser.at("finally")) parser.rejectAtFurthest("expected 'except' or 'finally' block");
  const isStar = parser.at("except") && parser.at("*", 1);
  const handlers: ExceptHandler[] = [];
  while (parser.at("except")) handlers.push(parseHandler(parser, isStar));
  const orelse = parseBareClause(parser, "else");
  const finalbody = parseBareClause(parser, "finally");
  return { kind: isStar ? "TryStar" : "Try", body, handlers, orelse, finalbody, ...parser.spanFrom(keyword) };
}

function parseHandler(parser: Parser, expectsStar: boolean): ExceptHandler {
  const keyword = parser.next();
  const star = parser.accept("*");
  const isMixed = expectsStar !== (star !== undefined);
  if (isMixed && !parser.diagnosing) parser.fail();
  const type = parseCaughtType(parser, star);
  const name = type && parser.after("as", identifier);
  if (isMixed && parser.at(":"))
    parser.reject("cannot have both 'except' and 'except*' on the same 'try'", keyword, star);
  const body = parseBlock(parser, keyword, star && "'except*' statement");
  return { kind: "ExceptHandler", type, name, body, ...parser.spanFrom(keyword) };
}

function parseCaughtType(parser: Parser, star: Token | undefined): Expression | undefined {
  if (parser.at(":") || parser.at("newline"))
    return star && parser.rejectAtFurthest("expected one or more exception types");
  const type = expression(parser);
  if (!parser.diagnosing || !parser.accept(",")) return type;
  parseItemOrTuple(parser, expression);
  parser.after("as", identifier);
  parser.expect(":");
  throw parser.errorOnwardFrom("multiple exception types must be parenthesized", type);
}
