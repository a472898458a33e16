import type { Attribute, Expression, Name, Node } from "../../syntax/tree.ts";
import { forEachChild } from "../../syntax/walk.ts";
import type { Collector } from "./collector.ts";
import { DECLARATION, type ScopeRecord, Usage } from "./scope-record.ts";

/** A "change" is an augmented assignment or a deletion, and "iterate" is the `for` of a comprehension. */
type TargetUse = "store" | "change" | "iterate";

export function collectTarget(collector: Collector, target: Expression, use: TargetUse): void {
  switch (target.kind) {
    case "Name":
      if (use === "iterate") bindIterationVariable(collector, target);
      else collector.mention(target.id, Usage.assigned);
      break;
    case "List":
    case "Tuple":
      for (const element of target.elts) collectTarget(collector, element, use);
      break;
    case "Starred":
      collectTarget(collector, target.value, use);
      break;
    default:
      if (target.kind === "Attribute" && use !== "change") noteStaticAttribute(collector.scope, target);
      collector.visit(target);
      if (use === "iterate") forbidWalrusTargets(collector, target);
  }
}

function bindIterationVariable(collector: Collector, target: Name): void {
  forbidWalrusTargets(collector, target);
  collector.mention(target.id, Usage.assigned | Usage.iterationVariable);
}

/** The target of a comprehension's `for` may not even read a name that a walrus in it binds. */
function forbidWalrusTargets(collector: Collector, node: Node): void {
  const { scope, reporter } = collector;
  if (node.kind === "Name" && scope.usageOf(scope.mangle(node.id)) & DECLARATION) {
    throw reporter.error(`comprehension inner loop cannot rebind assignment expression target '${node.id}'`, node);
  }
  forEachChild(node, (child) => forbidWalrusTargets(collector, child));
}

function noteStaticAttribute(scope: ScopeRecord, { value, attr }: Attribute): void {
  if (value.kind !== "Name" || value.id !== "self") return;
  let outer = scope.frame.parent;
  while (outer && outer.kind !== "class") outer = outer.parent;
  outer?.staticAttributes.push(attr);
}
