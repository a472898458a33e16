/** The places where the user's code puts values in order, and the pairs of values that it comes down to. */
import type { Value } from "../../runtime/object.ts";
import { ArrayScalar, ShapedArray } from "../../runtime/shaped.ts";
import type { PyType } from "../../runtime/type.ts";
import { None, StrType, typeOf } from "../../runtime/values.ts";
import type { Call, Compare, Expression, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import type { Source } from "../../tracing/source.ts";
import { calledName, keywordOf, ORDERINGS } from "../../tracing/syntax.ts";
import { definitionOf, isInstance, isNumber, isSequence, numberIn, textIn } from "../../tracing/values/inspect.ts";
import { decidingPair } from "../../tracing/values/replay.ts";
import { SetTable } from "../../types/set/table.ts";
import { type Suspect, suspectAt, suspectInside } from "./failures.ts";
import { collectionOf, comparedBy, isSorting } from "./produced.ts";

/** Two values that were put in order. `isTie` means that they are items of sequences whose earlier items were equal. */
export interface Ordering {
  readonly node: Compare | Call;
  readonly sides: readonly [Suspect, Suspect];
  readonly isTie: boolean;
}

const MAX_PAIRED_SEQUENCES = 40;

/** The same for all the values that have a natural order among themselves. */
export function familyOf(value: Value): PyType | "number" {
  if (isNumber(value)) return "number";
  if (textIn(value) !== undefined) return StrType;
  const type = typeOf(value);
  if (value instanceof SetTable) return type.mro.at(-1) ?? type;
  return (isInstance(value) && nativeBaseOf(type)) || type;
}

function nativeBaseOf(type: PyType): PyType | undefined {
  return type.mro.find((base) => !base.isHeap && base.base !== undefined && base.name !== "instance");
}

/** Whether a value decides for itself how it compares, so that no default order comes into it. */
export function hasOwnOrder(value: Value): boolean {
  if (value instanceof ShapedArray || value instanceof ArrayScalar) return true;
  const { isHeap, module } = typeOf(value);
  if (!isHeap) return module !== "builtins" && module !== "__builtin__";
  const isOwn = (name: string): boolean => typeOf(value).mro.some((base) => base.isHeap && base.attributes.has(name));
  return (
    ["__lt__", "__gt__", "__le__", "__ge__", "__cmp__", "__coerce__"].some(isOwn) ||
    definitionOf(value, "__getattr__") !== undefined
  );
}

/** Why 2.7 puts two values of unrelated types in the order that it does. */
export function defaultOrderReason(left: Value, right: Value): string {
  if (typeOf(left).reportedType === typeOf(right).reportedType)
    return "objects of one type sort by their addresses in memory";
  if (left === None || right === None) return "None sorts before everything else";
  if (isNumber(left) || isNumber(right)) return "numbers sort before all other types";
  const [first, second] = [left, right].map((value) => typeOf(value).reportedType.name).sort();
  return `types sort by their names, so every ${first} comes before every ${second}`;
}

/** The operands of one link of a comparison. */
export function linkOf(node: Compare, link: Value): readonly [Expression, string, Expression] {
  const index = numberIn(link) ?? 0;
  return [index === 0 ? node.left : node.comparators[index - 1], node.ops[index], node.comparators[index]];
}

function between(node: Ordering["node"], left: Suspect, right: Suspect): Ordering[] {
  const pair = decidingPair(left.value, right.value);
  if (pair === undefined) return [];
  if (pair[0] === left.value) return [{ node, sides: [left, right], isTie: false }];
  const isTie = isSequence(left.value) && left.value.items[0] !== pair[0];
  const inside = ({ node, value }: Suspect, item: Value): Suspect => suspectInside(node, value, item);
  return [{ node, sides: [inside(left, pair[0]), inside(right, pair[1])], isTie }];
}

function inComparison(node: Compare, frame: Frame, link: Value): Ordering[] {
  const [leftNode, operator, rightNode] = linkOf(node, link);
  const [left, right] = [suspectAt(leftNode, frame), suspectAt(rightNode, frame)];
  return left && right && ORDERINGS.has(operator) ? between(node, left, right) : [];
}

function inCall(node: Call, frame: Frame): Ordering[] {
  const values = comparedBy(node, frame) ?? [];
  const collection = collectionOf(node);
  const areArguments = /^(min|max|cmp)$/.test(calledName(node)) && node.args.length > 1 && !keywordOf(node, "key");
  const side = (index: number): Suspect =>
    (areArguments ? suspectAt(node.args[index], frame) : undefined) ??
    suspectInside(collection, frame.value(collection), values[index]);
  const isAlike = (a: Value, b: Value): boolean =>
    familyOf(a) === familyOf(b) && (isNumber(a) || textIn(a) !== undefined);
  const orderings: Ordering[] = [];
  for (let right = 1; right < values.length && orderings.length < MAX_PAIRED_SEQUENCES; right++) {
    // Any two sequences may tie, but single values need only be held against their neighbours.
    const first = isSequence(values[right]) && right < MAX_PAIRED_SEQUENCES ? 0 : right - 1;
    for (let left = first; left < right; left++) {
      const pair = decidingPair(values[left], values[right]);
      if (pair !== undefined && !isAlike(pair[0], pair[1])) orderings.push(...between(node, side(left), side(right)));
    }
  }
  return orderings;
}

/** What a node has just ordered or failed to order, leaving out most pairs of numbers and of texts. */
export function orderingsAt(node: Node, frame: Frame): Ordering[] {
  if (node.kind === "Call") return isSorting(node) || calledName(node) === "cmp" ? inCall(node, frame) : [];
  return node.kind === "Compare" ? node.ops.flatMap((_, link) => inComparison(node, frame, link)) : [];
}

const CALLS_EXAMINED = 20;

/** Calls the handler with the orderings that succeeded, until it returns true. */
export function onOrdering(source: Source, handler: (ordering: Ordering) => boolean): void {
  for (const node of source.all("Compare").filter(({ ops }) => ops.some((operator) => ORDERINGS.has(operator)))) {
    sample(node, "operate", (frame, link) => inComparison(node, frame, link).some(handler));
  }
  for (const node of source.all("Call").filter((call) => isSorting(call) || calledName(call) === "cmp")) {
    let count = 0;
    sample(node, "value", (frame) => count++ < CALLS_EXAMINED && inCall(node, frame).some(handler));
  }
}
