/**
 * Finds, for each moment of one run, the same moment of the other: that of the same node, in the same turn of the same
 * loop, in the same call. A moment with no counterpart is one that only its own run came to.
 */
import type { Node } from "../../syntax/tree.ts";
import type { Moment, Role } from "../recording/moments.ts";
import type { Trace } from "../recording/testimony.ts";
import type { ByDialect } from "../results.ts";

/** One moment in both runs. `old` is 2.7's. */
export interface Pair {
  readonly old: Moment;
  readonly current: Moment;
}

type Groups = Map<Node, Partial<Record<Role, Moment[]>>>;

function byContext(moments: readonly Moment[]): Map<Moment | undefined, Groups> {
  const contexts = new Map<Moment | undefined, Groups>();
  for (const moment of moments) {
    const groups: Groups = contexts.get(moment.context) ?? new Map();
    const roles = groups.get(moment.node) ?? {};
    contexts.set(moment.context, groups.set(moment.node, roles));
    roles[moment.role] ??= [];
    roles[moment.role]?.push(moment);
  }
  return contexts;
}

function inOrder(olds: readonly Moment[], currents: readonly Moment[]): Pair[] {
  return olds.slice(0, currents.length).map((old, index) => ({ old, current: currents[index] }));
}

/** Pairs the moments that hold the same, and gives back the rest. */
function byContent(olds: readonly Moment[], currents: readonly Moment[]): [Pair[], Moment[], Moment[]] {
  const waiting = new Map<string | undefined, Moment[]>();
  for (const moment of currents.toReversed()) {
    const alike = waiting.get(moment.value.content) ?? [];
    waiting.set(moment.value.content, alike);
    alike.push(moment);
  }
  const [pairs, rest]: [Pair[], Moment[]] = [[], []];
  for (const old of olds) {
    const current = waiting.get(old.value.content)?.pop();
    if (current === undefined) rest.push(old);
    else pairs.push({ old, current });
  }
  return [pairs, rest, [...waiting.values()].flat().sort((a, b) => a.time - b.time)];
}

export class Alignment {
  private readonly pairs = new Map<Moment, Pair>();
  /** For each turn of a loop that had the same items in another order: the first two turns whose items differed. */
  readonly shuffled = new Map<Moment, Pair>();
  private readonly forks = new Map<Moment, Pair>();
  private readonly olds: ReadonlySet<Moment>;

  constructor(readonly traces: ByDialect<Trace>) {
    const [olds, currents] = [byContext(traces["2.7"].moments), byContext(traces["3.13"].moments)];
    this.olds = new Set(traces["2.7"].moments);
    const contexts: Partial<Pair>[] = [{}];
    for (const { old, current } of contexts) {
      for (const [node, roles] of olds.get(old) ?? []) {
        for (const group of Object.values(roles)) {
          for (const pair of this.match(group, currents.get(current)?.get(node)?.[group[0].role] ?? [])) {
            this.pairs.set(pair.old, pair).set(pair.current, pair);
            if (olds.has(pair.old)) contexts.push(pair);
          }
        }
      }
    }
    for (const { moments } of Object.values(traces)) this.findForks(moments);
  }

  pairOf(moment: Moment): Pair | undefined {
    return this.pairs.get(moment);
  }

  isOld(moment: Moment): boolean {
    return this.olds.has(moment);
  }

  /** For a moment with no counterpart: the last choice of a way to go on that both runs came to before it. */
  forkBefore(moment: Moment): Pair | undefined {
    return this.forks.get(moment);
  }

  /** Callbacks, such as the comparisons of a sort, need not come equally often or in the same order. */
  private match(olds: readonly Moment[], currents: readonly Moment[]): Pair[] {
    const { role } = olds[0];
    if (role !== "turn" && role !== "enter") return inOrder(olds, currents);
    const [pairs, oldRest, currentRest] = byContent(olds, currents);
    if (role === "enter") return [...pairs, ...inOrder(oldRest, currentRest)];
    const isPermutation = oldRest.length === 0 && currentRest.length === 0;
    const first = pairs.findIndex(({ current }, index) => current !== currents[index]);
    if (!isPermutation || first < 0) return inOrder(olds, currents);
    const parting = { old: olds[first], current: currents[first] };
    for (const { old, current } of pairs) this.shuffled.set(old, parting).set(current, parting);
    return pairs;
  }

  private findForks(moments: readonly Moment[]): void {
    let fork: Pair | undefined;
    for (const moment of moments) {
      const pair = this.pairs.get(moment);
      if (pair === undefined) {
        if (fork !== undefined) this.forks.set(moment, fork);
      } else if (moment.role === "truth" || moment.role === "turn" || pair.old.hasRaised || pair.current.hasRaised) {
        fork = pair;
      }
    }
  }
}
