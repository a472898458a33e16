import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import type { Rule } from "../blame/cause.ts";
import type { Parting } from "../blame/parting.ts";

const NO_ORDER = /^TypeError: '[<>]=?' not supported between instances of '(.+)' and '(.+)'/;
const NUMBERS = /^(?:int|float|bool)$/;

/** In 2.7 such a value was a list or a string, and had an order of its own. */
const WAS_ORDERED = /^(?:map|filter|zip|range|dict_\w+|bytes)$/;

function defaultOrder(left: string, right: string): string {
  if (left === "NoneType" || right === "NoneType") return "`None` comes before everything";
  if (left === right)
    return left === "dict" ? "dicts go by their sizes and items" : "such objects go by their addresses";
  if (NUMBERS.test(left) || NUMBERS.test(right)) return "numbers come before all other types";
  return "the names of the types decide";
}

function fixFor({ node }: Parting, types: readonly string[]): string {
  const sides = node.kind === "Compare" ? [node.left, node.comparators[0]].map(textOf) : undefined;
  const side = (type: string): string | undefined => sides?.[types.indexOf(type)];
  if (types.includes("NoneType")) {
    const missing = side("NoneType");
    return missing
      ? `Test ${quote(`${missing} is None`)} first, and say what is to happen then.`
      : "Leave out the `None`s, or put them first with a key such as `lambda x: (x is not None, x)`.";
  }
  if (types.includes("str") && types.some((type) => NUMBERS.test(type))) {
    const text = side("str");
    return `Convert the text to a number first${text ? `: ${quote(`float(${text})`)}` : ", as with `key=float`"}.`;
  }
  return sides
    ? "Compare two values of one type, such as the attribute or the item that is meant."
    : "Give a `key` that picks what is to be compared, and whose values have one type.";
}

export const crossTypeOrder: Rule = {
  name: "cross-type-order",
  title: "only 2.7 has an order for values of any types",
  recognise(parting) {
    const [, left, right] = NO_ORDER.exec(parting.newError) ?? [];
    const odd = left === "list" || left === "str" ? right : left;
    if (left === undefined || WAS_ORDERED.test(odd)) return undefined;
    return {
      reason:
        `2.7 can order \`${left}\` against \`${right}\`, by a default rule in which ${defaultOrder(left, right)}. ` +
        "3.13 refuses the comparison.",
      fix: fixFor(parting, [left, right]),
    };
  },
};
