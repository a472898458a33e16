import type { Operand } from "../../../../compiler/ir.ts";
import type { Context } from "../../../../compiler/lower/context.ts";
import type { Expression } from "../../../../syntax/tree.ts";

/** A loop over `x.items()` needs no list, unless it has claimed the call's result as a possible generator. */
export function loopSource(context: Context, node: Expression): Operand | undefined {
  if (node.kind !== "Call" || node.args.length + node.keywords.length > 0 || context.claims.has(node)) return undefined;
  // A tracer is to see the call and its list.
  if (context.compilation.trace !== undefined) return undefined;
  const { func } = node;
  if (func.kind !== "Attribute" || func.attr !== "items") return undefined;
  return context.builder.support("itemsToLoopOver", [context.expression(func.value)], node);
}
