/** The entry of the chunk: records a trace of the user's code. */

import { loadNow } from "../../runtime/chunks.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import { DEPTH, registers } from "../../runtime/frames.ts";
import type { Node } from "../../syntax/tree.ts";
import type { Observer } from "../../tracing/events.ts";
import { type Frame, running } from "../../tracing/frame.ts";
import { type Source, sourceOf } from "../../tracing/source.ts";
import { subtree } from "../../tracing/syntax.ts";
import { startTracing } from "../../tracing/tracer.ts";
import { pairTrees } from "../rewriting/pairing.ts";
import { activityOf, Journal } from "./journal.ts";
import { Links } from "./links.ts";
import type { Moment } from "./moments.ts";
import { fullPath } from "./sources.ts";
import type { Channel, Trace, Trees, WitnessHost } from "./testimony.ts";
import { recordRaise } from "./watching/exceptions.ts";
import { watchTree } from "./watching/tree.ts";
import { Watch } from "./watching/watch.ts";

/** A frame that is no longer recorded would otherwise keep all that it writes. */
const MAX_UNCLAIMED_WRITES = 1000;

class Recorder implements Observer {
  readonly trees = new Map<string, Node>();
  readonly journal: Journal;
  readonly lastSeen = new WeakMap<PyException, Moment>();
  private readonly links: Links;
  private readonly watches = new Map<Source, Watch>();
  private readonly decoder = new TextDecoder();

  constructor(
    private readonly host: WitnessHost,
    private readonly originalTrees: Trees | undefined,
  ) {
    this.journal = new Journal(host);
    this.links = new Links(this.journal);
    host.overhear = (channel, data) => this.overhear(channel, data);
  }

  watch(source: Source): void {
    const { root, file } = source;
    const path = file === undefined ? "" : fullPath(file);
    const original = this.originalTrees === undefined ? root : this.originalTrees.get(path);
    this.trees.set(path, root);
    if (original === undefined) return;
    const originals =
      original === root ? new Map(subtree(root).map((node) => [node, node])) : pairTrees(original, root);
    const watch = new Watch(this.journal, this.links, originals);
    this.watches.set(source, watch);
    watchTree(watch, root);
  }

  raised(frame: Frame, error: PyException): void {
    const watch = this.host.isOver ? undefined : this.watches.get(sourceOf(frame.node));
    const moment = watch && recordRaise(watch, frame, error);
    if (moment !== undefined) this.lastSeen.set(error, moment);
  }

  private overhear(channel: Channel, data: Uint8Array): void {
    const frame = running.slice(0, registers[DEPTH] + 1).findLast((each) => each !== undefined);
    const writes = frame && activityOf(frame).writes;
    if (frame === undefined || writes === undefined || writes.length >= MAX_UNCLAIMED_WRITES) return;
    writes.push({ node: frame.site.node, channel, text: this.decoder.decode(data, { stream: true }) });
  }
}

/** Gives the function to call when the run is over, with the exception that ended it. */
export function startRecording(host: WitnessHost, originalTrees?: Trees): (error?: PyException) => Trace {
  const recorder = new Recorder(host, originalTrees);
  const stop = startTracing([recorder]);
  return (error) => {
    stop();
    const { moments } = recorder.journal;
    return {
      moments,
      ending: host.isOver ? moments.at(-1) : error && recorder.lastSeen.get(error),
      trees: recorder.trees,
      findCauses: (traces, evidence) => loadNow(import("../blame/causes.ts")).findCauses(traces, evidence),
    };
  };
}
