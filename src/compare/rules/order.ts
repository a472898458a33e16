import { quote } from "../../tracing/quoting.ts";
import { textOf } from "../../tracing/source.ts";
import type { Pair } from "../blame/alignment.ts";
import type { Draft, Rule } from "../blame/cause.ts";
import { keysOf, type Twins, twinsIn } from "../blame/likeness.ts";
import type { Parting } from "../blame/parting.ts";

function isReordered([old, current]: Twins, kind: "dict" | "set"): boolean {
  if (old.kind !== kind || current.kind !== kind) return false;
  const [left, right] = [keysOf(old), keysOf(current)];
  // One that is too large for a snapshot is hardly in the same order.
  return old.parts === undefined || left.some((key, index) => key.content !== right[index]?.content);
}

/** `sorted(d.items())` for `d.items()`, and otherwise the container itself in `sorted`. */
function sortedText({ node, called, texts }: Parting, { old }: Pair): string {
  if (/^(?:keys|values|items)$/.test(called)) return `sorted(${textOf(node)})`;
  if (called === "most_common") return `sorted(${textOf(old.node)}.items(), key=lambda item: (-item[1], item[0]))`;
  const isShownWhole = old.value.kind === "dict" && texts?.[0].includes("{");
  return `sorted(${textOf(old.node)}${isShownWhole ? ".items()" : ""})`;
}

function explainOrder(parting: Parting, kind: "dict" | "set", reason: string, alternative: string): Draft | undefined {
  const container = [...parting.operands, ...parting.behindIterators].find((pair) =>
    twinsIn(pair).some((twins) => isReordered(twins, kind)),
  );
  if (container === undefined || parting.hasRaised) return undefined;
  if (parting.called === "dumps" || parting.called === "dump") return { reason, fix: "Pass `sort_keys=True`." };
  const at = parting.operands.includes(container) ? undefined : container.old.node;
  return {
    at,
    reason,
    fix: `Choose the order yourself, as with ${quote(sortedText(parting, container))}${alternative}.`,
  };
}

function ofKeywords({ node, old, current }: Parting): Draft | undefined {
  if (node.kind !== "Call" || node.keywords.length < 2 || !isReordered([old.value, current.value], "dict"))
    return undefined;
  return { reason: "2.7 passes keyword arguments in a dict, which loses their order.", fix: "Pass a list of pairs." };
}

export const dictOrder: Rule = {
  name: "dict-order",
  title: "a dict keeps the order of insertion only in 3.13",
  isWeak: true,
  explain: (parting) =>
    ofKeywords(parting) ??
    explainOrder(
      parting,
      "dict",
      "A dict gives its keys in the order of their hashes in 2.7, and in the order of insertion in 3.13.",
      ", or use a `collections.OrderedDict`",
    ),
};

export const setOrder: Rule = {
  name: "set-order",
  title: "a set has another order",
  isWeak: true,
  explain: (parting) =>
    explainOrder(
      parting,
      "set",
      "A set has no fixed order. " +
        "It follows the hashes of the items, and in CPython 3.13 those of strings change with every run.",
      "",
    ),
};
