/** The beginnings of frames, and their parameters. */

import { PyFunction } from "../../../runtime/calls/function.ts";
import { PyType } from "../../../runtime/type.ts";
import type { Node } from "../../../syntax/tree.ts";
import { allParameters } from "../../../syntax/walk.ts";
import { on } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { bindingOf, type NodeOf } from "../../../tracing/source.ts";
import { is } from "../../../tracing/syntax.ts";
import { isInstance } from "../../../tracing/values/inspect.ts";
import { unbound } from "../../../tracing/values/routines.ts";
import { activityOf, type Probe } from "../journal.ts";
import { joinedContent, type Moment } from "../moments.ts";

import type { Watch } from "./watch.ts";

const MAX_OPERANDS = 10;

/** Whether the call that a frame is in the middle of names this very function, or its class. */
function isCalledBy(caller: Frame, { owner, depth, node: definition }: Frame): boolean {
  const { node, action } = caller.site;
  if (action !== "call" || node.kind !== "Call" || depth !== caller.depth + 1) return false;
  const callee = unbound(caller.value(node.func));
  const isConstructor = definition.kind === "FunctionDef" && /^__(?:init|new)__$/.test(definition.name);
  return callee instanceof PyFunction
    ? callee === owner
    : isConstructor || (isInstance(callee) && !(callee instanceof PyType));
}

function defaultsOf(watch: Watch, definition: Node): Moment[] {
  const defaults = is(definition, "FunctionDef", "Lambda") ? definition.args.defaults : [];
  return defaults.flatMap((node) => watch.probes.get(node)?.value?.last ?? []);
}

/** A parameter comes from the operands that hold the same, or else from any of them. */
function bind(watch: Watch, parameter: Node, frame: Frame, operands: readonly Moment[]): Moment | undefined {
  const binding = bindingOf(parameter);
  const value = binding && frame.read(binding);
  if (value === undefined || !watch.originals.has(parameter)) return undefined;
  const inputs: Moment[] = [];
  const moment = watch.journal.add(watch.probe(parameter, "store"), activityOf(frame), { value, inputs });
  const given = operands.filter(({ role, context }) => role === "value" && context === operands[0].context);
  const same = given.filter(
    ({ value: { content, kind } }) => content === moment.value.content && kind === moment.value.kind,
  );
  inputs.push(...(same.length > 0 ? same : given.slice(0, MAX_OPERANDS)), ...defaultsOf(watch, frame.node));
  watch.links.store(parameter, frame, value, moment);
  return moment;
}

function enter(watch: Watch, probe: Probe, frame: Frame, parameters: readonly Node[]): void {
  const { caller } = frame;
  const [activity, outer] = [activityOf(frame), caller && activityOf(caller)];
  const isDirect = caller !== undefined && (probe.node.kind === "ClassDef" || isCalledBy(caller, frame));
  const site = caller && watch.probes.get(caller.site.node);
  const loop = (site?.value ?? site?.finish)?.loop;
  const context = isDirect ? ((loop && outer?.turns.get(loop)) ?? outer?.beginning) : undefined;
  const operands = (caller && outer?.pending.slice(outer.marks.get(caller.site.node) ?? 0)) ?? [];
  activity.statement = outer?.statement;
  const beginning = Object.assign(watch.journal.add(probe, activity, { context }), { isDirect });
  [activity.beginning, activity.statement] = [beginning, undefined];
  const contents = parameters.map((parameter) => bind(watch, parameter, frame, operands)?.value.content);
  beginning.value = { ...beginning.value, content: joinedContent("", contents) };
  outer?.pending.push(beginning);
}

export function watchFrames(
  watch: Watch,
  node: NodeOf<"Module" | "FunctionDef" | "Lambda" | "ClassDef" | "GeneratorExp">,
): void {
  const probe = watch.probe(node, "enter");
  const parameters = "args" in node ? allParameters(node.args) : [];
  on(node, "define", (_frame, made) => {
    if (typeof made === "object") watch.journal.definitions.set(made, probe.original);
  });
  on(node, "enter", (frame) => {
    if (!watch.journal.isSpent(probe)) enter(watch, probe, frame, parameters);
    else if (frame.caller !== undefined) watch.journal.standIn(probe, frame.caller);
  });
}
