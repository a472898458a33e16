/** What brackets make when they start an expression: groups, tuples, lists, sets, dicts and comprehensions. */

import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { Dict, Expression } from "../tree.ts";
import { atClause, parseClauses } from "./comprehensions.ts";
import { atWalrus, continueList, expression, parseStarNamedExpression, parseUnpacking, parseYield } from "./lists.ts";

const GROUP_EXPLANATIONS = [explainStarredGroup, explainStarredElement];
const LIST_EXPLANATIONS = [explainStarredElement, explainBareTupleElement];
const BRACES_EXPLANATIONS = [explainUnpackedEntry, ...LIST_EXPLANATIONS];

export function parseParentheses(parser: Parser): Expression {
  return parser.explained(parseGroupOrTuple, GROUP_EXPLANATIONS);
}

export function parseSquareBrackets(parser: Parser): Expression {
  return parser.explained(parseList, LIST_EXPLANATIONS);
}

export function parseBraces(parser: Parser): Expression {
  return parser.explained(parseSetOrDict, BRACES_EXPLANATIONS);
}

function parseGroupOrTuple(parser: Parser): Expression {
  const open = parser.next();
  if (parser.accept(")")) return { kind: "Tuple", elts: [], ...parser.spanFrom(open) };
  const isYield = parser.at("yield");
  const first = isYield ? parseYield(parser) : parseStarNamedExpression(parser);
  if (first.kind !== "Starred" && parser.accept(")")) return first;
  if (isYield || parser.at(")")) parser.fail();
  return finishDisplay(parser, open, first, PARENTHESES);
}

function parseList(parser: Parser): Expression {
  const open = parser.next();
  if (parser.accept("]")) return { kind: "List", elts: [], ...parser.spanFrom(open) };
  return finishDisplay(parser, open, parseStarNamedExpression(parser), SQUARE_BRACKETS);
}

const PARENTHESES = { closer: ")", display: "Tuple", comprehension: "GeneratorExp" } as const;
const SQUARE_BRACKETS = { closer: "]", display: "List", comprehension: "ListComp" } as const;
const BRACES = { closer: "}", display: "Set", comprehension: "SetComp" } as const;
type Brackets = typeof PARENTHESES | typeof SQUARE_BRACKETS | typeof BRACES;

function finishDisplay(parser: Parser, open: Token, first: Expression, brackets: Brackets): Expression {
  if (first.kind !== "Starred" && atClause(parser)) {
    const generators = parseClauses(parser);
    parser.expect(brackets.closer);
    return { kind: brackets.comprehension, elt: first, generators, ...parser.spanFrom(open) };
  }
  const elts = continueList(parser, first, parseStarNamedExpression);
  parser.expect(brackets.closer);
  return { kind: brackets.display, elts, ...parser.spanFrom(open) };
}

function parseSetOrDict(parser: Parser): Expression {
  const open = parser.next();
  if (parser.at("}") || parser.at("**")) return finishDict(parser, open, [], []);
  const mayBeKey = !parser.at("*") && !atWalrus(parser);
  const first = parseStarNamedExpression(parser);
  if (!mayBeKey || !parser.at(":")) return finishDisplay(parser, open, first, BRACES);
  const value = parseEntryValue(parser);
  if (!atClause(parser)) return finishDict(parser, open, [first], [value]);
  const generators = parseClauses(parser);
  parser.expect("}");
  return { kind: "DictComp", key: first, value, generators, ...parser.spanFrom(open) };
}

function finishDict(parser: Parser, open: Token, keys: Dict["keys"], values: Expression[]): Dict {
  while ((keys.length === 0 || parser.accept(",")) && !parser.at("}")) {
    const key = parser.accept("**") ? undefined : parseLaterKey(parser);
    keys.push(key);
    values.push(key ? parseEntryValue(parser) : parser.rules.bitwiseOr(parser));
  }
  parser.expect("}");
  return { kind: "Dict", keys, values, ...parser.spanFrom(open) };
}

function parseLaterKey(parser: Parser): Expression {
  const key = expression(parser);
  if (parser.at(":")) return key;
  const place = parser.scanner.placeOf(key);
  throw parser.scanner.error("SyntaxError", "':' expected after dictionary key", {
    ...place,
    offset: place.endOffset - 1,
    endOffset: 0,
  });
}

function parseEntryValue(parser: Parser): Expression {
  const colon = parser.expect(":");
  const next = parser.peek();
  if (next.type === "}" || next.type === ",")
    throw parser.error("expression expected after dictionary key and ':'", colon);
  if (parser.after("*", parser.rules.bitwiseOr)) {
    throw parser.errorOnwardFrom("cannot use a starred expression in a dictionary value", next);
  }
  return expression(parser);
}

function explainStarredGroup(parser: Parser): void {
  parser.next();
  const first = parser.peek();
  if (parser.after("**", expression) && parser.at(")"))
    parser.reject("cannot use double starred expression here", first);
  if (first.type !== "*") return;
  const starred = parseUnpacking(parser);
  if (parser.at(")")) parser.reject("cannot use starred expression here", starred);
}

/** CPython looks for a malformed comprehension in any bracket that follows an operand. */
export function explainComprehension(parser: Parser): void {
  if (parser.at("(") || parser.at("[") || parser.at("{")) parser.lookAhead(explainStarredElement);
  if (parser.at("[") || parser.at("{")) parser.lookAhead(explainBareTupleElement);
}

function explainStarredElement(parser: Parser): void {
  parser.next();
  if (!parser.at("*")) return;
  const starred = parseUnpacking(parser);
  parseClauses(parser);
  parser.reject("iterable unpacking cannot be used in comprehension", starred);
}

function explainBareTupleElement(parser: Parser): void {
  parser.next();
  const first = parseStarNamedExpression(parser);
  const comma = parser.at(",") ? parser.peek() : parser.fail();
  const elements = continueList(parser, first, parseStarNamedExpression);
  parseClauses(parser);
  const last = elements.length > 1 ? elements[elements.length - 1] : comma;
  parser.reject("did you forget parentheses around the comprehension target?", first, last);
}

function explainUnpackedEntry(parser: Parser): void {
  parser.next();
  const stars = parser.expect("**");
  parser.rules.bitwiseOr(parser);
  parseClauses(parser);
  parser.expect("}");
  parser.reject("dict unpacking cannot be used in dict comprehension", stars);
}
