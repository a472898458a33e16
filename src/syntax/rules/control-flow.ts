/** `if`, `while`, `for` and `with`. */

import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { Expression, Statement, While, WithItem } from "../tree.ts";
import { parseBareClause, parseBlock } from "./blocks.ts";
import { continueList, expression, parseNamedExpression, parseSeparated, parseStarExpressions } from "./lists.ts";
import { explainLoopTargets, parseLoopTargets, parseTarget, rejectInvalidTarget } from "./targets.ts";

/** The branches are read in a loop and nested afterwards, so that a long chain needs no stack. */
export function parseIf(parser: Parser): Statement {
  const branches: { keyword: Token; test: Expression; body: Statement[] }[] = [];
  do {
    parser.descend();
    const keyword = parser.next();
    branches.push({ keyword, test: parseNamedExpression(parser), body: parseBlock(parser, keyword) });
  } while (parser.at("elif"));
  let orelse = parseBareClause(parser, "else");
  parser.nesting -= branches.length;
  const { endLine, endColumn } = parser.spanFrom(branches[0].keyword);
  for (const { keyword, test, body } of branches.reverse()) {
    orelse = [{ kind: "If", test, body, orelse, line: keyword.line, column: keyword.column, endLine, endColumn }];
  }
  return orelse[0];
}

export function parseWhile(parser: Parser): While {
  const keyword = parser.next();
  const test = parseNamedExpression(parser);
  const body = parseBlock(parser, keyword);
  return { kind: "While", test, body, orelse: parseBareClause(parser, "else"), ...parser.spanFrom(keyword) };
}

export function parseFor(parser: Parser): Statement {
  const async = parser.accept("async");
  const keyword = parser.next();
  const target = parser.explained(parseLoopTargets, [explainLoopTargets]);
  const iter = parseStarExpressions(parser);
  const body = parseBlock(parser, keyword);
  const orelse = parseBareClause(parser, "else");
  return { kind: async ? "AsyncFor" : "For", target, iter, body, orelse, ...parser.spanFrom(async ?? keyword) };
}

export function parseWith(parser: Parser): Statement {
  const async = parser.accept("async");
  const keyword = parser.next();
  const items = parser.after("(", finishParenthesisedItems) ?? parseSeparated(parser, ",", parseWithItem);
  const body = parseBlock(parser, keyword);
  return { kind: async ? "AsyncWith" : "With", items, body, ...parser.spanFrom(async ?? keyword) };
}

/** Only the colon shows that the parenthesis did not start an expression. */
function finishParenthesisedItems(parser: Parser): WithItem[] {
  const items = continueList(parser, parseWithItem(parser), parseWithItem);
  parser.expect(")");
  return parser.at(":") || parser.at("newline") ? items : parser.fail();
}

function parseWithItem(parser: Parser): WithItem {
  const start = parser.peek();
  const contextExpr = expression(parser);
  const optionalVars = parser.accept("as") && parser.explained(parseWithTarget, [explainWithTarget]);
  return { kind: "WithItem", contextExpr, optionalVars, ...parser.spanFrom(start) };
}

function atItemEnd(parser: Parser): boolean {
  return parser.at(",") || parser.at(")") || parser.at(":");
}

function parseWithTarget(parser: Parser): Expression {
  const target = parseTarget(parser);
  return atItemEnd(parser) || parser.at("newline") ? target : parser.fail();
}

function explainWithTarget(parser: Parser): void {
  const target = expression(parser);
  if (atItemEnd(parser)) rejectInvalidTarget(parser, target, "assignment");
}
