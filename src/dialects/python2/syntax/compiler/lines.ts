import { foldAll } from "../../../../compiler/lower/constants.ts";
import type { Expression, Node } from "../../../../syntax/tree.ts";
import { forEachChild } from "../../../../syntax/walk.ts";
import type { Context2 } from "./context.ts";

function partsOf(node: Expression): readonly Expression[] {
  if (node.kind === "Dict") return [...node.keys.filter((key) => key !== undefined), ...node.values];
  return node.kind === "List" ? node.elts : [node];
}

/** Moves on to the line of an expression. The lines of constant parts count too, though no code is made for them. */
export function reachExpression({ builder, compilation }: Context2, node: Expression): void {
  const reachAll = (part: Node): void => {
    builder.reach(part);
    forEachChild(part, reachAll);
  };
  if (node.endLine > node.line && foldAll(compilation, partsOf(node)) !== undefined) reachAll(node);
  else builder.reach(node);
}
