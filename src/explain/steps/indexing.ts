/** Indexes, slices and masks, whether read, assigned or deleted. */

import { capitalized, counted, listed } from "../../reports/phrases.ts";
import { PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { ArrayScalar, ShapedArray } from "../../runtime/shaped.ts";
import { intValue, None, PyBytes, PyList, PyTuple, typeOf } from "../../runtime/values.ts";
import type { Slice, Subscript } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { isTarget, parentOf } from "../../tracing/source.ts";
import { definitionOf, isInstance, isSequence, itemsOf, type Maybe, textIn } from "../../tracing/values/inspect.ts";
import { nativeName } from "../../tracing/values/routines.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import type { Step } from "../results.ts";
import { stepsForKey } from "./keys.ts";
import { type Commentary, rule } from "./notes.ts";

const POSITIONS_SHOWN = 8;

function lengthOf(container: Value): number | undefined {
  if (container instanceof ShapedArray) return container.shape[0];
  if (container instanceof PyBytes) return container.data.length;
  if (isSequence(container)) return container.items.length;
  const text = textIn(container);
  return text !== undefined && text.length < 10_000 ? [...text].length : undefined;
}

function integerIn(value: Maybe): number | undefined {
  const plain = value instanceof ArrayScalar ? value.plainValue : value;
  const integer = plain === undefined ? undefined : intValue(plain);
  return integer === undefined ? undefined : Number(integer);
}

function positions(indexes: readonly number[], count = indexes.length): string {
  if (count === 0) return "no position";
  const named = indexes.slice(0, POSITIONS_SHOWN).map(String);
  if (count > named.length) named.push(`${count - named.length} more`);
  return `${count === 1 ? "position" : "positions"} ${listed(named)}`;
}

function stepsForSlice({ lower, upper, step }: Slice, length: number, frame: Frame): Step[] {
  const bounds = [lower, upper, step].map((bound) => (bound === undefined ? None : frame.value(bound)));
  if (bounds.some((bound) => bound !== None && integerIn(bound) === undefined)) return [];
  const [from, to, stride = 1] = bounds.map(integerIn);
  if (stride === 0) return [];
  const [low, high] = stride > 0 ? [0, length] : [-1, length - 1];
  const clamp = (bound: number): number => Math.max(low, Math.min(high, bound < 0 ? bound + length : bound));
  const [first, last] = stride > 0 ? [low, high] : [high, low];
  const [start, stop] = [from === undefined ? first : clamp(from), to === undefined ? last : clamp(to)];
  const count = Math.max(0, Math.ceil((stop - start) / stride));
  const picked = Array.from({ length: Math.min(count, POSITIONS_SHOWN) }, (_, index) => start + index * stride);
  const given = [from, to].filter((bound) => bound !== undefined);
  const remarks = [
    given.some((bound) => bound < 0) ? " A negative bound counts from the end." : "",
    given.some((bound) => Math.abs(bound) > length) ? " A bound beyond either end is cut back, and is no error." : "",
    to !== undefined && count > 0 && stop >= 0 && stop < length ? ` It stops before position ${stop}.` : "",
  ];
  return [rule(`Of ${counted(length, "item")}, the slice covers ${positions(picked, count)}.${remarks.join("")}`)];
}

function stepsForIndex(container: Value, key: Value, length: number): Step[] {
  const index = integerIn(key);
  if (index === undefined) {
    const isRefused = definitionOf(key, "__index__") === undefined && typeOf(key).name !== "slice";
    const demand = `${capitalized(kindOf(container))} takes an integer or a slice as its index`;
    return isRefused ? [rule(`${demand}, and ${shown(key)} is ${kindOf(key)}.`)] : [];
  }
  const asIndex =
    typeof key === "boolean" ? [rule(`A bool is an integer, so ${shown(key)} is the index ${index}.`)] : [];
  if (length === 0) return [...asIndex, rule("It is empty, so no index is in range.")];
  if (index >= length || index < -length)
    return [
      ...asIndex,
      rule(`It has ${counted(length, "item")}, so an index must be from ${-length} to ${length - 1}.`),
    ];
  return index < 0
    ? [rule(`A negative index counts from the end, so ${index} is position ${length + index}.`)]
    : asIndex;
}

function stepsForArray(array: ShapedArray, key: Value, length: number): Step[] {
  if (key instanceof PyTuple) return [rule("Each part of the index applies to one axis of the array, from the first.")];
  if (typeof key === "boolean") {
    const selected = key ? "everything" : "nothing";
    return [rule(`To an array a single ${shown(key)} is a mask and not an index: it selects ${selected}.`)];
  }
  const items = key instanceof ShapedArray || key instanceof PyList ? (itemsOf(key) ?? []) : undefined;
  if (items === undefined) return integerIn(key) === undefined ? [] : stepsForIndex(array, key, length);
  const isMask =
    key instanceof ShapedArray
      ? key.dtypeName === "bool"
      : items.length > 0 && items.every((item) => typeof item === "boolean");
  if (!isMask)
    return [rule("An index that is an array or a list of integers picks the items at those positions, in that order.")];
  const chosen = items.flatMap((item, position) => (item === true ? [position] : []));
  const isCountable = !(key instanceof ShapedArray) || (key.shape.length === 1 && key.size === items.length);
  const which = isCountable ? `: ${positions(chosen)}` : "";
  return [rule(`The index is a mask, so it selects the items where it is True${which}.`)];
}

function stepsFor(node: Subscript, frame: Frame): Step[] {
  const [container, key] = [frame.value(node.value), frame.value(node.slice)];
  const changing = parentOf(node)?.kind === "Delete" ? "__delitem__" : "__setitem__";
  const method = isTarget(node) ? changing : "__getitem__";
  if (container === undefined || (isInstance(container) && nativeName(definitionOf(container, method)) === undefined))
    return [];
  if (container instanceof PyDict) return key === undefined ? [] : stepsForKey(container, key);
  const length = lengthOf(container);
  if (length === undefined) return [];
  if (definitionOf(container, method) === undefined)
    return [rule(`${capitalized(kindOf(container))} cannot be changed.`)];
  if (node.slice.kind === "Slice") {
    const isView = container instanceof ShapedArray && method === "__getitem__";
    return [
      ...stepsForSlice(node.slice, length, frame),
      ...(isView ? [rule("A slice of an array is a view of the same data, not a copy.")] : []),
    ];
  }
  if (key === undefined) return [];
  return container instanceof ShapedArray
    ? stepsForArray(container, key, length)
    : stepsForIndex(container, key, length);
}

export const commentOnIndexing: Commentary = (node, notebook) => {
  if (node.kind !== "Subscript") return;
  // An augmented assignment operates twice on its target.
  const isRepeat = (frame: Frame): boolean =>
    parentOf(node)?.kind === "AugAssign" && isTarget(node) && frame.site.action.startsWith("set");
  notebook.on(node, "operate", (frame) => (isRepeat(frame) ? [] : stepsFor(node, frame)));
};
