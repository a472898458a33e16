import type { Value } from "../../runtime/object.ts";
import type { BoolOp, Call, Compare, Expression, Node } from "../../syntax/tree.ts";
import { sample } from "../../tracing/events.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { bindingOf, parentOf, textOf } from "../../tracing/source.ts";
import { calledName, is, isCondition, lastName } from "../../tracing/syntax.ts";
import { isNumber, isSequence, type Maybe, textIn } from "../../tracing/values/inspect.ts";
import { knownTruth } from "../../tracing/values/replay.ts";
import { shown } from "../../tracing/values/show.ts";
import { familyOf } from "../flow/orderings.ts";
import type { Draft, Reporter, Rule } from "./rule.ts";

/** A literal, or a name that stands for one: `SUNDAY`, `Colour.RED`. */
function isFixed(node: Node): boolean {
  if (node.kind === "Constant") return !/none|bool/.test(node.value.kind);
  if (node.kind === "UnaryOp") return node.op === "-" && isFixed(node.operand);
  if (node.kind === "Tuple") return node.elts.every(isFixed);
  if (node.kind === "Name" && /^(int|long|float|str|unicode|list|tuple|dict|set|bool)$/.test(node.id))
    return bindingOf(node)?.writes.length === 0;
  return /^[A-Z][A-Z_\d]+$/.test(lastName(node) ?? "") && (bindingOf(node)?.writes.length ?? 1) === 1;
}

function areAlike(value: Value, other: Maybe): boolean {
  return other !== undefined && typeof value !== "boolean" && familyOf(value) === familyOf(other);
}

function comesFirst({ values }: BoolOp, operand: Expression, other: Expression): boolean {
  return values.indexOf(operand) < values.indexOf(other);
}

function respelt(node: BoolOp, comparison: Compare, isLeading: boolean): string {
  const [left, right, operator] = [textOf(comparison.left), textOf(comparison.comparators[0]), comparison.ops[0]];
  const bare = (operand: Expression): boolean => operand.kind !== "Compare";
  const isOnlyComparison = node.values.every((operand) => operand === comparison || bare(operand));
  if (!isLeading && /^[=!]=$/.test(operator) && isOnlyComparison) {
    const choices = node.values.map((operand) => (operand === comparison ? right : textOf(operand)));
    return `${left} ${operator === "==" ? "in" : "not in"} (${choices.join(", ")})`;
  }
  const spelt = (operand: Expression): string =>
    isLeading ? `${textOf(operand)} ${operator} ${right}` : `${left} ${operator} ${textOf(operand)}`;
  return node.values.map((operand) => (bare(operand) ? spelt(operand) : textOf(operand))).join(` ${node.op} `);
}

function draftFor(node: BoolOp, comparison: Compare, bare: Expression, value: Value): Draft {
  const truth = knownTruth(value) === false ? "false" : "true";
  const say =
    (truth === "true") === (node.op === "or") ? `the whole test is always ${truth}` : "it has no say in the result";
  const effect = isFixed(bare) ? say : "the comparison is never made with it";
  return {
    at: node,
    label: `${quote(bare)} is tested on its own`,
    message:
      `In ${quote(node)}, ${quote(bare)} is not part of the comparison ${quote(comparison)}. ` +
      `It is a condition by itself, and since ${shown(value)} counts as ${truth}, ${effect}.`,
    fix: `Write ${quote(respelt(node, comparison, comesFirst(node, bare, comparison)))}.`,
  };
}

/** Two variables that play the same part: `die1` and `die2`, `a` and `b`, or two that are assigned together. */
function areTwins(first: Node, second: Node): boolean {
  if (first.kind !== "Name" || second.kind !== "Name" || first.id === second.id) return false;
  const [ours, theirs] = [first, second].map(({ id }) =>
    id.replace(/\d+$|^(first|second|left|right)_|_[ab]$|^[abxy]$/, ""),
  );
  const [one, other] = [first, second].map((name) =>
    bindingOf(name)
      ?.writes.map((write) => parentOf(write))
      .find((parent) => parent?.kind === "Tuple"),
  );
  const isPair = one?.kind === "Tuple" && one === other && one.elts.length === 2 && parentOf(one)?.kind === "Assign";
  return ours === theirs || isPair;
}

function readName(node: Node, frame: Frame): Maybe {
  const binding = bindingOf(node);
  return binding && frame.read(binding);
}

/** `first or second == 6`, and `6 or first == 5`. */
function isLeadingStray(node: BoolOp, comparison: Compare, bare: Expression, value: Value, frame: Frame): boolean {
  const { left, ops, comparators } = comparison;
  if (isFixed(bare)) return (bare.kind === "Constant" || isFixed(left)) && typeof value !== "boolean";
  const isAgainstConstant = comparators[0].kind === "Constant" && /^([=!]=|in|[<>]=?)$/.test(ops[0]);
  if (node.op !== "or" || !isAgainstConstant || !areTwins(bare, left)) return false;
  return areAlike(value, frame.value(left) ?? readName(left, frame));
}

/** `answer == 1 or 2`, and `answer == first or second`. */
function isTrailingStray(node: BoolOp, comparison: Compare, bare: Expression, value: Value, frame: Frame): boolean {
  const [[operator], [compared]] = [comparison.ops, comparison.comparators];
  if (bare.kind === "Constant" && isCondition(node)) return isFixed(bare);
  if (isFixed(bare)) {
    const peer = operator.endsWith("in") ? comparison.left : compared;
    const looksAlike = isFixed(peer) && (bare.kind === peer.kind || bare.kind === "UnaryOp");
    return looksAlike && areAlike(value, frame.value(peer)) && (/^([=!]=|is)$/.test(operator) || isCondition(node));
  }
  const isData = textIn(value) !== undefined || isSequence(value) || (isNumber(value) && value !== 0 && value !== 1);
  const looksAlike = node.op === "or" && operator === "==" && is(bare, "Name", "Attribute") && is(compared, bare.kind);
  return looksAlike && isData && areAlike(value, frame.value(compared)) && knownTruth(value) === true;
}

/** Whether a bare operand looks like one more thing for the comparison beside it to be made with. */
function isStray(node: BoolOp, comparison: Compare, bare: Expression, value: Value, frame: Frame): boolean {
  if (node.op === "and" && parentOf(node)?.kind === "BoolOp" && !isCondition(node)) return false;
  const test = comesFirst(node, bare, comparison) ? isLeadingStray : isTrailingStray;
  return test(node, comparison, bare, value, frame);
}

function watchOperands(node: BoolOp, reporter: Reporter): void {
  for (const [index, bare] of node.values.entries()) {
    const isSimple = (operand: Node): operand is Compare => operand.kind === "Compare" && operand.ops.length === 1;
    const comparison = node.values.slice(0, index).findLast(isSimple) ?? node.values.find(isSimple);
    if (comparison === undefined || !(isFixed(bare) || is(bare, "Name", "Attribute"))) continue;
    sample(
      bare,
      "value",
      (frame, value) =>
        isStray(node, comparison, bare, value, frame) && reporter.report(draftFor(node, comparison, bare, value)),
    );
  }
}

/** `x == (1 or 2)`. */
function watchGroup(node: BoolOp, comparison: Compare, reporter: Reporter): void {
  const isLeft = comparison.left === node;
  const [other, operator] = [textOf(isLeft ? comparison.comparators[0] : comparison.left), comparison.ops[0]];
  const choices = node.values.map(textOf);
  const spelt = isLeft
    ? choices.map((choice) => `${choice} ${operator} ${other}`).join(` ${node.op} `)
    : `${other} ${/not|!/.test(operator) ? "not in" : "in"} (${choices.join(", ")})`;
  sample(node, "value", (_frame, value) =>
    reporter.report({
      at: comparison,
      label: `${quote(node)} is just ${shown(value)}`,
      message:
        `In ${quote(comparison)}, ${quote(node)} is worked out first, and \`${node.op}\` gives one of its operands: ` +
        `${shown(value)}. The others are never compared.`,
      fix: `Write ${quote(spelt)}.`,
    }),
  );
}

/** `name.endswith(".jpg" or ".png")`, and `name.endswith(".jpg") or ".png"`. */
function watchCall(node: BoolOp, call: Call, reporter: Reporter): void {
  const isInner = parentOf(node) === call;
  const choices = isInner ? node.values : [call.args[0], ...node.values.slice(1)];
  const calls = choices.map((choice) => `${textOf(call.func)}(${textOf(choice)})`);
  const problem = isInner
    ? `${quote(node)} is worked out first, and gives just one of its operands. ` +
      `The others never reach ${quote(call.func)}`
    : `${quote(choices[1])} is not passed to ${quote(call.func)}. It is a condition by itself, and always true`;
  const at = isInner ? call : node;
  const draft = {
    at,
    label: "only one of these is tested",
    message: `In ${quote(at)}, ${problem}.`,
    fix: `Write ${quote(calls.join(` ${node.op} `))}.`,
  };
  sample(isInner ? node : choices[1], "value", () => reporter.report(draft));
}

function callIn(node: BoolOp): Call | undefined {
  const [parent, [first, ...others]] = [parentOf(node), node.values];
  const isText = (operand: Node): boolean =>
    operand.kind === "Constant" && /str|unicode/.test(operand.value.kind) && textOf(operand).length > 2;
  const isSearch = (call: Node | undefined): call is Call =>
    call?.kind === "Call" &&
    call.args.length > 0 &&
    /^(startswith|endswith|count|find|index|replace|split|strip|remove|search|match|get)$/.test(calledName(call));
  if (!others.every(isText)) return undefined;
  if (isSearch(parent) && parent.args[0] === node) return isText(first) ? parent : undefined;
  return isSearch(first) && isCondition(node) && isText(first.args[0]) ? first : undefined;
}

export const orConstant: Rule = {
  name: "or-constant",
  title: "a value beside `or` or `and` was tested alone, as in `x == 1 or 2`",
  example: {
    source: 'month = 7\nif month == 12 or 1:\n    print("Winter rates")\n',
    wrong: "month == 12 or 1",
    right: "month in (12, 1)",
  },
  watch(source, reporter) {
    for (const node of source.all("BoolOp")) {
      const [parent, call] = [parentOf(node), callIn(node)];
      if (parent?.kind === "Compare" && node.values.every(isFixed)) watchGroup(node, parent, reporter);
      else if (call !== undefined) watchCall(node, call, reporter);
      else watchOperands(node, reporter);
    }
  },
};
