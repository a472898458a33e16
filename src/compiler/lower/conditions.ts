/** Comparisons and the operators that short-circuit. */
import type { BoolOp, Compare, ComparisonOperator, Expression, IfExp, Span } from "../../syntax/tree.ts";
import type { Label, Operand, Operation } from "../ir.ts";
import { operation } from "./builder.ts";
import { fold } from "./constants.ts";
import type { Context } from "./context.ts";
import { lowerIterable } from "./loops.ts";

interface Test {
  readonly test: Operation;
  readonly isNegated: boolean;
}

function comparisonTest(
  operator: ComparisonOperator,
  left: Operand,
  right: Operand,
  asTruth: boolean,
  span: Span,
): Test {
  switch (operator) {
    case "is":
    case "is not":
      return { test: operation({ kind: "is" }, [left, right], span), isNegated: operator !== "is" };
    case "in":
    case "not in":
      return { test: operation({ kind: "contains" }, [right, left], span), isNegated: operator !== "in" };
    default:
      return { test: operation({ kind: "compare", operator, asTruth }, [left, right], span), isNegated: false };
  }
}

/** Evaluates the operands of a chain in turn, and hands each comparison to `use` before going on. */
function eachComparison(
  context: Context,
  node: Compare,
  asTruth: boolean,
  use: (test: Test, isLast: boolean) => void,
): void {
  let left = context.expression(node.left);
  for (const [index, operator] of node.ops.entries()) {
    const isLast = index === node.ops.length - 1;
    const comparator = node.comparators[index];
    const right =
      isLast && operator.endsWith("in") ? lowerIterable(context, comparator) : context.expression(comparator);
    use(comparisonTest(operator, left, right, asTruth, node), isLast);
    left = right;
  }
}

export function lowerCompare(context: Context, node: Compare): Operand {
  const { builder } = context;
  const result = builder.temporary();
  const lower = (end?: Label): void =>
    eachComparison(context, node, false, ({ test, isNegated }, isLast) => {
      builder.add({ kind: "compute", operation: test, results: [result] });
      if (isNegated) builder.run({ kind: "not" }, [result], node, result);
      if (!isLast && end !== undefined) builder.branch(operation({ kind: "truth" }, [result], node), false, end);
    });
  if (node.ops.length === 1) lower();
  else builder.block(lower);
  return result;
}

export function lowerBoolOp(context: Context, node: BoolOp): Operand {
  const { builder } = context;
  const result = builder.temporary();
  builder.block((end) => {
    for (const [index, value] of node.values.entries()) {
      builder.scoped(() => builder.moveOut(result, context.expression(value), node));
      if (index < node.values.length - 1)
        builder.branch(operation({ kind: "truth" }, [result], node), node.op === "or", end);
    }
  });
  return result;
}

export function lowerIfExp(context: Context, node: IfExp): Operand {
  const { builder } = context;
  const result = builder.temporary();
  const choose = (value: Expression) => (): void =>
    builder.scoped(() => builder.moveOut(result, context.expression(value), node));
  builder.choose((fail) => context.jumpIf(node.test, false, fail), choose(node.body), choose(node.orelse));
  return result;
}

export function jumpIf(context: Context, node: Expression, sense: boolean, label: Label): void {
  const { builder } = context;
  const known = fold(context.compilation, node);
  if (known?.kind === "bool" || known?.kind === "int") {
    if (Boolean(known.value) === sense) builder.leave(label);
  } else if (node.kind === "UnaryOp" && node.op === "not") context.jumpIf(node.operand, !sense, label);
  else if (node.kind === "BoolOp") {
    const decisive = node.op === "or";
    builder.block((end) => {
      for (const value of node.values.slice(0, -1)) context.jumpIf(value, decisive, decisive === sense ? label : end);
      context.jumpIf(node.values[node.values.length - 1], sense, label);
    });
  } else if (node.kind === "IfExp") {
    const branchOn = (value: Expression) => (): void => context.jumpIf(value, sense, label);
    builder.choose((fail) => context.jumpIf(node.test, false, fail), branchOn(node.body), branchOn(node.orelse));
  } else if (node.kind === "Compare") {
    builder.block((end) =>
      eachComparison(context, node, true, ({ test, isNegated }, isLast) => {
        if (isLast) builder.branch(test, sense !== isNegated, label);
        else builder.branch(test, isNegated, sense ? end : label);
      }),
    );
  } else builder.branch(operation({ kind: "truth" }, [context.expression(node)], node), sense, label);
}
