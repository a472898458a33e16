import type { Value } from "../../runtime/object.ts";
import { intValue } from "../../runtime/values.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { on, sample } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { onRelease } from "../../tracing/release.ts";
import { bindingOf, isTarget, type NodeOf, parentOf, type Source, textOf } from "../../tracing/source.ts";
import {
  calledName,
  callOf,
  functionOf,
  is,
  isInside,
  itemsOfDisplay,
  rootOf,
  subtree,
  targetFor,
} from "../../tracing/syntax.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { shown } from "../../tracing/values/show.ts";
import { changesIn } from "../flow/changes.ts";
import type { Failure } from "../flow/failures.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { raised } from "./wording.ts";

type Display = NodeOf<"Tuple" | "List" | "Dict">;

/** An expression that picks one item of a display, and its key. */
interface Picking {
  readonly node: Node;
  readonly key: Expression;
}

function pickOf(node: Node): Picking | undefined {
  const parent = parentOf(node);
  if (parent?.kind === "Subscript" && parent.value === node && !isTarget(parent))
    return { node: parent, key: parent.slice };
  const call = parent?.kind === "Attribute" && parent.attr === "get" ? callOf(parent) : undefined;
  return call && call.args.length > 0 ? { node: call, key: call.args[0] } : undefined;
}

/** The picks from a display that is there only to be chosen from, at once or through a name. */
function picksFrom(display: Display): Picking[] {
  const target = targetFor(display);
  const binding = target && bindingOf(target);
  const isMembershipTest = (read: Node): boolean => parentOf(read)?.kind === "Compare";
  const uses = binding?.writes.length === 1 ? binding.reads.filter((read) => !isMembershipTest(read)) : [display];
  const picks = uses.flatMap((use) => pickOf(use) ?? []).filter(({ key }) => !is(key, "Constant", "Slice"));
  return picks.length === uses.length && itemsOfDisplay(display).length > 1 ? picks : [];
}

export function isChoice(node: Node | undefined): boolean {
  return is(node, "Tuple", "List", "Dict") && picksFrom(node).length > 0;
}

function chosenBranch(display: Display, keys: readonly (Value | undefined)[], key: Value): Expression | undefined {
  if (display.kind !== "Dict") return display.elts.at(Number(intValue(key) ?? Number.NaN));
  return display.values[keys.findLastIndex((each) => each !== undefined && knownEqual(each, key))];
}

function draftFor(display: Display, branch: Node, { node, key }: Picking, happened: string): Draft {
  const branches = itemsOfDisplay(display).map(textOf);
  const isPair = display.kind !== "Dict" && branches.length === 2;
  return {
    at: isInside(display, node) && node.line === node.endLine ? node : branch,
    label: "every branch is evaluated before one is chosen",
    message:
      `Python builds the whole ${display.kind.toLowerCase()} before ${quote(key)} picks from it, ` +
      `so every one of its items is evaluated: ${quote(branch)} ${happened}. The choice is ${quote(node)}.`,
    fix: isPair
      ? `Use a conditional expression: ${quote(`${branches[1]} if ${textOf(key)} else ${branches[0]}`)}.`
      : "Use `if` and `elif`, or store functions and call only the one that is chosen.",
    related: [
      [branch, "this runs whichever is chosen"],
      [node, "the choice is made here"],
    ],
  };
}

/** Counts what can be noticed from outside a function: output, input, and changes to what it did not make itself. */
function countEffects(source: Source, effects: { count: number }): void {
  const count = (): void => {
    effects.count++;
  };
  for (const { node, object, event } of changesIn(source)) {
    const owner = functionOf(node);
    const root = bindingOf(rootOf(object));
    const isOwn = root?.variable && root.writes.every((write) => write.kind !== "Arg" && functionOf(write) === owner);
    if (!isOwn && !(owner?.kind === "FunctionDef" && owner.name === "__init__") && !/memo|cache/i.test(textOf(object)))
      on(node, event, count);
  }
  for (const node of source.all("Name"))
    if (isTarget(node) && bindingOf(node)?.isGlobal && functionOf(node)) on(node, "store", count);
  for (const node of source.all("Print")) on(node, "start", count);
  for (const node of source.all("Call"))
    if (/^(print|input|raw_input|write|next|readline|sleep)$/.test(calledName(node))) on(node, "operate", count);
}

function watchDisplay(
  display: Display,
  picks: readonly Picking[],
  effects: { count: number },
  reporter: Reporter,
): void {
  const unwanted = new Set<Node>();
  let keys: (Value | undefined)[] = [];
  let lastPick: readonly [Picking, Value] | undefined;
  onRelease(() => {
    keys = [];
    lastPick = undefined;
    unwanted.clear();
  });
  const verdict = (): Draft | undefined => {
    const [branch] = unwanted;
    if (branch === undefined || lastPick === undefined) return undefined;
    const [pick, key] = lastPick;
    const happened = `ran and had its effect, although ${quote(pick.key)} was ${shown(key)} and chose another`;
    return draftFor(display, branch, pick, happened);
  };
  const settle = (): void => {
    const draft = verdict();
    if (draft) reporter.report(draft);
    unwanted.clear();
    lastPick = undefined;
  };
  on(display, "start", settle);
  reporter.later(verdict);
  for (const branch of itemsOfDisplay(display)) {
    let before = 0;
    on(branch, "start", () => {
      before = effects.count;
    });
    on(branch, "value", () => effects.count > before && unwanted.add(branch));
  }
  sample(display, "value", (frame) => {
    keys = display.kind === "Dict" ? display.keys.map((key) => key && frame.value(key)) : [];
  });
  for (const pick of picks) {
    on(pick.node, "operate", (frame) => {
      const key = frame.value(pick.key);
      if (key === undefined || unwanted.size === 0) return;
      lastPick = [pick, key];
      unwanted.delete(chosenBranch(display, keys, key) ?? display);
    });
  }
}

/** The innermost branch around a node, within its own function. */
function branchAround(node: Node): readonly [Display, Node, Picking] | undefined {
  for (let branch = node, outer = parentOf(node); outer !== undefined; branch = outer, outer = parentOf(outer)) {
    if (is(outer, "Lambda", "FunctionDef")) break;
    if (!is(outer, "Tuple", "List", "Dict") || !itemsOfDisplay(outer).some((each) => each === branch)) continue;
    const [pick] = picksFrom(outer);
    if (pick !== undefined) return [outer, branch, pick];
  }
  return undefined;
}

function diagnose(failure: Failure): Draft | undefined {
  const found = failure.passages.map(({ node }) => branchAround(node)).find(Boolean);
  return found && draftFor(...found, `ran before anything was chosen, and ${raised(failure)}`);
}

export const eagerBranches: Rule = {
  name: "eager-branches",
  title: "`(b, a)[c]` or a dict of choices ran the branch that wasn't chosen",
  example: {
    source: "total, count = 0, 0\nprint((0, total / count)[count > 0])\n",
    wrong: "(0, total / count)[count > 0]",
    right: "total / count if count > 0 else 0",
  },
  watch(source, reporter) {
    const hasCall = (display: Display): boolean => subtree(display).some((node) => node.kind === "Call");
    const choices = source
      .all("Tuple", "List", "Dict")
      .filter((display) => picksFrom(display).length > 0 && hasCall(display));
    const effects = { count: 0 };
    if (choices.length > 0) countEffects(source, effects);
    for (const display of choices) watchDisplay(display, picksFrom(display), effects, reporter);
  },
  diagnose,
};
