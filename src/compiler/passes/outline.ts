/**
 * Chooses the comprehensions that get a JavaScript function of their own, though no frame.
 *
 * V8 compiles a whole function whenever any loop in it grows hot, and again whenever it meets a path that it has not
 * seen. Several small functions are ready far sooner than one large one.
 */
import {
  type Block,
  bodiesOf,
  type Instruction,
  isSuspension,
  type Local,
  type Operand,
  type Procedure,
} from "../ir.ts";
import { operation } from "../lower/builder.ts";

class Usage {
  /** How often each local is named. */
  readonly counts = new Map<Local, number>();
  readonly written = new Set<Local>();
  suspends = false;

  constructor(body: readonly Instruction[]) {
    this.visit(body);
  }

  private visit(body: readonly Instruction[]): void {
    for (const instruction of body) {
      if ("operation" in instruction) {
        this.name(instruction.operation.operands);
        this.suspends ||= isSuspension(instruction.operation);
      }
      if (instruction.kind === "compute" && instruction.operation.action.kind !== "checkBound") {
        this.name(instruction.results);
        for (const result of instruction.results) this.written.add(result);
      }
      if (instruction.kind === "return") this.name([instruction.value]);
      if ("error" in instruction) this.name([instruction.error]);
      for (const inner of bodiesOf(instruction)) this.visit(inner);
    }
  }

  private name(operands: readonly Operand[]): void {
    for (const operand of operands) {
      if (operand.kind === "local") this.counts.set(operand, (this.counts.get(operand) ?? 0) + 1);
    }
  }
}

class Outliner {
  private readonly whole: Usage;

  constructor(private readonly procedure: Procedure) {
    this.whole = new Usage(procedure.body);
  }

  visit(body: Instruction[], isGuarded: boolean): void {
    for (let index = 0; index < body.length; index++) {
      const instruction = body[index];
      for (const inner of bodiesOf(instruction)) this.visit(inner, isGuarded || instruction.kind === "try");
      const inputs = instruction.kind === "block" ? this.outline(instruction, isGuarded) : undefined;
      if (inputs === undefined) continue;
      const boxing = operation({ kind: "box" }, inputs, this.procedure.span);
      body.splice(index++, 0, { kind: "compute", operation: boxing, results: [] });
    }
  }

  /** Gives the inputs, if the block can stand alone. */
  private outline(block: Block, isGuarded: boolean): readonly Local[] | undefined {
    const { result } = block;
    if (result === undefined) return undefined;
    const { counts, written, suspends } = new Usage(block.body);
    const locals = [...counts.keys()];
    const isShared = (local: Local): boolean =>
      !local.isTemporary && counts.get(local) !== this.whole.counts.get(local);
    const outputs = locals.filter((local) => written.has(local) && isShared(local) && local !== result);
    // A handler could see that an exception had kept the outputs from being handed back.
    if (suspends || (isGuarded && outputs.length > 0)) return undefined;
    const inputs = locals.filter((local) => !written.has(local) || !local.isTemporary);
    block.outline = { inputs, outputs, own: locals.filter((local) => !inputs.includes(local)) };
    return inputs;
  }
}

export function outlineComprehensions(procedure: Procedure): void {
  new Outliner(procedure).visit(procedure.body, false);
}
