import type { Parser } from "../parser.ts";
import type { Comprehension, Expression } from "../tree.ts";
import { parseItemOrTuple } from "./lists.ts";
import { explainLoopTargets, parseLoopTargets } from "./targets.ts";

const TARGET_EXPLANATIONS = [explainMissingIn, explainLoopTargets];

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
  const target = parser.explained(parseLoopTargets, TARGET_EXPLANATIONS);
  const iter = disjunction(parser);
  const ifs: Expression[] = [];
  for (let test = parser.after("if", disjunction); test; test = parser.after("if", disjunction)) ifs.push(test);
  return { kind: "Comprehension", target, iter, ifs, isAsync, ...parser.spanFrom(start) };
}

function explainMissingIn(parser: Parser): void {
  parseItemOrTuple(parser, parser.rules.bitwiseOr);
  if (!parser.at("in")) parser.rejectAtFurthest("'in' expected after for-loop variables");
}

export function lastExpressionOf(clauses: readonly Comprehension[]): Expression {
  const { ifs, iter } = clauses[clauses.length - 1];
  return ifs.at(-1) ?? iter;
}
