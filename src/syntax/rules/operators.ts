/** Operators, from `or` down to `await`. An operator whose right side does not parse is left unread. */

import type { Parser, Rule } from "../parser.ts";
import type { Token, TokenType } from "../tokens/token.ts";
import type { BinaryOperator, BooleanOperator, ComparisonOperator, Expression, Span, UnaryOperator } from "../tree.ts";

/** From the loosest to the tightest. `**` binds tighter than a sign on its left, so it has a rule of its own. */
const BINARY_LEVELS: readonly (readonly (BinaryOperator & TokenType)[])[] = [
  ["|"],
  ["^"],
  ["&"],
  ["<<", ">>"],
  ["+", "-"],
  ["*", "/", "//", "%", "@"],
];
const FIRST_ARITHMETIC_LEVEL = 4;

const BINARY_OPERATORS: ReadonlyMap<TokenType, { op: BinaryOperator & TokenType; level: number }> = new Map(
  BINARY_LEVELS.flatMap((operators, level) => operators.map((op) => [op, { op, level }] as const)),
);

const COMPARISONS: ReadonlyMap<TokenType, ComparisonOperator> = new Map([
  ...(["==", "!=", "<", "<=", ">", ">=", "in", "is"] as const).map((op) => [op, op] as const),
  ["not", "not in"],
  ["<>", "!="],
]);

export function parseDisjunction(parser: Parser): Expression {
  return parseBoolean(parser, "or", parseConjunction);
}

function parseConjunction(parser: Parser): Expression {
  return parseBoolean(parser, "and", parseInversion);
}

function parseBoolean(parser: Parser, op: BooleanOperator, operand: Rule<Expression>): Expression {
  const start = parser.peek();
  const first = operand(parser);
  if (!parser.at(op)) return first;
  const values = [first];
  for (let value = parser.after(op, operand); value; value = parser.after(op, operand)) values.push(value);
  return values.length === 1 ? first : { kind: "BoolOp", op, values, ...parser.spanFrom(start) };
}

function parseInversion(parser: Parser): Expression {
  return parser.at("not") ? parsePrefixed(parser, inversionOf, parseComparison) : parseComparison(parser);
}

function inversionOf({ type }: Token): UnaryOperator | undefined {
  return type === "not" ? type : undefined;
}

function signOf({ type }: Token): UnaryOperator | undefined {
  return type === "-" || type === "+" || type === "~" ? type : undefined;
}

/** Reads a run of prefix operators in a loop, so that a long one needs no stack. */
function parsePrefixed(
  parser: Parser,
  operatorOf: (token: Token) => UnaryOperator | undefined,
  operand: Rule<Expression>,
): Expression {
  const prefixes: { op: UnaryOperator; start: Span }[] = [];
  for (let op = operatorOf(parser.peek()); op; op = operatorOf(parser.peek())) {
    parser.descend();
    prefixes.push({ op, start: parser.next() });
  }
  if (parser.diagnosing) parser.lookAhead(explainMisplacedNot);
  let node = operand(parser);
  for (const { op, start } of prefixes.reverse())
    node = { kind: "UnaryOp", op, operand: node, ...parser.spanFrom(start) };
  parser.nesting -= prefixes.length;
  return node;
}

function explainMisplacedNot(parser: Parser): void {
  const keyword = parser.accept("not");
  if (keyword) parser.reject("'not' after an operator must be parenthesized", keyword, parseInversion(parser));
}

function parseComparison(parser: Parser): Expression {
  const start = parser.peek();
  const left = parseBitwiseOr(parser);
  if (!COMPARISONS.has(parser.peek().type)) return left;
  const ops: ComparisonOperator[] = [];
  const comparators: Expression[] = [];
  const addComparison = (): boolean => {
    const op = parseComparisonOperator(parser);
    comparators.push(parseBitwiseOr(parser));
    ops.push(op);
    return true;
  };
  while (COMPARISONS.has(parser.peek().type) && parser.attempt(addComparison));
  return ops.length === 0 ? left : { kind: "Compare", left, ops, comparators, ...parser.spanFrom(start) };
}

function parseComparisonOperator(parser: Parser): ComparisonOperator {
  const token = parser.next();
  const op = COMPARISONS.get(token.type) ?? parser.fail();
  if (token.type === "<>" && !parser.prefersDiamond) parser.fail();
  if (token.type === "!=" && parser.prefersDiamond)
    throw parser.error("with Barry as BDFL, use '<>' instead of '!='", token);
  if (op === "not in") parser.expect("in");
  return op === "is" && parser.accept("not") ? "is not" : op;
}

export function parseBitwiseOr(parser: Parser): Expression {
  return parseBinary(parser, 0);
}

function parseBinary(parser: Parser, loosestLevel: number): Expression {
  const start = parser.peek();
  let left = parseFactor(parser);
  for (;;) {
    const operator = BINARY_OPERATORS.get(parser.peek().type);
    if (!operator || operator.level < loosestLevel) return left;
    const right = parser.after(operator.op, () => parseRightOperand(parser, operator.level));
    if (!right) return left;
    left = binary(parser, start, left, operator.op, right);
  }
}

function parseRightOperand(parser: Parser, level: number): Expression {
  if (parser.diagnosing && level >= FIRST_ARITHMETIC_LEVEL) parser.lookAhead(explainMisplacedNot);
  return parseBinary(parser, level + 1);
}

function binary(
  parser: Parser,
  { line, column }: Span,
  left: Expression,
  op: BinaryOperator,
  right: Expression,
): Expression {
  const { endLine, endColumn } = parser.previous;
  return { kind: "BinOp", left, op, right, line, column, endLine, endColumn };
}

function parseFactor(parser: Parser): Expression {
  return signOf(parser.peek()) ? parsePrefixed(parser, signOf, parsePower) : parsePower(parser);
}

function parsePower(parser: Parser): Expression {
  const start = parser.peek();
  const base = start.type === "await" ? parseAwait(parser) : parser.rules.primary(parser);
  if (!parser.at("**")) return base;
  parser.descend(2);
  const exponent = parser.after("**", parseFactor);
  parser.nesting -= 2;
  return exponent ? binary(parser, start, base, "**", exponent) : base;
}

function parseAwait(parser: Parser): Expression {
  const keyword = parser.next();
  return { kind: "Await", value: parser.rules.primary(parser), ...parser.spanFrom(keyword) };
}
