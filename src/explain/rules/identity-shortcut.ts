import { PyDict } from "../../runtime/dict.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import type { Compare, Node } from "../../syntax/tree.ts";
import { type EventName, sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, isTarget, type NodeOf, type Source, textOf } from "../../tracing/source.ts";
import { calledName, is, operandsOf, receiverOf, subtree } from "../../tracing/syntax.ts";
import {
  definitionOf,
  isInstance,
  isNaNValue,
  isSequence,
  itemsOf,
  type Maybe,
  partsOf,
} from "../../tracing/values/inspect.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { unbound } from "../../tracing/values/routines.ts";
import { show, shown } from "../../tracing/values/show.ts";
import { SetTable } from "../../types/set/table.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";

const WHY = "NaN is not equal even to itself, but containers try `is` before `==`";
const MISSES = "this misses a NaN";

const FIX = "Test each item with `math.isnan`, which does not care which NaN it is given.";

function holdsNaN(value: Maybe): boolean {
  return isNaNValue(value) || (isSequence(value) && value.items.length < 10 && value.items.some(isNaNValue));
}

/** The user's `__eq__` methods by which an instance is not equal to itself. */
const neverEqual = new WeakSet<PyObject>();

function watchEquals(method: NodeOf<"FunctionDef">): void {
  const returns = subtree(method).filter((node) => node.kind === "Return");
  const isAlwaysFalse = returns.length > 0 && returns.every((node) => textOf(node) === "return False");
  sample(method, "define", (_frame, made) => isAlwaysFalse && typeof made === "object" && neverEqual.add(made));
  sample(method, "return", (frame, result) => {
    const [self, other] = frame.variables().values();
    if (result === false && self === other) neverEqual.add(frame.owner);
  });
}

function inSearchForOddity(node: Node, wanted: Node, searched: Node, frame: Frame): Draft | undefined {
  const item = frame.value(wanted);
  const equals = isInstance(item) ? unbound(definitionOf(item, "__eq__")) : undefined;
  if (typeof equals !== "object" || !neverEqual.has(equals)) return undefined;
  if (!itemsOf(frame.value(searched))?.some((each) => each === item)) return undefined;
  return {
    at: node,
    label: "this matches by identity, without asking `__eq__`",
    message:
      `${quote(node)} found ${quote(wanted)} in ${quote(searched)} only because it is the very same object. ` +
      "Its `__eq__` says that it is not equal to itself, but containers try `is` before `==`.",
    fix: `Ask \`==\` yourself, as in ${quote(`any(item == ${textOf(wanted)} for item in ${textOf(searched)})`)}.`,
  };
}

function inSearch(node: Node, wanted: Node, searched: Node, frame: Frame): Draft | undefined {
  const [item, container] = [frame.value(wanted), frame.value(searched)];
  if (!holdsNaN(item)) return inSearchForOddity(node, wanted, searched, frame);
  const candidates = (itemsOf(container) ?? []).filter(holdsNaN);
  if (candidates.length === 0) return undefined;
  const isMissed =
    container instanceof ShapedArray ||
    candidates.some((candidate) => candidate !== item && !knownEqual(candidate, item ?? 0));
  const what = isMissed
    ? `missed a NaN in ${quote(searched)}, ${shown(container)}, because it is a different object`
    : `found a NaN in ${quote(searched)} only because it is the very same object`;
  return {
    at: node,
    label: isMissed ? MISSES : "this matches NaN by identity",
    message: `${quote(node)} ${what}. ${WHY}, so the answer depends on where each NaN was made.`,
    fix: FIX,
  };
}

/** The NaNs that stand in the same places of two containers. */
function pairedNaNs(left: Maybe, right: Maybe, depth = 0): [Value, Value][] {
  if (left === undefined || right === undefined) return [];
  if (isNaNValue(left) && isNaNValue(right)) return [[left, right]];
  const [ours, theirs] = [partsOf(left, 100), partsOf(right, 100)];
  return depth > 2 || ours.length !== theirs.length
    ? []
    : ours.flatMap((part, index) => (typeof part === "object" ? pairedNaNs(part, theirs[index], depth + 1) : []));
}

/** Whether an operand is a NaN on purpose, rather than data that happens to be one. */
function spellsNaN(node: Node): boolean {
  if (/^(\w+\.)?nan$|^float\(.nan.\)$/i.test(textOf(node))) return true;
  return (
    node.kind === "Name" &&
    /^[A-Z_]{2,}$|missing|(^|_)(nan|NaN)($|_)/.test(node.id) &&
    (node.id === node.id.toUpperCase() || bindingOf(node)?.writes.length === 1)
  );
}

/** `data == nan` and `data is nan`. */
function inTestForNaN(node: Compare, data: Node, marker: Node, frame: Frame): Draft | undefined {
  const value = frame.value(data);
  const isIdentity = node.ops[0].startsWith("is");
  const isMissed = isIdentity
    ? isNaNValue(value) && value !== frame.value(marker)
    : [value, ...(itemsOf(value) ?? [])].some(isNaNValue);
  if (!isMissed) return undefined;
  const reason = isIdentity ? "it is a different NaN object" : "NaN is not equal to anything, even itself";
  return {
    at: node,
    label: MISSES,
    message: `${quote(node)} did not recognise the NaN in ${quote(data)}, because ${reason}.`,
    fix: `Use ${quote(`isnan(${textOf(data)})`)}, from \`math\` or NumPy.`,
  };
}

function inEquality(node: Compare, frame: Frame): Draft | undefined {
  const operands = operandsOf(node);
  const [left, right] = operands.map((operand) => frame.value(operand));
  if (typeof left !== "object" || typeof right !== "object" || textOf(operands[0]) === textOf(operands[1]))
    return undefined;
  const marker = operands.find((operand) => isNaNValue(frame.value(operand)) && spellsNaN(operand));
  if (marker !== undefined) return inTestForNaN(node, operands[marker === node.left ? 1 : 0], marker, frame);
  const pairs =
    isNaNValue(left) || node.ops[0].startsWith("is") || left instanceof ShapedArray ? [] : pairedNaNs(left, right);
  if (pairs.length === 0) return undefined;
  const isSame = pairs.every(([ours, theirs]) => ours === theirs);
  const what = isSame
    ? "took two NaNs for equal, only because they are the very same object"
    : "found a difference where both have a NaN, because the two NaNs are different objects";
  return {
    at: node,
    label: "this compares NaNs by identity",
    message: `${quote(node)} ${what}. ${WHY}.`,
    fix: "Compare item by item, and count two NaNs as equal with `math.isnan`.",
  };
}

function inKeys(node: Node, container: Maybe): Draft | undefined {
  const keys = container instanceof PyDict || container instanceof SetTable ? itemsOf(container) : [];
  const spellings = keys?.filter(holdsNaN).map(show) ?? [];
  const count = spellings.filter((spelling) => spellings.indexOf(spelling) !== spellings.lastIndexOf(spelling)).length;
  if (count < 2) return undefined;
  return {
    at: node,
    label: "each NaN becomes a key of its own",
    message:
      `${quote(node)} kept ${count} NaNs apart, in ${shown(container)}. ` +
      `${WHY}, so two NaNs are one key only if they are one object.`,
    fix: "Leave the NaNs out with `math.isnan`, or replace them with one marker such as None.",
  };
}

/** A miss says more than a match by luck, so the first of those is kept until the end. */
function watchNode(
  node: Node,
  event: EventName,
  reporter: Reporter,
  look: (frame: Frame, value: Value) => Draft | undefined,
): void {
  let found: Draft | undefined;
  sample(node, event, (frame, value) => {
    const draft = look(frame, value);
    if (draft?.label === MISSES) reporter.report(draft);
    else found ??= draft;
  });
  reporter.later(() => found);
}

/** What an index or a method looks for, and where. */
function searchBy(node: Node): readonly [wanted?: Node, searched?: Node] {
  if (node.kind === "Subscript") return isTarget(node) ? [] : [node.slice, node.value];
  const isSearch = /^(index|count|remove|discard|get|add|setdefault)$/.test(calledName(node));
  return node.kind === "Call" && isSearch ? [node.args.at(0), receiverOf(node)] : [];
}

function watch(source: Source, reporter: Reporter): void {
  for (const method of source.all("FunctionDef")) if (method.name === "__eq__") watchEquals(method);
  for (const node of source.all("Compare").filter(({ ops }) => ops.length === 1)) {
    if (node.ops[0].endsWith("in"))
      watchNode(node, "operate", reporter, (frame) => inSearch(node, node.left, node.comparators[0], frame));
    else if (/^([=!]=|is)/.test(node.ops[0])) watchNode(node, "operate", reporter, (frame) => inEquality(node, frame));
  }
  for (const node of source.all("Call", "SetComp", "DictComp", "Subscript")) {
    const [wanted, searched] = searchBy(node);
    if (wanted && searched && wanted.kind !== "Constant")
      watchNode(node, "operate", reporter, (frame) => inSearch(node, wanted, searched, frame));
    else if (is(node, "SetComp", "DictComp") || /^(set|frozenset|Counter|fromkeys)$/.test(calledName(node)))
      watchNode(node, "value", reporter, (_frame, made) => inKeys(node, made));
  }
}

export const identityShortcut: Rule = {
  name: "identity-shortcut",
  title: "NaN, or another value unequal to itself, was matched or missed by identity",
  example: {
    source: 'import math\n\ndepths = [1.5, float("nan"), 2.0]\nprint(depths.count(math.nan))\n',
    wrong: "depths.count(math.nan)",
    right: "sum(map(math.isnan, depths))",
  },
  watch,
};
