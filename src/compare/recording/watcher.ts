/** Turns the tracer's events about one source into moments. */
import { calledName, is, receiverOf, STATEMENTS, statementOf, subtree, words } from "../../explain/syntax.ts";
import { on } from "../../explain/tracing/events.ts";
import type { Frame } from "../../explain/tracing/frame.ts";
import { bindingOf, isTarget, type NodeOf, parentOf } from "../../explain/tracing/source.ts";
import { isInstance, isMutableContainer, isRoutine, isScalar, unbound } from "../../explain/values/inspect.ts";
import { flushOpenFiles } from "../../modules/io/standard-streams.ts";
import { PyFunction } from "../../runtime/calls/function.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { PyModule } from "../../runtime/module.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyType } from "../../runtime/type.ts";
import { None, PyTuple } from "../../runtime/values.ts";
import type { Call, Expression, Node } from "../../syntax/tree.ts";
import { allParameters } from "../../syntax/walk.ts";
import { type Activity, activityOf, type Entry, type Journal, Probe } from "./journal.ts";
import type { Links } from "./links.ts";
import { EXHAUSTED, joinedContent, type Moment, type Role } from "./moments.ts";

const EXPRESSIONS = [
  ...(["BoolOp", "BinOp", "UnaryOp", "Lambda", "IfExp", "Dict", "Set", "ListComp", "SetComp", "DictComp"] as const),
  ...(["GeneratorExp", "Yield", "Compare", "Call", "Constant", "Attribute", "Subscript", "Name", "List"] as const),
  ...(["Tuple"] as const),
];
const READING_METHODS = words(
  "get keys values items iterkeys itervalues iteritems has_key index count copy most_common elements union " +
    "intersection difference symmetric_difference issubset issuperset isdisjoint viewkeys viewvalues viewitems",
);
/** The functions that change their first argument. */
const CHANGERS = words("shuffle heappush heappop heapify heapreplace heappushpop insort insort_left setattr next");
const WRITERS = /^(?:write\w*|dump|print|copyfileobj)$/;
const STORING = /^(?:set|store|delete|unpack)/;
const LOOP_ACTIONS = /^(?:next|start|iterate|offersPairs)/;

function leavesOf(target: Expression): Expression[] {
  return target.kind === "Tuple" || target.kind === "List" ? target.elts.flatMap(leavesOf) : [target];
}

function mayChange(value: Value | undefined, method: string): value is PyObject {
  if (typeof value !== "object" || isScalar(value) || value instanceof PyTuple) return false;
  if (value instanceof PyModule || isRoutine(value)) return false;
  return !(isMutableContainer(value) && READING_METHODS.has(method));
}

export class Watcher {
  private readonly probes = new Map<Node, Partial<Record<Role, Probe>>>();

  /** `originals` gives 2.7's node for each node that is to be recorded. */
  constructor(
    private readonly journal: Journal,
    private readonly links: Links,
    private readonly originals: ReadonlyMap<Node, Node>,
  ) {}

  watch(root: Node): void {
    const nodes = subtree(root).filter((node) => this.originals.has(node));
    // A turn must begin before the store of its item, and handlers run in this order.
    for (const node of nodes) {
      if (is(node, "For", "Comprehension")) this.watchLoop(node);
      else if (node.kind === "While") this.watchWhile(node);
    }
    for (const node of nodes) {
      if (is(node, "Module", "FunctionDef", "Lambda", "ClassDef", "GeneratorExp")) this.watchFrames(node);
      if (is(node, ...STATEMENTS)) this.watchStatement(node);
      else if (is(node, ...EXPRESSIONS) && isTarget(node)) this.watchTarget(node);
      else if (is(node, ...EXPRESSIONS)) this.watchExpression(node);
    }
  }

  /** Records an exception in place of the moment that would have come. */
  raised(frame: Frame, error: PyException): Moment | undefined {
    const probe = this.interrupted(frame);
    if (probe === undefined) return undefined;
    const activity = activityOf(frame);
    const { node, role } = probe;
    const inputs = role === "turn" ? this.turnInputs(activity, node) : activity.collect(node);
    if (role === "store" || role === "finish") inputs.push(...activity.pending.splice(0));
    const moment = this.journal.add(probe, activity, { value: error, inputs, hasRaised: true });
    this.journal.changes.set(error, moment);
    if (frame.caller !== undefined) activityOf(frame.caller).pending.push(moment);
    return moment;
  }

  private interrupted({ site: { node, action } }: Frame): Probe | undefined {
    const parent = parentOf(node);
    const isIterable = is(parent, "For", "Comprehension") && parent.iter === node;
    if (isIterable && LOOP_ACTIONS.test(action)) return this.probes.get(parent)?.turn;
    if (action === "loadMethod" && parent?.kind === "Call") return this.probes.get(parent)?.value;
    const own = this.probes.get(node);
    const whole = statementOf(node);
    const probe = action === "truth" ? own?.truth : (STORING.test(action) ? own?.store : own?.value);
    return probe ?? (whole && this.probes.get(whole)?.finish);
  }

  private probe(node: Node, role: Role): Probe {
    const probes = this.probes.get(node) ?? {};
    this.probes.set(node, probes);
    probes[role] ??= new Probe(node, this.originals.get(node) ?? node, role);
    return probes[role];
  }

  /** Gives a handler that runs only while the probe is not spent. */
  private guarded(probe: Probe, record: (activity: Activity, value: Value, frame: Frame) => void) {
    const { journal } = this;
    return (frame: Frame, value: Value): void => {
      if (journal.isSpent(probe)) journal.standIn(probe, frame);
      else record(activityOf(frame), value, frame);
    };
  }

  private mark(probe: Probe, node: Node, event: "start" | "advance"): void {
    on(node, event, (frame) => {
      if (this.journal.isSpent(probe)) return;
      const { marks, pending } = activityOf(frame);
      marks.set(probe.node, pending.length);
    });
  }

  private give(probe: Probe, activity: Activity, entry: Entry): Moment {
    const moment = this.journal.add(probe, activity, entry);
    activity.pending.push(moment);
    return moment;
  }

  private watchStatement(node: Node): void {
    const [start, finish] = [this.probe(node, "start"), this.probe(node, "finish")];
    on(node, "start", (frame) => {
      if (this.journal.isSpent(start)) return;
      const activity = activityOf(frame);
      activity.pending.length = 0;
      activity.statement = this.journal.add(start, activity, {});
    });
    if (node.kind === "AugAssign") this.watchUpdate(node);
    if (is(node, "If", "For", "While", "Try", "Return", "Pass", "Global")) return;
    const mayWrite = this.originals.get(node)?.kind === "Print";
    on(node, "finish", (frame) => {
      if (this.journal.isSpent(finish)) return;
      if (mayWrite) flushOpenFiles();
      const activity = activityOf(frame);
      this.links.noteWritten(this.journal.add(finish, activity, { inputs: activity.pending.splice(0) }));
    });
  }

  /** The tracer has no event for reading the target, but knows its value by the time of the operation. */
  private watchUpdate(node: NodeOf<"AugAssign">): void {
    const { target } = node;
    const probe = this.probe(target, "value");
    const record = this.guarded(probe, (activity, _none, frame) => {
      const value = frame.value(target) ?? None;
      const inputs = activity.pending.filter((moment) => moment.node !== this.originals.get(node.value));
      this.links.read(target, frame, value, this.give(probe, activity, { value, inputs }));
    });
    on(node, "operate", record);
    this.watchValue(node);
  }

  private watchExpression(node: Expression): void {
    this.mark(this.probe(node, "value"), node, "start");
    this.watchValue(node);
    const truth = this.probe(node, "truth");
    const recordTruth = this.guarded(truth, (activity, value) => {
      this.give(truth, activity, { value, inputs: activity.collect(node) });
    });
    on(node, "truth", recordTruth);
  }

  private watchValue(node: Node): void {
    const probe = this.probe(node, "value");
    const parent = parentOf(node);
    const isHandedOver =
      is(parent, "Return", "Yield") ||
      (parent?.kind === "Lambda" && parent.body === node) ||
      (parent?.kind === "GeneratorExp" && parent.elt === node);
    const mayWrite = WRITERS.test(calledName(node));
    const record = this.guarded(probe, (activity, value, frame) => {
      if (mayWrite) flushOpenFiles();
      const moment = this.give(probe, activity, { value, inputs: activity.collect(node) });
      activity.latest.set(node, moment);
      this.links.read(node, frame, value, moment);
      if (node.kind === "Call") this.recordChange(node, frame, moment);
      if (isHandedOver && frame.caller !== undefined) activityOf(frame.caller).pending.push(moment);
    });
    on(node, "value", record);
  }

  private recordChange(node: Call, frame: Frame, call: Moment): void {
    const name = calledName(node);
    const receiver = receiverOf(node);
    const subject = CHANGERS.has(name) && node.args.length > 0 ? node.args[0] : receiver;
    const changed = subject && frame.value(subject);
    const probe = this.probe(node, "change");
    if (!mayChange(changed, name) || call.inputs.some(({ isDirect }) => isDirect)) return;
    const moment = this.journal.add(probe, activityOf(frame), { value: changed, inputs: [...call.inputs] });
    this.journal.changes.set(changed, moment);
  }

  private watchTarget(node: Expression): void {
    const probe = this.probe(node, "store");
    const whole = parentOf(node);
    const record = this.guarded(probe, (activity, value, frame) => {
      const inputs = activity.pending.slice(activity.marks.get(this.loopOf(node) ?? node) ?? 0);
      this.links.store(node, frame, value, this.journal.add(probe, activity, { value, inputs }));
    });
    on(node, "store", record);
    if (whole?.kind === "Delete") on(node, "delete", (frame) => record(frame, None));
  }

  /** The loop whose target a node is, or is part of. */
  private loopOf(target: Node): Node | undefined {
    const parent = parentOf(target);
    return is(parent, "Tuple", "List") ? this.loopOf(parent) : is(parent, "For", "Comprehension") ? parent : undefined;
  }

  /** What the loop runs over, and whatever ran to find the item. A counted loop has only the arguments of `range`. */
  private turnInputs(activity: Activity, loop: Node): Moment[] {
    if (!is(loop, "For", "Comprehension")) return [];
    const latest = (node: Node): Moment[] => {
      const moment = activity.latest.get(node) ?? this.probes.get(node)?.value?.last;
      return moment === undefined ? [] : [moment];
    };
    const iterable = latest(loop.iter);
    if (iterable.length === 0 && loop.iter.kind === "Call") return loop.iter.args.flatMap(latest);
    return [...iterable, ...activity.collect(loop).filter((moment) => moment !== iterable[0])];
  }

  private watchLoop(loop: NodeOf<"For" | "Comprehension">): void {
    const probe = this.probe(loop, "turn");
    const begin = (activity: Activity, value?: Value): Moment => {
      const inputs = this.turnInputs(activity, loop);
      if (loop.kind === "For") activity.pending.length = 0;
      activity.marks.set(loop, activity.pending.length);
      const turn = this.give(probe, activity, { value, inputs });
      activity.turns.set(loop, turn);
      return turn;
    };
    const [first, ...rest] = leavesOf(loop.target);
    this.mark(probe, loop.iter, "advance");
    if (first !== undefined) on(first, "store", this.guarded(probe, begin));
    for (const leaf of rest) on(leaf, "store", this.extending(probe, loop, leaf));
    const end = this.guarded(probe, (activity) => {
      Object.assign(begin(activity), { value: EXHAUSTED, shown: "no more items" });
    });
    on(loop.iter, "exhaust", end);
  }

  /** An item that is unpacked is known only by its parts. */
  private extending(probe: Probe, loop: Node, leaf: Node) {
    return this.guarded(probe, (activity, value) => {
      const turn = activity.turns.get(loop);
      if (turn === undefined) return;
      const part = this.journal.describe(this.probe(leaf, "store"), value);
      const content = joinedContent("", [turn.value.content, part.value.content]);
      turn.value = { kind: "tuple", type: "tuple", content, parts: [turn.value, part.value] };
      turn.shown = `${turn.shown}, ${part.shown}`;
    });
  }

  private watchWhile(loop: NodeOf<"While">): void {
    const probe = this.probe(loop, "turn");
    on(loop.test, "start", (frame) => {
      if (this.journal.isSpent(probe)) return;
      const activity = activityOf(frame);
      activity.pending.length = 0;
      activity.turns.set(loop, this.journal.add(probe, activity, {}));
    });
  }

  private watchFrames(node: NodeOf<"Module" | "FunctionDef" | "Lambda" | "ClassDef" | "GeneratorExp">): void {
    const probe = this.probe(node, "enter");
    const parameters = "args" in node ? allParameters(node.args) : [];
    on(node, "define", (_frame, made) => {
      if (typeof made === "object") this.journal.definitions.set(made, probe.original);
    });
    on(node, "enter", (frame) => {
      if (!this.journal.isSpent(probe)) this.enter(probe, frame, parameters);
      else if (frame.caller !== undefined) this.journal.standIn(probe, frame.caller);
    });
  }

  private enter(probe: Probe, frame: Frame, parameters: readonly Node[]): void {
    const { caller } = frame;
    const [activity, outer] = [activityOf(frame), caller && activityOf(caller)];
    const isDirect = caller !== undefined && (probe.node.kind === "ClassDef" || isCalledBy(caller, frame));
    const site = caller && this.probes.get(caller.site.node);
    const loop = (site?.value ?? site?.finish)?.loop;
    const context = isDirect ? ((loop && outer?.turns.get(loop)) ?? outer?.beginning) : undefined;
    const operands = (caller && outer?.pending.slice(outer.marks.get(caller.site.node) ?? 0)) ?? [];
    activity.statement = outer?.statement;
    const beginning = Object.assign(this.journal.add(probe, activity, { context }), { isDirect });
    [activity.beginning, activity.statement] = [beginning, undefined];
    const contents = parameters.map((parameter) => this.bind(parameter, frame, operands)?.value.content);
    beginning.value = { ...beginning.value, content: joinedContent("", contents) };
    outer?.pending.push(beginning);
  }

  /** A parameter comes from the operands that hold the same, or else from any of them. */
  private bind(parameter: Node, frame: Frame, operands: readonly Moment[]): Moment | undefined {
    const binding = bindingOf(parameter);
    const value = binding && frame.read(binding);
    if (value === undefined || !this.originals.has(parameter)) return undefined;
    const inputs: Moment[] = [];
    const moment = this.journal.add(this.probe(parameter, "store"), activityOf(frame), { value, inputs });
    const given = operands.filter(({ role, context }) => role === "value" && context === operands[0].context);
    const same = given.filter(
      ({ value: { content, kind } }) => content === moment.value.content && kind === moment.value.kind,
    );
    inputs.push(...(same.length > 0 ? same : given.slice(0, MOST_OPERANDS)), ...this.defaultsOf(frame.node));
    this.links.store(parameter, frame, value, moment);
    return moment;
  }

  private defaultsOf(definition: Node): Moment[] {
    const defaults = is(definition, "FunctionDef", "Lambda") ? definition.args.defaults : [];
    return defaults.flatMap((node) => this.probes.get(node)?.value?.last ?? []);
  }
}

const MOST_OPERANDS = 10;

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
