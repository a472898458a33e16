/** Whether the fraction that a `/` dropped was wanted, going by the source and by what became of the result. */

import type { Value } from "../../../runtime/object.ts";
import { PyFloat } from "../../../runtime/values.ts";
import type { AugAssign, BinOp, Expression, Node } from "../../../syntax/tree.ts";
import type { Frame } from "../../../tracing/frame.ts";
import { quote } from "../../../tracing/quoting.ts";
import { parentOf, sourceOf, textOf } from "../../../tracing/source.ts";
import {
  calledName,
  enclosing,
  functionOf,
  is,
  lastName,
  operandsOf,
  receiverOf,
  subtree,
  targetFor,
} from "../../../tracing/syntax.ts";
import { textIn } from "../../../tracing/values/inspect.ts";

export type Division = BinOp | AugAssign;

const FRACTIONAL_NAME = new RegExp(
  "avg|average|mean|ratio|(^|_)rate|percent|pct|fraction|proportion|probab|chance|celsius|fahrenheit|speed|density|" +
    "bmi|median|slope|gpa|accuracy|share|scale|factor|weighted",
  "i",
);

export const WHOLE_NAME = /whole|full|complete|floor|index|(^|_)mid(dle)?($|_)|digit|page|quotient/i;

export const WIPED_OUT = "is used as a factor, which wipes out the rest";

/** The remainder is taken separately, or the division is made to round up. */
export function isPlainlyWhole(node: Division): boolean {
  const [left, right] = operandsOf(node).map(textOf);
  const scope = functionOf(node) ?? sourceOf(node).root;
  const takesRemainder = (other: Node): boolean =>
    is(other, "BinOp", "AugAssign") && other.op === "%" && textOf(operandsOf(other)[1]) === right;
  return (
    isMultipliedBy(node, right) ||
    left.endsWith(`${right} - 1`) ||
    /^(int|x?range)$/.test(calledName(parentOf(node))) ||
    subtree(scope).some(takesRemainder)
  );
}

/** The name that a result is given: that of its variable, or of the function that returns it. */
function nameFor(node: Node): string | undefined {
  let whole = node;
  while (is(parentOf(whole), "BinOp", "IfExp", "ListComp", "DictComp") && !isFormatting(parentOf(whole)))
    whole = parentOf(whole) ?? whole;
  const parent = parentOf(whole);
  if (parent?.kind === "Call" && calledName(parent) === "append") return lastName(receiverOf(parent));
  const target = targetFor(whole);
  if (target?.kind === "Subscript")
    return target.slice.kind === "Constant" ? textOf(target.slice) : lastName(target.value);
  if (whole.kind === "AugAssign") return lastName(whole.target);
  return parentOf(whole)?.kind === "Return" ? enclosing(whole, "FunctionDef")?.name : lastName(targetFor(whole));
}

export function isFormatting(node: Node | undefined): node is BinOp {
  return (
    node?.kind === "BinOp" &&
    node.op === "%" &&
    node.left.kind === "Constant" &&
    /str|unicode/.test(node.left.value.kind)
  );
}

/** The things that a `print` or a tuple puts side by side. */
function partsOfLine(line: Node | undefined): readonly Node[] {
  if (line?.kind === "Print") return line.values;
  if (line?.kind === "Tuple") return line.elts;
  return line?.kind === "Call" && calledName(line) === "print" ? line.args : [];
}

/** The text that a printed value follows, or the key that it is stored under. */
function captionOf(node: Node): string {
  const parent = parentOf(node);
  if (isFormatting(parent)) return textOf(parent.left);
  const parts: readonly Node[] = parent?.kind === "Dict" ? parent.values : partsOfLine(parent);
  const place = parts.indexOf(node);
  const caption = parent?.kind === "Dict" ? parent.keys[place] : parts[place - 1];
  return caption?.kind === "Constant" ? textOf(caption) : "";
}

function isMultipliedBy(node: Node, factor: string): boolean {
  const parent = parentOf(node);
  return parent?.kind === "BinOp" && parent.op === "*" && operandsOf(parent).some((each) => textOf(each) === factor);
}

export function evidenceInSource(node: Division, quotient: number): string | undefined {
  const [left, right] = operandsOf(node);
  const name = nameFor(node) ?? "";
  if (WHOLE_NAME.test(name)) return undefined;
  if (left.kind === "Constant" && right.kind === "Constant" && (quotient === 0 || parentOf(node)?.kind === "BinOp"))
    return "";
  // `part * 100 / whole` is the usual way to get a whole percentage.
  if (left.kind === "BinOp" && left.op === "*" && /\b100+\b/.test(textOf(left))) return undefined;
  if (textOf(left) === "1" && quotient === 0) return "One over a whole number is always 0 this way.";
  if (isMultipliedBy(node, "100")) return "It is multiplied by 100 only afterwards, by when the fraction is gone.";
  const isWhole = /(^|_)(total|sum|max|maximum|peak|largest|highest|capacity)($|_)/i.test(
    lastName(right) ?? calledName(right),
  );
  if (isWhole && quotient === 0) return `A part of ${quote(right)} always comes out as 0 this way.`;
  if (FRACTIONAL_NAME.test(captionOf(node))) return "It is shown as a value that is expected to keep its fraction.";
  if (FRACTIONAL_NAME.test(name)) return `A value called ${quote(name)} is expected to keep its fraction.`;
  return calledName(right) === "len" && /sum|total/.test(textOf(left))
    ? "An average is expected to keep its fraction."
    : undefined;
}

/** The conversions in the template of a `%` format or of a call of `str.format`. */
function conversionsOf(node: Node | undefined): readonly string[] {
  const found = (template: Node, pattern: RegExp) => textOf(template).replaceAll("%%", "").match(pattern) ?? [];
  if (isFormatting(node)) return found(node.left, /%[^a-z]*[a-z]/gi);
  const template = node?.kind === "Call" && calledName(node) === "format" ? receiverOf(node) : undefined;
  return template === undefined ? [] : found(template, /\{[^}]*\}/g);
}

/** Whether an expression goes to a conversion that shows decimals. */
function showsDecimals(node: Expression): boolean {
  const parent = parentOf(node);
  const siblings = parent?.kind === "Call" ? parent.args : [node];
  const place = (parent?.kind === "Tuple" ? parent.elts : siblings).indexOf(node);
  const conversions = conversionsOf(parent?.kind === "Tuple" ? parentOf(parent) : parent);
  return /(?<!\.0)[feg%]\}?$/.test(conversions[place] ?? "");
}

export function evidenceInUse(node: Expression, frame: Frame, value: Value): string | undefined {
  const parent = parentOf(node);
  if (showsDecimals(node)) return "is shown with decimals";
  if (/^(float|round|ceil|sqrt)$/.test(calledName(parent)))
    return `is passed to ${quote(calledName(parent))}, by when the fraction is gone`;
  if (!is(parent, "BinOp", "AugAssign", "Compare") || isFormatting(parent)) return undefined;
  const operands = operandsOf(parent);
  // A count of whole things may well be multiplied by a price.
  const isCount =
    parent.kind !== "Compare" &&
    parent.op === "*" &&
    value !== 0 &&
    /boxes|packs|cartons|dozens|pairs|sets|count|num/i.test(lastName(node) ?? "");
  if (!isCount && operands.some((operand) => frame.value(operand) instanceof PyFloat))
    return "is used together with a float";
  if (parent.kind !== "Compare" && parent.op === "classic /" && operands[1] === node && value === 0)
    return "is divided by";
  const isFactor =
    parent.kind !== "Compare" &&
    (parent.op === "*" || parent.op === "**") &&
    operands.every((operand) => textIn(frame.value(operand)) === undefined || operand !== node);
  return isFactor && value === 0 ? WIPED_OUT : undefined;
}

/** Dividing by a small constant sorts numbers into rows or bands, of which the first is rightly 0. */
export function isSometimesWhole(node: Node): boolean {
  const divisor = is(node, "BinOp", "AugAssign") ? operandsOf(node)[1] : undefined;
  return divisor?.kind === "Constant" && Number(textOf(divisor)) <= 10;
}
