/** Which statements to show, and which of their nodes. */

import type { TraceOptions } from "../../program/invocation.ts";
import type { Node, Statement } from "../../syntax/tree.ts";
import type { Source } from "../../tracing/source.ts";
import { childrenOf, is, isInside, STATEMENTS } from "../../tracing/syntax.ts";

type Line = NonNullable<TraceOptions["line"]>;

export function statementsAt(source: Source, line: Line): Statement[] {
  const { root } = source;
  if (line === "last") return is(root, "Module", "Interactive") ? root.body.slice(-1) : [];
  const statements = source.all(...STATEMENTS);
  const starting = statements.filter((statement) => statement.line === line);
  if (starting.length > 0)
    return starting.filter((inner) => !starting.some((outer) => outer !== inner && isInside(inner, outer)));
  const continuesThere = (part: Node): boolean =>
    !is(part, ...STATEMENTS, "ExceptHandler", "MatchCase") && part.line <= line && line <= part.endLine;
  return statements.filter((statement) => childrenOf(statement).some(continuesThere));
}

/** A statement and its parts, leaving out other lines' statements and the bodies of what it defines. */
export function nodesOf(statement: Statement, line: Line): Node[] {
  const nodes: Node[] = [statement];
  for (const node of nodes) {
    const isDefinition = is(node, "FunctionDef", "AsyncFunctionDef", "ClassDef");
    for (const child of node.kind === "Lambda" ? [node.args] : childrenOf(node)) {
      if (!is(child, ...STATEMENTS) || (!isDefinition && (line === "last" || child.line === line))) nodes.push(child);
    }
  }
  return nodes;
}
