/** Finds the functions that call nothing as long as their operations take the inline paths, and so need no frame. */
import type { Instruction, Procedure } from "../ir.ts";
import type { CodeUnit } from "../unit.ts";

/** `isRaising`: the instruction is on the way to a `raise`, where a call does no harm. */
function staysInline(instruction: Instruction, isRaising: boolean): boolean {
  switch (instruction.kind) {
    case "compute":
    case "branch": {
      const { action, isHot } = instruction.operation;
      if (action.kind === "trace" || action.kind === "wipe") return false;
      return isHot && (isRaising || (action.kind !== "call" && action.kind !== "support"));
    }
    case "block":
      return allStayInline(instruction.body);
    case "loop":
    case "try":
      return false;
    case "raise":
      return instruction.span !== undefined;
    default:
      return true;
  }
}

function allStayInline(body: readonly Instruction[]): boolean {
  const raisesFrom =
    body.at(-1)?.kind === "raise"
      ? body.findLastIndex(({ kind }) => kind === "block" || kind === "branch")
      : body.length;
  return body.every((instruction, index) => staysInline(instruction, index > raisesFrom));
}

export function isLeaf({ body, observedVariables }: Procedure, { kind }: CodeUnit): boolean {
  return kind === "function" && observedVariables === undefined && allStayInline(body);
}
