import type { Value } from "../../../runtime/object.ts";
import type { Node } from "../../../syntax/tree.ts";
import { onEarly } from "../../../tracing/events.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { type Activity, activityOf, type Entry, type Journal, Probe } from "../journal.ts";
import type { Links } from "../links.ts";
import type { Moment, Role } from "../moments.ts";

export class Watch {
  readonly probes = new Map<Node, Partial<Record<Role, Probe>>>();

  /** `originals` gives 2.7's node for each node that is to be recorded. */
  constructor(
    readonly journal: Journal,
    readonly links: Links,
    readonly originals: ReadonlyMap<Node, Node>,
  ) {}

  probe(node: Node, role: Role): Probe {
    const probes = this.probes.get(node) ?? {};
    this.probes.set(node, probes);
    probes[role] ??= new Probe(node, this.originals.get(node) ?? node, role);
    return probes[role];
  }

  /** Gives a handler that runs only while the probe is not spent. */
  guarded(probe: Probe, record: (activity: Activity, value: Value, frame: Frame) => void) {
    const { journal } = this;
    return (frame: Frame, value: Value): void => {
      if (journal.isSpent(probe)) journal.standIn(probe, frame);
      else record(activityOf(frame), value, frame);
    };
  }

  mark(probe: Probe, node: Node, event: "start" | "advance"): void {
    onEarly(node, event, (frame) => {
      if (this.journal.isSpent(probe)) return;
      const { marks, pending } = activityOf(frame);
      marks.set(probe.node, pending.length);
    });
  }

  give(probe: Probe, activity: Activity, entry: Entry): Moment {
    const moment = this.journal.add(probe, activity, entry);
    activity.pending.push(moment);
    return moment;
  }
}
