/** One run of a statement that is being shown: where in its tree the evaluation has got to. */
import type { Node } from "../../syntax/tree.ts";
import { parentOf } from "../../tracing/source.ts";
import { isInside } from "../../tracing/syntax.ts";
import type { Step } from "../results.ts";
import { FIRST_TURNS, Visit } from "./visit.ts";

/** How many more visits may be made for the sake of turns that will probably be dropped. */
export interface Budget {
  visits: number;
}

/** Counts a turn of a loop or a run of a line, and gives its visit if it is to be recorded. */
export function nextTurn(parent: Visit, node: Node, budget: Budget): Visit | undefined {
  parent.dropLastTurn();
  if (++parent.turns > FIRST_TURNS && budget.visits <= 0) return undefined;
  const turn = new Visit(node, parent.turns);
  parent.add(turn);
  return turn;
}

function covers({ node: owner, number }: Visit, node: Node): boolean {
  if (number === 0) return node !== owner && isInside(node, owner);
  if (owner.kind === "Comprehension") return isInside(node, parentOf(owner) ?? owner);
  return isInside(node, owner) && !("orelse" in owner && [owner.orelse].flat().some((part) => part === node));
}

export class Run {
  private readonly stack: Visit[];
  /** The turn that is only being counted, if one is under way. */
  private unrecorded: Visit | undefined = undefined;

  constructor(
    root: Visit,
    private readonly budget: Budget,
  ) {
    this.stack = [root];
  }

  get isRecording(): boolean {
    return this.unrecorded === undefined;
  }

  get top(): Visit {
    return this.stack[this.stack.length - 1];
  }

  note(steps: readonly Step[]): void {
    for (const step of steps) this.top.add(step);
  }

  open(node: Node): void {
    if (!this.reach(node)) return;
    const visit = new Visit(node);
    this.budget.visits--;
    this.top.add(visit);
    this.stack.push(visit);
  }

  /** Ends whatever cannot contain a node, such as a turn that is over. Tells whether the node is recorded. */
  reach(node: Node): boolean {
    if (this.unrecorded !== undefined && covers(this.unrecorded, node) && !this.isOpen(node)) return false;
    this.unrecorded = undefined;
    while (this.stack.length > 1 && !(this.top.node === node && this.top.number === 0) && !covers(this.top, node))
      this.stack.pop();
    if (this.isOpen(node)) while (this.top.node !== node || this.top.number > 0) this.stack.pop();
    return true;
  }

  close(node: Node, describe?: () => string): void {
    if (!this.isOpen(node) || !this.reach(node)) return;
    this.top.value = describe?.();
    this.stack.pop();
  }

  beginTurn(loop: Node): void {
    const earlier = this.stack.findLastIndex((visit, index) => index > 0 && visit.node === loop && visit.number > 0);
    if (earlier > 0) this.stack.length = earlier;
    else if (this.unrecorded !== undefined && this.unrecorded.node !== loop && covers(this.unrecorded, loop)) return;
    else if (this.unrecorded === undefined && loop.kind === "Comprehension") this.reach(loop);
    const turn = nextTurn(this.top, loop, this.budget);
    if (turn !== undefined) this.stack.push(turn);
    if (turn !== undefined) this.unrecorded = undefined;
    else if (this.unrecorded?.node !== loop) this.unrecorded = new Visit(loop, 1);
  }

  fail(error: string): void {
    this.top.error ??= error;
    for (const visit of this.stack) visit.hasFailure = true;
  }

  private isOpen(node: Node): boolean {
    return this.stack.some((visit) => visit.node === node && visit.number === 0);
  }
}
