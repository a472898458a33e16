/** What can be assigned to or deleted. Targets are read as expressions, and then checked. */

import { describe } from "../describe.ts";
import type { Parser } from "../parser.ts";
import type { Attribute, Expression, Name, Subscript } from "../tree.ts";
import { parseItemOrTuple, parseStarExpressions, parseStarred } from "./lists.ts";

export type TargetUse = "assignment" | "loop" | "deletion";

export function isSingleTarget(node: Expression): node is Name | Attribute | Subscript {
  return node.kind === "Name" || node.kind === "Attribute" || node.kind === "Subscript";
}

/** The first part of an expression that cannot be a target. */
export function findInvalidTarget(node: Expression, use: TargetUse): Expression | undefined {
  switch (node.kind) {
    case "List":
    case "Tuple":
      for (const element of node.elts) {
        const invalid = findInvalidTarget(element, use);
        if (invalid) return invalid;
      }
      return undefined;
    case "Starred":
      return use === "deletion" ? node : findInvalidTarget(node.value, use);
    case "Compare":
      // Read as an expression, the `x in y` of a loop is a comparison.
      if (use !== "loop") return node;
      return node.ops[0] === "in" ? findInvalidTarget(node.left, use) : undefined;
    default:
      return isSingleTarget(node) ? undefined : node;
  }
}

export function rejectInvalidTarget(parser: Parser, node: Expression, use: TargetUse): void {
  const invalid = findInvalidTarget(node, use);
  if (invalid) parser.reject(`cannot ${use === "deletion" ? "delete" : "assign to"} ${describe(invalid)}`, invalid);
}

export function parseTarget(parser: Parser, use: TargetUse = "assignment"): Expression {
  const { primary } = parser.rules;
  const node = use !== "deletion" && parser.at("*") ? parseStarred(parser, primary) : primary(parser);
  return findInvalidTarget(node, use) ? parser.fail() : node;
}

/** Reads the targets of a `for`, and the `in` after them. */
export function parseLoopTargets(parser: Parser): Expression {
  const target = parseItemOrTuple(parser, parseTarget);
  parser.expect("in");
  return target;
}

export function explainLoopTargets(parser: Parser): void {
  rejectInvalidTarget(parser, parseStarExpressions(parser), "loop");
}
