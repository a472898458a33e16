/** What the tracer keeps of one call of the user's code. */
import type { Variable } from "../compiler/scopes/scope.ts";
import type { PyFunction } from "../runtime/calls/function.ts";
import { PyDict } from "../runtime/dict.ts";
import type { PyException } from "../runtime/exceptions/exception.ts";
import { DEPTH, registers } from "../runtime/frames.ts";
import type { Value } from "../runtime/object.ts";
import { PyCell } from "../runtime/values.ts";
import type { Node } from "../syntax/tree.ts";
import type { Binding } from "./source.ts";

declare module "../syntax/tree.ts" {
  interface Span {
    /** Where the frames that evaluate this node keep its value. */
    slot?: number;
  }
}

/** An operation of a node. `action` is its kind in the IR, or the name of the runtime's function that it calls. */
export interface Site {
  readonly node: Node;
  readonly action: string;
}

/** What is the same for every frame of one unit. */
export class Layout {
  size = 0;
  readonly sites: Site[];
  readonly handlers: ((frame: Frame, value: Value) => void)[] = [];
  /** For each handler, 1 until it has retired. */
  readonly gates: number[] = [];
  readonly variables = new Map<Variable, number>();

  constructor(readonly node: Node) {
    this.sites = [{ node, action: "enter" }];
  }

  slotOf(node: Node): number {
    node.slot ??= this.size++;
    return node.slot;
  }

  slotOfVariable(variable: Variable): number {
    const slot = this.variables.get(variable) ?? this.size++;
    this.variables.set(variable, slot);
    return slot;
  }
}

/** The running frames by their depth. Library code leaves gaps. */
export const running: (Frame | undefined)[] = [];

export class Frame {
  readonly slots: (Value | undefined)[];
  readonly gates: readonly number[];
  siteIndex = 0;
  depth = 0;
  /** The exception that observers were last told of in this frame. */
  error: PyException | undefined = undefined;

  constructor(
    readonly layout: Layout,
    readonly owner: PyFunction,
  ) {
    this.slots = new Array(layout.size);
    this.gates = layout.gates;
  }

  /** The root, definition, lambda or comprehension whose body this runs. */
  get node(): Node {
    return this.layout.node;
  }

  /** The operation that is under way, or else the last one. */
  get site(): Site {
    return this.layout.sites[this.siteIndex];
  }

  /** The nearest frame of the user's below this one, while this one runs. */
  get caller(): Frame | undefined {
    let depth = this.depth - 1;
    while (depth > 0 && running[depth] === undefined) depth--;
    return running[depth];
  }

  /** What one of this frame's nodes gave, or had stored in it, the last time that it ran. */
  value(node: Node): Value | undefined {
    return node.slot === undefined ? undefined : this.slots[node.slot];
  }

  /** What a name of this frame's holds now. */
  read({ name, variable, isGlobal }: Binding): Value | undefined {
    if (variable !== undefined) return this.variable(variable);
    const names = isGlobal ? this.owner.globals : this.owner.namespace;
    return names instanceof PyDict && names.hasOnlyText ? names.get(name) : undefined;
  }

  /** The variables that are bound. A module or a class has its names in `owner.namespace` instead. */
  variables(): Map<string, Value> {
    const bound = new Map<string, Value>();
    for (const variable of this.layout.variables.keys()) {
      const value = this.variable(variable);
      if (value !== undefined && !variable.name.startsWith(".")) bound.set(variable.name, value);
    }
    return bound;
  }

  resume(): void {
    this.depth = registers[DEPTH];
    while (running.length < this.depth) running.push(undefined);
    running[this.depth] = this;
  }

  leave(): void {
    running[this.depth] = undefined;
  }

  /** Drops all but the variables. */
  release(): void {
    const kept = new Set(this.layout.variables.values());
    for (let slot = 0; slot < this.slots.length; slot++) if (!kept.has(slot)) this.slots[slot] = undefined;
    this.error = undefined;
  }

  private variable(variable: Variable): Value | undefined {
    const slot = this.layout.variables.get(variable);
    const held = slot === undefined ? undefined : this.slots[slot];
    return variable.captured && held instanceof PyCell ? held.value : held;
  }
}
