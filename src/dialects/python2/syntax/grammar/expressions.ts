/** The operators, from `lambda` down to `**`. */
import type { BinaryOperator, ComparisonOperator, Expression } from "../../../../syntax/tree.ts";
import { DIVISION } from "../features.ts";
import { numberValue } from "./literals.ts";
import { parseParameters } from "./parameters.ts";
import type { Parser, Rule } from "./parser.ts";
import { parsePrimary } from "./primaries.ts";

/** From the loosest to the tightest. */
const LEVELS = [["|"], ["^"], ["&"], ["<<", ">>"], ["+", "-"], ["*", "/", "%", "//"]] as const;

/** Operators that bind equally tightly have the same level. */
export function levelOf(operator: BinaryOperator): number {
  return LEVELS.findIndex((level) => level.some((each) => each === operator.replace("classic ", "")));
}

/** What an operator means under the features in force. */
export function meaningOf(parser: Parser, operator: BinaryOperator): BinaryOperator {
  return operator === "/" && !(parser.features & DIVISION) ? "classic /" : operator;
}

function parseFactor(parser: Parser): Expression {
  const start = parser.peek();
  const op = start.type;
  if (op === "+" || op === "-" || op === "~") {
    parser.next();
    const first = parser.peek();
    const operand = parseFactor(parser);
    const span = parser.spanFrom(start);
    if (op === "-" && first.type === "number" && first === parser.previous)
      return { kind: "Constant", value: numberValue(first.text, true), ...span };
    return { kind: "UnaryOp", op, operand, ...span };
  }
  const left = parsePrimary(parser);
  if (!parser.accept("**")) return left;
  return { kind: "BinOp", left, op: "**", right: parseFactor(parser), ...parser.spanFrom(left) };
}

export function parseBitwiseOr(parser: Parser, loosest = 0): Expression {
  let left = parseFactor(parser);
  for (let level = LEVELS.length - 1; level >= loosest; ) {
    const { type } = parser.peek();
    const operator = LEVELS[level].find((each) => each === type);
    if (operator === undefined) level--;
    else {
      parser.next();
      const right = parseBitwiseOr(parser, level + 1);
      left = { kind: "BinOp", left, op: meaningOf(parser, operator), right, ...parser.spanFrom(left) };
    }
  }
  return left;
}

function parseComparisonOperator(parser: Parser): ComparisonOperator | undefined {
  const { type } = parser.peek();
  switch (type) {
    case "<":
    case ">":
    case "==":
    case ">=":
    case "<=":
    case "!=":
    case "<>":
    case "in":
      parser.next();
      return type === "<>" ? "!=" : type;
    case "is":
      parser.next();
      return parser.accept("not") ? "is not" : "is";
    case "not":
      parser.next();
      parser.expect("in");
      return "not in";
    default:
      return undefined;
  }
}

function parseInversion(parser: Parser): Expression {
  const keyword = parser.accept("not");
  if (keyword) return { kind: "UnaryOp", op: "not", operand: parseInversion(parser), ...parser.spanFrom(keyword) };
  const left = parseBitwiseOr(parser);
  const ops: ComparisonOperator[] = [];
  const comparators: Expression[] = [];
  for (let op = parseComparisonOperator(parser); op; op = parseComparisonOperator(parser)) {
    ops.push(op);
    comparators.push(parseBitwiseOr(parser));
  }
  return ops.length === 0 ? left : { kind: "Compare", left, ops, comparators, ...parser.spanFrom(left) };
}

function parseChain(parser: Parser, op: "and" | "or", parseOperand: Rule<Expression>): Expression {
  const values = [parseOperand(parser)];
  while (parser.accept(op)) values.push(parseOperand(parser));
  return values.length === 1 ? values[0] : { kind: "BoolOp", op, values, ...parser.spanFrom(values[0]) };
}

export function parseDisjunction(parser: Parser): Expression {
  return parseChain(parser, "or", () => parseChain(parser, "and", parseInversion));
}

function parseLambda(parser: Parser, parseBody: Rule<Expression>): Expression {
  const keyword = parser.next();
  return { kind: "Lambda", args: parseParameters(parser, ":"), body: parseBody(parser), ...parser.spanFrom(keyword) };
}

export function parseUnconditional(parser: Parser): Expression {
  return parser.at("lambda") ? parseLambda(parser, parseUnconditional) : parseDisjunction(parser);
}

export function parseExpression(parser: Parser): Expression {
  if (parser.at("lambda")) return parseLambda(parser, parseExpression);
  const body = parseDisjunction(parser);
  if (!parser.accept("if")) return body;
  const test = parseDisjunction(parser);
  parser.expect("else");
  return { kind: "IfExp", test, body, orelse: parseExpression(parser), ...parser.spanFrom(body) };
}
