import { PyFunction } from "../../runtime/calls/function.ts";
import type { Value } from "../../runtime/object.ts";
import { ArrayScalar } from "../../runtime/shaped.ts";
import { None, PyFloat, typeOf } from "../../runtime/values.ts";
import type { Compare, Node } from "../../syntax/tree.ts";
import { onEarly } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, parentOf, textOf } from "../../tracing/source.ts";
import { childrenOf, is, isDisplayed, lastName, operandsOf, statementOf } from "../../tracing/syntax.ts";
import {
  attributesOf,
  definitionOf,
  isInstance,
  isMutableContainer,
  isSharedOnlyHere,
} from "../../tracing/values/inspect.ts";
import { knownEqual } from "../../tracing/values/replay.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";

const MAX_TRIES = 2000;

/** A name that is handed around as a marker, so that the very same object comes back. */
function isSentinel(node: Node): boolean {
  const binding = bindingOf(node);
  const isHandedOn = (read: Node): boolean =>
    is(parentOf(read), "Arguments", "Return", "Assign", "Call", "Keyword", "List", "Tuple", "Dict", "IfExp") &&
    !isDisplayed(read);
  const isConstant = /^_*[A-Z][A-Z_\d]*$|sentinel|missing|marker/.test(lastName(node) ?? "");
  if (/sentinel|suppress|unset|^_*no_?(default|value)/i.test(lastName(node) ?? "")) return true;
  return isConstant && (binding === undefined || binding.reads.some(isHandedOn));
}

/** Whoever has just made a copy may well check that it is one. */
function isCopy(node: Node): boolean {
  return /copy|clone/i.test(lastName(node) ?? "");
}

function areEqual(left: Value, right: Value): boolean {
  if (!isInstance(left) || typeOf(right) !== left.type) return knownEqual(left, right) ?? false;
  const [ours, theirs] = [attributesOf(left), attributesOf(right)];
  const isByValue =
    definitionOf(left, "__eq__") instanceof PyFunction && ours.length > 0 && ours.length === theirs.length;
  return isByValue && ours.every(([name, value], index) => name === "_hashcode" || knownEqual(value, theirs[index][1]));
}

function draftFor(node: Compare, value: Value, isShared: boolean): Draft {
  const [left, right] = operandsOf(node);
  const consequence = isShared
    ? "CPython makes a new object for each such value that it computes or reads, " +
      "so there they are usually not the same, though Amphis shares them"
    : `They are equal, but they are two objects, so the answer was ${node.ops[0] === "is" ? "False" : "True"}`;
  return {
    at: node,
    label: "this compares identities, not values",
    message:
      `${quote(node)} asks whether ${quote(left)} and ${quote(right)} are the very same object. ` +
      `Both have the value ${shown(value)}. ${consequence}.`,
    fix: `Compare the values: ${quote(`${textOf(left)} ${node.ops[0] === "is" ? "==" : "!="} ${textOf(right)}`)}.`,
  };
}

/** Whether the code around a comparison shows that its author knows `is` from `==`. */
function isKnowing(node: Compare): boolean {
  const operands = operandsOf(node);
  // `a is b or a == b`.
  const isFallback = (other: Node): boolean =>
    other.kind === "Compare" && /^[=!]=$/.test(other.ops[0]) && textOf(other.left) === textOf(node.left);
  // `if text is self.text` only spares doing some work again.
  const [first, second] = operands.map((operand) => lastName(operand)?.replace(/^_+/, ""));
  const isShortcut = first !== undefined && first === second && operands[0].kind !== operands[1].kind;
  return (
    isShortcut ||
    childrenOf(parentOf(node) ?? node).some(isFallback) ||
    operands.some((operand) => lastName(operand) === "self")
  );
}

/** Whether two values that are not one object could be equal all the same. */
function mayBeEqualTwins(left: Value, right: Value): boolean {
  const hasBoolean = typeof left === "boolean" || typeof right === "boolean";
  return (left instanceof ArrayScalar || !hasBoolean) && (typeof left === "object" || typeof right === "object");
}

function watchComparison(node: Compare, reporter: Reporter): void {
  const operands = operandsOf(node);
  const hasSentinel = operands.some(isSentinel);
  const hasLiteral = operands.some((operand) => is(operand, "Constant", "List", "Tuple", "Dict"));
  const isAboutIdentity =
    !hasLiteral && (isDisplayed(node) || statementOf(node)?.kind === "Assert" || hasSentinel || operands.some(isCopy));
  let draft: Draft | undefined;
  let isMeant = false;
  let tries = 0;
  onEarly(node, "operate", (frame) => {
    const [left = None, right = None] = operands.map((operand) => frame.value(operand));
    if (left === right) {
      // A line that has met one object twice is probably there to do just that.
      isMeant ||= typeof left === "boolean" || (typeof left === "object" && !(left instanceof PyFloat));
      if (isSharedOnlyHere(left) && !hasSentinel) draft ??= draftFor(node, left, true);
    } else if (draft === undefined && mayBeEqualTwins(left, right) && tries++ < MAX_TRIES && areEqual(left, right)) {
      const hasIdentity = isMutableContainer(left) || isInstance(left);
      if (!(hasIdentity && isAboutIdentity)) draft = draftFor(node, left, false);
    }
  });
  reporter.later(() => (isMeant ? undefined : draft));
}

export const isForEquality: Rule = {
  name: "is-for-equality",
  title: "`is` was false between equal values",
  example: {
    source: 'goal = (2, 3)\nx, y = 2, 3\nposition = (x, y)\nif position is goal:\n    print("Arrived")\n',
    wrong: "position is goal",
    right: "position == goal",
  },
  watch(source, reporter) {
    for (const node of source.all("Compare")) {
      const [right] = node.comparators;
      const isNoneTest = right.kind === "Constant" && right.value.kind === "none";
      if (node.ops.length === 1 && node.ops[0].startsWith("is") && !isNoneTest && !isKnowing(node))
        watchComparison(node, reporter);
    }
  },
};
