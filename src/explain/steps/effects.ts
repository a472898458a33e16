/** What an assignment, a `del` or a method leaves behind. */
import { PyList } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { isTarget, parentOf, textOf } from "../../tracing/source.ts";
import { enclosing, is, isInside, rootOf } from "../../tracing/syntax.ts";
import { isMutableContainer } from "../../tracing/values/inspect.ts";
import { shown } from "../../tracing/values/show.ts";
import { type Change, changeAt } from "../flow/changes.ts";
import type { Step } from "../results.ts";
import { type Commentary, effect, rule } from "./notes.ts";

function isLoopTarget(node: Node): boolean {
  const loop = enclosing(node, "For", "AsyncFor", "Comprehension");
  return loop !== undefined && isInside(node, loop.target);
}

function stepsAfter({ node, object, event }: Change, frame: Frame): Step[] {
  const changed = frame.value(object);
  if (node.kind === "Call" && !isMutableContainer(changed)) return [];
  const closesUp =
    event === "delete" && changed instanceof PyList ? [rule("Any later items move up to close the gap.")] : [];
  const root = rootOf(object);
  const whole = root.kind === "Name" && isMutableContainer(frame.value(root)) ? root : object;
  return [...closesUp, effect(`${quote(whole)} is now ${shown(frame.value(whole))}.`)];
}

export const commentOnEffects: Commentary = (node, notebook) => {
  const change = node.kind === "AugAssign" ? undefined : changeAt(node);
  if (change !== undefined) notebook.on(node, change.event, (frame) => stepsAfter(change, frame));
  if (node.kind === "Name" && isTarget(node) && !isLoopTarget(node)) {
    notebook.on(node, "store", (_frame, value) => [effect(`${quote(node)} is now ${shown(value)}.`)]);
    notebook.on(node, "delete", () => [
      effect(`The name ${quote(node)} is gone. Its object is not changed, and any other name for it still works.`),
    ]);
  }
  if (is(node, "ListComp") && isPython2() && parentOf(node)?.kind !== "Comprehension") {
    const targets = node.generators.map(({ target }) => quote(textOf(target))).join(" and ");
    notebook.on(node, "value", () => [
      rule(`In Python 2 a list comprehension has no scope of its own, so ${targets} stays assigned.`),
    ]);
  }
};
