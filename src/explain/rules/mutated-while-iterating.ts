import { counted } from "../../reports/phrases.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyList } from "../../runtime/values.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { onEarly } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { perishable } from "../../tracing/release.ts";
import { parentOf, textOf } from "../../tracing/source.ts";
import { calledName, enclosing, is, receiverOf, subtree } from "../../tracing/syntax.ts";
import { type Maybe, sizeOf } from "../../tracing/values/inspect.ts";
import { shown } from "../../tracing/values/show.ts";
import { DictView } from "../../types/dict/views.ts";
import { type Change, changesIn, onChange } from "../flow/changes.ts";
import type { Failure } from "../flow/failures.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { raised } from "./wording.ts";

/** The last change to each container that a loop has run over. */
const lastChanges = new WeakMap<PyObject, Node | undefined>();

/** The container behind `enumerate(items)`, `table.items()` or `range(len(items))`. */
function containerOf(iterable: Expression): Expression {
  if (iterable.kind !== "Call") return iterable;
  const name = calledName(iterable);
  if (/^(enumerate|zip|iter)$/.test(name)) return iterable.args[0] ?? iterable;
  const length = /^x?range$/.test(name) ? subtree(iterable).find((part) => calledName(part) === "len") : undefined;
  if (length?.kind === "Call") return length.args[0] ?? iterable;
  return (/^(iter|view)?(items|keys|values)$/.test(name) && receiverOf(iterable)) || iterable;
}

/** Merely reading a missing key adds it to a `defaultdict`. */
function growingRead(iterable: Expression, container: Maybe): Node | undefined {
  if (typeof container !== "object" || container.type.name !== "defaultdict") return undefined;
  const loop = parentOf(iterable);
  const name = textOf(containerOf(iterable));
  const isOtherKey = (node: Node): boolean =>
    node.kind === "Subscript" &&
    textOf(node.value) === name &&
    is(loop, "For") &&
    textOf(node.slice) !== textOf(loop.target);
  return subtree(loop ?? iterable).find(isOtherKey);
}

function draftFor(iterable: Expression, container: Maybe, happened: string): Draft {
  const name = containerOf(iterable);
  const change =
    (typeof container === "object" ? lastChanges.get(container) : undefined) ?? growingRead(iterable, container);
  const at = change && parentOf(change)?.kind === "Delete" ? parentOf(change) : change;
  const isIndexed = /^x?range$/.test(calledName(iterable));
  return {
    at: at ?? iterable,
    label: at ? `this changes ${quote(name)} during the loop` : "this changes during the loop",
    message:
      `${at ? quote(at) : "Something"} changed ${quote(name)} while the ` +
      `loop on line ${iterable.line} was going through it. ${happened}.`,
    fix: isIndexed
      ? "Build a new list of the items to keep, or go through the positions backwards."
      : `Loop over a copy, ${quote(`list(${textOf(iterable)})`)}, or build a new container of the items to keep.`,
    related: [[iterable, "the loop runs over this"]],
  };
}

function containerIn(iterable: Expression, frame: Frame): Maybe {
  const value = frame.value(containerOf(iterable));
  return value instanceof DictView ? value.source : value;
}

function isPopFromEnd(change: Node | undefined): boolean {
  return change?.kind === "Call" && calledName(change) === "pop" && change.args.length === 0;
}

/** Where a loop over a list had got to at its last step. */
interface Progress {
  readonly frame: Frame;
  readonly list: PyList;
  position: number;
  size: number;
  current?: Value;
  next?: Value;
}

/** A list's iterator only counts, so items that move past its position are skipped or repeated. */
function disturbanceOf({ list, position, size, current, next }: Progress): string | undefined {
  const { items } = list;
  const change = lastChanges.get(list);
  const hasMoved = items.length !== size || (change?.kind === "Call" && items[position] !== next);
  if (position === 0 || !hasMoved) return undefined;
  const isSkipped =
    items.length <= size &&
    next !== undefined &&
    items.lastIndexOf(next, position - 1) >= 0 &&
    (items[position] !== next || items[position - 1] === next);
  if (isSkipped) return `The later items moved up a place, so the loop skipped ${shown(next)}`;
  if (position >= items.length && items.length > 0 && isPopFromEnd(change))
    return `The list got shorter, so the loop ended with ${counted(items.length, "item")} still in it`;
  const isRepeated = items.length > size && items[position - 1] !== current && items.includes(current ?? 0, position);
  return isRepeated ? `The items moved down a place, so the loop came to ${shown(current)} again` : undefined;
}

function watchLoop(iterable: Expression, reporter: Reporter): void {
  const name = containerOf(iterable);
  const isPositional = name === iterable || /^(enumerate|zip|iter)$/.test(calledName(iterable));
  const latest = perishable<Progress | undefined>(() => undefined);
  onEarly(name, "value", (frame, value) => {
    const container = value instanceof DictView ? value.source : value;
    if (typeof container === "object" && sizeOf(container) !== undefined) lastChanges.set(container, undefined);
    latest.held = isPositional && value instanceof PyList ? { frame, list: value, position: 0, size: 0 } : undefined;
  });
  if (!isPositional) return;
  onEarly(iterable, "advance", (frame) => {
    const progress = latest.held;
    if (progress?.frame !== frame) return;
    const { list } = progress;
    const disturbance = disturbanceOf(progress);
    if (disturbance !== undefined) reporter.report(draftFor(iterable, list, disturbance));
    progress.size = list.items.length;
    progress.current = list.items[progress.position];
    progress.next = list.items[++progress.position];
  });
}

function watchChange(change: Change): void {
  const { node, event } = change;
  // Replacing one item of a list moves none of the others.
  const replacesItem = event === "store" && node.kind === "Subscript" && node.slice.kind !== "Slice";
  const matters = (object: PyObject): boolean => !(replacesItem && object instanceof PyList) && lastChanges.has(object);
  onChange(change, matters, (_frame, object) => lastChanges.set(object, node));
}

function diagnose(failure: Failure): Draft | undefined {
  const { node, frame } = failure;
  if (failure.type === "RuntimeError" && /during iteration/.test(failure.message)) {
    const loop = parentOf(node);
    return is(loop, "For", "Comprehension")
      ? draftFor(loop.iter, containerIn(loop.iter, frame), `The next step of the loop ${raised(failure)}`)
      : undefined;
  }
  if (failure.type !== "IndexError") return undefined;
  for (let loop = enclosing(node, "For"); loop !== undefined; loop = enclosing(loop, "For")) {
    const list = containerIn(loop.iter, frame);
    const length = subtree(loop.iter).find((part) => calledName(part) === "len");
    const hasShrunk = length !== undefined && Number(frame.value(length)) > (sizeOf(list) ?? Number.POSITIVE_INFINITY);
    if (hasShrunk && failure.operands.some(({ value }) => value === list)) {
      const cause = `The positions were fixed when it had ${frame.value(length)} items, and now it has ${sizeOf(list)}`;
      return draftFor(loop.iter, list, `${cause}, so ${quote(node)} ${raised(failure)}`);
    }
  }
  return undefined;
}

export const mutatedWhileIterating: Rule = {
  name: "mutated-while-iterating",
  title: "a loop skipped items, or raised, because its container changed",
  neverMeant: true,
  example: {
    source:
      "numbers = [2, 4, 5]\nfor number in numbers:\n    if number % 2 == 0:\n        numbers.remove(number)\n" +
      "print(numbers)\n",
    wrong: "in numbers:",
    right: "in list(numbers):",
  },
  watch(source, reporter) {
    for (const { iter } of source.all("For", "Comprehension")) watchLoop(iter, reporter);
    for (const change of changesIn(source)) if (change.node.kind !== "Attribute") watchChange(change);
  },
  diagnose,
};
