/** Arithmetic on 64-bit words: see `lower/words.ts`. */
import type { Formula } from "../ir.ts";
import { codes, type Site } from "./guards.ts";
import { numeral } from "./output.ts";

/** Adds to `tests` what the operands must pass. */
function formulaText(formula: Formula, tests: Set<string>): string {
  if ("value" in formula) return numeral(formula.value);
  if ("operand" in formula) {
    const name = `a${formula.operand}`;
    if (formula.isWhole) tests.add(`BigInt.asUintN(64,${name})===${name}`);
    return name;
  }
  const [left, right] = [formula.left, formula.right].map((side) => formulaText(side, tests));
  // V8 shifts right in a register only what it knows to fit in one.
  return `(${formula.operator === ">>" ? `BigInt.asUintN(64,${left})` : left}${formula.operator}${right})`;
}

/** Gives undefined if an operand that has to be a word is not. */
export function emitWords({ output, operands }: Site, formula: Formula): string {
  const tests = new Set<string>();
  const value = `BigInt.asUintN(64,${formulaText(formula, tests)})`;
  const body = tests.size === 0 ? value : `${[...tests].join("&&")}?${value}:void 0`;
  return `${output.hoist(`(${operands.map((_, index) => `a${index}`)})=>${body}`)}(${codes(operands)})`;
}
