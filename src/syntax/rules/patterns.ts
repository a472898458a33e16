/** The patterns of a `match` statement. */

import type { Parser } from "../parser.ts";
import type { Expression, MatchClass, MatchMapping, Pattern } from "../tree.ts";
import { continueList, expression, identifier, optional, parseName, parseSeparated } from "./lists.ts";
import { parseNumber } from "./numbers.ts";
import { parseSingleton } from "./primaries.ts";
import { parseStrings } from "./strings.ts";

/** The pattern of a `case`, where a sequence needs no brackets. */
export function parseCasePattern(parser: Parser): Pattern {
  const start = parser.peek();
  const first = parseElement(parser);
  if (!parser.at(",")) return first.kind === "MatchStar" ? parser.fail() : first;
  return { kind: "MatchSequence", patterns: continueList(parser, first, parseElement), ...parser.spanFrom(start) };
}

function parseElement(parser: Parser): Pattern {
  const star = parser.accept("*");
  if (!star) return parsePattern(parser);
  return { kind: "MatchStar", name: captureName(identifier(parser)), ...parser.spanFrom(star) };
}

function captureName(name: string): string | undefined {
  return name === "_" ? undefined : name;
}

function parsePattern(parser: Parser): Pattern {
  const start = parser.peek();
  const patterns = parseSeparated(parser, "|", parseClosedPattern);
  const pattern: Pattern =
    patterns.length === 1 ? patterns[0] : { kind: "MatchOr", patterns, ...parser.spanFrom(start) };
  if (!parser.accept("as")) return pattern;
  if (parser.atSoftKeyword("_")) parser.reject("cannot use '_' as a target", parser.peek());
  if (parser.diagnosing && !parser.at("name")) parser.reject("invalid pattern target", expression(parser));
  return { kind: "MatchAs", pattern, name: identifier(parser), ...parser.spanFrom(start) };
}

function parseClosedPattern(parser: Parser): Pattern {
  const start = parser.peek();
  switch (start.type) {
    case "name":
      return parseNamedPattern(parser);
    case "(":
    case "[":
      return parseSequenceOrGroup(parser);
    case "{":
      return parseMapping(parser);
    case "None":
    case "True":
    case "False":
      return { kind: "MatchSingleton", value: parseSingleton(parser).value, ...parser.spanFrom(start) };
    default:
      return { kind: "MatchValue", value: parseLiteral(parser), ...parser.spanFrom(start) };
  }
}

function parseLiteral(parser: Parser): Expression {
  if (parser.at("string") || parser.at("fstring-start")) return parseStrings(parser);
  if (parser.at("None") || parser.at("True") || parser.at("False")) return parseSingleton(parser);
  const start = parser.peek();
  const minus = parser.accept("-");
  const number = parseNumber(parser);
  const left: Expression = minus ? { kind: "UnaryOp", op: "-", operand: number, ...parser.spanFrom(minus) } : number;
  const op = parser.peek().type;
  if (op !== "+" && op !== "-") return left;
  if (number.value.kind === "imaginary") throw parser.error("real number required in complex literal", number);
  parser.next();
  const right = parseNumber(parser);
  if (right.value.kind !== "imaginary") throw parser.error("imaginary number required in complex literal", right);
  return { kind: "BinOp", left, op, right, ...parser.spanFrom(start) };
}

function parseDottedName(parser: Parser): Expression {
  let node: Expression = parseName(parser);
  while (parser.accept("."))
    node = { kind: "Attribute", value: node, attr: identifier(parser), ...parser.spanFrom(node) };
  return node;
}

/** A wildcard, a capture, a dotted value or a class. */
function parseNamedPattern(parser: Parser): Pattern {
  const isWildcard = parser.atSoftKeyword("_");
  const node = isWildcard ? parseName(parser) : parseDottedName(parser);
  if (!isWildcard && parser.accept("(")) return finishClass(parser, node);
  if (node.kind !== "Name") return { kind: "MatchValue", value: node, ...parser.spanFrom(node) };
  return { kind: "MatchAs", pattern: undefined, name: captureName(node.id), ...parser.spanFrom(node) };
}

function parseSequenceOrGroup(parser: Parser): Pattern {
  const open = parser.next();
  const first = optional(parser, parseElement);
  if (open.type === "(" && first && parser.accept(")")) return first.kind === "MatchStar" ? parser.fail() : first;
  const patterns = first ? continueList(parser, first, parseElement) : [];
  parser.expect(open.type === "(" ? ")" : "]");
  return { kind: "MatchSequence", patterns, ...parser.spanFrom(open) };
}

function parseMapping(parser: Parser): MatchMapping {
  const open = parser.next();
  const keys: Expression[] = [];
  const patterns: Pattern[] = [];
  let rest: string | undefined;
  while (rest === undefined && !parser.at("}")) {
    if (parser.accept("**")) {
      rest = captureName(identifier(parser)) ?? parser.fail();
    } else {
      const key = parser.at("name") ? parseDottedName(parser) : parseLiteral(parser);
      keys.push(key.kind === "Name" ? parser.fail() : key);
      parser.expect(":");
      patterns.push(parsePattern(parser));
    }
    if (!parser.accept(",")) break;
  }
  parser.expect("}");
  return { kind: "MatchMapping", keys, patterns, rest, ...parser.spanFrom(open) };
}

function finishClass(parser: Parser, cls: Expression): MatchClass {
  const patterns: Pattern[] = [];
  const kwdAttrs: string[] = [];
  const kwdPatterns: Pattern[] = [];
  while (!parser.at(")")) {
    if (atKeywordPattern(parser)) {
      kwdAttrs.push(identifier(parser));
      parser.next();
      kwdPatterns.push(parsePattern(parser));
    } else {
      patterns.push(kwdAttrs.length === 0 ? parsePattern(parser) : rejectLatePositionals(parser));
    }
    if (!parser.accept(",")) break;
  }
  parser.expect(")");
  return { kind: "MatchClass", cls, patterns, kwdAttrs, kwdPatterns, ...parser.spanFrom(cls) };
}

function atKeywordPattern(parser: Parser): boolean {
  return parser.at("name") && parser.at("=", 1);
}

function rejectLatePositionals(parser: Parser): never {
  if (!parser.diagnosing) parser.fail();
  const late = parseSeparated(parser, ",", () => (atKeywordPattern(parser) ? parser.fail() : parsePattern(parser)));
  return parser.reject("positional patterns follow keyword patterns", late[0], late[late.length - 1]);
}
