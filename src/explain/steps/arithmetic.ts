/** The binary operators, where they do something that their symbol does not say. */

import type { Value } from "../../runtime/object.ts";
import { BINARY_OPERATORS } from "../../runtime/operators/binary.ts";
import { ShapedArray } from "../../runtime/shaped.ts";
import { callSpecial } from "../../runtime/special.ts";
import { intValue, NotImplemented, PyFloat } from "../../runtime/values.ts";
import type { AugAssign, BinOp } from "../../syntax/tree.ts";
import type { Frame } from "../../tracing/frame.ts";
import { quote } from "../../tracing/quoting.ts";
import { operandsOf } from "../../tracing/syntax.ts";
import { isInstance, isMutableContainer, isSequence, textIn } from "../../tracing/values/inspect.ts";
import { replay } from "../../tracing/values/replay.ts";
import { kindOf } from "../../tracing/values/show.ts";
import type { Step } from "../results.ts";
import { type Commentary, methodCall, rule, tried } from "./notes.ts";

function operandValues(node: BinOp | AugAssign, frame: Frame): readonly [Value, Value] {
  const [left = 0, right = 0] = operandsOf(node).map((operand) => frame.value(operand));
  return [left, right];
}

/** An integer leaves arithmetic with a float to the float. */
function stepsForReflection(symbol: string, left: Value, right: Value, result: Value): Step[] {
  const operator = BINARY_OPERATORS.find((each) => each.symbol === symbol);
  if (operator === undefined || typeof left !== "number" || !(right instanceof PyFloat)) return [];
  if (replay([left, right], () => callSpecial(left, operator.method, right)) !== NotImplemented) return [];
  return [
    tried(methodCall(operator.method, left, [right]), NotImplemented),
    tried(methodCall(operator.reflected, right, [left]), result),
  ];
}

function stepsFor(node: BinOp | AugAssign, left: Value, right: Value, result: Value): Step[] {
  const { op } = node;
  if (node.kind === "AugAssign" && result === left && isMutableContainer(left))
    return [rule(`${quote(`${op}=`)} changes ${kindOf(left)} in place, so every name for it sees the change.`)];
  if (left instanceof ShapedArray || right instanceof ShapedArray)
    return op === "@" ? [] : [rule("An array applies the operator to each of its items.")];
  if (isInstance(left) || isInstance(right)) return [];
  if (op === "classic /" && intValue(result) !== undefined)
    return [rule("In Python 2, `/` between two integers rounds down.")];
  if (op === "*" && isSequence(result))
    return [rule(`\`*\` repeats ${kindOf(result)}. The items themselves are neither multiplied nor copied.`)];
  if (op === "*" && textIn(result) !== undefined) return [rule("`*` repeats a text.")];
  if (op === "+" && isSequence(result)) return [rule("`+` joins two sequences end to end.")];
  return stepsForReflection(op, left, right, result);
}

export const commentOnArithmetic: Commentary = (node, notebook) => {
  if (node.kind !== "BinOp" && node.kind !== "AugAssign") return;
  notebook.on(node, "value", (frame, result) => stepsFor(node, ...operandValues(node, frame), result));
  notebook.onError(node, (frame, error) => {
    const operator = BINARY_OPERATORS.find(
      ({ symbol }) => node.op.endsWith(symbol) && (symbol === node.op || node.op === "classic /"),
    );
    const [left, right] = operandValues(node, frame);
    const isDeclined = operator !== undefined && textIn(error.args.items[0])?.startsWith("unsupported operand");
    const operands = `not ${kindOf(left)} on the left, and not ${kindOf(right)} on the right`;
    return isDeclined ? [rule(`Neither operand has a method that takes the other: ${operands}.`)] : [];
  });
};
