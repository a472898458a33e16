import { PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { typeOf } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import { quote } from "../../tracing/quoting.ts";
import { calledName } from "../../tracing/syntax.ts";
import { attributesOf, entriesOf, isInstance, type Maybe, sizeOf, textIn } from "../../tracing/values/inspect.ts";
import { show, shown } from "../../tracing/values/show.ts";
import type { Failure } from "../flow/failures.ts";
import { familyOf, hasOwnOrder, type Ordering, onOrdering, orderingsAt } from "../flow/orderings.ts";
import type { Draft, Rule } from "./rule.ts";
import { raised } from "./wording.ts";

const UNORDERED = /not supported between instances of '([^']+)' and '([^']+)'|no ordering relation/;

function fieldOf(value: Maybe): string {
  const key = value instanceof PyDict ? entriesOf(value, 1).at(0)?.[0] : undefined;
  if (key !== undefined) return `[${textIn(key) === undefined ? show(key) : JSON.stringify(show(key).slice(1, -1))}]`;
  return `.${attributesOf(value).at(0)?.[0] ?? "field"}`;
}

function fixFor(node: Node, sample: Maybe, isTie: boolean): string {
  if (isTie)
    return calledName(node).startsWith("heap")
      ? "Break ties before the object is reached: put a running count between the priority and the object."
      : "Order by the first item alone, as in `key=lambda pair: pair[0]`.";
  const own = isInstance(sample) ? `, or give ${quote(sample.type.name)} an \`__lt__\` method` : "";
  return node.kind === "Call"
    ? `Say what to order by, as in ${quote(`key=lambda item: item${fieldOf(sample)}`)}${own}.`
    : `Compare a part of each, such as ${quote(fieldOf(sample))}${own}.`;
}

function draftFor(node: Node, typeName: string, ordering: Ordering | undefined, outcome: string): Draft {
  const [left, right] = ordering?.sides ?? [];
  const pair = left && right ? `${shown(left.value)} and ${shown(right.value)}` : `two ${typeName} objects`;
  const tie = ordering?.isTie ? "The items before them were equal, so it was left to them to break the tie. " : "";
  return {
    at: node,
    label: `${typeName} objects have no order`,
    message: `${quote(node)} had to put ${pair} in order. ${tie}But ${quote(typeName)} defines no order, so it ${outcome}.`,
    fix: fixFor(node, left?.value, ordering?.isTie ?? false),
  };
}

function diagnose(failure: Failure): Draft | undefined {
  const match = failure.type === "TypeError" ? UNORDERED.exec(failure.message) : null;
  if (match === null) return undefined;
  const [, left = "complex", right = left] = match;
  const isNamed = (value: Value): boolean => [left, right].includes(typeOf(value).displayName);
  const ordering = orderingsAt(failure.node, failure.frame).find(({ sides }) =>
    sides.every(({ value }) => isNamed(value)),
  );
  const hasInstance = ordering?.sides.some(({ value }) => value instanceof PyDict || isInstance(value));
  if (left !== right && !hasInstance) return undefined;
  const unordered = ordering?.sides.find(({ value }) => familyOf(value) !== "number")?.value;
  return draftFor(failure.node, unordered ? typeOf(unordered).name : left, ordering, raised(failure));
}

export const noOrdering: Rule = {
  name: "no-ordering",
  title: "objects with no order were sorted or compared, perhaps on a tie",
  example: {
    source: 'jobs = [(1, {"name": "wash"}), (1, {"name": "dry"})]\nprint(sorted(jobs))\n',
    wrong: "sorted(jobs)",
    right: "sorted(jobs, key=lambda job: job[0])",
  },
  watch(source, reporter) {
    if (!isPython2()) return;
    onOrdering(source, (ordering) => {
      const [left, right] = ordering.sides.map(({ value }) => value);
      const isUnordered = (value: Value): boolean =>
        isInstance(value) && !hasOwnOrder(value) && sizeOf(value) === undefined && familyOf(value) === typeOf(value);
      if (left === right || !isUnordered(left) || !isUnordered(right)) return false;
      const outcome = "went by their addresses in memory, which say nothing about them";
      reporter.report(draftFor(ordering.node, typeOf(left).name, ordering, outcome));
      return true;
    });
  },
  diagnose,
};
