/** `in`, `index`, `count` and `remove`, on whatever is searched item by item. */

import { counted } from "../../reports/phrases.ts";
import { PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { calledName, receiverOf } from "../../tracing/syntax.ts";
import {
  definitionOf,
  isInstance,
  isIterator,
  isNaNValue,
  itemsOf,
  type Maybe,
  sizeOf,
  textIn,
} from "../../tracing/values/inspect.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { nativeName } from "../../tracing/values/routines.ts";
import { show, shown } from "../../tracing/values/show.ts";
import { SetTable } from "../../types/set/table.ts";
import { linkOf } from "../flow/orderings.ts";
import type { Step } from "../results.ts";
import { stepsForKey } from "./keys.ts";
import { type Commentary, rule, tried } from "./notes.ts";

const ITEMS_SHOWN = 6;

function identityMatch(index: number, item: Value): Step {
  const although = isNaNValue(item) ? ", although NaN is not equal to itself" : "";
  return rule(`Item ${index} is the very same object, so it matches by identity and \`==\` is not asked${although}.`);
}

/** The rest of a search whose comparisons cannot be done again unnoticed. */
function unknownRest(items: readonly Value[], from: number, wanted: Value): Step[] {
  const subject = from > 0 ? `Each item from ${from} on` : "Each item";
  const general = `${subject} is compared with \`==\`, whose result must be true or false.`;
  const index = items.indexOf(wanted, from);
  const shortcut = "is the very same object, so if it is reached it matches by identity, and `==` is not asked.";
  return [rule(index < 0 ? general : `${general} Item ${index} ${shortcut}`)];
}

function stepsForScan(items: readonly Value[], size: number, wanted: Value, stopsAtMatch: boolean): Step[] {
  const steps: Step[] = [];
  let unshown = 0;
  const add = (...more: Step[]): Step[] => {
    if (unshown > 0) steps.push(rule(`${counted(unshown, "more item")} did not match.`));
    unshown = 0;
    steps.push(...more);
    return steps;
  };
  for (const [index, item] of items.entries()) {
    // Equal integers and texts are one object here, which says nothing about CPython.
    const isSame = item === wanted && typeof item === "object";
    const isMatch = isSame || knownEqual(item, wanted);
    if (isMatch === undefined) return add(...unknownRest(items, index, wanted));
    const why =
      !isMatch && isNaNValue(item) && isNaNValue(wanted)
        ? [rule("This is another NaN object, so identity does not help, and NaN equals nothing.")]
        : [];
    if (!isMatch && why.length === 0 && index >= ITEMS_SHOWN) unshown++;
    else add(isSame ? identityMatch(index, item) : tried(`${show(item)} == ${show(wanted)}`, isMatch, why));
    if (isMatch && stopsAtMatch) return add(rule(`The search stops at the first match, at index ${index}.`));
    if (steps.length > 2 * ITEMS_SHOWN) return add(rule("The search goes on in the same way."));
  }
  if (items.length < size) return add(rule("The search goes on in the same way."));
  return add(...(stopsAtMatch ? [rule(size === 0 ? "There are no items to match." : "No item matches.")] : []));
}

function stepsForSearch(container: Maybe, wanted: Maybe, stopsAtMatch: boolean): Step[] {
  if (container === undefined || wanted === undefined) return [];
  const contains = definitionOf(container, "__contains__");
  if (isInstance(container) && nativeName(contains) === undefined) {
    return contains === undefined
      ? [rule(`${shown(container)} has no \`__contains__\`, so Python loops over it and compares each item.`)]
      : [];
  }
  if (container instanceof PyDict || container instanceof SetTable) return stepsForKey(container, wanted);
  if (container instanceof ShapedArray)
    return [
      rule("An array compares each item with `==`, and asks whether any answer is true. Identity plays no part."),
    ];
  if (textIn(container) !== undefined) return [rule("In a text this looks for a substring, not for an item.")];
  if (isIterator(container)) return [rule("Searching an iterator uses it up, as far as the first match.")];
  const items = /^dict_(keys|items)$/.test(typeof container === "object" ? container.type.name : "")
    ? undefined
    : itemsOf(container);
  return items === undefined ? [] : stepsForScan(items, sizeOf(container) ?? 0, wanted, stopsAtMatch);
}

export const commentOnSearch: Commentary = (node, notebook) => {
  if (node.kind === "Compare") {
    notebook.on(node, "operate", (frame, link) => {
      const [wanted, operator, searched] = linkOf(node, link);
      return operator.endsWith("in") ? stepsForSearch(frame.value(searched), frame.value(wanted), true) : [];
    });
  } else if (node.kind === "Call" && /^(index|count|remove)$/.test(calledName(node)) && node.args.length === 1) {
    notebook.on(node, "operate", (frame) => {
      const isBuiltIn = nativeName(frame.value(node.func)) !== undefined;
      return isBuiltIn
        ? stepsForSearch(frame.value(receiverOf(node) ?? node), frame.value(node.args[0]), calledName(node) !== "count")
        : [];
    });
  }
};
