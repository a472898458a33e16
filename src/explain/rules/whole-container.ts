import type { Value } from "../../runtime/object.ts";
import { PyList, PyTuple } from "../../runtime/values.ts";
import type { BinOp, Compare, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, type NodeOf, parentOf, type Source, textOf } from "../../tracing/source.ts";
import { calledName, childrenOf, functionNameOf, is, lastName, subtree, targetFor } from "../../tracing/syntax.ts";
import {
  definitionOf,
  isInstance,
  isNumber,
  isSequence,
  itemsOf,
  kindOf,
  type Maybe,
  nativeName,
  numberIn,
  sizeOf,
  textIn,
} from "../../tracing/values/inspect.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Failure, Suspect } from "../flow/failures.ts";
import { familyOf } from "../flow/orderings.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { raised, useOf } from "./wording.ts";

const MEASURES =
  /price|cost|amount|quantit|salar|wage|gram|metre|meter|temperature|distance|height|reading|hours|minutes|sales|lengths|portions/i;
const VECTORS = /^(pos|position|vel|velocity|direction|offset|force|vec(tor)?_?\w?|v\d)$/;
const SCALING_NAME = /doubl|tripl|twice|scal|convert|(^|\s)to_/i;

function holdsNumbers(value: Maybe, depth = 0): boolean {
  if (typeof value === "object" && /^(x?range|dict_values|map|generator)$/.test(value.type.name)) return depth === 0;
  return (
    isSequence(value) &&
    value.items.slice(0, 20).every((item) => isNumber(item) || (depth === 0 && holdsNumbers(item, 1)))
  );
}

/** The operation with one item in place of the list. */
function itemwise(operation: Node, list: Node): string {
  const [whole, part] = [textOf(operation), textOf(list)];
  const offset =
    list.line === operation.line
      ? whole.indexOf(part, Math.min(list.column - operation.column, whole.lastIndexOf(part)))
      : whole.indexOf(part);
  const each = `${whole.slice(0, offset)}item${whole.slice(offset + part.length)}`;
  return `[${operation.kind === "AugAssign" ? each.replace(/(\S)= /, "$1 ") : each} for item in ${part}]`;
}

function draftFor(operation: Node, list: Node, value: Value, outcome: string, fix?: string): Draft {
  return {
    at: operation,
    label: `this works on ${quote(list)} as a whole`,
    message: `${quote(list)} is ${kindOf(value)}, ${shown(value)}. Unlike a NumPy array, it does not apply an operation to each of its items: ${quote(operation)} ${outcome}.`,
    fix:
      fix ??
      `Work on one item at a time, as in ${quote(itemwise(operation, list))}, or make it an array with \`numpy.array\`.`,
  };
}

/** Code that takes lists and single values alike may well compare either, so a line must have seen only lists. */
function watchEquality(node: Compare, reporter: Reporter): void {
  let draft: Draft | undefined;
  let isGeneric = false;
  const operands = [node.left, node.comparators[0]];
  sample(node, "value", (frame, result) => {
    const list = operands.find((operand) => frame.value(operand) instanceof PyList);
    const [whole, single] = [list && frame.value(list), frame.value(operands[list === node.left ? 1 : 0])];
    const isSingle =
      single !== undefined && typeof single !== "boolean" && (isNumber(single) || textIn(single) !== undefined);
    const items = isSingle ? (itemsOf(whole, 20) ?? []) : [];
    isGeneric ||= list === undefined || !isSingle;
    if (
      !list ||
      !whole ||
      !isSingle ||
      items.length === 0 ||
      !items.every((item) => familyOf(item) === familyOf(single))
    )
      return;
    const fix = `Compare the items, as in ${quote(itemwise(node, list))}, or search with \`in\` or \`count\`.`;
    draft ??= draftFor(
      node,
      list,
      whole,
      `asked whether the list itself equals ${shown(single)}, and gave one ${shown(result)}`,
      fix,
    );
  });
  reporter.later(() => (isGeneric ? undefined : draft));
}

interface Lengthened {
  readonly draft: Draft;
  readonly size: number;
}

const lengthened = new WeakMap<object, Lengthened>();

/** `prices * 2` and `a + b` on lists of numbers, which may have been meant item by item. */
function lengthening(node: BinOp, frame: Frame, result: Value): Lengthened | undefined {
  const list = [node.left, node.right].find((operand) => frame.value(operand) instanceof PyList);
  const whole = list && frame.value(list);
  const size = sizeOf(whole) ?? 0;
  if (!list || !whole || !is(list, "Name", "Attribute", "Subscript") || size < 2 || !holdsNumbers(whole))
    return undefined;
  if ((sizeOf(result) ?? 0) <= size || (node.op === "+" && sizeOf(result) !== 2 * size)) return undefined;
  const outcome = `${node.op === "*" ? "repeated the list" : "joined the two lists"}, which gave ${sizeOf(result)} items in place of ${size}`;
  const pairwise = `Add them in pairs, as in ${quote(`[a + b for a, b in zip(${textOf(node.left)}, ${textOf(node.right)})]`)}.`;
  return { draft: draftFor(node, list, whole, outcome, node.op === "+" ? pairwise : undefined), size };
}

function isNamedForScaling(node: BinOp, frame: Frame): boolean {
  const factor = [node.left, node.right].find((operand) => numberIn(frame.value(operand)) !== undefined);
  const list = factor === node.left ? node.right : node.left;
  const result = `${lastName(targetFor(node)) ?? ""} ${parentOf(node)?.kind === "Return" ? functionNameOf(node) : ""}`;
  if (/repeat|cycle|pattern|loop|ring|wrap|tile/i.test(`${result} ${lastName(factor)}`)) return false;
  return (
    SCALING_NAME.test(result) ||
    /factor|scale|multiplier|rate|gain|price/i.test(lastName(factor) ?? "") ||
    MEASURES.test(lastName(list) ?? "")
  );
}

/** A loop over the positions of another list, as long as this one used to be, indexes the lengthened one. */
function watchPositions(
  loop: NodeOf<"For" | "Comprehension">,
  find: (list: Maybe) => Lengthened | undefined,
  reporter: Reporter,
): void {
  const { iter, target } = loop;
  const measured = calledName(iter) === "enumerate" ? iter : subtree(iter).find((part) => calledName(part) === "len");
  const index = bindingOf(target.kind === "Tuple" ? target.elts[0] : target);
  if (measured?.kind !== "Call" || measured.args.length === 0 || index === undefined) return;
  for (const subscript of index.reads.map((read) => parentOf(read)).filter((parent) => parent?.kind === "Subscript")) {
    sample(subscript, "operate", (frame) => {
      const found = find(frame.value(subscript.value));
      if (found !== undefined && found.size === sizeOf(frame.value(measured.args[0]))) reporter.report(found.draft);
    });
  }
}

function watchLengthening(source: Source, reporter: Reporter): void {
  for (const node of source.all("BinOp").filter(({ op }) => op === "*" || op === "+")) {
    sample(node, "value", (frame, result) => {
      const found = result instanceof PyList ? lengthening(node, frame, result) : undefined;
      if (found === undefined || typeof result !== "object") return;
      if (
        node.op === "*"
          ? isNamedForScaling(node, frame)
          : [node.left, node.right].every((operand) => VECTORS.test(lastName(operand) ?? ""))
      )
        reporter.report(found.draft);
      else lengthened.set(result, found);
    });
  }
  for (const loop of source.all("For", "Comprehension"))
    watchPositions(loop, (list) => (typeof list === "object" ? lengthened.get(list) : undefined), reporter);
  // Pairing the result with a list of the old length shows that it was expected to keep that length.
  for (const node of source.all("Call").filter((call) => calledName(call) === "zip")) {
    sample(node, "operate", (frame) => {
      const values = node.args.map((argument) => frame.value(argument));
      for (const value of values) {
        const found = typeof value === "object" ? lengthened.get(value) : undefined;
        if (found && values.some((other) => sizeOf(other) === found.size)) reporter.report(found.draft);
      }
    });
  }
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
  const operands = [node.left, node.comparators[0]];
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
  return isOfItems || isOfArrays
    ? draftFor(
        use,
        node.value,
        list,
        raised(failure),
        isOfItems ? undefined : "Make it an array with `numpy.array`, or use a builtin such as `sum`, `max` or `len`.",
      )
    : undefined;
}

const WANTS_ONE_NUMBER =
  /real number|float is required|number is required|float argument required|bad operand type|__round__|__format__|string or a (real )?number|a bytes-like object or a/;

function diagnose(failure: Failure): Draft | undefined {
  const { node, operands, frame } = failure;
  const [tooLong] = operands.flatMap(({ value }) => (typeof value === "object" && lengthened.get(value)) || []);
  if (tooLong !== undefined && /too many values/.test(failure.message)) return tooLong.draft;
  const verdict = diagnoseVerdict(failure);
  if (verdict !== undefined || failure.type === "AttributeError") return verdict ?? diagnoseMethod(failure);
  if (failure.type !== "TypeError" || failure.isArityError) return undefined;
  if (node.kind === "Subscript") return diagnoseIndex(failure, raised(failure));
  const holdsTexts = (value: Value): boolean =>
    value instanceof PyList &&
    value.items.length > 0 &&
    value.items.slice(0, 20).every((item) => textIn(item) !== undefined);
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
