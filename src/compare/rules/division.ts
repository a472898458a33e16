import { operandText, quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import { is, operandsOf } from "../../tracing/syntax.ts";
import type { Rule } from "../blame/cause.ts";
import { isInteger } from "../blame/likeness.ts";

const REASON = "Division of two integers gives an integer in 2.7, rounded down, and always a float in 3.13.";

export const division: Rule = {
  name: "division",
  title: "`/` on two integers rounds down only in 2.7",
  explain({ node, old, current, hasRaised, called, newError }) {
    if (called === "eval" && isInteger(old.value) && current.value.kind === "float")
      return { reason: REASON, fix: "In the text that is evaluated, write `//`, or make an operand a float." };
    if (!is(node, "BinOp", "AugAssign") || node.op !== "classic /" || (hasRaised && !newError.startsWith("Overflow")))
      return undefined;
    const isArray = old.value.type === "ndarray" || /^int\d+$/.test(old.value.type);
    if (!isArray && !(isInteger(old.value) && (hasRaised || current.value.kind === "float"))) return undefined;
    const [left, right] = operandsOf(node);
    const [dividend, divisor] = [
      is(left, "BinOp") && /[*/%]/.test(left.op) ? textOf(left) : operandText(left),
      operandText(right),
    ];
    const [floored, exact] =
      node.kind === "BinOp"
        ? [`${dividend} // ${divisor}`, `float(${textOf(left)}) / ${divisor}`]
        : [`${dividend} //= ${textOf(right)}`, `${dividend} /= float(${textOf(right)})`];
    return {
      reason: REASON,
      fix: `Write ${quote(floored)} for what 2.7 gives, or ${quote(exact)} for what 3.13 gives.`,
    };
  },
};
