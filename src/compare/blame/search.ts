/**
 * Works back from a moment that differs to its causes.
 *
 * The search follows only values that differ, so a difference that was made up for, as by sorting or by `int`, is never
 * reached. It ends at the operations that gave different results from like operands.
 */

import { parentOf } from "../../tracing/source.ts";
import { is } from "../../tracing/syntax.ts";
import { type Moment, UNKNOWN } from "../recording/moments.ts";
import type { Alignment, Pair } from "./alignment.ts";
import { type Cause, isStrong, strongest, weakened } from "./cause.ts";
import { likenessOf } from "./likeness.ts";
import { Parting, sourcesOf } from "./parting.ts";
import { explain, recognise } from "./verdicts.ts";

/** A search that yields the moments whose causes it needs. Chains of them are too long for recursion. */
type Steps = Generator<Moment, readonly Cause[], readonly Cause[]>;

function contextsOf(moment: Moment): Moment[] {
  const contexts = moment.role === "turn" || moment.role === "enter" ? [moment] : [];
  for (let outer = moment.context; outer !== undefined; outer = outer.context) contexts.push(outer);
  return contexts;
}

/** A store into a container may have put the same value under another key, or into a container that differed. */
function partsOfChange(change: Moment): Moment[] {
  if (change.role !== "store") return [change];
  return [change, ...change.inputs.flatMap((input) => (is(input.node, "AugAssign") ? input.inputs : [input]))];
}

/** What a value is known to have come from, as opposed to all that the operation was given. */
function surestSources({ stores, changes, inputs }: Moment): Moment[] {
  const frames = inputs.filter(({ isDirect }) => isDirect);
  const results = frames.length === 0 ? [] : inputs.filter(({ time }) => time > frames[0].time);
  return [...stores, ...changes.flatMap(partsOfChange), ...results];
}

/** What an operation took from the loops of its own comprehension or of a generator. */
function gatheredBy({ inputs, context }: Moment): Moment[] {
  const isYielded = ({ node }: Moment): boolean => is(parentOf(node), "Yield", "GeneratorExp");
  return inputs.filter((input) => (input.role === "turn" ? input.context === context : isYielded(input)));
}

export class Search {
  /** A search that is under way has no causes yet, which ends any circle. */
  private readonly found = new Map<Moment | Pair, readonly Cause[]>();
  private readonly foundForTiming = new Map<Moment, readonly Cause[]>();

  constructor(private readonly alignment: Alignment) {}

  causesOf(moment: Moment): readonly Cause[] {
    return this.complete(this.gather([moment]));
  }

  /** Why a moment came sooner in one run than in the other. */
  causesOfTiming(moment: Moment): readonly Cause[] {
    return this.complete(this.timing([moment]));
  }

  private complete(first: Steps): readonly Cause[] {
    const stack: { key?: Moment | Pair; steps: Steps }[] = [{ steps: first }];
    let answer: readonly Cause[] = [];
    for (let top = stack.at(-1); top !== undefined; top = stack.at(-1)) {
      const step = top.steps.next(answer);
      if (step.done) {
        answer = step.value;
        if (top.key !== undefined) this.found.set(top.key, answer);
        stack.pop();
        continue;
      }
      const pair = this.alignment.pairOf(step.value);
      const key = pair ?? step.value;
      answer = this.found.get(key) ?? [];
      if (this.found.has(key)) continue;
      this.found.set(key, answer);
      stack.push({ key, steps: pair === undefined ? this.inOneRun(step.value) : this.inBothRuns(pair) });
    }
    return answer;
  }

  private *gather(moments: readonly Moment[]): Steps {
    const causes = new Set<Cause>();
    for (const moment of moments) for (const cause of yield moment) causes.add(cause);
    return strongest([...causes]);
  }

  private *inBothRuns(pair: Pair): Steps {
    const likeness = likenessOf(pair);
    if (likeness === "alike") return [];
    const { old, current } = pair;
    if (old.samples !== undefined) return yield* this.inHotCode(pair, old.samples);
    const parting = new Parting(pair, this.alignment);
    const isPassedOn = [old, current].some(
      (moment) => moment.hasRaised && moment.inputs.some((each) => each.hasRaised),
    );
    const certain = likeness === "different" && !isPassedOn ? recognise(parting) : [];
    if (certain.length > 0) return certain;
    const sources = [old, current].flatMap(
      isPassedOn ? ({ inputs }) => inputs.filter((each) => each.hasRaised) : surestSources,
    );
    const surest = yield* this.gather(sources);
    if (surest.some(isStrong)) return surest;
    const ofOperands = yield* this.gather([...old.inputs, ...current.inputs]);
    const ofOwnLoops = yield* this.timing(gatheredBy(old));
    const earlier = strongest([...surest, ...ofOperands, ...ofOwnLoops]);
    if (earlier.some(isStrong) || likeness === "unknown") return earlier;
    const timing = earlier.length > 0 ? [] : yield* this.timing([old, ...sources]);
    parting.hasOtherLead = earlier.length > 0 || timing.length > 0;
    const own = isPassedOn ? [] : explain(parting);
    return own.some(isStrong) || (earlier.length === 0 && own.length > 0) ? own : [...earlier, ...timing];
  }

  /** The runs of a node that were not recorded probably differed as those that were, or else as their operands did. */
  private *inHotCode(pair: Pair, samples: readonly Moment[]): Steps {
    const seen = yield* this.gather(samples);
    return seen.some(isStrong) ? seen : [...seen, ...(yield* this.gather(sourcesOf(pair))).map(weakened)];
  }

  /** Why only one run came to a moment. */
  private *inOneRun(moment: Moment): Steps {
    const { alignment } = this;
    const outermost = contextsOf(moment).findLast((context) => alignment.pairOf(context) === undefined);
    if (outermost !== undefined && outermost !== moment) return yield outermost;
    if (moment.role === "enter" && !moment.isDirect) return this.causesOfCallback(moment);
    const { statement, context } = moment;
    const isInStatementOfBoth = moment.role !== "start" && statement !== undefined && alignment.pairOf(statement);
    if (moment.role !== "start" && moment.role !== "turn" && statement && !isInStatementOfBoth) return yield statement;
    const fork = alignment.forkBefore(moment);
    const forkTime = (alignment.isOld(moment) ? fork?.old.time : fork?.current.time) ?? -1;
    const since = moment.role === "start" || moment.role === "turn" ? -1 : ((statement ?? context)?.time ?? -1);
    const ofFork = fork !== undefined && forkTime > since ? yield* this.atFork(fork) : [];
    if (ofFork.length === 0 && moment.hasRaised) return yield* this.inBothRuns(this.withStandIn(moment));
    const inputs = moment.inputs.filter((input) => alignment.pairOf(input) !== undefined);
    return ofFork.some(isStrong) ? ofFork : strongest([...ofFork, ...(yield* this.gather(inputs))]);
  }

  /** If both runs raised the same, a handler may still have caught it in only one. */
  private *atFork(fork: Pair): Steps {
    const isHandledApart = fork.old.hasRaised && fork.current.hasRaised && likenessOf(fork) !== "different";
    return isHandledApart ? recognise(new Parting(fork, this.alignment)) : yield fork.old;
  }

  /** An operation that ran some of the user's code in only one dialect is a parting, whatever it gave. */
  private causesOfCallback({ owner }: Moment): readonly Cause[] {
    const pair = owner && this.alignment.pairOf(owner);
    if (pair === undefined) return [];
    const parting = new Parting(pair, this.alignment);
    return parting.hasDifferentOperand
      ? []
      : explain(Object.assign(parting, { isAboutCallback: true })).filter(isStrong);
  }

  /** For an error where the other run, having none, has no moment. */
  private withStandIn(moment: Moment): Pair {
    const isOld = this.alignment.isOld(moment);
    const inputs = moment.inputs.flatMap((input) => this.alignment.pairOf(input)?.[isOld ? "current" : "old"] ?? []);
    const time = inputs.at(-1)?.time ?? (moment.statement && this.alignment.pairOf(moment.statement))?.old.time ?? 0;
    const standIn = { ...moment, value: UNKNOWN, shown: "", hasRaised: false, inputs, changes: [], time };
    return isOld ? { old: moment, current: standIn } : { old: standIn, current: moment };
  }

  /** The loops around some moments that went in another order, and the callbacks that were put off. */
  private *timing(moments: readonly Moment[]): Steps {
    const causes: Cause[] = [];
    for (const context of new Set(moments.flatMap(contextsOf))) {
      if (!this.foundForTiming.has(context)) {
        this.foundForTiming.set(context, []);
        this.foundForTiming.set(context, yield* this.timingOfContext(context));
      }
      causes.push(...(this.foundForTiming.get(context) ?? []));
    }
    return strongest(causes);
  }

  private *timingOfContext(context: Moment): Steps {
    const pair = this.alignment.pairOf(context);
    if (pair === undefined) return [];
    const first = this.alignment.shuffled.get(context);
    if (first !== undefined) {
      const ofIterable = yield* this.gather([...pair.old.inputs, ...pair.current.inputs]);
      const earlier = strongest([...ofIterable, ...(yield* this.timing(gatheredBy(pair.old)))]);
      return earlier.length > 0 ? earlier : explain(new Parting(first, this.alignment));
    }
    const isPutOff = context.role === "enter" && pair.old.owner?.node !== pair.current.owner?.node;
    return isPutOff && !context.isDirect ? this.causesOfCallback(pair.old).map(weakened) : [];
  }
}
