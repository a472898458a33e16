/** The tree of steps while it grows. */

import { counted, shorten } from "../../reports/phrases.ts";
import type { Node } from "../../syntax/tree.ts";
import { parentOf, sourceOf, textOf } from "../../tracing/source.ts";
import { childrenOf, is, STATEMENTS } from "../../tracing/syntax.ts";
import type { Step } from "../results.ts";
import { rule } from "./notes.ts";

/** Of the turns of a loop or the runs of a line, these many are shown, and also the last and the first that raised. */
export const FIRST_TURNS = 3;
const MAX_DEPTH = 40;
const MAX_STEPS = 60;
const MAX_TEXT_LENGTH = 120;

function stepFor(node: Node, kind: Step["kind"]): Step {
  const source = sourceOf(node);
  const isBlock = is(node, ...STATEMENTS) && node.endLine > node.line && ("body" in node || node.kind === "Match");
  const text = isBlock
    ? source
        .lineText(node.line)
        .slice(source.placeOf(node).column - 1)
        .trim()
    : textOf(node);
  return { kind, text: shorten(text, MAX_TEXT_LENGTH), place: source.placeOf(node), steps: [] };
}

function canSkip(node: Node | undefined): boolean {
  return is(node, "BoolOp", "IfExp") || (node?.kind === "Compare" && node.ops.length > 1);
}

/** One evaluation of a node, or with a `number`, one turn of the loop that the node is. */
export class Visit {
  value: string | undefined = undefined;
  error: string | undefined = undefined;
  /** What a turn's targets were given. */
  readonly bindings: string[] = [];
  /** How many turns have begun directly below. */
  turns = 0;
  hasFailure = false;
  private parts: (Visit | Step)[] = [];
  private omitted = 0;
  private hasLateTurn = false;

  constructor(
    readonly node: Node,
    readonly number = 0,
  ) {}

  add(part: Visit | Step): void {
    this.hasLateTurn ||= part instanceof Visit && part.number > FIRST_TURNS;
    if (this.parts.length < MAX_STEPS) this.parts.push(part);
    else this.omitted++;
  }

  /** Makes way for one more turn, by dropping the last one unless it is worth keeping. */
  dropLastTurn(): void {
    if (!this.hasLateTurn) return;
    this.hasLateTurn = false;
    const turns = this.parts.filter((part) => part instanceof Visit).filter(({ number }) => number > 0);
    const last = turns.at(-1);
    if (last === turns.find(({ hasFailure }) => hasFailure)) return;
    this.parts = this.parts.filter((part) => part !== last);
  }

  /** The steps below, with a word on each stretch of turns that is left out. */
  steps(depth: number, noun = "turn"): Step[] {
    if (depth > MAX_DEPTH) return [];
    let shown = 0;
    const gapBefore = (number: number): Step[] => {
      const missing = number - shown - 1;
      shown = number;
      return missing > 0
        ? [rule(`${counted(missing, `more ${noun}`)} ${missing === 1 ? "is" : "are"} not shown.`)]
        : [];
    };
    const steps = this.parts.flatMap((part) => {
      if (!(part instanceof Visit)) return [part];
      return [...(part.number > 0 ? gapBefore(part.number) : []), ...part.toSteps(depth + 1)];
    });
    const omitted = this.omitted > 0 ? [rule(`${counted(this.omitted, "more step")} not shown.`)] : [];
    return [...steps, ...gapBefore(this.turns + 1), ...omitted, ...this.skipped()];
  }

  private toSteps(depth: number): Step[] {
    const { node, number, value, error } = this;
    const steps = this.steps(depth);
    const outcome = error === undefined ? value !== undefined && { value } : { error };
    if (number > 0 && depth > 0) {
      const bindings = this.bindings.length > 0 ? `: ${this.bindings.join(", ")}` : "";
      return [{ kind: "effect", text: `Turn ${number}${bindings}`, ...outcome, steps }];
    }
    const step = { ...stepFor(node, is(node, ...STATEMENTS) ? "statement" : "expression"), ...outcome, steps };
    // An expression statement says nothing that its expression does not.
    if (node.kind === "Expr" && steps.length === 1 && error === undefined) return [{ ...steps[0], kind: "statement" }];
    const isLiteral = node.kind === "Constant" || step.text.replaceAll('"', "'") === value;
    const isPlain = isLiteral && steps.length === 0 && !is(parentOf(node), "BoolOp", "IfExp", "Expr");
    return isPlain || (node.kind === "GeneratorExp" && error === undefined) ? [] : [step];
  }

  private skipped(): Step[] {
    const { node } = this;
    if (this.number > 0 || !canSkip(node) || this.value === undefined) return [];
    const reached = new Set(this.parts.map((part) => (part instanceof Visit ? part.node : undefined)));
    const operands = node.kind === "Compare" ? node.comparators.slice(1) : childrenOf(node);
    // A display that is only searched is never built, so it has no visit of its own.
    const wasSkipped = (operand: Node): boolean =>
      !reached.has(operand) && !(node.kind === "Compare" && this.value === "True");
    return this.omitted > 0 ? [] : operands.filter(wasSkipped).map((operand) => stepFor(operand, "skipped"));
  }
}
