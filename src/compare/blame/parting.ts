/** A moment at which the two runs did different things, with the questions that rules ask about it. */

import type { Node } from "../../syntax/tree.ts";
import { calledName } from "../../tracing/syntax.ts";
import type { Moment } from "../recording/moments.ts";
import type { Alignment, Pair } from "./alignment.ts";
import { isText, likenessOf, type Twins, twinsIn } from "./likeness.ts";

const MAX_SEARCHED = 5000;
const MAX_BEHIND = 50;

/** All that a pair's values depend on directly, in either run. */
export function sourcesOf({ old, current }: Pair): Moment[] {
  return [old, current].flatMap(({ stores, changes, inputs }) => [...stores, ...changes, ...inputs]);
}

function textMadeBy({ written, value }: Moment): string | undefined {
  return written?.text ?? (isText(value) ? value.text : undefined);
}

export class Parting implements Pair {
  readonly old: Moment;
  readonly current: Moment;
  readonly node: Node;
  /** The values that the operation was given, and those that its callbacks gave. */
  readonly operands: readonly Pair[];
  /** Whether something before it is known to differ in a way that may explain it, such as the order of a dict. */
  hasOtherLead = false;
  /** Whether what differs is the user's code that the operation ran, and not its result. */
  isAboutCallback = false;
  private allTwins: Twins[] | undefined = undefined;

  constructor(
    { old, current }: Pair,
    readonly alignment: Alignment,
  ) {
    [this.old, this.current, this.node] = [old, current, old.node];
    this.operands = [...new Set([...this.operandsOf(old), ...this.operandsOf(current)])];
  }

  /** It looks inside what only one dialect evaluates, such as the tuple of `print(a, b)`. */
  private operandsOf({ inputs }: Moment, depth = 0): Pair[] {
    return inputs.flatMap((input) => {
      if (input.role !== "value" || input.hasRaised) return [];
      const pair = this.alignment.pairOf(input);
      return pair ?? (depth === 0 ? this.operandsOf(input, 1) : []);
    });
  }

  /** For a call, the last word of what is called. */
  get called(): string {
    return calledName(this.node);
  }

  /** The error that 3.13 raised, with its class, if 2.7 raised none. Otherwise it is empty. */
  get newError(): string {
    return this.errorOf(this.current, this.old);
  }

  get oldError(): string {
    return this.errorOf(this.old, this.current);
  }

  get hasRaised(): boolean {
    return this.old.hasRaised || this.current.hasRaised;
  }

  private errorOf({ hasRaised, value }: Moment, other: Moment): string {
    const isOwn = hasRaised && !(other.hasRaised && other.value.content === value.content);
    return isOwn ? `${value.type}: ${value.text}` : "";
  }

  /** What the two runs wrote, or else the two strings that they made. */
  get texts(): readonly [old: string, current: string] | undefined {
    const [old, current] = [textMadeBy(this.old), textMadeBy(this.current)];
    return old === undefined || current === undefined || this.hasRaised ? undefined : [old, current];
  }

  /** Whether one dialect's text has a piece more often than the other's. */
  showsMore(side: "old" | "current", piece: string | RegExp): boolean {
    const [old = 0, current = 0] = this.texts?.map((text) => text.split(piece).length) ?? [];
    return side === "old" ? old > current : current > old;
  }

  get hasDifferentOperand(): boolean {
    return this.operands.some((pair) => likenessOf(pair) === "different");
  }

  operand(node: Node | undefined): Pair | undefined {
    return this.operands.findLast(({ old }) => old.node === node);
  }

  /** The operands and all their parts. */
  get twins(): readonly Twins[] {
    this.allTwins ??= this.operands.flatMap(twinsIn);
    return this.allTwins;
  }

  /** What the iterators among the operands draw on, such as the dict of `enumerate(d)`. */
  get behindIterators(): Pair[] {
    const found = [...this.operands];
    for (const { current } of found) {
      const inputs = current.value.kind === "iterator" ? current.value.birth?.moment?.inputs : undefined;
      for (const input of inputs ?? []) {
        const pair = this.alignment.pairOf(input);
        if (pair !== undefined && found.length < MAX_BEHIND && !found.includes(pair)) found.push(pair);
      }
    }
    return found.slice(this.operands.length);
  }

  /** The beginnings of the frames that the operation ran in one dialect. */
  callbacks(side: "old" | "current"): Moment[] {
    return this[side].inputs.filter(({ role }) => role === "enter");
  }

  /** Follows something in the operands back to the first moment whose value was of that sort. */
  originOf(wanted: Twins, isOfSort: (twins: Twins) => boolean, isMaker?: (pair: Pair) => boolean): Pair {
    const seen = new Set<Pair>();
    let origin: Pair = this;
    for (let { content } = wanted[0]; ; ) {
      const found = this.nearest(origin, seen).map((pair) => ({ pair, twins: twinsIn(pair).filter(isOfSort) }));
      const next =
        found.find(({ twins }) => twins.some(([old]) => old.content === content)) ??
        found.find(({ twins }) => twins.length > 0);
      if (next === undefined) return origin;
      if (!next.twins.some(([old]) => old.content === content)) content = next.twins[0][0].content;
      origin = next.pair;
      if (isMaker?.(origin)) return origin;
      seen.add(origin);
    }
  }

  /** The pairs that one comes from, looking through those whose values say nothing of what they passed on. */
  private nearest(pair: Pair, seen: ReadonlySet<Pair>): Pair[] {
    const found = new Set<Pair>();
    const moments = new Set(sourcesOf(pair));
    for (const moment of moments) {
      const source = this.alignment.pairOf(moment);
      if (source !== undefined && !seen.has(source)) found.add(source);
      const isOpaque = source === undefined || moment.role === "store" || likenessOf(source) === "unknown";
      if (!isOpaque || moments.size > MAX_SEARCHED) continue;
      for (const further of sourcesOf(source ?? { old: moment, current: moment })) moments.add(further);
    }
    return [...found];
  }
}
