/** Exceptions, as the moments that they came in place of. */

import type { PyException } from "../../../runtime/exceptions/exception.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { parentOf } from "../../../tracing/source.ts";
import { is, statementOf } from "../../../tracing/syntax.ts";
import { activityOf, type Probe } from "../journal.ts";
import type { Moment } from "../moments.ts";
import { turnInputs } from "./loops.ts";
import type { Watch } from "./watch.ts";

const STORING = /^(?:set|store|delete|unpack)/;
const LOOP_ACTIONS = /^(?:next|start|iterate|offersPairs)/;

function interrupted(watch: Watch, { site: { node, action } }: Frame): Probe | undefined {
  const parent = parentOf(node);
  const isIterable = is(parent, "For", "Comprehension") && parent.iter === node;
  if (isIterable && LOOP_ACTIONS.test(action)) return watch.probes.get(parent)?.turn;
  if (action === "loadMethod" && parent?.kind === "Call") return watch.probes.get(parent)?.value;
  const own = watch.probes.get(node);
  const whole = statementOf(node);
  const role = STORING.test(action) ? "store" : "value";
  return own?.[action === "truth" ? "truth" : role] ?? (whole && watch.probes.get(whole)?.finish);
}

/** Records an exception in place of the moment that would have come. */
export function recordRaise(watch: Watch, frame: Frame, error: PyException): Moment | undefined {
  const probe = interrupted(watch, frame);
  if (probe === undefined) return undefined;
  const activity = activityOf(frame);
  const { node, role } = probe;
  const inputs = role === "turn" ? turnInputs(watch, activity, node) : activity.collect(node);
  if (role === "store" || role === "finish") inputs.push(...activity.pending.splice(0));
  const moment = watch.journal.add(probe, activity, { value: error, inputs, hasRaised: true });
  watch.journal.changes.set(error, moment);
  if (frame.caller !== undefined) activityOf(frame.caller).pending.push(moment);
  return moment;
}
