/** Surrounds each operation that the lowering adds with the probes for it. */

import { ABSENT, constant, type Instruction, integer, type Label, type Local, type Operation } from "../compiler/ir.ts";
import type { Context } from "../compiler/lower/context.ts";
import type { Variable } from "../compiler/scopes/scope.ts";
import type { Node } from "../syntax/tree.ts";
import { words } from "../text/words.ts";
import { isHeard } from "./events.ts";
import type { Probes } from "./probes.ts";
import { nodeAt } from "./source.ts";
import { itemsOfDisplay } from "./syntax.ts";

type Compute = Extract<Instruction, { kind: "compute" }>;

/** These can neither raise nor call anything. */
const SILENT = words("move not same newCell loadCell storeCell closureCell array list tuple offersPairs function");
const CALLS = words("call callWithUnpacking callWithExtras");
const LINKS = words("compare contains is");
const READS = words("binary unary getItem getSlice getSimpleSlice getAttribute loadMethod");
const STORES = words("setItem setSimpleSlice setAttribute");
const DELETIONS = words("deleteItem deleteSimpleSlice deleteAttribute deleteName deleteGlobal");
/** These may be handed a display of constants that was folded, and so never evaluated. */
const SEARCHES = words("contains startLoop iterate");

function nameOf({ action }: Operation): string {
  return action.kind === "support" ? action.name : action.kind;
}

/** A longer constant display is data, and its items are not traced one by one. */
export const MAX_CONSTANT_ITEMS = 30;

function isFoldedDisplay(operation: Operation, node: Node): boolean {
  return /^(dictFromPairs|updateSet)$/.test(nameOf(operation)) && (node.kind === "Dict" || node.kind === "Set");
}

export class OperationTracing {
  /** The innermost node that is being lowered. */
  private current: Node;
  private readonly variables = new Map<Local, Variable>();
  private readonly linksSeen = new Map<Node, number>();
  private readonly addPlainly: (instruction: Instruction) => void;

  constructor(
    private readonly context: Context,
    private readonly probes: Probes,
  ) {
    const { builder } = context;
    this.current = probes.layout.node;
    this.addPlainly = builder.add.bind(builder);
    builder.add = (instruction) => this.add(instruction);
    const localOf = context.localOf.bind(context);
    context.localOf = (variable) => {
      this.variables.set(localOf(variable), variable);
      return localOf(variable);
    };
    // Otherwise an operation that has already been added could be made to assign a variable, unseen.
    builder.moveOut = (target, value, span) => builder.move(target, value, span);
  }

  within<Result>(node: Node, lower: () => Result): Result {
    const outer = this.current;
    this.current = node;
    const result = lower();
    this.current = outer;
    return result;
  }

  private add(instruction: Instruction): void {
    const { probes } = this;
    if (instruction.kind === "try") instruction.handler.unshift(probes.instruction("traceRaise", instruction.error));
    if (instruction.kind === "return") {
      probes.event(probes.layout.node, "return", instruction.value);
      probes.call("traceLeave");
    }
    if (!("operation" in instruction)) {
      this.addPlainly(instruction);
      return;
    }
    const node = this.ownerOf(instruction.operation);
    this.before(instruction.operation, node);
    const operation = probes.overheard(instruction.operation, node);
    if (instruction.kind === "branch") this.addPlainly({ ...instruction, operation });
    else {
      this.addComputation({ ...instruction, operation }, node);
      this.after(instruction, node);
    }
  }

  /** An operation's span is its node itself, except where an attribute is on a later line than its object. */
  private ownerOf({ span, action }: Operation): Node {
    const { current } = this;
    const node = nodeAt(span);
    if (node !== undefined) return node;
    if (action.kind === "loadMethod" && current.kind === "Call") return current.func;
    if (current.kind === "Delete") {
      return (
        current.targets.find((part) => part.endLine === span.endLine && part.endColumn === span.endColumn) ?? current
      );
    }
    return current.kind === "AugAssign" ? current.target : current;
  }

  private before(operation: Operation, node: Node): void {
    const { probes, current } = this;
    const { action, operands } = operation;
    const name = nameOf(operation);
    if (SILENT.has(name)) return;
    // A decorator and the `__enter__` of a `with` are called at the span of an expression that is already over.
    const isCall = CALLS.has(name) && node === current && node.kind === "Call";
    const callAction = isCall ? "call" : "implicitCall";
    probes.site(node, CALLS.has(name) ? callAction : name);
    if (SEARCHES.has(name)) this.keepFolded(operation, node);
    else if (isFoldedDisplay(operation, node)) this.keepItems(operation, node);
    if (isCall) probes.keep(node.func, operands[0]);
    if (action.kind === "binary" && node.kind === "AugAssign") probes.keep(node.target, operands[0]);
    if (STORES.has(name)) probes.keep(node, operands[operands.length - 1]);
    if (name === "unpack" && (node.kind === "Tuple" || node.kind === "List")) probes.keep(node, operands[0]);
    if (LINKS.has(name) && node.kind === "Compare") probes.event(node, "operate", integer(this.nextLink(node)));
    else if (isCall || READS.has(name) || STORES.has(name) || DELETIONS.has(name)) probes.event(node, "operate");
    if (name === "yield" || name === "delegate") probes.call("traceLeave");
  }

  private nextLink(node: Node): number {
    const link = this.linksSeen.get(node) ?? 0;
    this.linksSeen.set(node, link + 1);
    return link;
  }

  private keepFolded({ operands: [searched] }: Operation, node: Node): void {
    const display = node.kind === "Compare" ? node.comparators[node.comparators.length - 1] : node;
    const isDisplay = display.kind === "List" || display.kind === "Set";
    if (isDisplay && searched.kind === "constant" && display.slot === undefined)
      this.probes.give(display, "value", searched);
  }

  /** The keys of a dict or the items of a set, when they are all constants. */
  private keepItems({ operands }: Operation, node: Node): void {
    const folded = operands[operands.length - 1];
    const items = folded.kind === "constant" && "items" in folded.literal ? folded.literal.items : [];
    const parts =
      node.kind === "Dict" ? node.keys.flatMap((key, index) => [key, node.values[index]]) : itemsOfDisplay(node);
    if (items.length > MAX_CONSTANT_ITEMS || items.length !== parts.length) return;
    for (const [index, part] of parts.entries()) if (part !== undefined) this.probes.keep(part, constant(items[index]));
  }

  private addComputation(instruction: Compute, node: Node): void {
    const { action, operands } = instruction.operation;
    const { probes } = this;
    const { builder } = this.context;
    const isStep = action.kind === "next" || action.kind === "nextPair";
    if (isStep) probes.event(node, "advance", operands[0]);
    if (!isStep || !isHeard(node, "exhaust")) {
      this.addPlainly(instruction);
      return;
    }
    const step = (exit: Label): Compute => ({
      ...instruction,
      operation: { ...instruction.operation, action: { ...action, exit } },
    });
    builder.block((found) => {
      builder.block((exhausted) => {
        this.addPlainly(step(exhausted));
        builder.leave(found);
      });
      probes.event(node, "exhaust", operands[0]);
      builder.leave(action.exit);
    });
  }

  private after({ operation, results: [result] }: Compute, node: Node): void {
    const { probes } = this;
    const { operands } = operation;
    const name = nameOf(operation);
    const variable = this.variables.get(result);
    if (variable !== undefined && (name === "move" || name === "newCell")) probes.keepVariable(variable, result);
    const isStore = name === "move" ? variable !== undefined : /^store(Cell|Global)$/.test(name) || STORES.has(name);
    if (isStore) {
      const value = operands[operands.length - 1];
      // A class body stores its own name and docstring at the span of the statement that the frame around it runs.
      if (value !== ABSENT && node !== probes.layout.node) probes.give(node, "store", value);
      else if (node.kind === "Name") probes.event(node, "delete");
    } else if (DELETIONS.has(name)) probes.event(node, "delete");
    else if (name === "binary" && node.kind === "AugAssign") probes.give(node, "value", result);
    else if (name === "function") probes.event(node, "define", result);
    else if (name === "yield" || name === "delegate") probes.call("traceResume");
  }
}
