import { PyDict } from "../../runtime/dict.ts";
import type { Value } from "../../runtime/object.ts";
import { None } from "../../runtime/values.ts";
import type { AugAssign, BinOp, Call, Compare, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { parentOf, textOf } from "../../tracing/source.ts";
import {
  calledName,
  is,
  keywordOf,
  lastName,
  ORDERINGS,
  operandsOf,
  receiverOf,
  targetFor,
} from "../../tracing/syntax.ts";
import { isNumber, isSequence, itemsOf, type Maybe, textIn } from "../../tracing/values/inspect.ts";
import { shown } from "../../tracing/values/show.ts";
import { strayConstant } from "../flow/constants.ts";
import { type Failure, type Suspect, suspectAt, suspectInside } from "../flow/failures.ts";
import { linkOf } from "../flow/orderings.ts";
import { collectionOf, comparedBy, isSorting } from "../flow/produced.ts";
import { isReadNumber, PROMPTS, spelledNumber } from "../flow/texts.ts";
import type { Draft, Misuse, Reporter, Rule } from "./rule.ts";
import { journey, raised, usedAt, useOf } from "./wording.ts";

function draftFor(misuse: Misuse, cause: Node): Draft {
  const { value, origin } = misuse;
  const convert = /[.e]/i.test(textIn(value) ?? "") ? "float" : "int";
  const isSingle =
    is(cause, "Subscript", "Constant", "Name") ||
    PROMPTS.has(calledName(cause)) ||
    /strip|replace|group$|readline$|get/.test(calledName(cause));
  const from = origin?.call === undefined ? "" : `, from ${quote(origin.call)},`;
  const gave =
    cause.kind === "Constant" ? `${quote(cause)} is text` : `${quote(cause)}${from} gave the text ${shown(value)}`;
  return {
    at: cause,
    label: "this is text, not a number",
    message: `${gave}, which is not a number however much it looks like one. ${journey(misuse, cause)}`,
    fix: isSingle
      ? `Convert it: ${quote(`${convert}(${textOf(cause)})`)}.`
      : `Convert each number with \`${convert}(...)\` as it is read.`,
    related: [usedAt(misuse, "the text")],
  };
}

const NOT_ABOUT_NUMBERS = /not callable|not iterable|item assignment|string indices|requires string|str instance/;

/** Whether a failure wanted a number where it got text. `"Total: " + 5` wanted it the other way round. */
function wantsNumber({ type, message, operands, node }: Failure, value: Value): boolean {
  const others = operands.map((operand) => operand.value).filter((other) => other !== value);
  if (type === "KeyError" || /not in (list|deque|tuple)/.test(message))
    return others.some((other) => holdsItsNumber(other, value));
  if (type === "AttributeError" || NOT_ABOUT_NUMBERS.test(message)) return false;
  if (/concatenate/.test(message)) return spelledNumber(value) !== undefined && others.some(isNumber);
  return !(node.kind === "BinOp" && node.op === "+") || others.some(isNumber);
}

function blame(misuse: Misuse): Draft | undefined {
  const { value, origin, failure } = misuse;
  if (origin?.kind !== "text" || (failure && !wantsNumber(failure, value))) return undefined;
  return spelledNumber(value) === undefined && !failure ? undefined : draftFor(misuse, origin.node);
}

/** Digits whose way into the program was not seen. */
function diagnose(failure: Failure): Draft | undefined {
  const suspect = failure.suspects.find(
    ({ value }) => spelledNumber(value) !== undefined && wantsNumber(failure, value),
  );
  if (failure.isCaught) return undefined;
  const isMixed = suspect?.holder !== undefined && itemsOf(suspect.holder)?.some(isNumber);
  if (suspect === undefined || isMixed || strayConstant(suspect) !== undefined) return undefined;
  return draftFor({ ...suspect, use: useOf(failure), outcome: raised(failure) }, suspect.node);
}

function holdsItsNumber(container: Maybe, text: Value): boolean {
  const items = itemsOf(container) ?? [];
  const isRange = typeof container === "object" && /^x?range$/.test(container.type.name);
  return isRange || (items.length > 0 && items.every(isNumber) && spelledNumber(text) !== undefined);
}

/** A code such as "007" is text on purpose. */
function isQuantity(value: Maybe): value is Value {
  return isReadNumber(value) && !/^\s*0\d/.test(textIn(value) ?? "");
}

function disagree(left: Value, right: Value): boolean {
  const [a, b] = [textIn(left) ?? "", textIn(right) ?? ""];
  const difference = (spelledNumber(left) ?? Number.NaN) - (spelledNumber(right) ?? Number.NaN);
  return a < b ? difference > 0 : a > b && difference < 0;
}

const TEXTUAL_NAME = /symbol|fill|pad|char|digit|letter|phone|code|(^|_)(id|pin|key)$|date|text|label|str/i;
const NEVER_FOUND = "looked for the text among numbers, where it can never be";

function misordered(text: Value, other: Value): string {
  return `compared texts character by character, which puts ${shown(text)} and ${shown(other)} the wrong way round`;
}

function inComparison(node: Compare, frame: Frame, link: Value): [Suspect, string] | undefined {
  const [leftNode, operator, rightNode] = linkOf(node, link);
  const isLeft = isQuantity(frame.value(leftNode));
  const text = suspectAt(isLeft ? leftNode : rightNode, frame);
  const other = frame.value(isLeft ? rightNode : leftNode);
  if (text === undefined || other === undefined || !isQuantity(text.value)) return undefined;
  const isDigitTest = node.ops.length > 1 && /^.0.$/.test(textOf(node.left));
  if (isDigitTest) return undefined;
  if (ORDERINGS.has(operator)) return disagree(text.value, other) ? [text, misordered(text.value, other)] : undefined;
  if (operator.endsWith("in")) return isLeft && holdsItsNumber(other, text.value) ? [text, NEVER_FOUND] : undefined;
  const isNeverEqual = /^[=!]=$/.test(operator) && isNumber(other) && typeof other !== "boolean";
  return isNeverEqual
    ? [text, `compared the text with the number ${shown(other)}, which it can never equal`]
    : undefined;
}

function inArithmetic(node: BinOp | AugAssign, frame: Frame, result: Value): [Suspect, string] | undefined {
  const operands = operandsOf(node).flatMap((operand) => suspectAt(operand, frame) ?? []);
  const text = operands.find(({ value, origin }) => isQuantity(value) && origin?.kind === "text");
  if (text === undefined || /^(int|float)$/.test(calledName(parentOf(node)))) return undefined;
  const names = [text.node, targetFor(node)].map((each) => lastName(each) ?? "");
  if (names.some((name) => TEXTUAL_NAME.test(name))) return undefined;
  if (node.op === "*") return [text, `repeated the text, which gave ${shown(result)}`];
  const areBothRead = operands.every(
    ({ value, origin }) => isQuantity(value) && origin?.kind === "text" && !isPartOfCode(origin.node),
  );
  return areBothRead ? [text, `joined two texts, which gave ${shown(result)}`] : undefined;
}

/** The pieces of a date or a serial number are often put together again. */
function isPartOfCode(node: Node): boolean {
  return (node.kind === "Subscript" && node.slice.kind === "Slice") || /split\(.[-/.].\)/.test(textOf(node));
}

/** The keys whose place in the order of texts made a difference to the result. */
function decisiveKeys(keys: readonly Value[], called: string): Value[] {
  const isAfter = (a: Value, b: Value): number => Number((textIn(a) ?? "") > (textIn(b) ?? ""));
  const byText = keys.toSorted((a, b) => isAfter(a, b) - isAfter(b, a));
  if (called === "max") return byText.slice(-1);
  return called === "min" ? byText.slice(0, 1) : byText;
}

function inSorting(call: Call, frame: Frame): [Suspect, string] | undefined {
  const leading = (value: Value): Value => (isSequence(value) ? (value.items[0] ?? None) : value);
  const keys = (comparedBy(call, frame) ?? []).slice(0, 60).map(leading);
  if (keys.length < 2 || !keys.every(isQuantity)) return undefined;
  for (const key of decisiveKeys(keys, calledName(call))) {
    const other = keys.find((each) => disagree(key, each));
    const collection = keywordOf(call, "key") ?? collectionOf(call);
    if (other !== undefined) return [suspectInside(collection, frame.value(collection), key), misordered(key, other)];
  }
  return undefined;
}

function inLookup(call: Call, frame: Frame): [Suspect, string] | undefined {
  const receiver = receiverOf(call);
  const container = receiver && frame.value(receiver);
  const text = call.args.length > 0 ? suspectAt(call.args[0], frame) : undefined;
  const isSearched = container instanceof PyDict || isSequence(container);
  return text && isSearched && isQuantity(text.value) && holdsItsNumber(container, text.value)
    ? [text, NEVER_FOUND]
    : undefined;
}

function tell(reporter: Reporter, use: Node, found: [Suspect, string] | undefined): void {
  if (found !== undefined) reporter.blame({ ...found[0], use, outcome: found[1] });
}

export const unconvertedText: Rule = {
  name: "unconverted-text",
  title: "text from input, a file or a split was used as a number",
  neverMeant: true,
  example: {
    source: 'nights = input("Nights: ")\nprint("To pay:", nights * 3)\n',
    stdin: "4\n",
    wrong: 'input("Nights: ")',
    right: 'int(input("Nights: "))',
  },
  watch(source, reporter) {
    for (const node of source.all("Compare"))
      sample(node, "operate", (frame, link) => tell(reporter, node, inComparison(node, frame, link)));
    for (const node of source.all("BinOp", "AugAssign").filter(({ op }) => op === "*" || op === "+")) {
      sample(
        node,
        "value",
        (frame, result) => textIn(result) !== undefined && tell(reporter, node, inArithmetic(node, frame, result)),
      );
    }
    for (const node of source.all("Call")) {
      if (isSorting(node)) sample(node, "value", (frame) => tell(reporter, node, inSorting(node, frame)));
      else if (/^(get|count)$/.test(calledName(node)))
        sample(node, "value", (frame) => tell(reporter, node, inLookup(node, frame)));
    }
  },
  blame,
  diagnose,
};
