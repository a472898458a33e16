import type { Value } from "../../runtime/object.ts";
import type { Compare, Expression } from "../../syntax/tree.ts";
import { on, sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { linkTexts, quote } from "../../tracing/quoting.ts";
import { sourceOf, textOf } from "../../tracing/source.ts";
import { lastName, ORDERINGS } from "../../tracing/syntax.ts";
import { knownEqual, knownTruth } from "../../tracing/values/replay.ts";
import { shown } from "../../tracing/values/show.ts";
import type { Reporter, Rule } from "./rule.ts";

/**
 * What a chain may have been meant to say. `differs` tells from one run whether that would have been something else.
 */
interface Reading {
  readonly meant: string;
  differs(frame: Frame, result: boolean, linksRun: number): boolean;
}

const TRUTHS = new Map([
  ["True", true],
  ["False", false],
]);

const isEquality = (operator: string): boolean => /^([=!]=|is|is not)$/.test(operator);
const isNegative = (operator: string): boolean => operator === "!=" || operator === "is not";
const spelledTruth = (node: Expression): boolean | undefined => TRUTHS.get(textOf(node));

/** `a in b == True`, where the last operand is meant to be compared with the outcome of the first link. */
function outcomeCompared({ left, ops, comparators: [middle, last] }: Compare): Reading | undefined {
  const isMixed = ops[0].endsWith("in") || ops[0].startsWith("is") || ORDERINGS.has(ops[0]);
  const truth = spelledTruth(last);
  if (ops.length !== 2 || !isEquality(ops[1]) || (truth === undefined && !isMixed)) return undefined;
  const first = `${textOf(left)} ${ops[0]} ${textOf(middle)}`;
  const plain = truth !== isNegative(ops[1]) ? first : `not (${first})`;
  return {
    meant: truth === undefined ? `(${first}) ${ops[1]} ${textOf(last)}` : plain,
    differs(frame, result, linksRun) {
      const wanted = truth ?? (linksRun > 1 ? frame.value(last) : undefined);
      if (typeof wanted !== "boolean" || typeof frame.value(middle) === "boolean") return false;
      return ((linksRun > 1 === wanted) !== isNegative(ops[1])) !== result;
    },
  };
}

/** `a > 0 == b > 0`. */
function twoOutcomes({ left, ops, comparators }: Compare): Reading | undefined {
  const isTest = (operator: string): boolean =>
    ORDERINGS.has(operator) || operator.endsWith("in") || operator.startsWith("is");
  if (ops.length !== 3 || !/^[=!]=$/.test(ops[1])) return undefined;
  const [a, b, c, d] = [left, ...comparators].map(textOf);
  const isSymmetric = ops[0] === ops[2] && (b === d || a === c || ops[0].endsWith("in"));
  if (!isSymmetric && !(isTest(ops[0]) && isTest(ops[2]) && comparators[0].kind === "Constant")) return undefined;
  return { meant: `(${a} ${ops[0]} ${b}) ${ops[1]} (${c} ${ops[2]} ${d})`, differs: (_frame, result) => !result };
}

/** `a > 1 & b < 5`, in which `&` binds more tightly than the comparisons. */
function bitwiseMiddle(node: Compare): Reading | undefined {
  const { left, ops, comparators } = node;
  const [middle, last] = comparators;
  if (ops.length !== 2 || middle.kind !== "BinOp" || (middle.op !== "&" && middle.op !== "|")) return undefined;
  const sinceLeft = sourceOf(node).textAt({ ...middle, line: left.endLine, column: left.endColumn });
  if (sinceLeft.includes(`(${textOf(middle)}`)) return undefined;
  const [a, b, c, d] = [left, middle.left, middle.right, last].map(textOf);
  const meant = `${a} ${ops[0]} ${b} ${middle.op === "&" ? "and" : "or"} ${c} ${ops[1]} ${d}`;
  return { meant, differs: () => true };
}

/** `a != b != c`, which never compares the ends. */
function allDifferent({ left, ops, comparators }: Compare): Reading | undefined {
  if (!ops.every((operator) => operator === "!=")) return undefined;
  const operands = [left, ...comparators];
  const areEqual = (frame: Frame, a: Expression, b: Expression): boolean =>
    knownEqual(frame.value(a) ?? 0, frame.value(b) ?? 1) === true;
  return {
    meant: `len({${operands.map(textOf).join(", ")}}) == ${operands.length}`,
    differs: (frame, result) =>
      result && operands.some((a, index) => operands.slice(index + 2).some((b) => areEqual(frame, a, b))),
  };
}

/** `low < x > high`, and `5 > x > 10`. A peak, `before < x > after`, is left alone. */
function brokenRange({ left, ops, comparators: [middle, last] }: Compare): Reading | undefined {
  const isBound = (node: Expression): boolean =>
    node.kind === "Constant" || /low|high|min|max|upper|limit|^[A-Z_]+$/.test(lastName(node) ?? "");
  if (ops.length !== 2 || !ops.every((operator) => ORDERINGS.has(operator)) || !isBound(left) || !isBound(last))
    return undefined;
  const [a, x, b] = [left, middle, last].map(textOf);
  const turned = (operator: string): string => operator.replace(/[<>]/, (sign) => (sign === "<" ? ">" : "<"));
  if (ops[0][0] !== ops[1][0]) return { meant: `${a} ${ops[0]} ${x} ${turned(ops[1])} ${b}`, differs: () => true };
  const isEmpty = ops[0][0] === "<" ? Number(a) > Number(b) : Number(a) < Number(b);
  return isEmpty ? { meant: `${x} ${turned(ops[0])} ${a} or ${x} ${ops[1]} ${b}`, differs: () => true } : undefined;
}

/** `wanted == a in b`. */
function outcomeFirst({ left, ops, comparators: [middle, last] }: Compare): Reading | undefined {
  if (ops.length !== 2 || !isEquality(ops[0]) || (spelledTruth(left) === undefined && isEquality(ops[1])))
    return undefined;
  const meant = `${textOf(left)} ${ops[0]} (${textOf(middle)} ${ops[1]} ${textOf(last)})`;
  return {
    meant,
    differs: (frame) => typeof frame.value(left) === "boolean" && typeof frame.value(middle) !== "boolean",
  };
}

function watchChain(node: Compare, reading: Reading, reporter: Reporter): void {
  const links = linkTexts(node).map(quote).join(" and ");
  let linksRun = 0;
  on(node, "operate", (_frame, link) => {
    linksRun = Number(link) + 1;
  });
  sample(node, "value", (frame, result: Value) => {
    const truth = knownTruth(result);
    if (truth === undefined || !reading.differs(frame, truth, linksRun)) return;
    reporter.report({
      at: node,
      label: "this is one chain of comparisons",
      message: `Python reads ${quote(node)} as a chain, which means ${links}. It gave ${shown(result)}.`,
      fix: `Write ${quote(reading.meant)}.`,
    });
  });
}

export const chainedComparison: Rule = {
  name: "chained-comparison",
  title: "a chain such as `a in b == True` meant something else",
  example: {
    source: 'speed = 80\nif speed > 70 == True:\n    print("Too fast")\n',
    wrong: "speed > 70 == True",
    right: "speed > 70",
  },
  watch(source, reporter) {
    for (const node of source.all("Compare").filter(({ ops }) => ops.length > 1)) {
      const readings = [bitwiseMiddle, twoOutcomes, outcomeCompared, allDifferent, brokenRange, outcomeFirst];
      const reading = readings.map((read) => read(node)).find(Boolean);
      if (reading !== undefined) watchChain(node, reading, reporter);
    }
  },
};
