import type { Parser } from "../parser.ts";
import type { Comprehension, Expression } from "../tree.ts";
import { parseItemOrTuple, parseStarred } from "./lists.ts";
import { explainLoopTargets, findInvalidTarget } from "./targets.ts";

export function atClause(parser: Parser): boolean {
  return parser.at("for") || parser.at("async");
}

/** Reads the `for` and `if` clauses of a comprehension. */
export function parseClauses(parser: Parser): Comprehension[] {
  const clauses = [parseClause(parser)];
  while (atClause(parser)) {
    const clause = parser.attempt(parseClause);
    if (!clause) break;
    clauses.push(clause);
  }
  return clauses;
}

function parseClause(parser: Parser): Comprehension {
  const { disjunction } = parser.rules;
  const start = parser.peek();
  const isAsync = parser.accept("async") !== undefined;
  parser.expect("for");
  const target = parser.explained(parseClauseTargets, [explainLoopTargets]);
  const iter = disjunction(parser);
  const ifs: Expression[] = [];
  for (let test = parser.after("if", disjunction); test; test = parser.after("if", disjunction)) ifs.push(test);
  return { kind: "Comprehension", target, iter, ifs, isAsync, ...parser.spanFrom(start) };
}

/** They are read as operands, so that a missing `in` shows without a second reading. */
function parseClauseTargets(parser: Parser): Expression {
  const startsWithStar = parser.at("*");
  const target = parseItemOrTuple(parser, parseStarOperand);
  if (!parser.at("in") && !startsWithStar) throw parser.errorAtFurthest("'in' expected after for-loop variables");
  parser.expect("in");
  return findInvalidTarget(target, "assignment") ? parser.fail() : target;
}

function parseStarOperand(parser: Parser): Expression {
  const { bitwiseOr } = parser.rules;
  return parser.at("*") ? parseStarred(parser, bitwiseOr) : bitwiseOr(parser);
}

export function lastExpressionOf(clauses: readonly Comprehension[]): Expression {
  const { ifs, iter } = clauses[clauses.length - 1];
  return ifs.at(-1) ?? iter;
}
