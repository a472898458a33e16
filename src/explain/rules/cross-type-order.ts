import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import { isInstance, isNone, isSequence, textIn } from "../../tracing/values/inspect.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import { defaultOrderReason, familyOf, hasOwnOrder, type Ordering, onOrdering } from "../flow/orderings.ts";
import type { Draft, Rule } from "./rule.ts";

function fixFor({ node, sides }: Ordering): string {
  const find = (test: (value: Value) => boolean) => sides.find(({ value }) => test(value));
  const sequence = find(isSequence);
  const text = find((value) => textIn(value) !== undefined);
  if (find(isNone)) return "Deal with None before ordering: test for it with `is None`, or start from a real value.";
  if (node.kind === "Call") return "Convert the items to one type, or pass a `key` that does.";
  if (sequence) {
    const loop = quote(`for item in ${textOf(sequence.node)}`);
    return `Compare one item at a time, as in ${loop}, or compare its \`len\`, \`min\` or \`max\`.`;
  }
  if (text) return `Convert the text first, as in ${quote(`float(${textOf(text.node)})`)}.`;
  return "Compare two values of one type, such as an attribute or an item of the object.";
}

function draftFor(ordering: Ordering): Draft {
  const { node, sides } = ordering;
  const [left, right] = sides;
  const described = sides.map(({ value }) => (value === None ? "None" : `${kindOf(value)}, ${shown(value)},`));
  return {
    at: node,
    label: `${kindOf(left.value)} is ordered against ${kindOf(right.value)}`,
    message:
      `${quote(node)} ordered ${described[0]} against ${described[1].replace(/,$/, "")}. ` +
      "Neither knows how to compare with the other, " +
      "so Python 2 used its default rule, which ignores what is in them: " +
      `${defaultOrderReason(left.value, right.value)}.`,
    fix: fixFor(ordering),
    related: sides.map(({ origin }) => [origin?.node, `this gave ${shown(origin?.value)}`]),
  };
}

export const crossTypeOrder: Rule = {
  name: "cross-type-order",
  title: "2.7 ordered unrelated types by its default rule",
  example: {
    dialect: "2.7",
    source: 'queue = ["Ann", "Raj"]\nif queue > 5:\n    print "Open another till"\n',
    wrong: "queue > 5",
    right: "len(queue) > 5",
  },
  watch(source, reporter) {
    if (!isPython2()) return;
    onOrdering(source, (ordering) => {
      const { node, sides } = ordering;
      const values = sides.map(({ value }) => value);
      if (familyOf(values[0]) === familyOf(values[1]) || values.some(hasOwnOrder) || values.every(isInstance))
        return false;
      const [left, right] = values;
      const reason = defaultOrderReason(left, right);
      const outcome = `ordered ${kindOf(left)} against ${kindOf(right)} by Python 2's default rule: ${reason}`;
      // A None that was put there on purpose is not the mistake. Ordering it is.
      const strays = sides.filter(
        ({ value, origin }) => value !== None || origin?.kind === "fell" || origin?.kind === "in-place",
      );
      if (!strays.some((side) => reporter.blame({ ...side, use: node, outcome }))) reporter.report(draftFor(ordering));
      return true;
    });
  },
};
