/** The six comparison operators, and `is`. */

import { counted } from "../../reports/phrases.ts";
import { PyDict } from "../../runtime/dict.ts";
import { DEPTH, registers } from "../../runtime/frames.ts";
import type { Value } from "../../runtime/object.ts";
import {
  COMPARISONS,
  type Comparison,
  comparing,
  EQUAL,
  NOT_EQUAL,
  richCompare,
} from "../../runtime/operators/compare.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { NotImplemented, type PyList, type PyTuple, typeOf } from "../../runtime/values.ts";
import type { Compare } from "../../syntax/tree.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import type { Frame } from "../../tracing/frame.ts";
import { linkTexts, quote } from "../../tracing/quoting.ts";
import {
  definitionOf,
  isInert,
  isInstance,
  isNaNValue,
  isNumber,
  isSequence,
  isSharedOnlyHere,
  textIn,
} from "../../tracing/values/inspect.ts";
import { firstDifference, knownEqual, replay } from "../../tracing/values/replay.ts";
import { show, shown } from "../../tracing/values/show.ts";
import { SetTable } from "../../types/set/table.ts";
import { defaultOrderReason, linkOf } from "../flow/orderings.ts";
import type { Step } from "../results.ts";
import { type Commentary, methodCall, type Notebook, rule, tried } from "./notes.ts";

const MAX_NESTING = 4;

interface Attempt {
  readonly method: string;
  readonly self: Value;
  readonly other: Value;
  /** Undefined if the type has no such method. */
  readonly result: Value | undefined;
}

/** One comparison of two values, and the methods that were asked about them. */
interface Link {
  readonly operator: Comparison;
  readonly left: Value;
  readonly right: Value;
  readonly attempts: Attempt[];
}

/** Gathers a link's attempts from now on. Gives the function that stops it. */
function overhear({ left, right, attempts }: Link): () => void {
  const outer = comparing.overhear;
  const depth = registers[DEPTH];
  comparing.overhear = (method, self, other, result) => {
    const isOurs = (self === left && other === right) || (self === right && other === left);
    if (isOurs && registers[DEPTH] === depth) attempts.push({ method, self, other, result });
  };
  return () => {
    comparing.overhear = outer;
  };
}

function isEquality(operator: Comparison): boolean {
  return operator === EQUAL || operator === NOT_EQUAL;
}

function stepsForAttempts({ left, right, attempts }: Link): Step[] {
  const isReflectedFirst =
    attempts[0]?.self === right && typeOf(left) !== typeOf(right) && typeOf(right).isSubtypeOf(typeOf(left));
  const opening =
    isReflectedFirst && isInstance(right)
      ? [rule("The right operand's class is a subclass of the left's, so it is asked first.")]
      : [];
  let hasReflected = isReflectedFirst;
  const steps = attempts.flatMap(({ method, self, other, result }, index) => {
    const isFirstReflection = !hasReflected && self === right && (left !== right || index > 0);
    hasReflected ||= isFirstReflection;
    const reflection = isFirstReflection
      ? [rule(`The left operand has no answer, so the right one is asked the reflected question, ${quote(method)}.`)]
      : [];
    return [
      ...reflection,
      result === undefined
        ? rule(`${quote(typeOf(self).name)} has no ${quote(method)}.`)
        : tried(methodCall(method, self, [other]), result),
    ];
  });
  return [...opening, ...steps];
}

/** Why the result is what it is when no method gave one. */
function fallback({ operator, left, right }: Link): Step[] {
  const isThreeWay = typeOf(left) === typeOf(right) && !isInstance(left) && definitionOf(left, "__cmp__") !== undefined;
  const isCoerced = [left, right].some((value) => isInstance(value) && definitionOf(value, "__coerce__") !== undefined);
  if (isPython2() && (isThreeWay || isCoerced || (isNumber(left) && isNumber(right)))) return [];
  if (isEquality(operator)) {
    const identity = left === right ? "the same object" : "two different objects";
    return [rule(`Neither operand has an answer, so Python falls back on identity: they are ${identity}.`)];
  }
  if (!isPython2())
    return [rule("Neither operand can order the other. Python 3 has no default order, so it raises TypeError.")];
  return [
    rule("Neither operand can order the other, so Python 2 uses its default order."),
    rule(`In that order ${defaultOrderReason(left, right)}.`),
  ];
}

/** Tells of the first pair of items that is equal by identity, where `==` might have said otherwise. */
function stepsForShortcut(ours: readonly Value[], theirs: readonly Value[]): Step[] {
  const index = ours.findIndex((item, place) => item === theirs[place] && (isNaNValue(item) || !isInert(item)));
  if (index < 0) return [];
  const fact = `At index ${index} both hold the very same object, ${shown(ours[index])}`;
  return [rule(`${fact}, so by identity it counts as equal and \`==\` is not asked.`)];
}

function stepsForItems(operator: Comparison, left: PyList | PyTuple, right: PyList | PyTuple, depth: number): Step[] {
  const [ours, theirs] = [left.items, right.items];
  if (isEquality(operator) && ours.length !== theirs.length)
    return [rule(`One has ${counted(ours.length, "item")} and the other ${theirs.length}, so they are not equal.`)];
  const index = firstDifference(ours, theirs);
  const skips = stepsForShortcut(ours.slice(0, index), theirs);
  if (index === Math.min(ours.length, theirs.length)) {
    const outcome = ours.length === theirs.length ? "the two are equal" : "the shorter one comes first";
    return [...skips, rule(`No pair of items differs, so ${outcome}.`)];
  }
  const [a, b] = [ours[index], theirs[index]];
  if (knownEqual(a, b) === undefined)
    return [...skips, rule("The items are compared in pairs, and the first pair that is not equal decides.")];
  const link: Link = { operator, left: a, right: b, attempts: [] };
  const stop = overhear(link);
  const result = replay([a, b], () => richCompare(operator, a, b));
  stop();
  const inner = tried(
    `${show(a)} ${operator.symbol} ${show(b)}`,
    result,
    depth < MAX_NESTING && !(isNumber(a) && isNumber(b) && !isNaNValue(a)) ? stepsFor(link, depth + 1) : [],
  );
  return [...skips, rule(`The items at index ${index} are the first that differ, so they decide.`), inner];
}

function stepsForTexts(left: string, right: string): Step[] {
  const [ours, theirs] = [left, right].map((text) => [...text.slice(0, 1000)]);
  const index = ours.findIndex((character, place) => character !== theirs[place]);
  const pair =
    index < 0 || index >= theirs.length
      ? ""
      : ` The first that differ are ${shown(ours[index])} and ${shown(theirs[index])}, at index ${index}.`;
  return [rule(`Texts are ordered character by character, by their codes.${pair}`)];
}

/** What the built-in types go by. */
function principle({ operator, left, right }: Link): Step[] {
  const [ours, theirs] = [textIn(left), textIn(right)];
  if (left instanceof ShapedArray || right instanceof ShapedArray)
    return [rule("An array compares item by item, and gives an array of the answers: a mask.")];
  if (isInstance(left) || isInstance(right)) return [];
  if (isNaNValue(left) || isNaNValue(right))
    return [rule("NaN is not equal to anything, even itself, and is neither less nor greater.")];
  if (ours !== undefined && theirs !== undefined && !isEquality(operator)) return stepsForTexts(ours, theirs);
  if (left instanceof SetTable && right instanceof SetTable && !isEquality(operator))
    return [rule("Between sets this asks whether one is a subset of the other.")];
  const areDicts = left instanceof PyDict && right instanceof PyDict && isEquality(operator);
  return areDicts
    ? [rule("Dicts are equal if they have the same keys, and each key's two values are the same object or equal.")]
    : [];
}

function stepsFor(link: Link, depth: number, hasRaised = false): Step[] {
  const { operator, left, right, attempts } = link;
  if (isSequence(left) && isSequence(right) && left.type === right.type && !left.type.isHeap)
    return stepsForItems(operator, left, right, depth);
  const isAnswered = attempts.some(({ result }) => result !== undefined && result !== NotImplemented);
  // An exception is Python's own only if both sides had their say.
  const isCutShort = hasRaised && (isPython2() || attempts.length < 2);
  if (isCutShort) return stepsForAttempts(link);
  return [...stepsForAttempts(link), ...(isAnswered ? principle(link) : fallback(link))];
}

function stepsForIdentity(left: Value, right: Value): Step[] {
  if (left !== right)
    return [rule(`They are two different objects${knownEqual(left, right) ? ", although they are equal" : ""}.`)];
  if (!isSharedOnlyHere(left)) return [rule("They are the very same object.")];
  return [
    rule(
      "They are the same object here, since Amphis shares equal integers and texts. CPython does so only sometimes.",
    ),
  ];
}

function commentOnLinks(node: Compare, notebook: Notebook): void {
  const pending = new WeakMap<Frame, { link: Link; stop(): void }>();
  const settle = (frame: Frame, hasRaised = false): Step[] => {
    const { link, stop } = pending.get(frame) ?? {};
    pending.delete(frame);
    stop?.();
    return link === undefined ? [] : stepsFor(link, 0, hasRaised);
  };
  notebook.on(node, "operate", (frame, index) => {
    const earlier = settle(frame);
    const [leftNode, symbol, rightNode] = linkOf(node, index);
    const [left = 0, right = 0] = [frame.value(leftNode), frame.value(rightNode)];
    const operator = COMPARISONS.find((each) => each.symbol === symbol);
    if (operator === undefined) return [...earlier, ...(symbol.startsWith("is") ? stepsForIdentity(left, right) : [])];
    const link = { operator, left, right, attempts: [] };
    pending.set(frame, { link, stop: overhear(link) });
    return earlier;
  });
  // A subscription to this makes the comparison go through the whole protocol.
  notebook.on(node, "compare", (frame) => settle(frame));
  notebook.onError(node, (frame) => settle(frame, true));
}

export const commentOnComparison: Commentary = (node, notebook) => {
  if (node.kind !== "Compare") return;
  commentOnLinks(node, notebook);
  if (node.ops.length === 1) return;
  const links = linkTexts(node).map(quote);
  notebook.on(node.left, "start", () => [
    rule(`This is a chain. It means ${links.join(" and ")}, and stops at the first that is false.`),
  ]);
};
