/** The forms that wrap or list expressions: `x := 1`, `*x`, `a, b` and `yield`. */

import { describe } from "../describe.ts";
import type { Parser, Rule } from "../parser.ts";
import type { Token, TokenType } from "../tokens/token.ts";
import type { Expression, Name, NamedExpr, Starred } from "../tree.ts";

// biome-ignore format: a word list reads better in rows
const EXPRESSION_STARTS: ReadonlySet<TokenType> = new Set([
  "name", "number", "string", "fstring-start", "True", "False", "None", "...",
  "(", "[", "{", "+", "-", "~", "*", "not", "lambda", "await",
]);

/** Asking first spares valid code the cost of a failed attempt. A starred expression counts. */
export function startsExpression(token: Token): boolean {
  return EXPRESSION_STARTS.has(token.type);
}

export function expression(parser: Parser): Expression {
  return parser.rules.expression(parser);
}

export function optional<Result>(parser: Parser, rule: Rule<Result>): Result | undefined {
  return startsExpression(parser.peek()) ? parser.attempt(rule) : undefined;
}

export function identifier(parser: Parser): string {
  return parser.expect("name").text;
}

export function parseName(parser: Parser): Name {
  const { text, line, column, endLine, endColumn } = parser.expect("name");
  return { kind: "Name", id: text, line, column, endLine, endColumn };
}

/** Reads the items that follow a first one, each after a comma, and a trailing comma. */
export function continueList<Item>(parser: Parser, first: Item, rule: Rule<Item>): Item[] {
  const items = [first];
  while (parser.accept(",")) {
    const item = optional(parser, rule);
    if (item === undefined) break;
    items.push(item);
  }
  return items;
}

/** Reads one or more items with a separator between them, and none after. */
export function parseSeparated<Item>(parser: Parser, separator: TokenType, rule: Rule<Item>): Item[] {
  const items = [rule(parser)];
  for (let item = parser.after(separator, rule); item !== undefined; item = parser.after(separator, rule)) {
    items.push(item);
  }
  return items;
}

/** Reads one item, or a tuple of them if there is a comma. */
export function parseItemOrTuple(parser: Parser, rule: Rule<Expression>): Expression {
  const start = parser.peek();
  const first = rule(parser);
  if (!parser.at(",")) return first;
  return { kind: "Tuple", elts: continueList(parser, first, rule), ...parser.spanFrom(start) };
}

export function parseStarred(parser: Parser, operand: Rule<Expression>): Starred {
  const star = parser.expect("*");
  return { kind: "Starred", value: operand(parser), ...parser.spanFrom(star) };
}

/** The `*x` of a call or a subscript, whose operand can be any expression. */
export function parseUnpacking(parser: Parser): Starred {
  const starred = parser.attempt(() => parseStarred(parser, expression));
  if (!starred) throw parser.errorAtFurthest("Invalid star expression");
  const assigned = parser.diagnosing && parser.after("=", expression);
  return assigned ? parser.reject("cannot assign to iterable argument unpacking", starred, assigned) : starred;
}

export function parseStarExpression(parser: Parser): Expression {
  return parser.at("*") ? parseStarred(parser, parser.rules.bitwiseOr) : expression(parser);
}

export function parseStarExpressions(parser: Parser): Expression {
  return parseItemOrTuple(parser, parseStarExpression);
}

export function parseStarNamedExpression(parser: Parser): Expression {
  return parser.at("*") ? parseStarred(parser, parser.rules.bitwiseOr) : parseNamedExpression(parser);
}

export function atWalrus(parser: Parser): boolean {
  return parser.at("name") && parser.at(":=", 1);
}

export function parseWalrus(parser: Parser): NamedExpr {
  const target = parseName(parser);
  parser.expect(":=");
  return { kind: "NamedExpr", target, value: expression(parser), ...parser.spanFrom(target) };
}

export function parseNamedExpression(parser: Parser): Expression {
  if (atWalrus(parser)) return parseWalrus(parser);
  const start = parser.index;
  const node = expression(parser);
  if (parser.diagnosing) {
    if (parser.after(":=", expression)) parser.reject(`cannot use assignment expressions with ${describe(node)}`, node);
    if (parser.at("=")) parser.lookAhead(explainEqualsSign, start);
  }
  return parser.at(":=") ? parser.fail() : node;
}

/** `=` where `==` was probably meant. */
function explainEqualsSign(parser: Parser): void {
  const isBareName = parser.at("name") && parser.at("=", 1);
  if (startsWithUnlikelyOperand(parser)) return;
  const left = parser.rules.bitwiseOr(parser);
  parser.expect("=");
  const right = parser.rules.bitwiseOr(parser);
  if (parser.at("=") || parser.at(":=")) return;
  if (isBareName) parser.reject("invalid syntax. Maybe you meant '==' or ':=' instead of '='?", left, right);
  parser.reject(`cannot assign to ${describe(left)} here. Maybe you meant '==' instead of '='?`, left);
}

/** CPython gives no hint when the left side starts with a list, a tuple, a generator or a singleton. */
function startsWithUnlikelyOperand(parser: Parser): boolean {
  const start = parser.peek();
  if (start.type === "True" || start.type === "False" || start.type === "None") return true;
  let node = parser.lookAhead(parser.rules.primary);
  while (node?.kind === "Call" || node?.kind === "Attribute" || node?.kind === "Subscript") {
    node = node.kind === "Call" ? node.func : node.value;
  }
  if (node?.line !== start.line || node.column !== start.column) return false;
  return node.kind === "List" || node.kind === "Tuple" || node.kind === "GeneratorExp";
}

export function parseYield(parser: Parser): Expression {
  const keyword = parser.expect("yield");
  const delegate = parser.after("from", expression);
  if (delegate) return { kind: "YieldFrom", value: delegate, ...parser.spanFrom(keyword) };
  return { kind: "Yield", value: optional(parser, parseStarExpressions), ...parser.spanFrom(keyword) };
}

/** What can stand on the right of an assignment. */
export function parseAssignedValue(parser: Parser): Expression {
  return parser.at("yield") ? parseYield(parser) : parseStarExpressions(parser);
}
