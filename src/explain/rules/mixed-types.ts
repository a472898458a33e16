import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf } from "../../tracing/source.ts";
import { calledName, enclosing, is, rootOf, subtree } from "../../tracing/syntax.ts";
import { isSequence, itemsOf, type Maybe } from "../../tracing/values/inspect.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import { constantFor, strayConstant } from "../flow/constants.ts";
import type { Failure, Suspect } from "../flow/failures.ts";
import { familyOf, orderingsAt } from "../flow/orderings.ts";
import { comparedBy } from "../flow/produced.ts";
import type { Draft, Rule } from "./rule.ts";
import { raised, useOf } from "./wording.ts";

/** The item whose type is the rarest, and one of the commonest type. */
function oddOneOut(items: readonly Value[]): readonly [Value, Value] | undefined {
  const groups = new Map<unknown, Value[]>();
  for (const item of items) groups.set(familyOf(item), [...(groups.get(familyOf(item)) ?? []).slice(-50), item]);
  const [usual, ...others] = [...groups.values()].sort((a, b) => b.length - a.length);
  return others.length === 0 ? undefined : [others[others.length - 1][0], usual[0]];
}

function draftFor(failure: Failure, odd: Suspect, usual: Maybe, collection: Node | undefined): Draft {
  const use = useOf(failure);
  const constant = constantFor(odd);
  const among =
    usual === undefined ? "items of another type" : `items such as ${shown(usual)}, which is ${kindOf(usual)}`;
  return {
    at: constant ?? use,
    label: constant ? `this is ${kindOf(odd.value)}, unlike the others` : "these items are not all of one type",
    message:
      `${collection ? quote(collection) : "One collection"} has ${shown(odd.value)}, which is ${kindOf(odd.value)}, ` +
      `among ${among}. The two types do not go together: on line ${use.line}, ${quote(use)} ${raised(failure)}.`,
    fix:
      calledName(use) === "join"
        ? "Make every item text first, as in `map(str, items)`."
        : "Give all the items one type, or convert each where it is used, with a `key` if they are sorted.",
    related: [[use, "the items meet here"]],
  };
}

function inCall(failure: Failure): Draft | undefined {
  const { node, frame } = failure;
  if (node.kind !== "Call") return undefined;
  const clash = orderingsAt(node, frame).find(({ sides: [a, b] }) => familyOf(a.value) !== familyOf(b.value));
  const collection =
    clash?.sides[0].node ?? failure.operands.find(({ value }) => oddOneOut(itemsOf(value) ?? []))?.node ?? node.args[0];
  const items = (clash ? undefined : itemsOf(collection && frame.value(collection))) ?? comparedBy(node, frame) ?? [];
  const pair =
    (items.every(isSequence) ? undefined : oddOneOut(items)) ?? clash?.sides.map(({ value }) => value).toReversed();
  const isOfOneType = /of '(.+)' and '\1'/.test(failure.message);
  if (isOfOneType || !pair?.some((value) => failure.mentions(value)) || pair.includes(None)) return undefined;
  const sides = pair.map((value) => ({ value, node: collection, origin: undefined }));
  const [odd, usual] = strayConstant(sides[1]) && !strayConstant(sides[0]) ? sides.toReversed() : sides;
  return draftFor(failure, odd, usual.value, collection);
}

/** The collection that an operand is an item of, as `prices` is for `price` in `for price in prices`. */
function collectionBehind(operand: Node): Node | undefined {
  if (operand.kind === "Subscript") return operand.value;
  const root = is(operand, "Name", "Attribute") ? rootOf(operand) : operand;
  const loops = (bindingOf(root)?.writes ?? []).map((write) => enclosing(write, "For", "Comprehension"));
  return loops.find((loop) => loop && subtree(loop.target).some((name) => bindingOf(name) === bindingOf(root)))?.iter;
}

function inOperation(failure: Failure): Draft | undefined {
  const { frame } = failure;
  for (const suspect of failure.suspects.filter(({ value, node }) => value !== None && node.kind !== "Constant")) {
    const collection = suspect.holder === undefined ? collectionBehind(suspect.node) : suspect.node;
    const pair = oddOneOut(itemsOf(collection && frame.value(collection)) ?? []);
    if (pair && familyOf(pair[0]) === familyOf(suspect.value)) return draftFor(failure, suspect, pair[1], collection);
    if (strayConstant(suspect)) return draftFor(failure, suspect, undefined, collection);
  }
  return undefined;
}

export const mixedTypes: Rule = {
  name: "mixed-types",
  title: "items of one collection have types that don't go together",
  example: { source: 'laps = [61, 59, "60", 62]\nprint(min(laps))\n', wrong: '"60"', right: "60" },
  diagnose: (failure) =>
    /^(Type|Attribute)Error$/.test(failure.type) && !failure.isArityError
      ? (inCall(failure) ?? inOperation(failure))
      : undefined,
};
