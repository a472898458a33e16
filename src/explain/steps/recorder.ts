/** Records how one line was evaluated. It builds the tree, and the commentaries say why each part gave what it did. */

import type { TraceOptions } from "../../program/invocation.ts";
import type { PyException } from "../../runtime/exceptions/exception.ts";
import type { Node, Statement } from "../../syntax/tree.ts";
import { type EventName, type Observer, on } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { isTarget, type NodeOf, parentOf, type Source, textOf } from "../../tracing/source.ts";
import { callOf, childrenOf, is, STATEMENTS, subtree } from "../../tracing/syntax.ts";
import { show, showError, shown } from "../../tracing/values/show.ts";
import type { Step } from "../results.ts";
import { commentOnArithmetic } from "./arithmetic.ts";
import { commentOnComparison } from "./comparison.ts";
import { commentOnEffects } from "./effects.ts";
import { commentOnIndexing } from "./indexing.ts";
import { commentOnKeys } from "./keys.ts";
import { commentOnLogic } from "./logic.ts";
import { watchSpecialMethods } from "./methods.ts";
import type { Commentary, Notebook } from "./notes.ts";
import { type Budget, nextTurn, Run } from "./run.ts";
import { commentOnSearch } from "./searching.ts";
import { nodesOf, statementsAt } from "./selection.ts";
import { Visit } from "./visit.ts";

const COMMENTARIES: readonly Commentary[] = [
  commentOnComparison,
  commentOnSearch,
  commentOnIndexing,
  commentOnKeys,
  commentOnArithmetic,
  commentOnLogic,
  commentOnEffects,
];
const VISITS = 20_000;

/** Whether a node is worth a step of its own. */
function isShown(node: Node): boolean {
  const isCallee = callOf(node) !== undefined && is(node, "Name", "Attribute");
  return !isCallee && !isTarget(node) && !is(node, "Slice", "FormattedValue");
}

export class StepRecorder implements Observer, Notebook {
  private readonly budget: Budget = { visits: VISITS };
  /** Each has the runs of one statement as its turns. */
  private readonly tops: Visit[] = [];
  private readonly topOf = new Map<Node, Visit>();
  private readonly runs = new WeakMap<Frame, Run | undefined>();
  private readonly errorWriters = new Map<Node, Parameters<Notebook["onError"]>[1][]>();
  private readonly errorsSeen = new WeakSet<PyException>();

  constructor(private readonly line: TraceOptions["line"]) {}

  watch(source: Source): void {
    const { line } = this;
    if (line === undefined) return;
    if (source.file === undefined)
      for (const statement of statementsAt(source, line)) this.watchStatement(statement, nodesOf(statement, line));
    watchSpecialMethods(source, (caller, write) => {
      const run = this.topOf.has(caller.site.node) ? this.runOf(caller) : undefined;
      if (run?.isRecording) run.note(write());
    });
  }

  on(node: Node, event: EventName, write: Parameters<Notebook["on"]>[2]): void {
    on(node, event, (frame, value) => {
      const run = this.runOf(frame);
      if (run?.reach(node)) run.note(write(frame, value));
    });
  }

  onError(node: Node, write: Parameters<Notebook["onError"]>[1]): void {
    this.errorWriters.set(node, [...(this.errorWriters.get(node) ?? []), write]);
  }

  raised(frame: Frame, error: PyException): void {
    const { node } = frame.site;
    const top = this.topOf.get(node);
    if (top === undefined || (this.errorsSeen.has(error) && this.runOf(frame)?.top.hasFailure)) return;
    this.errorsSeen.add(error);
    const run = this.runOf(frame) ?? this.lateRun(top, frame);
    if (run === undefined) return;
    if (run.reach(node)) for (const write of this.errorWriters.get(node) ?? []) run.note(write(frame, error));
    run.fail(showError(error));
  }

  conclude(): Step[] {
    return this.tops.flatMap((top) => top.steps(-1, "run"));
  }

  /** A generator expression has a frame of its own, but is part of the run that is drawing on it. */
  private runOf(frame: Frame): Run | undefined {
    if (!this.topOf.has(frame.node) || !("generators" in frame.node)) return this.runs.get(frame);
    const { caller } = frame;
    return caller !== undefined && this.topOf.has(caller.site.node) ? this.runOf(caller) : undefined;
  }

  /** A run that was only being counted has raised. Its frame still holds the operands. */
  private lateRun(top: Visit, frame: Frame): Run | undefined {
    if (top.hasFailure || !this.runs.has(frame)) return undefined;
    top.hasFailure = true;
    const visit = new Visit(top.node, top.turns);
    top.add(visit);
    const run = new Run(visit, this.budget);
    const { node } = frame.site;
    if (node !== top.node && isShown(node)) run.open(node);
    for (const operand of childrenOf(node).filter((part) => isShown(part) && frame.value(part) !== undefined)) {
      run.open(operand);
      run.close(operand, () => show(frame.value(operand)));
    }
    return run;
  }

  private watchStatement(statement: Statement, nodes: readonly Node[]): void {
    const top = new Visit(statement);
    this.tops.push(top);
    on(statement, "start", (frame) => {
      const visit = nextTurn(top, statement, this.budget);
      this.runs.set(frame, visit && new Run(visit, this.budget));
    });
    for (const node of nodes) this.topOf.set(node, top);
    for (const node of nodes) if (is(node, "For", "AsyncFor", "Comprehension", "While")) this.watchTurns(node);
    for (const node of nodes) for (const comment of COMMENTARIES) comment(node, this);
    for (const node of nodes.slice(1).filter(isShown)) {
      on(node, "start", (frame) => this.runOf(frame)?.open(node));
      if (is(node, ...STATEMENTS)) on(node, "finish", (frame) => this.runOf(frame)?.close(node));
      else on(node, "value", (frame, value) => this.runOf(frame)?.close(node, () => show(value)));
    }
  }

  private watchTurns(loop: NodeOf<"For" | "AsyncFor" | "Comprehension" | "While">): void {
    if (loop.kind === "While") {
      on(loop.test, "start", (frame) => this.runOf(frame)?.beginTurn(loop));
      return;
    }
    const names = subtree(loop.target).filter(
      (part) => part.kind === "Name" && isTarget(part) && parentOf(part)?.kind !== "Subscript",
    );
    for (const name of names) {
      on(name, "store", (frame, value) => {
        const run = this.runOf(frame);
        if (name === names[0]) run?.beginTurn(loop);
        if (run?.isRecording) run.top.bindings.push(`${quote(textOf(name))} is ${shown(value)}`);
      });
    }
  }
}
