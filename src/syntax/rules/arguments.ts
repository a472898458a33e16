/** The arguments of a call, or the bases of a class. */

import type { Parser } from "../parser.ts";
import type { Token } from "../tokens/token.ts";
import type { Expression, Keyword } from "../tree.ts";
import { atClause, lastExpressionOf, parseClauses } from "./comprehensions.ts";

import { atWalrus, expression, parseUnpacking, parseWalrus } from "./lists.ts";

export interface ArgumentList {
  readonly args: Expression[];
  readonly keywords: Keyword[];
  unpacksMapping: boolean;
}

const UNPARENTHESIZED_GENERATOR = "Generator expression must be parenthesized";

/** Reads a list with its parentheses. In a call, they may double as those of a sole generator expression. */
export function parseArguments(parser: Parser, use: "call" | "bases"): ArgumentList {
  const open = parser.expect("(");
  if (parser.accept(")")) return { args: [], keywords: [], unpacksMapping: false };
  const list = parseOrderedArguments(parser);
  if (use === "call" && atClause(parser) && isSoleElement(list)) return finishGenerator(parser, open, list);
  if (parser.diagnosing) {
    parser.lookAhead(() => explainClauses(parser, list));
    parser.lookAhead(() => explainOrder(parser, list));
  }
  parser.accept(",");
  parser.expect(")");
  return list;
}

function isSoleElement({ args, keywords }: ArgumentList): boolean {
  return keywords.length === 0 && args.length === 1 && args[0].kind !== "Starred";
}

function finishGenerator(parser: Parser, open: Token, list: ArgumentList): ArgumentList {
  const [elt] = list.args;
  const generators = parseClauses(parser);
  if (parser.diagnosing && parser.accept(",")) {
    // A mistake in the later arguments is reported first.
    parser.attempt(parseOrderedArguments);
    parser.reject(UNPARENTHESIZED_GENERATOR, elt, lastExpressionOf(generators));
  }
  parser.expect(")");
  list.args[0] = { kind: "GeneratorExp", elt, generators, ...parser.spanFrom(open) };
  return list;
}

/** Reads arguments for as long as they come in an allowed order. */
function parseOrderedArguments(parser: Parser): ArgumentList {
  const list: ArgumentList = { args: [], keywords: [], unpacksMapping: false };
  const add = (): ArgumentList => addArgument(parser, list);
  add();
  while (parser.at(",") && !parser.at(")", 1) && parser.after(",", add));
  return list;
}

function addArgument(parser: Parser, list: ArgumentList): ArgumentList {
  if (parser.at("*")) {
    list.args.push(list.unpacksMapping ? parser.fail() : parseUnpacking(parser));
  } else if (parser.at("**")) {
    list.keywords.push(parseMappingUnpacking(parser));
    list.unpacksMapping = true;
  } else if (parser.at("name") && parser.at("=", 1)) {
    list.keywords.push(parseKeyword(parser));
  } else {
    if (parser.diagnosing) parser.lookAhead(explainBadKeyword);
    if (list.keywords.length > 0) parser.fail();
    list.args.push(atWalrus(parser) ? parseWalrus(parser) : expression(parser));
  }
  return list;
}

function parseMappingUnpacking(parser: Parser): Keyword {
  const stars = parser.next();
  const value = expression(parser);
  const assigned = parser.diagnosing && parser.after("=", expression);
  if (assigned) parser.reject("cannot assign to keyword argument unpacking", stars, assigned);
  return { kind: "Keyword", arg: undefined, value, ...parser.spanFrom(stars) };
}

function parseKeyword(parser: Parser): Keyword {
  const name = parser.next();
  const equals = parser.next();
  if (parser.at(",") || parser.at(")")) parser.reject("expected argument value expression", name, equals);
  const value = expression(parser);
  if (parser.diagnosing && atClause(parser) && parser.lookAhead(parseClauses)) {
    parser.reject("invalid syntax. Maybe you meant '==' or ':=' instead of '='?", name, equals);
  }
  return { kind: "Keyword", arg: name.text, value, ...parser.spanFrom(name) };
}

function explainBadKeyword(parser: Parser): void {
  const first = parser.peek();
  if ((first.type === "True" || first.type === "False" || first.type === "None") && parser.at("=", 1)) {
    parser.reject(`cannot assign to ${first.text}`, first, parser.peek(1));
  }
  const node = expression(parser);
  if (parser.at("="))
    parser.reject('expression cannot contain assignment, perhaps you meant "=="?', node, parser.peek());
}

function explainClauses(parser: Parser, list: ArgumentList): void {
  if (!atClause(parser)) return;
  const end = lastExpressionOf(parseClauses(parser));
  const isAmongOthers = list.args.length > 1 || (isSoleElement(list) && parser.at(","));
  if (isAmongOthers) parser.reject(UNPARENTHESIZED_GENERATOR, list.args[list.args.length - 1], end);
}

function explainOrder(parser: Parser, list: ArgumentList): void {
  if (!parser.at(",") || parser.at(")", 1)) return;
  const comma = parser.next();
  if (parser.at("*") && list.keywords.length > 0) {
    do parseUnpacking(parser);
    while (parser.accept(",") && parser.at("*"));
    throw parser.errorOnwardFrom("iterable argument unpacking follows keyword argument unpacking", comma);
  }
  parser.lookAhead(explainLateGenerator);
  parseOrderedArguments(parser);
  parser.rejectAtFurthest(`positional argument follows keyword argument${list.unpacksMapping ? " unpacking" : ""}`);
}

function explainLateGenerator(parser: Parser): void {
  const element = expression(parser);
  parser.reject(UNPARENTHESIZED_GENERATOR, element, lastExpressionOf(parseClauses(parser)));
}
