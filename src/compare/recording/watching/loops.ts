/** The turns of loops. */

import type { Value } from "../../../runtime/object.ts";
import type { Expression, Node } from "../../../syntax/tree.ts";
import { onEarly } from "../../../tracing/events.ts";
import { type NodeOf, parentOf } from "../../../tracing/source.ts";
import { is } from "../../../tracing/syntax.ts";
import { type Activity, activityOf, type Probe } from "../journal.ts";
import { EXHAUSTED, joinedContent, type Moment } from "../moments.ts";

import type { Watch } from "./watch.ts";

function leavesOf(target: Expression): Expression[] {
  return target.kind === "Tuple" || target.kind === "List" ? target.elts.flatMap(leavesOf) : [target];
}

/** The loop whose target a node is, or is part of. */
export function loopOf(target: Node): Node | undefined {
  const parent = parentOf(target);
  if (is(parent, "Tuple", "List")) return loopOf(parent);
  return is(parent, "For", "Comprehension") ? parent : undefined;
}

/** What the loop runs over, and whatever ran to find the item. A counted loop has only the arguments of `range`. */
export function turnInputs(watch: Watch, activity: Activity, loop: Node): Moment[] {
  if (!is(loop, "For", "Comprehension")) return [];
  const latest = (node: Node): Moment[] => {
    const moment = activity.latest.get(node) ?? watch.probes.get(node)?.value?.last;
    return moment === undefined ? [] : [moment];
  };
  const iterable = latest(loop.iter);
  if (iterable.length === 0 && loop.iter.kind === "Call") return loop.iter.args.flatMap(latest);
  return [...iterable, ...activity.collect(loop).filter((moment) => moment !== iterable[0])];
}

/** An item that is unpacked is known only by its parts. */
function extending(watch: Watch, probe: Probe, loop: Node, leaf: Node) {
  return watch.guarded(probe, (activity, value) => {
    const turn = activity.turns.get(loop);
    if (turn === undefined) return;
    const part = watch.journal.describe(watch.probe(leaf, "store"), value);
    const content = joinedContent("", [turn.value.content, part.value.content]);
    turn.value = { kind: "tuple", type: "tuple", content, parts: [turn.value, part.value] };
    turn.shown = `${turn.shown}, ${part.shown}`;
  });
}

export function watchLoop(watch: Watch, loop: NodeOf<"For" | "Comprehension">): void {
  const probe = watch.probe(loop, "turn");
  const begin = (activity: Activity, value?: Value): Moment => {
    const inputs = turnInputs(watch, activity, loop);
    if (loop.kind === "For") activity.pending.length = 0;
    activity.marks.set(loop, activity.pending.length);
    const turn = watch.give(probe, activity, { value, inputs });
    activity.turns.set(loop, turn);
    return turn;
  };
  const [first, ...rest] = leavesOf(loop.target);
  watch.mark(probe, loop.iter, "advance");
  if (first !== undefined) onEarly(first, "store", watch.guarded(probe, begin));
  for (const leaf of rest) onEarly(leaf, "store", extending(watch, probe, loop, leaf));
  const end = watch.guarded(probe, (activity) => {
    Object.assign(begin(activity), { value: EXHAUSTED, shown: "no more items" });
  });
  onEarly(loop.iter, "exhaust", end);
}

export function watchWhile(watch: Watch, loop: NodeOf<"While">): void {
  const probe = watch.probe(loop, "turn");
  onEarly(loop.test, "start", (frame) => {
    if (watch.journal.isSpent(probe)) return;
    const activity = activityOf(frame);
    activity.pending.length = 0;
    activity.turns.set(loop, watch.journal.add(probe, activity, {}));
  });
}
