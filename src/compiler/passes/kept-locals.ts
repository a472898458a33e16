/** Finds, for each point at which a generator suspends, the locals that it will read afterwards. */
import {
  type Instruction,
  isSuspension,
  type Label,
  type Local,
  type Operand,
  type Operation,
  type Procedure,
} from "../ir.ts";

type Live = ReadonlySet<Local>;

const NOTHING: Live = new Set();

function union(...sets: Iterable<Operand>[]): Set<Local> {
  const all = new Set<Local>();
  for (const set of sets) for (const operand of set) if (operand.kind === "local") all.add(operand);
  return all;
}

/** Walks backwards, from what is live after each instruction to what is live before it. */
class Liveness {
  readonly afterSuspension = new Map<Operation, Live>();
  private readonly atExit = new Map<Label, Live>();
  private readonly atLoopStart = new Map<Instruction, Live>();
  /** What the innermost handler reads. Any operation may lead there. */
  private atHandler = NOTHING;

  before(body: readonly Instruction[], after: Live): Live {
    return body.reduceRight((live, instruction) => this.step(instruction, live), after);
  }

  private step(instruction: Instruction, after: Live): Live {
    switch (instruction.kind) {
      case "compute":
        return this.compute(instruction.operation, instruction.results, after);
      case "branch":
        return union(after, this.exit(instruction.label), instruction.operation.operands, this.atHandler);
      case "leave":
        return this.exit(instruction.label);
      case "block":
        this.atExit.set(instruction.label, after);
        return this.before(instruction.body, after);
      case "loop":
        return this.loop(instruction, instruction.body);
      case "try": {
        const outer = this.atHandler;
        const handler = union(this.before(instruction.handler, after));
        handler.delete(instruction.error);
        this.atHandler = handler;
        const live = this.before(instruction.body, after);
        this.atHandler = outer;
        return live;
      }
      case "raise":
        return union([instruction.error], this.atHandler);
      case "return":
        return union([instruction.value]);
    }
  }

  private exit(label: Label): Live {
    return this.atExit.get(label) ?? NOTHING;
  }

  private loop(loop: Instruction, body: readonly Instruction[]): Live {
    for (let start = this.atLoopStart.get(loop) ?? NOTHING; ; ) {
      const wider = union(start, this.before(body, start), this.atHandler);
      this.atLoopStart.set(loop, wider);
      if (wider.size === start.size) return wider;
      start = wider;
    }
  }

  private compute(operation: Operation, results: readonly Local[], after: Live): Live {
    const { action, operands } = operation;
    const untouched = [...after].filter((local) => !results.includes(local));
    const surviving = union(untouched, this.atHandler, "exit" in action ? this.exit(action.exit) : NOTHING);
    if (isSuspension(operation)) this.afterSuspension.set(operation, surviving);
    return union(surviving, operands);
  }
}

export function markKeptLocals({ body }: Procedure): void {
  const liveness = new Liveness();
  liveness.before(body, NOTHING);
  for (const [operation, kept] of liveness.afterSuspension) operation.operands = [...operation.operands, ...kept];
}
