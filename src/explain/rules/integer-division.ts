import { intValue } from "../../runtime/values.ts";
import type { AugAssign, BinOp, Expression, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { operandText, quote } from "../../tracing/quoting.ts";
import { isTarget, parentOf, type Source, textOf } from "../../tracing/source.ts";
import { calledName, is, operandsOf, targetFor } from "../../tracing/syntax.ts";
import { numberIn } from "../../tracing/values/inspect.ts";
import { onFollowed } from "../flow/carrying.ts";
import { follow, newOrigin, type Origin, originOf, setOrigin } from "../flow/origins.ts";
import {
  type Division,
  evidenceInSource,
  evidenceInUse,
  isFormatting,
  isPlainlyWhole,
  isSometimesWhole,
  WHOLE_NAME,
  WIPED_OUT,
} from "./division/evidence.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";
import { nameOfHolder } from "./wording.ts";

/** What has been seen of one `/` that dropped a remainder. */
interface Loss {
  readonly sum: string;
  readonly exact: number;
  readonly quotient: number;
  /** The rest of a sentence that shows that the fraction was wanted, and where that was. */
  evidence?: readonly [string, Node];
  isWanted?: false;
}

function draftFor(node: Division, { sum, exact, quotient, evidence: [evidence, use] = ["", node] }: Loss): Draft {
  const [left, right] = operandsOf(node);
  const target = targetFor(node);
  const asFloat = left.kind === "Constant" ? `${textOf(left)}.0` : `float(${textOf(left)})`;
  const subject = sum === textOf(node) ? quote(node) : `${quote(node)}, which was ${sum},`;
  const result = `${target ? `${quote(target)} the value ` : ""}${quotient} and not ${Number(exact.toPrecision(4))}`;
  const example = quote(`${asFloat} / ${operandText(right)}`);
  return {
    at: node,
    label: `this gave ${quotient}`,
    message: `In Python 2, \`/\` between two integers rounds down, so ${subject} gave ${result}. ${evidence}`.trim(),
    fix: `Make one side a float, as in ${example}, or start the file with \`from __future__ import division\`.`,
    related: [[use, "the result is used here"]],
  };
}

function quotientAt(node: Node, frame: Frame): Origin | undefined {
  const origin = originOf(node, frame);
  return origin?.kind === "quotient" ? origin : undefined;
}

function watchUse(node: Expression, parent: Node, losses: ReadonlyMap<Node, Loss>): void {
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
    if (names.some((name) => WHOLE_NAME.test(name))) return;
    const evidence = evidenceInUse(node, frame, origin.value);
    if (evidence === undefined || (evidence === WIPED_OUT && isSometimesWhole(origin.node))) return;
    loss.evidence = [`On line ${node.line} ${names.map(quote).at(-1) ?? "the result"} ${evidence}.`, node];
  };
  // An operator's other operand is known only once it operates.
  if (is(parent, "BinOp", "AugAssign", "Compare") && !isFormatting(parent)) sample(parent, "operate", look);
  else onFollowed(node, "value", look);
}

/** Whole numbers that are worked out from a quotient lack the fraction too. */
function carryThrough(node: BinOp | AugAssign): void {
  sample(node, "value", (frame, value) => {
    const operands = typeof value === "number" ? operandsOf(node) : [];
    const from = operands.map((operand) => quotientAt(operand, frame)).find(Boolean);
    setOrigin(node, from && { ...from, value });
    if (from) follow({ ...from, value });
  });
}

function watchDivision(node: Division, losses: Map<Node, Loss>, reporter: Reporter): void {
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

function watch(source: Source, reporter: Reporter): void {
  const operations = source.all("BinOp", "AugAssign");
  const divisions = operations.filter((node) => node.op === "classic /" && !isPlainlyWhole(node));
  if (divisions.length === 0) return;
  const losses = new Map<Node, Loss>();
  for (const node of divisions) watchDivision(node, losses, reporter);
  for (const node of source.all("Name", "Attribute", "Subscript", "Call", "BinOp")) {
    const parent = parentOf(node);
    if (parent !== undefined && (!isTarget(node) || parent.kind === "AugAssign")) watchUse(node, parent, losses);
  }
  for (const node of operations.filter(({ op }) => op === "+" || op === "-" || op === "*")) carryThrough(node);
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
  watch,
};
