/** Statements, expressions and targets. */

import { flushOpenFiles } from "../../../modules/io/standard-streams.ts";
import { PyModule } from "../../../runtime/module.ts";
import type { PyObject, Value } from "../../../runtime/object.ts";
import { None, PyTuple } from "../../../runtime/values.ts";
import type { Call, Expression, Node } from "../../../syntax/tree.ts";
import { words } from "../../../text/words.ts";
import { on, onEarly } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { type NodeOf, parentOf } from "../../../tracing/source.ts";
import { calledName, is, receiverOf } from "../../../tracing/syntax.ts";
import { isMutableContainer, isScalar } from "../../../tracing/values/inspect.ts";
import { isRoutine } from "../../../tracing/values/routines.ts";
import { activityOf } from "../journal.ts";
import type { Moment } from "../moments.ts";
import { loopOf } from "./loops.ts";
import type { Watch } from "./watch.ts";

const READING_METHODS = words(
  "get keys values items iterkeys itervalues iteritems has_key index count copy most_common elements union " +
    "intersection difference symmetric_difference issubset issuperset isdisjoint viewkeys viewvalues viewitems",
);
/** The functions that change their first argument. */
const CHANGERS = words("shuffle heappush heappop heapify heapreplace heappushpop insort insort_left setattr next");
const WRITERS = /^(?:write\w*|dump|print|copyfileobj)$/;

function mayChange(value: Value | undefined, method: string): value is PyObject {
  if (typeof value !== "object" || isScalar(value) || value instanceof PyTuple) return false;
  if (value instanceof PyModule || isRoutine(value)) return false;
  return !(isMutableContainer(value) && READING_METHODS.has(method));
}

function recordChange(watch: Watch, node: Call, frame: Frame, call: Moment): void {
  const name = calledName(node);
  const receiver = receiverOf(node);
  const subject = CHANGERS.has(name) && node.args.length > 0 ? node.args[0] : receiver;
  const changed = subject && frame.value(subject);
  const probe = watch.probe(node, "change");
  if (!mayChange(changed, name) || call.inputs.some(({ isDirect }) => isDirect)) return;
  const moment = watch.journal.add(probe, activityOf(frame), { value: changed, inputs: [...call.inputs] });
  watch.journal.changes.set(changed, moment);
}

function watchValue(watch: Watch, node: Node): void {
  const probe = watch.probe(node, "value");
  const parent = parentOf(node);
  const isHandedOver =
    is(parent, "Return", "Yield") ||
    (parent?.kind === "Lambda" && parent.body === node) ||
    (parent?.kind === "GeneratorExp" && parent.elt === node);
  const mayWrite = WRITERS.test(calledName(node));
  const record = watch.guarded(probe, (activity, value, frame) => {
    if (mayWrite) flushOpenFiles();
    const moment = watch.give(probe, activity, { value, inputs: activity.collect(node) });
    activity.latest.set(node, moment);
    watch.links.read(node, frame, value, moment);
    if (node.kind === "Call") recordChange(watch, node, frame, moment);
    if (isHandedOver && frame.caller !== undefined) activityOf(frame.caller).pending.push(moment);
  });
  // What is handed to code that runs less often needs a stand-in to the end.
  const lasts = isHandedOver || (parent !== undefined && "generators" in parent);
  const listen = lasts ? on : onEarly;
  listen(node, "value", (frame, value) => {
    if (isHandedOver && watch.journal.isSpent(probe)) watch.journal.standIn(probe, frame.caller ?? frame);
    else record(frame, value);
  });
}

export function watchExpression(watch: Watch, node: Expression): void {
  watch.mark(watch.probe(node, "value"), node, "start");
  watchValue(watch, node);
  const truth = watch.probe(node, "truth");
  const recordTruth = watch.guarded(truth, (activity, value) => {
    watch.give(truth, activity, { value, inputs: activity.collect(node) });
  });
  onEarly(node, "truth", recordTruth);
}

/** The tracer has no event for reading the target, but knows its value by the time of the operation. */
function watchUpdate(watch: Watch, node: NodeOf<"AugAssign">): void {
  const { target } = node;
  const probe = watch.probe(target, "value");
  const record = watch.guarded(probe, (activity, _none, frame) => {
    const value = frame.value(target) ?? None;
    const inputs = activity.pending.filter((moment) => moment.node !== watch.originals.get(node.value));
    watch.links.read(target, frame, value, watch.give(probe, activity, { value, inputs }));
  });
  onEarly(node, "operate", record);
  watchValue(watch, node);
}

export function watchStatement(watch: Watch, node: Node): void {
  const [start, finish] = [watch.probe(node, "start"), watch.probe(node, "finish")];
  onEarly(node, "start", (frame) => {
    if (watch.journal.isSpent(start)) return;
    const activity = activityOf(frame);
    activity.pending.length = 0;
    activity.statement = watch.journal.add(start, activity, {});
  });
  if (node.kind === "AugAssign") watchUpdate(watch, node);
  if (is(node, "If", "For", "While", "Try", "Return", "Pass", "Global")) return;
  const mayWrite = watch.originals.get(node)?.kind === "Print";
  onEarly(node, "finish", (frame) => {
    if (watch.journal.isSpent(finish)) return;
    if (mayWrite) flushOpenFiles();
    const activity = activityOf(frame);
    watch.links.noteWritten(watch.journal.add(finish, activity, { inputs: activity.pending.splice(0) }));
  });
}

export function watchTarget(watch: Watch, node: Expression): void {
  const probe = watch.probe(node, "store");
  const whole = parentOf(node);
  const record = watch.guarded(probe, (activity, value, frame) => {
    const inputs = activity.pending.slice(activity.marks.get(loopOf(node) ?? node) ?? 0);
    watch.links.store(node, frame, value, watch.journal.add(probe, activity, { value, inputs }));
  });
  onEarly(node, "store", record);
  if (whole?.kind === "Delete") onEarly(node, "delete", (frame) => record(frame, None));
}
