/** Adds to a unit's instructions the calls that keep its frame up to date and tell tracers what happens. */
import {
  ABSENT,
  FUNCTION,
  type Instruction,
  integer,
  type Local,
  type Operand,
  type Operation,
  text,
} from "../compiler/ir.ts";
import { operation } from "../compiler/lower/builder.ts";
import type { SupportName } from "../execution/support.ts";
import type { Span } from "../syntax/tree.ts";

export interface Variables {
  /** The frame makes the cells of these before the body starts. */
  readonly own: readonly Local[];
  /** Those of comprehensions, with their names. They come and go. */
  readonly inlined: ReadonlyMap<Local, string>;
}

/** What the compiler adds for its own book-keeping, which belongs to no line. */
// biome-ignore format: a word list reads better in rows
const UNSEEN = new Set<string>([
  "move", "same", "wipe", "trace", "checkBound", "newCell", "closureCell", "enterHandler", "leaveHandler", "absorb",
  "releaseGenerator", "ownedGenerator", "collectDropped", "prepareAnnotations", "groupToReraise", "restoreException",
]);
const CLASS_EPILOGUE = new Set(["__static_attributes__", "__classcell__", "__classdictcell__"]);
const NOWHERE: Span = { line: 0, column: 0, endLine: 0, endColumn: 0 };

function isSeen({ action, span }: Operation): boolean {
  if (UNSEEN.has(action.kind === "support" ? action.name : action.kind)) return false;
  if (action.kind === "storeGlobal" && CLASS_EPILOGUE.has(action.name)) return false;
  // The name of an exception is unbound again at the end of its handler, and a `try` tidies up after its body.
  return !("kind" in span) || !["ExceptHandler", "Try", "TryStar"].includes(String(span.kind));
}

function tell(name: SupportName, ...operands: Operand[]): Instruction {
  return {
    kind: "compute",
    operation: operation({ kind: "trace", name }, [FUNCTION, ...operands], NOWHERE),
    results: [],
  };
}

class Instrumenter {
  /** How many variables of comprehensions are in sight. */
  private shown = 0;

  constructor(private readonly variables: Variables) {}

  sequence(body: readonly Instruction[]): Instruction[] {
    const made: Instruction[] = [];
    let line: number | undefined;
    for (const instruction of body) {
      if ("operation" in instruction && isSeen(instruction.operation) && instruction.operation.span.line !== line) {
        line = instruction.operation.span.line;
        made.push(tell("passLine", integer(line)));
      } else if (!("operation" in instruction) || instruction.operation.action.kind === "trace") line = undefined;
      made.push(...this.expand(instruction));
    }
    return made;
  }

  private expand(instruction: Instruction): Instruction[] {
    switch (instruction.kind) {
      case "compute":
        return this.expandOperation(instruction);
      case "block":
        return [{ ...instruction, body: this.sequence(instruction.body) }];
      case "loop":
        return [{ ...instruction, body: [...this.sequence(instruction.body), tell("repeatLoop")] }];
      case "try": {
        const arrival = tell("catchInFrame", instruction.error, integer(this.shown));
        const body = this.sequence(instruction.body);
        return [{ ...instruction, body, handler: [arrival, ...this.sequence(instruction.handler)] }];
      }
      default:
        return [instruction];
    }
  }

  private expandOperation(instruction: Extract<Instruction, { kind: "compute" }>): Instruction[] {
    const { action, operands, span } = instruction.operation;
    const [result] = instruction.results;
    if (action.kind === "call") {
      return [tell("beforeCall", operands[0], action.isMethod ? operands[1] : ABSENT), instruction, tell("afterCall")];
    }
    if (action.kind === "trace" && action.name === "hideVariables") {
      const [, count] = operands;
      if (count.kind === "constant" && count.literal.kind === "int") this.shown -= Number(count.literal.value);
    }
    if (action.kind !== "newCell") return [instruction];
    const name = this.variables.inlined.get(result);
    if (name !== undefined) {
      this.shown++;
      return [instruction, tell("showVariable", text(name), result)];
    }
    const index = this.variables.own.indexOf(result);
    if (index < 0) return [instruction];
    return [
      {
        ...instruction,
        operation: operation({ kind: "support", name: "cellOfFrame" }, [FUNCTION, integer(index)], span),
      },
    ];
  }
}

export function instrument(body: readonly Instruction[], variables: Variables): Instruction[] {
  return new Instrumenter(variables).sequence(body);
}
