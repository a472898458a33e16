/**
 * Statements of a source that cares when objects die. Temporaries would keep a dropped object alive, so they are
 * wiped, and a statement that drops a name on purpose is followed by a collection.
 */
import type { Span, Statement } from "../../syntax/tree.ts";
import { ABSENT } from "../ir.ts";
import type { Context } from "./context.ts";

const LEAVING = new Set(["Return", "Raise", "Break", "Continue", "Pass", "Global", "Nonlocal"]);

function isNone(node: Statement & { kind: "Assign" }): boolean {
  const { value } = node;
  return (value.kind === "Constant" && value.value.kind === "none") || (value.kind === "Name" && value.id === "None");
}

function dropsOnPurpose(node: Statement): boolean {
  return node.kind === "Delete" || (node.kind === "Assign" && node.targets[0].kind === "Name" && isNone(node));
}

/** The variables of a comprehension are locals of the frame around it, and would outlive it. */
export function dropVariables(context: Context, span: Span): void {
  for (const variable of context.scope.variables.values())
    context.builder.move(context.localOf(variable), ABSENT, span);
}

export function lowerAftermath({ builder, enclosures }: Context, node: Statement): void {
  const drops = dropsOnPurpose(node);
  const mayBeHot = enclosures.some(({ kind }) => kind === "loop") && node.kind !== "Expr";
  if (LEAVING.has(node.kind) || (mayBeHot && !drops)) return;
  for (const temporary of builder.idleTemporaries) builder.move(temporary, ABSENT, node);
  builder.run({ kind: "wipe" }, [], node);
  if (drops) builder.perform("collectDropped", [], node);
}
