import { counted } from "../../reports/phrases.ts";
import type { PyObject, Value } from "../../runtime/object.ts";
import { PyList } from "../../runtime/values.ts";
import type { Expression, Node } from "../../syntax/tree.ts";
import { onEarly } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { onRelease } from "../../tracing/release.ts";
import { parentOf, textOf } from "../../tracing/source.ts";
import { calledName, enclosing, is, receiverOf, subtree } from "../../tracing/syntax.ts";
import { type Maybe, sizeOf } from "../../tracing/values/inspect.ts";
import { shown } from "../../tracing/values/show.ts";
import { DictView } from "../../types/dict/views.ts";
import { changesIn, onChange } from "../flow/changes.ts";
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
    message: `${at ? quote(at) : "Something"} changed ${quote(name)} while the loop on line ${iterable.line} was going through it. ${happened}.`,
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

/** A list's iterator only counts, so items that move past its position are skipped or repeated. */
function watchLoop(iterable: Expression, reporter: Reporter): void {
  const name = containerOf(iterable);
  const isPositional = name === iterable || /^(enumerate|zip|iter)$/.test(calledName(iterable));
  const loop: { frame?: Frame; list?: PyList; position: number; size: number; current?: Value; next?: Value } = {
    position: 0,
    size: 0,
  };
  onRelease(() => Object.assign(loop, { frame: undefined, list: undefined, current: undefined, next: undefined }));
  onEarly(name, "value", (frame, value) => {
    const container = value instanceof DictView ? value.source : value;
    if (typeof container === "object" && sizeOf(container) !== undefined) lastChanges.set(container, undefined);
    loop.frame = frame;
    loop.list = isPositional && value instanceof PyList ? value : undefined;
    loop.position = 0;
  });
  if (!isPositional) return;
  onEarly(iterable, "advance", (frame) => {
    const { list, position, current, next } = loop;
    if (list === undefined || frame !== loop.frame) return;
    const { items } = list;
    if (
      position > 0 &&
      (items.length !== loop.size || (lastChanges.get(list)?.kind === "Call" && items[position] !== next))
    ) {
      const isSkipped =
        items.length <= loop.size &&
        next !== undefined &&
        items.lastIndexOf(next, position - 1) >= 0 &&
        (items[position] !== next || items[position - 1] === next);
      const isRepeated =
        items.length > loop.size && items[position - 1] !== current && items.indexOf(current ?? 0, position) >= 0;
      if (isSkipped)
        reporter.report(
          draftFor(iterable, list, `The later items moved up a place, so the loop skipped ${shown(next)}`),
        );
      else if (position >= items.length && items.length > 0 && isPopFromEnd(lastChanges.get(list)))
        reporter.report(
          draftFor(
            iterable,
            list,
            `The list got shorter, so the loop ended with ${counted(items.length, "item")} still in it`,
          ),
        );
      else if (isRepeated)
        reporter.report(
          draftFor(iterable, list, `The items moved down a place, so the loop came to ${shown(current)} again`),
        );
    }
    loop.size = items.length;
    loop.current = items[position];
    loop.next = items[++loop.position];
  });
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
      return draftFor(
        loop.iter,
        list,
        `The positions were fixed when it had ${frame.value(length)} items, and now it has ${sizeOf(list)}, so ${quote(node)} ${raised(failure)}`,
      );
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
      "numbers = [2, 4, 5]\nfor number in numbers:\n    if number % 2 == 0:\n        numbers.remove(number)\nprint(numbers)\n",
    wrong: "in numbers:",
    right: "in list(numbers):",
  },
  watch(source, reporter) {
    for (const { iter } of source.all("For", "Comprehension")) watchLoop(iter, reporter);
    for (const change of changesIn(source).filter(({ node }) => node.kind !== "Attribute")) {
      const isAssignment = change.event === "store";
      onChange(
        change,
        (object) =>
          !(
            isAssignment &&
            object instanceof PyList &&
            change.node.kind === "Subscript" &&
            change.node.slice.kind !== "Slice"
          ) && lastChanges.has(object),
        (_frame, object) => lastChanges.set(object, change.node),
      );
    }
  },
  diagnose,
};
