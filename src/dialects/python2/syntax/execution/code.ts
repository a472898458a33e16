import type { CodeUnit } from "../../../../compiler/unit.ts";
import { CodeType } from "../../../../runtime/calls/code.ts";
import { methods } from "../../../../runtime/define/methods.ts";
import { codeFlags } from "../../../../types/function/code-flags.ts";

const OPTIMIZED = 0x1;
const NEW_LOCALS = 0x2;
const NO_FREE = 0x40;

function flagsOf(unit: CodeUnit): number {
  const hasCells = unit.freeNames.length > 0 || unit.cellNames.length > 0;
  const flags =
    codeFlags(unit) | (unit.futureFlags ?? 0) | (hasCells ? 0 : NO_FREE) | (unit.kind === "class" ? NEW_LOCALS : 0);
  return unit.hasDynamicNames ? flags & ~OPTIMIZED : flags;
}

export const codeMethods = methods(CodeType, { co_flags: { isMember: true, get: ({ unit }) => flagsOf(unit) } });
