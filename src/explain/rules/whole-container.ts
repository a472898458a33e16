import type { Value } from "../../runtime/object.ts";
import { PyList, PyTuple } from "../../runtime/values.ts";
import type { Compare, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, parentOf, textOf } from "../../tracing/source.ts";
import { childrenOf, is, operandsOf } from "../../tracing/syntax.ts";
import { definitionOf, isInstance, isNumber, isSequence, itemsOf, textIn } from "../../tracing/values/inspect.ts";
import { nativeName } from "../../tracing/values/routines.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Failure, Suspect } from "../flow/failures.ts";
import { familyOf } from "../flow/orderings.ts";
import { draftFor, holdsNumbers, itemwise } from "./containers/itemwise.ts";
import { lengtheningOf, watchLengthening } from "./containers/lengthening.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { raised, useOf } from "./wording.ts";

/** Code that takes lists and single values alike may well compare either, so a line must have seen only lists. */
function watchEquality(node: Compare, reporter: Reporter): void {
  let draft: Draft | undefined;
  let isGeneric = false;
  const operands = operandsOf(node);
  sample(node, "value", (frame, result) => {
    const list = operands.find((operand) => frame.value(operand) instanceof PyList);
    const [whole, single] = [list && frame.value(list), frame.value(operands[list === node.left ? 1 : 0])];
    const isSingle =
      single !== undefined && typeof single !== "boolean" && (isNumber(single) || textIn(single) !== undefined);
    const items = isSingle ? (itemsOf(whole, 20) ?? []) : [];
    isGeneric ||= list === undefined || !isSingle;
    if (!list || !whole || !isSingle || items.length === 0) return;
    if (!items.every((item) => familyOf(item) === familyOf(single))) return;
    const outcome = `asked whether the list itself equals ${shown(single)}, and gave one ${shown(result)}`;
    const fix = `Compare the items, as in ${quote(itemwise(node, list))}, or search with \`in\` or \`count\`.`;
    draft ??= draftFor(node, list, whole, outcome, fix);
  });
  reporter.later(() => (isGeneric ? undefined : draft));
}

function diagnoseIndex({ node, frame }: Failure, outcome: string): Draft | undefined {
  const index = node.kind === "Subscript" ? frame.value(node.slice) : undefined;
  if (node.kind !== "Subscript" || !isSequence(index) || !isSequence(frame.value(node.value))) return undefined;
  const list = textOf(node.value);
  const isMask = index.items.every((item) => typeof item === "boolean");
  const picked = isMask
    ? `[item for item, keep in zip(${list}, ${textOf(node.slice)}) if keep]`
    : `[${list}[i] for i in ${textOf(node.slice)}]`;
  const fix =
    index instanceof PyTuple
      ? `Index one level at a time, as in ${quote(`${list}[row][column]`)}.`
      : `Pick the items one at a time, as in ${quote(picked)}.`;
  return draftFor(node, node.value, frame.value(node.value) ?? index, outcome, fix);
}

/** The comparisons of a whole list that have given one True or False. */
const verdicts = new WeakMap<Node, Draft>();

function watchVerdict(node: Compare): void {
  const operands = operandsOf(node);
  sample(node, "value", (frame, result) => {
    const list = operands.find((operand) => frame.value(operand) instanceof PyList);
    if (list === undefined || typeof result !== "boolean" || verdicts.has(node)) return;
    const isPair = operands.every((operand) => isSequence(frame.value(operand)));
    const [left, right] = operands.map(textOf);
    const fix = isPair
      ? `Compare them in pairs, as in ${quote(`[a ${node.ops[0]} b for a, b in zip(${left}, ${right})]`)}.`
      : undefined;
    verdicts.set(node, draftFor(node, list, frame.value(list) ?? result, `gave just one ${shown(result)}`, fix));
  });
}

/** The one True or False was then used as if it were a list of them. */
function diagnoseVerdict(failure: Failure): Draft | undefined {
  for (const { node, value } of failure.suspects.filter(({ value }) => typeof value === "boolean")) {
    const sources = [node, ...(bindingOf(node)?.writes ?? []).flatMap((write) => childrenOf(parentOf(write) ?? write))];
    const draft = sources.map((each) => verdicts.get(each)).find(Boolean);
    if (draft !== undefined)
      return {
        ...draft,
        message: `${draft.message} On line ${node.line}, using that ${shown(value)} as a list ${raised(failure)}.`,
      };
  }
  return undefined;
}

function diagnoseMethod(failure: Failure): Draft | undefined {
  const { node, frame } = failure;
  const list = node.kind === "Attribute" ? frame.value(node.value) : undefined;
  if (node.kind !== "Attribute" || !(list instanceof PyList) || list.items.length === 0) return undefined;
  const isOfItems =
    list.items.slice(0, 20).every((item) => !isInstance(item) && definitionOf(item, node.attr) !== undefined) &&
    !/^(join|items|keys|values|get)$/.test(node.attr);
  const isOfArrays =
    holdsNumbers(list) &&
    /^(mean|sum|min|max|std|shape|any|all|T|size|astype|reshape|argmax|argmin|cumsum|dot)$/.test(node.attr);
  const use = useOf(failure);
  if (isOfItems) return draftFor(use, node.value, list, raised(failure));
  const fix = "Make it an array with `numpy.array`, or use a builtin such as `sum`, `max` or `len`.";
  return isOfArrays ? draftFor(use, node.value, list, raised(failure), fix) : undefined;
}

const WANTS_ONE_NUMBER = new RegExp(
  "real number|float is required|number is required|float argument required|bad operand type|__round__|__format__|" +
    "string or a (real )?number|a bytes-like object or a",
);

function holdsTexts(value: Value): boolean {
  const items = value instanceof PyList ? value.items.slice(0, 20) : [];
  return items.length > 0 && items.every((item) => textIn(item) !== undefined);
}

function diagnoseArithmetic(failure: Failure): Draft | undefined {
  const { node, operands, frame } = failure;
  const list = operands.find(({ value }) => holdsNumbers(value) || holdsTexts(value));
  if (list === undefined) return undefined;
  const others = operands.filter((operand) => operand !== list);
  const isNative = node.kind !== "Call" || nativeName(frame.value(node.func)) !== undefined;
  const isMath =
    (isNative && WANTS_ONE_NUMBER.test(failure.message) && failure.mentions(list.value)) ||
    (isNative && node.kind === "Call" && /float is required|string or a number/.test(failure.message));
  const isPeer = ({ value }: Suspect): boolean =>
    holdsTexts(list.value)
      ? node.kind === "Compare" && textIn(value) !== undefined
      : isNumber(value) || holdsNumbers(value);
  const isOperator =
    is(node, "BinOp", "AugAssign", "Compare", "UnaryOp") &&
    others.every(isPeer) &&
    !/argument of type|must be int/.test(failure.message);
  // `items += 1` is as likely to have meant `append`.
  const fix =
    node.kind === "AugAssign" && node.op === "+"
      ? `To add to every item, use ${quote(itemwise(node, list.node))}. To add one more item, use \`append\`.`
      : undefined;
  return isMath || isOperator ? draftFor(node, list.node, list.value, raised(failure), fix) : undefined;
}

function diagnose(failure: Failure): Draft | undefined {
  const { node, operands } = failure;
  const [tooLong] = operands.flatMap(({ value }) => lengtheningOf(value) ?? []);
  if (tooLong !== undefined && /too many values/.test(failure.message)) return tooLong.draft;
  const verdict = diagnoseVerdict(failure);
  if (verdict !== undefined || failure.type === "AttributeError") return verdict ?? diagnoseMethod(failure);
  if (failure.type !== "TypeError" || failure.isArityError) return undefined;
  return node.kind === "Subscript" ? diagnoseIndex(failure, raised(failure)) : diagnoseArithmetic(failure);
}

export const wholeContainer: Rule = {
  name: "whole-container",
  title: "a list was compared or computed with as if it were an array",
  example: {
    source: "celsius = [12, 18, 25]\nprint(celsius * 1.8)\n",
    wrong: "celsius * 1.8",
    right: "[degrees * 1.8 for degrees in celsius]",
  },
  watch(source, reporter) {
    for (const node of source.all("Compare"))
      if (node.ops.length === 1 && /^[=!]=$/.test(node.ops[0])) watchEquality(node, reporter);
    for (const node of source.all("Compare"))
      if (node.ops.length === 1 && /^[<>=!]/.test(node.ops[0])) watchVerdict(node);
    watchLengthening(source, reporter);
  },
  diagnose,
};
