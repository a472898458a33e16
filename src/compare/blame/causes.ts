/** The entry of the chunk: from two traces to the differences that explain what was seen from outside. */

import { parentOf } from "../../tracing/source.ts";
import { is } from "../../tracing/syntax.ts";
import type { Moment } from "../recording/moments.ts";
import type { Evidence, Trace } from "../recording/testimony.ts";
import type { ByDialect, Difference } from "../results.ts";
import { other, versionCheck } from "../rules/other.ts";
import { Alignment } from "./alignment.ts";
import { type Cause, isStrong } from "./cause.ts";
import { differenceOf, type Symptom } from "./differences.ts";
import { likenessOf } from "./likeness.ts";
import { Parting } from "./parting.ts";
import { Search } from "./search.ts";
import { explain, recognise } from "./verdicts.ts";

const MAX_DIFFERENCES = 20;

/** The moments that wrote to what differs, leaving out the lines before the first that does. */
function writesIn({ moments }: Trace, { lines, paths }: Evidence): Moment[] {
  const counts = { stdout: 0, stderr: 0 };
  return moments.filter(({ written }) => {
    if (written === undefined || written.channel === "file") return written !== undefined && paths.length > 0;
    const lastLine = counts[written.channel] + written.text.slice(0, -1).split("\n").length - 1;
    counts[written.channel] += written.text.split("\n").length - 1;
    return lastLine >= (lines[written.channel] ?? Number.POSITIVE_INFINITY);
  });
}

class Inquiry {
  /** Each with the first symptom that led to it. */
  readonly causes = new Map<Cause, Symptom | undefined>();
  private readonly alignment: Alignment;
  private readonly search: Search;

  constructor(private readonly traces: ByDialect<Trace>) {
    this.alignment = new Alignment(traces);
    this.search = new Search(this.alignment);
  }

  followWrites(evidence: Evidence): void {
    for (const trace of Object.values(this.traces)) {
      const writes = writesIn(trace, evidence);
      for (const [index, moment] of writes.entries()) {
        const symptom = { node: moment.node, text: moment.written?.channel === "file" ? "file" : "output" } as const;
        this.add(this.search.causesOf(moment), symptom);
        if (!this.areSwapped(writes[index - 1], moment)) continue;
        for (const each of [writes[index - 1], moment]) this.add(this.search.causesOfTiming(each), symptom);
      }
    }
  }

  private areSwapped(first: Moment | undefined, second: Moment): boolean {
    const [before, after] = [first && this.alignment.pairOf(first), this.alignment.pairOf(second)];
    return before !== undefined && after !== undefined && before.current.time > after.current.time;
  }

  followEndings(): void {
    for (const { ending } of Object.values(this.traces)) {
      if (ending !== undefined) this.add(this.search.causesOf(ending), undefined);
    }
  }

  /**
   * The trail may be lost in the library, or in code that ran too often. The first known parting is then the likeliest.
   */
  guess(): void {
    const asked = new Map<Moment["node"], number>();
    for (const moment of this.traces["2.7"].moments) {
      const pair = this.alignment.pairOf(moment);
      if (pair === undefined) continue;
      const isDropped = is(parentOf(moment.node), "Expr") && pair.current.value.kind === "iterator";
      const count = asked.get(moment.node) ?? 0;
      if (count > 10 || !(isDropped || likenessOf(pair) === "different")) continue;
      asked.set(moment.node, count + 1);
      const parting = Object.assign(new Parting(pair, this.alignment), { isAboutCallback: isDropped });
      const isHandled = parting.hasRaised && this.traces["3.13"].ending?.value.text !== pair.current.value.text;
      const causes = isHandled || parting.hasDifferentOperand ? [] : [...recognise(parting), ...explain(parting)];
      const known = causes.filter((cause) => cause.rule !== other && cause.rule !== versionCheck);
      const hasStrong = known.some(isStrong);
      if (hasStrong) this.causes.clear();
      if (hasStrong || this.causes.size === 0) this.add(known.slice(0, 1), undefined);
      if (hasStrong) return;
    }
  }

  private add(causes: readonly Cause[], symptom: Symptom | undefined): void {
    for (const cause of causes) if (!this.causes.has(cause)) this.causes.set(cause, symptom);
  }
}

export function findCauses(traces: ByDialect<Trace>, evidence: Evidence): Difference[] {
  const inquiry = new Inquiry(traces);
  inquiry.followWrites(evidence);
  if (evidence.endsDifferently) inquiry.followEndings();
  if (inquiry.causes.size === 0) inquiry.guess();
  const all = [...inquiry.causes].sort(([a], [b]) => a.pair.old.time - b.pair.old.time);
  // A program that asks which Python it is in usually does so in order to behave the same.
  const unmeant = all.filter(([{ rule }]) => rule !== versionCheck);
  const kept: typeof all = [];
  for (const [cause, symptom] of unmeant.length > 0 ? unmeant : all) {
    const isNew = kept.every(([{ rule, at }]) => rule.name !== cause.rule.name || at !== cause.at);
    if (isNew && kept.length < MAX_DIFFERENCES) kept.push([cause, symptom]);
  }
  return kept.map(([cause, symptom]) => differenceOf(cause, symptom));
}
