import { None } from "../../runtime/values.ts";
import type { Call, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, parentOf, textOf } from "../../tracing/source.ts";
import { calledName, is, isDisplayed, statementOf, targetFor } from "../../tracing/syntax.ts";
import { isMutableContainer, isNone } from "../../tracing/values/inspect.ts";
import { changedBy, mayBeInPlace } from "../flow/in-place.ts";
import { isInPlace } from "../flow/origins.ts";
import { onQuietUse, type QuietUse } from "../flow/uses.ts";
import { isChoice } from "./eager-branches.ts";
import type { Draft, Misuse, Reporter, Rule } from "./rule.ts";
import { journey, usedAt } from "./wording.ts";

function fixFor(call: Call, object: string): string {
  const args = [...call.args, ...call.keywords].map(textOf);
  const copies: Record<string, string | undefined> = {
    sort: `sorted(${[object, ...args].join(", ")})`,
    reverse: `${object}[::-1]`,
    append: `${object} + [${args}]`,
    extend: `${object} + ${args}`,
    add: `${object} | {${args}}`,
    shuffle: `random.sample(${object}, len(${object}))`,
  };
  const copy = copies[calledName(call)];
  const alternative = copy ? ` For a new value, use ${quote(copy)}.` : "";
  return `Call it on a line of its own, and then use ${quote(object)}.${alternative}`;
}

function draftFor(call: Call, consequence: string): Draft {
  const object = textOf(changedBy(call) ?? call);
  return {
    at: call,
    label: `${quote(calledName(call))} returns None`,
    message: `${quote(call)} changes ${quote(object)} in place and returns None. ${consequence}`,
    fix: fixFor(call, object),
  };
}

function blame(misuse: Misuse): Draft | undefined {
  const call = misuse.origin?.kind === "in-place" ? misuse.origin.node : undefined;
  return call?.kind === "Call"
    ? { ...draftFor(call, journey(misuse, call)), related: [usedAt(misuse, "None")] }
    : undefined;
}

/** Where a None is kept as if it were the changed object. */
function keeperOf(call: Call): Node | undefined {
  const parent = parentOf(call);
  const target = targetFor(call);
  if (target !== undefined) return target.kind !== "Name" || bindingOf(target)?.reads.length ? target : undefined;
  const isOnlyForEffect = statementOf(call)?.kind === "Expr" && is(parent, "ListComp", "Tuple", "List");
  if (isOnlyForEffect || isChoice(parent) || isDisplayed(call) || /^assert/.test(calledName(parent))) return undefined;
  const list = parent?.kind === "ListComp" ? targetFor(parent) : undefined;
  const isReadLater = list !== undefined && bindingOf(list)?.reads.length;
  return isReadLater || is(parent, "Call", "Keyword", "Dict", "DictComp") ? parent : undefined;
}

function watchKeeping(call: Call, reporter: Reporter): void {
  const keeper = keeperOf(call);
  if (keeper === undefined) return;
  let wasKept = false;
  sample(call, "value", (frame, value) => {
    wasKept ||= value === None && isInPlace(call, frame) && isMutableContainer(frame.value(changedBy(call) ?? call));
  });
  // If it is then misused, that tells a fuller story.
  reporter.later(() =>
    wasKept ? draftFor(call, `So ${quote(keeper)} got None, and not the changed object.`) : undefined,
  );
}

function isMeant({ how, node, use }: QuietUse): boolean {
  if (use.kind === "Compare" && textOf(use.comparators[0]) === "None") return true;
  // `x in seen or seen.add(x)` relies on the None.
  return how === "dropped" || (how === "tested" && is(parentOf(node), "BoolOp", "UnaryOp") && node.kind === "Call");
}

export const inPlaceMethod: Rule = {
  name: "in-place-method",
  title: "the `None` of `sort`, `append` and the like was used",
  neverMeant: true,
  example: {
    source: 'names = ["Wu", "Al"]\nordered = names.sort()\nprint(ordered[0])\n',
    wrong: "names.sort()",
    right: "sorted(names)",
  },
  watch(source, reporter) {
    for (const call of source.all("Call").filter(mayBeInPlace)) watchKeeping(call, reporter);
    onQuietUse(source, isNone, (use) => {
      if (use.origin?.kind === "in-place" && !isMeant(use))
        reporter.blame({ ...use, outcome: `${use.how === "displayed" ? "showed" : use.how} None` });
    });
  },
  blame,
};
