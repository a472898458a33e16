/** Atoms, and the attribute accesses, calls and subscripts that follow them. */

import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { Constant, ConstantValue, Expression, Span } from "../tree.ts";
import { parseArguments } from "./arguments.ts";
import { explainComprehension, parseBraces, parseParentheses, parseSquareBrackets } from "./displays.ts";
import { atWalrus, expression, optional, parseName, parseNamedExpression, parseUnpacking } from "./lists.ts";
import { parseNumber } from "./numbers.ts";
import { parseStrings } from "./strings.ts";

export function parsePrimary(parser: Parser): Expression {
  const start = parser.peek();
  let node = parseAtom(parser);
  for (;;) {
    if (parser.diagnosing) explainComprehension(parser);
    const { type } = parser.peek();
    if (type !== "." && type !== "(" && type !== "[") return node;
    const extended = attemptTrailer(parser, start, node);
    if (!extended) return node;
    node = extended;
  }
}

function attemptTrailer(parser: Parser, start: Span, value: Expression): Expression | undefined {
  return parser.attempt(() => parseTrailer(parser, start, value));
}

function parseAtom(parser: Parser): Expression {
  switch (parser.peek().type) {
    case "name":
      return parseName(parser);
    case "number":
      return parseNumber(parser);
    case "string":
    case "fstring-start":
      return parseStrings(parser);
    case "(":
      return parseParentheses(parser);
    case "[":
      return parseSquareBrackets(parser);
    case "{":
      return parseBraces(parser);
    case "None":
    case "True":
    case "False":
    case "...":
      return parseSingleton(parser);
    default:
      return parser.fail();
  }
}

export function parseSingleton(parser: Parser): Constant {
  const token = parser.next();
  const { line, column, endLine, endColumn } = token;
  return { kind: "Constant", value: singletonValue(token), line, column, endLine, endColumn };
}

function singletonValue({ type }: Token): ConstantValue {
  if (type === "None") return { kind: "none" };
  return type === "..." ? { kind: "ellipsis" } : { kind: "bool", value: type === "True" };
}

/** These are the commonest nodes, so their spans are written out: spreading one is several times slower. */
function parseTrailer(parser: Parser, { line, column }: Span, value: Expression): Expression {
  if (parser.accept(".")) {
    const { text, endLine, endColumn } = parser.expect("name");
    return { kind: "Attribute", value, attr: text, line, column, endLine, endColumn };
  }
  if (parser.accept("[")) {
    const slice = parseSlices(parser);
    const { endLine, endColumn } = parser.expect("]");
    return { kind: "Subscript", value, slice, line, column, endLine, endColumn };
  }
  const { args, keywords } = parseArguments(parser, "call");
  const { endLine, endColumn } = parser.previous;
  return { kind: "Call", func: value, args, keywords, line, column, endLine, endColumn };
}

function parseSlices(parser: Parser): Expression {
  const start = parser.peek();
  const first = parseSlice(parser);
  if (first.kind !== "Starred" && !parser.at(",")) return first;
  const elts = [first];
  while (parser.accept(",") && !parser.at("]")) elts.push(parseSlice(parser));
  return { kind: "Tuple", elts, ...parser.spanFrom(start) };
}

function parseSlice(parser: Parser): Expression {
  if (parser.at("*")) return parseUnpacking(parser);
  if (atWalrus(parser)) return parseNamedExpression(parser);
  const start = parser.peek();
  const lower = parser.at(":") ? undefined : parseNamedExpression(parser);
  if (lower && !parser.at(":")) return lower;
  parser.next();
  const upper = optional(parser, expression);
  const step = parser.accept(":") && optional(parser, expression);
  return { kind: "Slice", lower, upper, step, ...parser.spanFrom(start) };
}
