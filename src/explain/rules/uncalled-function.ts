import { PyFunction } from "../../runtime/calls/function.ts";
import type { Value } from "../../runtime/object.ts";
import { PyType } from "../../runtime/type.ts";
import type { Node } from "../../syntax/tree.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, parentOf, sourceOf, textOf } from "../../tracing/source.ts";
import { callOf, is, isDisplayed, isTested, lastName, receiverOf } from "../../tracing/syntax.ts";
import { isNumber, itemsOf, type Maybe, textIn } from "../../tracing/values/inspect.ts";
import { isBoundMethod, isRoutine, nativeName, unbound } from "../../tracing/values/routines.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import { type Failure, suspectAt } from "../flow/failures.ts";
import type { Origin } from "../flow/origins.ts";
import { onQuietUse, type QuietUse } from "../flow/uses.ts";
import type { Draft, Misuse, Rule } from "./rule.ts";
import { journey, raised, usedAt, useOf } from "./wording.ts";

function callText(node: Node, value: Value): string {
  const target = unbound(value);
  const needed =
    target instanceof PyFunction ? target.code.unit.positionalCount - (target.defaults?.items.length ?? 0) : 0;
  return `${textOf(node)}(${needed > (target === value ? 0 : 1) ? "..." : ""})`;
}

function blame(misuse: Misuse): Draft | undefined {
  const { value, origin } = misuse;
  if (!isRoutine(value) || origin?.kind !== "named") return undefined;
  const { node } = origin;
  const itself = kindOf(value).replace(/^an?/, "the");
  const meant = value instanceof PyType ? "an instance of it" : "its result";
  return {
    at: node,
    label: `this is ${kindOf(value)}, and is not called`,
    message: `${quote(node)} has no parentheses, so it is ${itself} itself and not ${meant}. ${journey(misuse, node)}`,
    fix: `Call it: ${quote(callText(node, value))}.`,
    related: [usedAt(misuse, itself)],
  };
}

/** Whether any name that has held a function is called somewhere, which shows that it is meant to be one. */
function isCalledLater({ trail }: Origin): boolean {
  const calls = trail.length === 0 ? [] : sourceOf(trail[0]).all("Call");
  return trail.some((holder) =>
    holder.kind === "Attribute"
      ? calls.some(({ func }) => lastName(func) === holder.attr)
      : bindingOf(holder)?.reads.some(callOf),
  );
}

function isData(value: Maybe): boolean {
  return isNumber(value) || textIn(value) !== undefined || (itemsOf(value, 1)?.some(isData) ?? false);
}

/** Whether an optional function was given is commonly tested by its truth. Then it is also used in some other way. */
function mayBeOptional({ trail, node }: Origin, tested: Node): boolean {
  if (!is(tested, "Name", "Attribute")) return !is(parentOf(node), "Return", "Lambda");
  const holder = trail.at(-1);
  if (holder === undefined) return (bindingOf(node)?.writes.length ?? 0) > 1;
  return bindingOf(holder)?.reads.some((read) => !isTested(read) && !isDisplayed(read)) ?? true;
}

/** `first.lower == second.lower`. */
function areTwinMethods({ use, value, other }: QuietUse): boolean {
  if (use.kind !== "Compare" || isDisplayed(use) || !isBoundMethod(value) || !isBoundMethod(other)) return false;
  const [left, right] = [use.left, use.comparators[0]];
  return (
    left.kind === "Attribute" &&
    right.kind === "Attribute" &&
    left.attr === right.attr &&
    !left.attr.startsWith("__") &&
    textOf(left) !== textOf(right)
  );
}

/** A value in a record, beside others that are plain data. */
function isField(node: Node): boolean {
  const parent = parentOf(node);
  const values: readonly Node[] = parent?.kind === "Dict" ? parent.values : [];
  const key = parent?.kind === "Dict" ? parent.keys[values.indexOf(node)] : undefined;
  return (
    parent?.kind === "Dict" &&
    parent.values.some(({ kind }) => kind === "Constant") &&
    key !== undefined &&
    !/func|action|handler|call|command|run/.test(textOf(key))
  );
}

function outcomeOf(use: QuietUse): string | undefined {
  const { how, node, other, value, origin, holder } = use;
  if (origin?.kind !== "named" || isCalledLater(origin)) return undefined;
  if (how === "dropped")
    return node === origin.node && !is(parentOf(parentOf(node) ?? node), "Try", "Interactive") && !isLastOfCommand(node)
      ? "did nothing at all"
      : undefined;
  if (value instanceof PyType) return undefined;
  // A function that came out of a collection may well stand there among other things.
  const isOneOfMany =
    is(parentOf(origin.node), "List", "Tuple", "Set", "Dict") && !isBoundMethod(value) && !isField(origin.node);
  if (how === "sought")
    return isData(other) && !isOneOfMany ? "looked for the function itself, which is not there" : undefined;
  if (how === "compared") {
    if (areTwinMethods(use)) return "compared the two methods, and not their results";
    return isData(other) && !isOneOfMany
      ? `compared the function with ${shown(other)}, which it can never equal`
      : undefined;
  }
  const isBuiltIn =
    nativeName(value) !== undefined &&
    !isBoundMethod(value) &&
    origin.trail.length === 0 &&
    !/^(time|random|getcwd|now|today|perf_counter)$/.test(nativeName(value) ?? "");
  if (how === "displayed")
    return isOneOfMany || isBuiltIn || (holder !== undefined && origin.node.kind === "Name")
      ? undefined
      : "showed the function in place of a value";
  return mayBeOptional(origin, node) ? undefined : "tested the function, and a function is always true";
}

/** A last line that only names something is a way to ask what it is. */
function isLastOfCommand(node: Node): boolean {
  const { root } = sourceOf(node);
  return root.kind === "Module" && root.body.length === 1 && root.body[0] === parentOf(node);
}

/** A method that is called on a class lacks its `self`. */
function diagnose(failure: Failure): Draft | undefined {
  const { node, frame } = failure;
  const receiver = node.kind === "Call" ? receiverOf(node) : undefined;
  const suspect = receiver && suspectAt(receiver, frame);
  const lacksSelf = failure.isArityError || /unbound method|descriptor '/.test(failure.message);
  if (!lacksSelf || !(suspect?.value instanceof PyType) || node.kind !== "Call") return undefined;
  const method = unbound(frame.value(node.func));
  if (method instanceof PyFunction && method.code.unit.variableNames[0] !== "self") return undefined;
  const isExplicit = lastName(node.args[0]) === "self" || (suspect.origin?.trail.length === 0 && !suspect.value.isHeap);
  return isExplicit ? undefined : blame({ ...suspect, use: useOf(failure), outcome: raised(failure) });
}

export const uncalledFunction: Rule = {
  name: "uncalled-function",
  title: "a function, method or class stood where its result was meant",
  example: {
    source: 'reply = "YES"\nif reply.lower == "yes":\n    print("Confirmed")\n',
    wrong: "reply.lower",
    right: "reply.lower()",
  },
  watch(source, reporter) {
    onQuietUse(source, isRoutine, (use) => {
      const outcome = outcomeOf(use);
      if (outcome !== undefined) reporter.blame({ ...use, outcome });
    });
  },
  blame: (misuse) => (/is not callable/.test(misuse.outcome) ? undefined : blame(misuse)),
  diagnose,
};
