/**
 * Works out what each local can hold at each operation, by following the flow of control until nothing changes.
 * The emitter leaves out the guards, and the checks for unbound variables, that this makes needless.
 */
import type { Instruction, Label, Local, Operand, Operation, Procedure } from "../ir.ts";
import { ANY, boxed, canBe, FLOAT, OTHER, RAW_FLOAT, type TypeSet, UNBOUND } from "../type-set.ts";
import { literalType, type ResultType } from "./result-types.ts";
import { readsRawItem, takesRawFloats } from "./unboxed-floats.ts";

/** The types of all locals at one point. Undefined stands for a point that cannot be reached. */
type State = Uint16Array;
type Loop = Extract<Instruction, { kind: "loop" }>;

/** Widens `target` to cover `source`, and tells whether that changed it. */
function widen(target: State, source: State): boolean {
  let changed = false;
  for (let id = 0; id < source.length; id++) {
    changed ||= (source[id] & ~target[id]) !== 0;
    target[id] |= source[id];
  }
  return changed;
}

function join(first: State | undefined, second: State | undefined): State | undefined {
  if (first !== undefined && second !== undefined) widen(first, second);
  return first ?? second;
}

class Inference {
  private readonly atExit = new Map<Label, State | undefined>();
  /** Kept between visits, so that nested loops settle in a few passes instead of exponentially many. */
  private readonly atLoopStart = new Map<Instruction, State>();
  /** For each enclosing `try`, everything that a local has held since it began. */
  private readonly atHandlers: State[] = [];

  /** The Python variables that have held an unboxed float. */
  private readonly rawVariables = new Set<number>();

  constructor(private readonly resultType: ResultType) {}

  run(body: readonly Instruction[], entry: State): State | undefined {
    let state: State | undefined = entry;
    for (let i = 0; i < body.length && state !== undefined; i++) state = this.step(body[i], state);
    return state;
  }

  private step(instruction: Instruction, state: State): State | undefined {
    switch (instruction.kind) {
      case "compute":
        this.compute(instruction.operation, instruction.results, state);
        return state;
      case "branch":
        this.annotate(instruction.operation, state);
        this.leave(instruction.label, state);
        return state;
      case "leave":
        this.leave(instruction.label, state);
        return undefined;
      case "block": {
        const end = join(this.run(instruction.body, state), this.atExit.get(instruction.label));
        this.atExit.delete(instruction.label);
        return end;
      }
      case "loop":
        this.loop(instruction, state);
        return undefined;
      case "try": {
        const atHandler = state.slice();
        this.atHandlers.push(atHandler);
        const end = this.run(instruction.body, state);
        this.atHandlers.pop();
        this.assign(instruction.error, OTHER, atHandler);
        return join(end, this.run(instruction.handler, atHandler));
      }
      case "return":
        instruction.mayBeRaw = canBe(operandType(instruction.value, state), RAW_FLOAT);
        return undefined;
      case "raise":
        return undefined;
    }
  }

  private loop(loop: Loop, entry: State): void {
    const start = this.atLoopStart.get(loop) ?? entry.slice();
    this.atLoopStart.set(loop, start);
    widen(start, entry);
    let end = this.run(loop.body, start.slice());
    while (end !== undefined && widen(start, end)) end = this.run(loop.body, start.slice());
    loop.rawFloats = [...this.rawVariables].filter((id) => canBe(start[id], RAW_FLOAT) && !canBe(start[id], UNBOUND));
  }

  private leave(label: Label, state: State): void {
    const known = this.atExit.get(label);
    if (known === undefined) this.atExit.set(label, state.slice());
    else widen(known, state);
  }

  /** Notes the types of the operands, and tells whether the operation leaves its floats unboxed. */
  private annotate(operation: Operation, state: State): boolean {
    const types = operation.operands.map((operand) => operandType(operand, state));
    operation.types = types;
    const isUnboxed = takesRawFloats(operation, types);
    if (operation.action.kind === "checkBound") return true;
    for (const [index, operand] of operation.operands.entries()) {
      if (operand.kind !== "local" || !canBe(types[index], RAW_FLOAT)) continue;
      // Even arithmetic boxes its operands when it falls back on the slots.
      const mayStayRaw = isUnboxed || operation.action.kind === "setItem";
      this.assign(operand, mayStayRaw ? types[index] | FLOAT : boxed(types[index]), state);
    }
    return isUnboxed;
  }

  private compute(operation: Operation, results: readonly Local[], state: State): void {
    const { action } = operation;
    const isUnboxed = this.annotate(operation, state);
    const keepsRaw = isUnboxed && (action.kind === "move" || action.kind === "checkBound");
    const types = (operation.types ?? []).map((type) => (keepsRaw ? type : boxed(type)));
    const givesRaw = (isUnboxed && !keepsRaw && action.kind !== "compare") || readsRawItem(operation, types);
    if ("exit" in action) this.leave(action.exit, state);
    for (const [index, result] of results.entries()) {
      const type = this.resultType(action, types, index);
      this.assign(result, givesRaw && canBe(type, FLOAT) ? type | RAW_FLOAT : type, state);
    }
  }

  private assign(local: Local, type: TypeSet, state: State): void {
    state[local.id] = type;
    if (!local.isTemporary && canBe(type, RAW_FLOAT)) this.rawVariables.add(local.id);
    for (const atHandler of this.atHandlers) atHandler[local.id] |= type;
  }
}

function operandType(operand: Operand, state: State): TypeSet {
  if (operand.kind === "local") return state[operand.id];
  return operand.kind === "constant" ? literalType(operand.literal) : ANY;
}

export function inferTypes(procedure: Procedure, resultType: ResultType): void {
  const entry = new Uint16Array(procedure.localCount).fill(UNBOUND).fill(ANY, 0, procedure.parameterCount);
  new Inference(resultType).run(procedure.body, entry);
}
