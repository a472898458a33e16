import type { Value } from "../../runtime/object.ts";
import { intValue, PyFloat } from "../../runtime/values.ts";
import type { AugAssign, BinOp, Expression, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { operandText, quote } from "../../tracing/quoting.ts";
import { isTarget, parentOf, type Source, sourceOf, textOf } from "../../tracing/source.ts";
import {
  calledName,
  enclosing,
  functionOf,
  is,
  lastName,
  receiverOf,
  subtree,
  targetFor,
} from "../../tracing/syntax.ts";
import { numberIn, textIn } from "../../tracing/values/inspect.ts";
import { onFollowed } from "../flow/carrying.ts";
import { follow, newOrigin, type Origin, originOf, setOrigin } from "../flow/origins.ts";
import type { Draft, Rule } from "./rule.ts";
import { nameOfHolder } from "./wording.ts";

type Division = BinOp | AugAssign;

const FRACTIONAL_NAME =
  /avg|average|mean|ratio|(^|_)rate|percent|pct|fraction|proportion|probab|chance|celsius|fahrenheit|speed|density|bmi|median|slope|gpa|accuracy|share|scale|factor|weighted/i;
const WHOLE_NAME = /whole|full|complete|floor|index|(^|_)mid(dle)?($|_)|digit|page|quotient/i;

const WIPED_OUT = "is used as a factor, which wipes out the rest";

/** What has been seen of one `/` that dropped a remainder. */
interface Loss {
  readonly sum: string;
  readonly exact: number;
  readonly quotient: number;
  /** The rest of a sentence that shows that the fraction was wanted, and where that was. */
  evidence?: readonly [string, Node];
  isWanted?: false;
}

function operandsOf(node: Division): readonly [Expression, Expression] {
  return node.kind === "BinOp" ? [node.left, node.right] : [node.target, node.value];
}

/** The remainder is taken separately, or the division is made to round up. */
function isPlainlyWhole(node: Division): boolean {
  const [left, right] = operandsOf(node).map(textOf);
  const scope = functionOf(node) ?? sourceOf(node).root;
  const takesRemainder = (other: Node): boolean =>
    is(other, "BinOp", "AugAssign") && other.op === "%" && textOf(operandsOf(other)[1]) === right;
  const parent = parentOf(node);
  const isRoundedDown =
    parent?.kind === "BinOp" &&
    parent.op === "*" &&
    [parent.left, parent.right].some((factor) => textOf(factor) === right);
  return (
    isRoundedDown ||
    left.endsWith(`${right} - 1`) ||
    /^(int|x?range)$/.test(calledName(parent)) ||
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

function isFormatting(node: Node | undefined): node is BinOp {
  return (
    node?.kind === "BinOp" &&
    node.op === "%" &&
    node.left.kind === "Constant" &&
    /str|unicode/.test(node.left.value.kind)
  );
}

/** The text that a printed value follows, or the key that it is stored under. */
function captionOf(node: Node): string {
  const parent = parentOf(node);
  if (isFormatting(parent)) return textOf(parent.left);
  const parts: readonly (Node | undefined)[] =
    parent?.kind === "Print"
      ? parent.values
      : parent?.kind === "Tuple"
        ? parent.elts
        : parent?.kind === "Call" && calledName(parent) === "print"
          ? parent.args
          : [];
  const caption =
    parent?.kind === "Dict" ? parent.keys[parts.concat(parent.values).indexOf(node)] : parts[parts.indexOf(node) - 1];
  return caption?.kind === "Constant" ? textOf(caption) : "";
}

function evidenceInSource(node: Division, quotient: number): string | undefined {
  const [left, right] = operandsOf(node);
  const name = nameFor(node) ?? "";
  if (WHOLE_NAME.test(name)) return undefined;
  if (left.kind === "Constant" && right.kind === "Constant" && (quotient === 0 || parentOf(node)?.kind === "BinOp"))
    return "";
  // `part * 100 / whole` is the usual way to get a whole percentage.
  if (left.kind === "BinOp" && left.op === "*" && /\b100+\b/.test(textOf(left))) return undefined;
  const parent = parentOf(node);
  if (textOf(left) === "1" && quotient === 0) return "One over a whole number is always 0 this way.";
  if (
    parent?.kind === "BinOp" &&
    parent.op === "*" &&
    [parent.left, parent.right].some((factor) => textOf(factor) === "100")
  )
    return "It is multiplied by 100 only afterwards, by when the fraction is gone.";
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

/** The conversion of a `%` format or of `str.format` that an argument goes to, if it shows decimals. */
function showsDecimals(node: Expression): boolean {
  const parent = parentOf(node);
  const outer = parent?.kind === "Tuple" ? parentOf(parent) : parent;
  const place = is(parent, "Tuple")
    ? parent.elts.indexOf(node)
    : parent?.kind === "Call"
      ? parent.args.indexOf(node)
      : 0;
  const template = isFormatting(outer)
    ? outer.left
    : outer?.kind === "Call" && outer.func.kind === "Attribute" && outer.func.attr === "format"
      ? outer.func.value
      : undefined;
  const fields =
    template &&
    textOf(template)
      .replaceAll("%%", "")
      .match(isFormatting(outer) ? /%[^a-z]*[a-z]/gi : /\{[^}]*\}/g);
  return /(?<!\.0)[feg%]\}?$/.test(fields?.[place] ?? "");
}

function evidenceInUse(node: Expression, frame: Frame, value: Value): string | undefined {
  const parent = parentOf(node);
  if (showsDecimals(node)) return "is shown with decimals";
  if (/^(float|round|ceil|sqrt)$/.test(calledName(parent)))
    return `is passed to ${quote(calledName(parent))}, by when the fraction is gone`;
  if (!is(parent, "BinOp", "AugAssign", "Compare") || isFormatting(parent)) return undefined;
  const operands = parent.kind === "Compare" ? [parent.left, ...parent.comparators] : operandsOf(parent);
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

function draftFor(node: Division, { sum, exact, quotient, evidence: [evidence, use] = ["", node] }: Loss): Draft {
  const [left, right] = operandsOf(node);
  const target = targetFor(node);
  const asFloat = left.kind === "Constant" ? `${textOf(left)}.0` : `float(${textOf(left)})`;
  return {
    at: node,
    label: `this gave ${quotient}`,
    message:
      `In Python 2, \`/\` between two integers rounds down, so ${quote(node)}${sum === textOf(node) ? "" : `, which was ${sum},`} gave ${target ? `${quote(target)} the value ` : ""}${quotient} and not ${Number(exact.toPrecision(4))}. ${evidence}`.trim(),
    fix: `Make one side a float, as in ${quote(`${asFloat} / ${operandText(right)}`)}, or start the file with \`from __future__ import division\`.`,
    related: [[use, "the result is used here"]],
  };
}

/** Dividing by a small constant sorts numbers into rows or bands, of which the first is rightly 0. */
function isSometimesWhole(node: Node): boolean {
  const divisor = is(node, "BinOp", "AugAssign") ? operandsOf(node)[1] : undefined;
  return divisor?.kind === "Constant" && Number(textOf(divisor)) <= 10;
}

function watchUses(source: Source, losses: ReadonlyMap<Node, Loss>): void {
  const quotientAt = (node: Node, frame: Frame): Origin | undefined => {
    const origin = originOf(node, frame);
    return origin?.kind === "quotient" ? origin : undefined;
  };
  for (const node of source.all("Name", "Attribute", "Subscript", "Call", "BinOp")) {
    const parent = parentOf(node);
    if (parent === undefined || (isTarget(node) && parent.kind !== "AugAssign")) continue;
    const isIndex =
      (parent.kind === "Subscript" && parent.slice === node) ||
      parent.kind === "Slice" ||
      /^x?range$/.test(calledName(parent));
    const look = (frame: Frame): void => {
      const origin = quotientAt(node, frame);
      const loss = origin && losses.get(origin.node);
      if (origin === undefined || loss === undefined) return;
      if (isIndex) loss.isWanted = false;
      const names = origin.trail.map(nameOfHolder);
      const evidence = names.some((name) => WHOLE_NAME.test(name))
        ? undefined
        : evidenceInUse(node, frame, origin.value);
      if (evidence && (evidence !== WIPED_OUT || !isSometimesWhole(origin.node)))
        loss.evidence = [
          `On line ${node.line} ${names.length > 0 ? quote(names[names.length - 1]) : "the result"} ${evidence}.`,
          node,
        ];
    };
    // An operator's other operand is known only once it operates.
    if (is(parent, "BinOp", "AugAssign", "Compare") && !isFormatting(parent)) sample(parent, "operate", look);
    else onFollowed(node, "value", look);
  }
  // Whole numbers that are worked out from a quotient lack the fraction too.
  for (const node of source.all("BinOp", "AugAssign").filter(({ op }) => op === "+" || op === "-" || op === "*")) {
    sample(node, "value", (frame, value) => {
      const from =
        typeof value === "number"
          ? operandsOf(node)
              .map((operand) => quotientAt(operand, frame))
              .find(Boolean)
          : undefined;
      setOrigin(node, from && { ...from, value });
      if (from) follow({ ...from, value });
    });
  }
}

export const integerDivision: Rule = {
  name: "integer-division",
  title: "2.7's `/` dropped a remainder that was wanted",
  example: {
    dialect: "2.7",
    source: 'right, asked = 7, 8\nprint "Score: %.1f%%" % (right / asked * 100)\n',
    wrong: "right / asked",
    right: "float(right) / asked",
  },
  watch(source, reporter) {
    const divisions = source
      .all("BinOp", "AugAssign")
      .filter((node) => node.op === "classic /" && !isPlainlyWhole(node));
    const losses = new Map<Node, Loss>();
    for (const node of divisions) {
      sample(node, "value", (frame, value) => {
        const [dividend = 0, divisor = 1] = operandsOf(node).map((operand) => numberIn(frame.value(operand)));
        const quotient = Number(intValue(value));
        const isLossy = Number.isSafeInteger(dividend) && Number.isSafeInteger(quotient) && dividend % divisor !== 0;
        const origin = isLossy ? newOrigin("quotient", value, node) : undefined;
        setOrigin(node, origin);
        if (origin) follow(origin);
        if (!isLossy || losses.has(node)) return;
        const evidence = evidenceInSource(node, quotient);
        losses.set(node, {
          sum: `${dividend} / ${divisor}`,
          exact: dividend / divisor,
          quotient,
          evidence: evidence === undefined ? undefined : [evidence, node],
        });
      });
      reporter.later(() => {
        const loss = losses.get(node);
        return loss?.evidence && loss.isWanted !== false ? draftFor(node, loss) : undefined;
      });
    }
    if (divisions.length > 0) watchUses(source, losses);
  },
};
