/** Whole expressions: conditionals and lambdas, and the mistakes of writing two expressions side by side. */

import type { Parser } from "../parser.ts";
import type { Expression, IfExp, Lambda, Span } from "../tree.ts";
import { expression, parseStarExpressions, startsExpression } from "./lists.ts";
import { parseParameters } from "./parameters.ts";

export function parseExpression(parser: Parser): Expression {
  const startIndex = parser.index;
  const start = parser.peek();
  if (start.type === "lambda") return parseLambda(parser);
  const body = parser.rules.disjunction(parser);
  if (parser.diagnosing) {
    explainMissingComma(parser, startIndex, body);
    explainMissingParentheses(parser, startIndex);
  }
  if (!parser.at("if")) return body;
  return parser.after("if", () => finishConditional(parser, start, body)) ?? body;
}

function finishConditional(parser: Parser, start: Span, body: Expression): IfExp {
  const test = parser.rules.disjunction(parser);
  if (!parser.at("else") && !parser.at(":")) parser.reject("expected 'else' after 'if' expression", body, test);
  parser.expect("else");
  parser.descend();
  const orelse = expression(parser);
  parser.nesting--;
  return { kind: "IfExp", test, body, orelse, ...parser.spanFrom(start) };
}

function parseLambda(parser: Parser): Lambda {
  const keyword = parser.next();
  parser.descend(2);
  const args = parseParameters(parser, ":");
  const colon = parser.expect(":");
  if (parser.at("fstring-text"))
    parser.reject("f-string: lambda expressions are not allowed without parentheses", keyword, colon);
  const body = expression(parser);
  parser.nesting -= 2;
  return { kind: "Lambda", args, body, ...parser.spanFrom(keyword) };
}

function explainMissingComma(parser: Parser, startIndex: number, first: Expression): void {
  if (!startsExpression(parser.peek()) || mayBeStatementOrPrefix(parser, startIndex)) return;
  parser.diagnosing = false;
  const second = parser.lookAhead(parseExpression);
  parser.diagnosing = true;
  if (!second || (first.kind === "Name" && parser.grammar.formerStatements.includes(first.id))) return;
  if (isInBrackets(parser)) parser.reject("invalid syntax. Perhaps you forgot a comma?", first, second);
}

/** A name before a string may be a mistyped prefix. CPython also takes any start of a soft keyword for one. */
function mayBeStatementOrPrefix({ tokens, grammar }: Parser, index: number): boolean {
  const { type, text } = tokens[index];
  if (type !== "name") return false;
  return tokens[index + 1].type === "string" || grammar.softKeywords.some((word) => word.startsWith(text));
}

function isInBrackets({ tokens, index }: Parser): boolean {
  let closed = 0;
  for (let earlier = index - 1; earlier >= 0 && tokens[earlier].type !== "newline"; earlier--) {
    const { type } = tokens[earlier];
    if (type === ")" || type === "]" || type === "}") closed++;
    else if ((type === "(" || type === "[" || type === "{") && closed-- === 0) return true;
  }
  return false;
}

/** `print "text"`. What follows any other lone name is read too, since it may hold a mistake of its own. */
function explainMissingParentheses(parser: Parser, startIndex: number): void {
  const name = parser.tokens[startIndex];
  const next = parser.tokens[startIndex + 1];
  if (name.type !== "name" || next.type === "(" || !startsExpression(next)) return;
  const wasStatement = parser.grammar.formerStatements.includes(name.text);
  if (!wasStatement && parser.index > startIndex + 1) return;
  parser.descend(4);
  const operands = parser.lookAhead(parseStarExpressions, startIndex + 1);
  parser.nesting -= 4;
  if (operands && wasStatement) {
    parser.reject(`Missing parentheses in call to '${name.text}'. Did you mean ${name.text}(...)?`, name, operands);
  }
}
