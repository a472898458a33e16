/** The moments of a run so far, and what is under way in each frame. */

import { PyException } from "../../runtime/exceptions/exception.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { type Binding, parentOf } from "../../tracing/source.ts";
import { is } from "../../tracing/syntax.ts";
import { isScalar } from "../../tracing/values/inspect.ts";
import { show, showError } from "../../tracing/values/show.ts";
import { type Moment, NOTHING, type Role, UNKNOWN } from "./moments.ts";
import { Camera, type Memory } from "./snapshots.ts";
import type { Channel } from "./testimony.ts";

/** Hot code is recorded only for its first runs. */
const MAX_RUNS = 3000;
const MAX_MOMENTS = 300_000;
const RUNS_WHEN_FULL = 10;
/** How many values the snapshots of one node may hold in all. */
const ALLOWANCE = 30_000;
const RUNS_SHOWN = 300;

export interface Stored {
  readonly moment: Moment;
  readonly value: Value;
}

/** What is under way in one frame. */
export class Activity {
  beginning: Moment | undefined = undefined;
  statement: Moment | undefined = undefined;
  /** The moments that no operation has used yet, and how many there were when each open node began. */
  readonly pending: Moment[] = [];
  readonly marks = new Map<Node, number>();
  /** The current turn of each loop. */
  readonly turns = new Map<Node, Moment>();
  readonly latest = new Map<Node, Moment>();
  readonly variables = new Map<Binding, Stored>();
  /** What has been written, and by which node. */
  writes: { readonly node: Node; readonly channel: Channel; readonly text: string }[] = [];

  /** Takes the moments that have come since a node began. */
  collect(node: Node): Moment[] {
    return this.pending.splice(this.marks.get(node) ?? 0);
  }
}

declare module "../../tracing/frame.ts" {
  interface Frame {
    activity?: Activity;
  }
}

/** 2.7 gives a frame to a set or dict comprehension, and 3.13 does not. */
export function activityOf(frame: Frame): Activity {
  if (frame.activity === undefined) {
    const { node, caller } = frame;
    frame.activity = caller && is(node, "SetComp", "DictComp") ? activityOf(caller) : new Activity();
  }
  return frame.activity;
}

/** The innermost loop of its own frame that runs a node once in each turn. */
function loopAround(node: Node): Node | undefined {
  for (let [inner, outer] = [node, parentOf(node)]; outer !== undefined; [inner, outer] = [outer, parentOf(outer)]) {
    if (is(outer, "FunctionDef", "Lambda", "ClassDef") && [outer.body].flat().some((part) => part === inner)) break;
    if (is(outer, "For", "Comprehension") && inner !== outer.iter && !isElse(outer, inner)) return outer;
    if (outer.kind === "While" && !isElse(outer, inner)) return outer;
    if ("generators" in outer) {
      const position = inner.kind === "Comprehension" ? outer.generators.indexOf(inner) : -1;
      if (position !== 0) return outer.generators.at(position < 0 ? -1 : position - 1);
    }
  }
  return undefined;
}

function isElse(loop: Node, part: Node): boolean {
  return "orelse" in loop && [loop.orelse].flat().some((statement) => statement === part);
}

/** One node in one role. */
export class Probe {
  runs = 0;
  allowance = ALLOWANCE;
  readonly first: Moment[] = [];
  last: Moment | undefined = undefined;
  /** How long the trace was when `last` last stood in for a run that was not recorded. */
  standInTime = -1;
  readonly loop: Node | undefined;

  /** `original` is 2.7's node. */
  constructor(
    readonly node: Node,
    readonly original: Node,
    readonly role: Role,
  ) {
    this.loop = loopAround(role === "turn" && node.kind === "Comprehension" ? node.iter : node);
  }
}

/** What a moment is made from. */
export interface Entry {
  readonly value?: Value;
  readonly inputs?: Moment[];
  readonly hasRaised?: boolean;
  readonly context?: Moment;
}

export class Journal implements Memory {
  readonly moments: Moment[] = [];
  readonly changes = new WeakMap<PyObject, Moment>();
  readonly births = new WeakMap<PyObject, { moment?: Moment }>();
  readonly definitions = new WeakMap<PyObject, Node>();

  constructor(private readonly host: { readonly isOver: boolean }) {}

  isSpent({ runs }: Probe): boolean {
    return runs >= (this.moments.length < MAX_MOMENTS ? MAX_RUNS : RUNS_WHEN_FULL) || this.host.isOver;
  }

  /** For a run of a node that is not recorded: its last recorded one takes its place, and is no longer trusted. */
  standIn(probe: Probe, frame: Frame): void {
    if (probe.last === undefined || probe.standInTime === this.moments.length) return;
    probe.standInTime = this.moments.length;
    if (!this.host.isOver) Object.assign(probe.last, { value: UNKNOWN, samples: probe.first });
    activityOf(frame).pending.push(probe.last);
  }

  add(probe: Probe, activity: Activity, { value, inputs = [], hasRaised = false, ...given }: Entry): Moment {
    const camera = new Camera(this, probe.allowance);
    const snapshot = value === undefined ? NOTHING : camera.take(value);
    const context = (probe.loop && activity.turns.get(probe.loop)) ?? activity.beginning;
    const moment: Moment = {
      node: probe.original,
      role: probe.role,
      time: this.moments.length,
      value: snapshot,
      shown: value === undefined ? "" : this.inWords(value, hasRaised, probe),
      hasRaised,
      context: "context" in given ? given.context : context,
      statement: activity.statement,
      inputs,
      stores: [],
      changes: camera.changes,
    };
    for (const input of inputs) if (input.role === "enter") input.owner ??= moment;
    if (snapshot.birth !== undefined) snapshot.birth.moment ??= moment;
    if (activity.writes.length > 0) this.claimWrites(probe, activity, moment);
    probe.allowance -= camera.cost;
    if (probe.runs++ < RUNS_SHOWN) probe.first.push(moment);
    probe.last = moment;
    this.moments.push(moment);
    return moment;
  }

  /** A value as a moment of this probe would have it. */
  describe(probe: Probe, value: Value): Pick<Moment, "value" | "shown"> {
    return { value: new Camera(this, probe.allowance).take(value), shown: this.inWords(value, false, probe) };
  }

  private inWords(value: Value, hasRaised: boolean, { runs }: Probe): string {
    if (hasRaised && value instanceof PyException) return showError(value);
    return typeof value !== "object" || runs < RUNS_SHOWN || isScalar(value) ? show(value) : `<${value.type.name}>`;
  }

  /** What no call owns up to, such as the output of `print`, belongs to the statement. */
  private claimWrites({ node, role }: Probe, activity: Activity, moment: Moment): void {
    const isOwn = (write: { node: Node }): boolean => role === "finish" || (role === "value" && write.node === node);
    const own = activity.writes.filter(isOwn);
    if (own.length === 0) return;
    activity.writes = activity.writes.filter((write) => !isOwn(write));
    moment.written = { channel: own[0].channel, text: own.map(({ text }) => text).join("") };
  }
}
