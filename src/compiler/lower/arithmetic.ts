import type { BinaryOperator, BinOp, Expression, Span } from "../../syntax/tree.ts";
import { integer, type Operand } from "../ir.ts";
import { optimisations } from "../optimisations.ts";
import { operation } from "./builder.ts";
import { fold } from "./constants.ts";
import type { Context } from "./context.ts";
import { lowerWords } from "./words.ts";

function binary(context: Context, operator: BinaryOperator, left: Operand, right: Operand, span: Span): Operand {
  return context.builder.compute({ kind: "binary", operator, inPlace: false }, [left, right], span);
}

/** Lowers an operand of arithmetic. */
export function lowerOperand(context: Context, node: Expression): Operand {
  const { builder } = context;
  if (node.kind !== "Subscript" || node.slice.kind === "Slice" || context.compilation.trace)
    return context.expression(node);
  const place = (): Operand[] => [context.expression(node.value), context.expression(node.slice)];
  return builder.keeping(() => builder.compute({ kind: "getItem", isOperand: true }, place(), node), node);
}

/** Small enough to be lowered twice, once on each side of a guard. */
function isTrivial(context: Context, node: Expression): boolean {
  return node.kind === "Name" || fold(context.compilation, node) !== undefined;
}

/**
 * Hashes and random generators compute `(a * b + c) % m` or `& m`, where only the product is too large for a number.
 * When the operands are small integers the product can raise nothing, so it can wait to be done with the reduction.
 */
function lowerReducedProduct(context: Context, node: BinOp): Operand | undefined {
  const { builder } = context;
  if ((node.op !== "%" && node.op !== "&") || node.left.kind !== "BinOp" || !isTrivial(context, node.right))
    return undefined;
  const sum = node.left.op === "+" && isTrivial(context, node.left.right) ? node.left : undefined;
  const product = sum === undefined ? node.left : sum.left;
  if (product.kind !== "BinOp" || product.op !== "*") return undefined;
  const result = builder.temporary();
  const factors = [context.expression(product.left), context.expression(product.right)];
  const lowerAddend = (): Operand => (sum === undefined ? integer(0) : context.expression(sum.right));
  builder.block((end) => {
    builder.block((general) => {
      builder.branch(operation({ kind: "areSmallInts" }, factors, node), false, general);
      const addend = lowerAddend();
      builder.branch(operation({ kind: "areSmallInts" }, [addend], node), false, general);
      const modulus = context.expression(node.right);
      builder.branch(operation({ kind: "areSmallInts" }, [modulus], node), false, general);
      const action = { kind: "reducedProduct", operator: node.op === "%" ? "%" : "&" } as const;
      builder.run(action, [...factors, addend, modulus], node, result);
      builder.leave(end);
    });
    const value = binary(context, "*", factors[0], factors[1], product);
    const total = sum === undefined ? value : binary(context, "+", value, lowerAddend(), sum);
    builder.moveOut(result, binary(context, node.op, total, context.expression(node.right), node), node);
  });
  return result;
}

function mayTakeShortcuts({ compilation }: Context): boolean {
  return compilation.trace === undefined && optimisations.areOn;
}

/** Puts the shortcut for words, if it applies, ahead of the usual code. A part of the expression gets none of its own. */
export function withWordShortcut(context: Context, node: BinOp, lower: () => Operand): Operand {
  if (!mayTakeShortcuts(context) || context.isInsideWords || context.compilation.isCompact) return lower();
  const inFull = (): Operand => {
    context.isInsideWords = true;
    const value = lower();
    context.isInsideWords = false;
    return value;
  };
  return lowerWords(context, node, inFull) ?? lower();
}

export function lowerBinOp(context: Context, node: BinOp): Operand {
  return withWordShortcut(
    context,
    node,
    () =>
      (mayTakeShortcuts(context) ? lowerReducedProduct(context, node) : undefined) ??
      binary(context, node.op, lowerOperand(context, node.left), lowerOperand(context, node.right), node),
  );
}
