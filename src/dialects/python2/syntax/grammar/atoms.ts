/** Names, literals, displays and comprehensions. */
import type { Comprehension, Expression, Span } from "../../../../syntax/tree.ts";
import { atExpression, expression, parseLoopTarget, parseRest, parseYieldOrExpressions, tupleFrom } from "./lists.ts";
import { numberValue, parseStrings } from "./literals.ts";
import type { Parser, Rule } from "./parser.ts";

function parseClauses(parser: Parser, parseIterable: Rule<Expression> = parser.rules.disjunction): Comprehension[] {
  const clauses: Comprehension[] = [];
  while (parser.at("for")) {
    const keyword = parser.next();
    const target = parseLoopTarget(parser);
    parser.expect("in");
    const iter = parseIterable(parser);
    const ifs: Expression[] = [];
    while (parser.accept("if")) ifs.push(parser.rules.unconditional(parser));
    clauses.push({ kind: "Comprehension", target, iter, ifs, isAsync: false, ...parser.spanFrom(keyword) });
  }
  return clauses;
}

/** A list comprehension can run over a tuple without parentheses, if it has two items or more. */
function parseListIterable(parser: Parser): Expression {
  const { unconditional } = parser.rules;
  const iterable = tupleFrom(parser, unconditional(parser), unconditional);
  const isBare = iterable.kind === "Tuple" && !parser.parenthesised.has(iterable);
  return isBare && iterable.elts.length === 1 ? parser.fail() : iterable;
}

export function parseGenerator(parser: Parser, elt: Expression): Expression {
  return { kind: "GeneratorExp", elt, generators: parseClauses(parser), ...parser.spanFrom(elt) };
}

function parseGroup(parser: Parser, start: Span): Expression {
  if (parser.at(")")) return { kind: "Tuple", elts: [], ...parser.spanFrom(start) };
  if (parser.at("yield")) return parseYieldOrExpressions(parser);
  const first = expression(parser);
  return parser.at("for") ? parseGenerator(parser, first) : tupleFrom(parser, first);
}

function parseList(parser: Parser, start: Span): Expression {
  if (parser.at("]")) return { kind: "List", elts: [], ...parser.spanFrom(start) };
  const elt = expression(parser);
  if (!parser.at("for")) return { kind: "List", elts: parseRest(parser, elt), ...parser.spanFrom(start) };
  return { kind: "ListComp", elt, generators: parseClauses(parser, parseListIterable), ...parser.spanFrom(elt) };
}

function parseBraces(parser: Parser, start: Span): Expression {
  if (parser.at("}")) return { kind: "Dict", keys: [], values: [], ...parser.spanFrom(start) };
  const key = expression(parser);
  const value = parser.after(":", expression);
  if (parser.at("for")) {
    const rest = { generators: parseClauses(parser), ...parser.spanFrom(key) };
    return value ? { kind: "DictComp", key, value, ...rest } : { kind: "SetComp", elt: key, ...rest };
  }
  if (!value) return { kind: "Set", elts: parseRest(parser, key), ...parser.spanFrom(start) };
  const [keys, values] = [[key], [value]];
  while (parser.accept(",") && atExpression(parser)) {
    keys.push(expression(parser));
    parser.expect(":");
    values.push(expression(parser));
  }
  return { kind: "Dict", keys, values, ...parser.spanFrom(start) };
}

function parseBackticks(parser: Parser, start: Span): Expression {
  const elts = parser.separated(expression);
  const operand: Expression = elts.length === 1 ? elts[0] : { kind: "Tuple", elts, ...parser.spanFrom(elts[0]) };
  return { kind: "UnaryOp", op: "`", operand, ...parser.spanFrom(start) };
}

function parseEnclosed(
  parser: Parser,
  parseInside: (parser: Parser, start: Span) => Expression,
  closer: ")" | "]" | "}" | "`",
): Expression {
  const opener = parser.next();
  const inside = parseInside(parser, opener);
  parser.expect(closer);
  if (closer === ")") parser.parenthesised.set(inside, opener);
  return inside;
}

export function parseAtom(parser: Parser): Expression {
  const token = parser.peek();
  switch (token.type) {
    case "name": {
      const span = parser.spanFrom(parser.next());
      if (token.text === "None") return { kind: "Constant", value: { kind: "none" }, ...span };
      return { kind: "Name", id: token.text, ...span };
    }
    case "number":
      return { kind: "Constant", value: numberValue(token.text, false), ...parser.spanFrom(parser.next()) };
    case "string":
      return parseStrings(parser);
    case "(":
      return parseEnclosed(parser, parseGroup, ")");
    case "[":
      return parseEnclosed(parser, parseList, "]");
    case "{":
      return parseEnclosed(parser, parseBraces, "}");
    case "`":
      return parseEnclosed(parser, parseBackticks, "`");
    default:
      return parser.fail();
  }
}
