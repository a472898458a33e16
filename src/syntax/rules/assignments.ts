/** The statements that start with an expression: the three sorts of assignment, and an expression alone. */

import { describe } from "../describe.ts";
import type { Parser } from "../parser.ts";
import type { Token, TokenType } from "../tokens/token.ts";
import type { AnnAssign, Assign, AugAssign, BinaryOperator, Expression, Statement } from "../tree.ts";
import { continueList, expression, optional, parseAssignedValue, parseStarNamedExpression } from "./lists.ts";
import { findInvalidTarget, isSingleTarget, rejectInvalidTarget } from "./targets.ts";

const AUGMENTED_OPERATORS: ReadonlyMap<TokenType, BinaryOperator> = new Map(
  (["+", "-", "*", "@", "/", "%", "**", "<<", ">>", "|", "^", "&", "//"] as const).map((op) => [`${op}=` as const, op]),
);

const EXPLANATIONS = [explainAnnotation, explainAssignment, explainAugmentedAssignment];

export function parseExpressionStatement(parser: Parser): Statement {
  const startIndex = parser.index;
  const start = parser.peek();
  const first = parseAssignedValue(parser);
  const assignment = parser.attempt(() => finishAssignment(parser, start, first));
  if (assignment) return assignment;
  if (parser.diagnosing && !parser.at("newline")) {
    for (const explain of EXPLANATIONS) parser.lookAhead(explain, startIndex);
  }
  const { endLine, endColumn } = parser.previous;
  return { kind: "Expr", value: first, line: start.line, column: start.column, endLine, endColumn };
}

function finishAssignment(parser: Parser, start: Token, first: Expression): Statement | undefined {
  if (parser.at("=")) return finishPlain(parser, start, first);
  if (parser.at(":")) return finishAnnotated(parser, start, first);
  const op = AUGMENTED_OPERATORS.get(parser.peek().type);
  return op && finishAugmented(parser, start, first, op);
}

function finishPlain(parser: Parser, { line, column }: Token, first: Expression): Assign {
  const targets: Expression[] = [];
  let value = first;
  while (parser.accept("=")) {
    if (findInvalidTarget(value, "assignment")) parser.fail();
    targets.push(value);
    value = parseAssignedValue(parser);
  }
  const { endLine, endColumn } = parser.previous;
  return { kind: "Assign", targets, value, line, column, endLine, endColumn };
}

function finishAnnotated(parser: Parser, start: Token, target: Expression): AnnAssign {
  if (!isSingleTarget(target) || extendsParenthesisedTarget(target, start)) return parser.fail();
  parser.next();
  const annotation = expression(parser);
  const value = parser.after("=", parseAssignedValue);
  const simple = target.kind === "Name" && start.type === "name";
  return { kind: "AnnAssign", target, annotation, value, simple, ...parser.spanFrom(start) };
}

/** In `(a).b: int`, CPython takes `(a)` for the whole target and then misses the colon. */
function extendsParenthesisedTarget(target: Expression, start: Token): boolean {
  const isAtStart = (node: Expression): boolean => node.line === start.line && node.column === start.column;
  if (start.type !== "(" || !isAtStart(target)) return false;
  let node = target;
  while (isAtStart(node) && (node.kind === "Attribute" || node.kind === "Subscript" || node.kind === "Call")) {
    node = node.kind === "Call" ? node.func : node.value;
  }
  return isSingleTarget(node);
}

function finishAugmented(parser: Parser, start: Token, target: Expression, op: BinaryOperator): AugAssign {
  if (!isSingleTarget(target)) return parser.fail();
  parser.next();
  return { kind: "AugAssign", target, op, value: parseAssignedValue(parser), ...parser.spanFrom(start) };
}

function explainAnnotation(parser: Parser): void {
  const first = parseStarNamedExpression(parser);
  const isBareTuple = parser.at(",");
  // CPython reads on past a missing comma here, and reports what it finds wrong there.
  if (isBareTuple) {
    continueList(parser, first, parseStarNamedExpression);
    while (optional(parser, parseStarNamedExpression)) parser.accept(",");
  }
  parser.expect(":");
  expression(parser);
  if (isBareTuple || first.kind === "Tuple" || first.kind === "List") {
    parser.reject(`only single target (not ${isBareTuple ? "tuple" : describe(first)}) can be annotated`, first);
  }
  if (first.kind !== "Starred") parser.reject("illegal target for annotation", first);
}

function explainAssignment(parser: Parser): void {
  for (;;) {
    const isYield = parser.at("yield");
    const target = parseAssignedValue(parser);
    parser.expect("=");
    if (isYield) parser.reject("assignment to yield expression not possible", target);
    rejectInvalidTarget(parser, target, "assignment");
  }
}

function explainAugmentedAssignment(parser: Parser): void {
  if (parser.at("yield")) return;
  const target = parseAssignedValue(parser);
  if (!AUGMENTED_OPERATORS.has(parser.next().type)) return;
  parseAssignedValue(parser);
  parser.reject(`'${describe(target)}' is an illegal expression for augmented assignment`, target);
}
