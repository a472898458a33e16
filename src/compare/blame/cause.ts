/** What a rule is, and what it finds. */
import type { Node } from "../../syntax/tree.ts";
import type { Pair } from "./alignment.ts";
import type { Parting } from "./parting.ts";

/** A difference whose places are still nodes. */
export interface Draft {
  /** The moment whose two values are shown. The default is the parting. */
  readonly pair?: Pair;
  /** The place of the cause. The default is the node of `pair`. */
  readonly at?: Node;
  /** The rule as it applies here. What the two runs did is said before it. */
  readonly reason: string;
  readonly fix: string;
  /** The other places that played a part. */
  readonly related?: readonly (readonly [Node | undefined, string])[];
}

/** What is said of a kind of difference in the docs, and in each report. */
export interface Heading {
  readonly name: string;
  readonly title: string;
}

export interface Rule extends Heading {
  /** Such differences are often there and do no harm, so one is blamed only if nothing else is found. */
  readonly isWeak?: boolean;
  /** Recognises an error or a read that would differ whatever had come before it. */
  recognise?(parting: Parting): Draft | undefined;
  /** Explains a parting that nothing before it accounts for. */
  explain?(parting: Parting): Draft | undefined;
}

export interface Cause extends Draft {
  readonly rule: Rule;
  readonly pair: Pair;
  readonly at: Node;
  /** Where the difference came to matter, which may be later. */
  readonly parting: Pair;
}

export function causeOf(rule: Rule, parting: Pair, draft: Draft): Cause {
  const pair = draft.pair ?? parting;
  return { ...draft, rule, pair, at: draft.at ?? shownNodeOf(pair.old.node, pair.old.role === "turn"), parting };
}

/** A turn of a loop is shown at what the loop runs over. */
export function shownNodeOf(node: Node, isTurn = true): Node {
  return isTurn && "iter" in node ? node.iter : node;
}

export function isStrong({ rule }: Cause): boolean {
  return !rule.isWeak;
}

/** The same cause, to be blamed only if nothing else is found. */
export function weakened(cause: Cause): Cause {
  return { ...cause, rule: { ...cause.rule, isWeak: true } };
}

const MAX_CAUSES = 20;

/** The strong causes if there are any, with one for each rule and place. */
export function strongest(causes: readonly Cause[]): Cause[] {
  const kept: Cause[] = [];
  for (const cause of causes.some(isStrong) ? causes.filter(isStrong) : causes) {
    const index = kept.findIndex(({ rule, at }) => rule.name === cause.rule.name && at === cause.at);
    if (index < 0 && kept.length < MAX_CAUSES) kept.push(cause);
    else if (index >= 0 && cause.pair.old.time < kept[index].pair.old.time) kept[index] = cause;
  }
  return kept;
}
