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
    if (instruction.kind === "loop") instruction.isHot = true;
    if ("operation" in instruction) instruction.operation.isHot = isHot;
    else for (const inner of bodiesOf(instruction)) mark(inner, isHot || instruction.kind === "loop");
  }
}

/** In a compact source, most of whose code runs only a few times, nothing longer than this is hot. */
const MAX_COMPACT_INSTRUCTIONS = 60;

export function markHot({ body }: Procedure, { kind }: CodeUnit, isCompact = false): void {
  const runsOnce = kind === "module" || kind === "class";
  const size = count(body);
  if (size > (isCompact ? MAX_COMPACT_INSTRUCTIONS : MAX_OPTIMISED_INSTRUCTIONS)) return;
  mark(body, !runsOnce && size <= MAX_HOT_INSTRUCTIONS);
}
