/** Marks the operations that may run often enough to be worth inline fast paths. The rest get compact code. */
import { bodiesOf, type Instruction, type Procedure } from "../ir.ts";
import type { CodeUnit } from "../unit.ts";

/** V8 would not optimise a longer function with all its fast paths inline, so only its loops get them. */
const MAX_HOT_INSTRUCTIONS = 600;
/** Nor would it optimise a longer one at all. */
const MAX_OPTIMISED_INSTRUCTIONS = 20_000;

function count(body: readonly Instruction[]): number {
  let total = body.length;
  for (const instruction of body) for (const inner of bodiesOf(instruction)) total += count(inner);
  return total;
}

function mark(body: readonly Instruction[], isHot: boolean): void {
  for (const instruction of body) {
    if ("operation" in instruction) instruction.operation.isHot = isHot;
    else for (const inner of bodiesOf(instruction)) mark(inner, isHot || instruction.kind === "loop");
  }
}

export function markHot({ body }: Procedure, { kind }: CodeUnit): void {
  const runsOnce = kind === "module" || kind === "class";
  const size = count(body);
  if (size <= MAX_OPTIMISED_INSTRUCTIONS) mark(body, !runsOnce && size <= MAX_HOT_INSTRUCTIONS);
}
