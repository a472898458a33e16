/** Adds the calls of the tracer's hooks to one unit. */
import { type Instruction, integer, type Local, NONE, type Operand, type Operation } from "../compiler/ir.ts";
import { type Builder, operation } from "../compiler/lower/builder.ts";
import type { Variable } from "../compiler/scopes/scope.ts";
import { ANY } from "../compiler/type-set.ts";
import { COMPARISONS } from "../runtime/operators/compare.ts";
import type { Node } from "../syntax/tree.ts";
import { type EventName, handlerOf, isHeard } from "./events.ts";
import { Layout } from "./frame.ts";
import { type HookName, layouts } from "./hooks.ts";

/** V8 gives up inlining long before the last probe of a large function, so the commonest hooks are written out. */
const INLINE: Partial<Record<HookName, (call: string, operands: readonly string[]) => string>> = {
  traceSite: (_call, [frame, site]) => `${frame}.siteIndex=${site}`,
  traceValue: (_call, [frame, slot, value]) => `${frame}.slots[${slot}]=${value}`,
  traceEvent: (call, [frame, handler]) => `${frame}.gates[${handler}]===1&&${call}`,
};

export class Probes {
  readonly layout: Layout;
  /** Holds the unit's `Frame`. Being a local, it stays with a generator that is suspended. */
  private readonly frame: Local;

  constructor(
    private readonly builder: Builder,
    node: Node,
  ) {
    this.layout = new Layout(node);
    this.frame = builder.variable();
  }

  enter(owner: Operand): void {
    const operands = [integer(layouts.push(this.layout) - 1), owner];
    const entry = operation({ kind: "trace", name: "traceEnter" }, operands, this.layout.node);
    this.builder.instructions.push({ kind: "compute", operation: entry, results: [this.frame] });
  }

  instruction(name: HookName, ...operands: Operand[]): Instruction {
    const call = operation({ kind: "trace", name, inline: INLINE[name] }, [this.frame, ...operands], this.layout.node);
    return { kind: "compute", operation: call, results: [] };
  }

  call(name: HookName, ...operands: Operand[]): void {
    this.builder.instructions.push(this.instruction(name, ...operands));
  }

  event(node: Node, event: EventName, value: Operand = NONE): void {
    if (isHeard(node, event)) this.call("traceEvent", integer(this.addHandler(node, event)), value);
  }

  /** A comparison that goes the long way round if anyone is listening, and any other operation as it is. */
  overheard(plain: Operation, node: Node): Operation {
    const { action, operands, span } = plain;
    if (action.kind !== "compare" || !isHeard(node, "compare")) return plain;
    const numbers = [
      this.addHandler(node, "compare"),
      COMPARISONS.findIndex(({ symbol }) => symbol === action.operator),
    ];
    const name = action.asTruth ? "traceComparisonTruth" : "traceCompare";
    return operation({ kind: "support", name, result: ANY }, [this.frame, ...numbers.map(integer), ...operands], span);
  }

  keep(node: Node, value: Operand): void {
    this.call("traceValue", integer(this.layout.slotOf(node)), value);
  }

  keepVariable(variable: Variable, valueOrCell: Operand): void {
    this.call("traceValue", integer(this.layout.slotOfVariable(variable)), valueOrCell);
  }

  /** Keeps a node's value, and then announces it. */
  give(node: Node, event: EventName, value: Operand): void {
    this.keep(node, value);
    this.event(node, event, value);
  }

  site(node: Node, action: string): void {
    this.call("traceSite", integer(this.layout.sites.push({ node, action }) - 1));
  }

  private addHandler(node: Node, event: EventName): number {
    const { handlers, gates } = this.layout;
    const index = gates.push(1) - 1;
    handlers.push(handlerOf(node, event, () => gates.fill(0, index, index + 1)));
    return index;
  }
}
