/** Truth, and the operators that stop early on it. */

import { counted } from "../../reports/phrases.ts";
import type { Value } from "../../runtime/object.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { None } from "../../runtime/values.ts";
import type { BoolOp, Node } from "../../syntax/tree.ts";
import { isPython2 } from "../../tracing/dialect.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { parentOf } from "../../tracing/source.ts";
import { calledName, childrenOf, is, isCondition } from "../../tracing/syntax.ts";
import { definitionOf, isInstance, isNumber, type Maybe, sizeOf, textIn } from "../../tracing/values/inspect.ts";
import { kindOf, shown } from "../../tracing/values/show.ts";
import type { Step } from "../results.ts";
import { type Commentary, type Notebook, rule } from "./notes.ts";

function reasonFor(value: Value, truth: boolean): string {
  const methods = [isPython2() ? "__nonzero__" : "__bool__", "__len__"];
  const method = methods.find((name) => definitionOf(value, name) !== undefined);
  if (typeof value === "boolean" || value === None) return "";
  if (value instanceof ShapedArray)
    return value.size === 0 ? " (it is empty)" : " (an array of one item has that item's truth)";
  if (method === undefined)
    return ` (${kindOf(value)} has neither ${quote(methods[0])} nor \`__len__\`, so it always is)`;
  if (isInstance(value)) return ` (by its ${quote(method)})`;
  if (isNumber(value)) return truth ? " (it is not zero)" : " (it is zero)";
  return method === "__len__" || textIn(value) !== undefined || sizeOf(value) !== undefined
    ? ` (it is ${truth ? "not " : ""}empty)`
    : "";
}

function verdict(node: Node, value: Maybe, truth: boolean): string {
  const subject = typeof value === "boolean" && node.kind !== "Constant" ? quote(node) : shown(value);
  return `${subject} is ${truth}${value === undefined ? "" : reasonFor(value, truth)}`;
}

function consequenceFor(test: Node, truth: boolean): string | undefined {
  const parent = parentOf(test);
  if (parent?.kind === "IfExp" && parent.test === test)
    return `${quote(truth ? parent.body : parent.orelse)} is chosen`;
  if (parent?.kind === "If" && truth) return "the body runs";
  if (parent?.kind === "If") return parent.orelse.length > 0 ? "the next branch is taken" : "the body is skipped";
  if (parent?.kind === "While") return truth ? "the loop goes on" : "the loop ends";
  if (parent?.kind === "Comprehension") return truth ? "this item is kept" : "this item is left out";
  return parent?.kind === "Assert" ? `the assertion ${truth ? "holds" : "fails"}` : undefined;
}

function commentOnOperands(node: BoolOp, notebook: Notebook): void {
  const { op, values } = node;
  const decisive = op === "or";
  const reached = new WeakMap<Frame, number>();
  for (const [index, operand] of values.entries()) {
    notebook.on(operand, "start", (frame) => {
      reached.set(frame, index);
      const earlier = values[index - 1];
      return index === 0
        ? []
        : [rule(`${verdict(earlier, frame.value(earlier), !decisive)}, so ${quote(op)} goes on.`)];
    });
  }
  notebook.on(node, "value", (frame, result): Step[] => {
    const operand = values[reached.get(frame) ?? 0];
    const value = frame.value(operand);
    if (operand !== values.at(-1)) {
      const stop = `so ${quote(op)} stops there: ${quote(operand)} decided the result`;
      return [rule(`${verdict(operand, value, decisive)}, ${stop}.`)];
    }
    const last = "is the last operand, so it decided the result";
    return isCondition(node) && typeof result === "boolean"
      ? [rule(`${verdict(operand, value, result)}. It ${last}.`)]
      : [rule(`${quote(operand)} ${last}, which ${quote(op)} gives as it is.`)];
  });
}

function commentOnTest(node: Node, notebook: Notebook): void {
  const parent = parentOf(node);
  const isWhole = parent !== undefined && consequenceFor(node, true) !== undefined && isCondition(node);
  if (isWhole)
    notebook.on(node, "truth", (frame, truth) => [
      rule(`${verdict(node, frame.value(node), truth === true)}, so ${consequenceFor(node, truth === true)}.`),
    ]);
  if (!isWhole && !is(node, "BoolOp", "UnaryOp", "Call")) return;
  notebook.onError(node, (frame, error) => {
    const array = [node, ...(is(node, "BoolOp", "UnaryOp") ? childrenOf(node) : [])]
      .map((part) => frame.value(part))
      .findLast((value) => value instanceof ShapedArray);
    const isAmbiguous = array !== undefined && frame.site.action !== "call" && error.type.name === "ValueError";
    if (!isAmbiguous) return [];
    const items = counted(array.size, "item");
    return [rule(`One True or False is needed, but this array has ${items}, each with a truth of its own.`)];
  });
}

function testedBy(node: Node): Node | undefined {
  if (node.kind === "UnaryOp") return node.op === "not" ? node.operand : undefined;
  return node.kind === "Call" && calledName(node) === "bool" ? node.args.at(0) : undefined;
}

export const commentOnLogic: Commentary = (node, notebook) => {
  commentOnTest(node, notebook);
  if (node.kind === "BoolOp") commentOnOperands(node, notebook);
  const tested = testedBy(node);
  if (tested === undefined) return;
  notebook.on(node, "value", (frame, result) => {
    const value = frame.value(tested);
    return typeof result !== "boolean" || typeof value === "boolean"
      ? []
      : [rule(`${verdict(tested, value, result === (node.kind === "Call"))}.`)];
  });
};
