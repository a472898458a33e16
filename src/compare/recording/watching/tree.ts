/** Subscribes to the tracer's events about one source. */

import type { Node } from "../../../syntax/tree.ts";
import { isTarget } from "../../../tracing/source.ts";
import { is, STATEMENTS, subtree } from "../../../tracing/syntax.ts";
import { watchFrames } from "./frames.ts";
import { watchLoop, watchWhile } from "./loops.ts";
import { watchExpression, watchStatement, watchTarget } from "./operations.ts";
import type { Watch } from "./watch.ts";

const EXPRESSIONS = [
  "BoolOp",
  "BinOp",
  "UnaryOp",
  "Lambda",
  "IfExp",
  "Dict",
  "Set",
  "ListComp",
  "SetComp",
  "DictComp",
  "GeneratorExp",
  "Yield",
  "Compare",
  "Call",
  "Constant",
  "Attribute",
  "Subscript",
  "Name",
  "List",
  "Tuple",
] as const;

export function watchTree(watch: Watch, root: Node): void {
  const nodes = subtree(root).filter((node) => watch.originals.has(node));
  // A turn must begin before the store of its item, and handlers run in this order.
  for (const node of nodes) {
    if (is(node, "For", "Comprehension")) watchLoop(watch, node);
    else if (node.kind === "While") watchWhile(watch, node);
  }
  for (const node of nodes) {
    if (is(node, "Module", "FunctionDef", "Lambda", "ClassDef", "GeneratorExp")) watchFrames(watch, node);
    if (is(node, ...STATEMENTS)) watchStatement(watch, node);
    else if (is(node, ...EXPRESSIONS) && isTarget(node)) watchTarget(watch, node);
    else if (is(node, ...EXPRESSIONS)) watchExpression(watch, node);
  }
}
