import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import type { Draft, Rule } from "../blame/cause.ts";
import type { Parting } from "../blame/parting.ts";
import { argumentText } from "./syntax.ts";

const TIES = "Rounding takes a half away from zero in 2.7, and to the even neighbour in 3.13.";

function ofType({ node, called, old, current }: Parting): Draft | undefined {
  if (old.value.kind === current.value.kind) return undefined;
  const [asFloat, asInt] = ["float", "int"].map((type) => quote(`${type}(${textOf(node)})`));
  return {
    reason: `For its rounding, \`${called}\` always gives a float in 2.7. In 3.13 it gives an integer here.`,
    fix: `Write ${asFloat} for what 2.7 gives, or ${asInt} for what 3.13 gives.`,
  };
}

function ofTie({ node }: Parting): Draft {
  const [number, digits] = [argumentText(node, 0), argumentText(node, 1)];
  const scale = /^\d$/.test(digits) ? `${10 ** Number(digits)}` : `10 ** ${digits}`;
  const halfUp = digits
    ? `math.floor((${number}) * ${scale} + 0.5) / float(${scale})`
    : `int(math.floor(${number} + 0.5))`;
  return {
    reason: TIES,
    fix: `To round halves up in both, write ${quote(halfUp)}.`,
  };
}

export const rounding: Rule = {
  name: "rounding",
  title: "`round` treats halves differently, and gives another type",
  explain(parting) {
    const { called, hasRaised, operands, old, current } = parting;
    const passed = [...operands, ...parting.behindIterators].find(
      ({ old: { value } }) => value.kind === "routine" && value.text === "round",
    );
    if (passed !== undefined && called !== "round" && !hasRaised)
      return {
        at: passed.old.node,
        reason: `${TIES} Also, 2.7 always gives a float.`,
        fix: "Pass `lambda x: int(math.floor(x + 0.5))`.",
      };
    if (hasRaised || !/^(?:round|floor|ceil)$/.test(called)) return undefined;
    if (parting.hasDifferentOperand) return undefined;
    const isSameNumber = old.value.content === current.value.content || current.value.kind === "other";
    return isSameNumber || called !== "round" ? ofType(parting) : ofTie(parting);
  },
};
