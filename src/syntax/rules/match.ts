import type { Parser } from "../parser.ts";
import type { Expression, Match, MatchCase } from "../tree.ts";
import { expectColon, expectIndent, parseBlock } from "./blocks.ts";
import { parseItemOrTuple, parseNamedExpression, parseStarNamedExpression, startsExpression } from "./lists.ts";
import { parseCasePattern } from "./patterns.ts";

/** Gives nothing where `match` is an ordinary name. */
export function parseMatch(parser: Parser): Match | undefined {
  if (!parser.atSoftKeyword("match") || !startsExpression(parser.peek(1))) return undefined;
  const keyword = parser.peek();
  const subject = parser.after("name", finishHeader);
  if (!subject) return undefined;
  expectIndent(parser, keyword);
  const cases: MatchCase[] = [];
  do cases.push(parseCase(parser));
  while (!parser.accept("dedent"));
  return { kind: "Match", subject, cases, ...parser.spanFrom(keyword) };
}

function finishHeader(parser: Parser): Expression {
  const subject = parseItemOrTuple(parser, parseStarNamedExpression);
  if (subject.kind === "Starred") parser.fail();
  expectColon(parser);
  return parser.at("newline") ? subject : parser.fail();
}

function parseCase(parser: Parser): MatchCase {
  const keyword = parser.atSoftKeyword("case") ? parser.next() : parser.fail();
  const pattern = parseCasePattern(parser);
  const guard = parser.after("if", parseNamedExpression);
  return { kind: "MatchCase", pattern, guard, body: parseBlock(parser, keyword), ...parser.spanFrom(keyword) };
}
