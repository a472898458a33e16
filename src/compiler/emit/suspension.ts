/**
 * A generator is an ordinary function that returns at each `yield`, which is several times quicker than a JavaScript
 * generator. Its live locals wait in the object `f`. On resuming, `s` holds the number of the point to go on from, and
 * control walks to it through the blocks, loops and `try`s around it, skipping all else. Then `s` becomes 0.
 */
import { codes, type Site } from "./guards.ts";
import type { Output } from "./output.ts";

/** The generator is sent undefined when there is an exception to raise instead. */
export function emitSuspension(
  { output, operands, span }: Site,
  isDelegation: boolean,
  boxing: string[],
  result: string | undefined,
): string {
  const [value, ...kept] = codes(operands);
  const point = ++output.suspensionCount;
  for (const local of kept) output.keptLocals.add(local);
  const save = [...boxing, ...kept.map((local) => `f.${local}=${local}`), `f.s=${point}`].join(";");
  const restore = kept.map((local) => `${local}=f.${local};`).join("");
  const yielded = output.at(span, isDelegation ? `g.delegateTo(${value})` : value);
  return `if(s===0){${save};return ${yielded}}${restore}s=0;${result === undefined ? "" : `${result}=`}sent??g.raiseThrown();`;
}

/** Collects the code of a list of instructions, such that resuming skips whatever comes before its point. */
export class ResumableSequence {
  private done = "";
  private plain = "";

  constructor(private readonly output: Output) {}

  add(emit: () => string): void {
    const before = this.output.suspensionCount;
    const code = emit();
    const last = this.output.suspensionCount;
    if (last === before) this.plain += code === "" ? "" : `${code}\n`;
    else {
      this.done += `${this.plain === "" ? "" : `if(s===0){\n${this.plain}}`}if(s<=${last}){${code}}\n`;
      this.plain = "";
    }
  }

  /** What follows the last point is never skipped: any later point is outside this list, which is then not entered. */
  get code(): string {
    return this.done + this.plain;
  }
}
