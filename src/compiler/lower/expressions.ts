import type { Attribute, Expression, Slice, Subscript, UnaryOp } from "../../syntax/tree.ts";
import { constant, FUNCTION, NONE, type Operand } from "../ir.ts";
import { lowerBinOp } from "./arithmetic.ts";
import { lowerCall, startingAtName } from "./calls.ts";
import { lowerComprehension, lowerGeneratorExpression } from "./comprehensions.ts";
import { lowerBoolOp, lowerCompare, lowerIfExp } from "./conditions.ts";
import { fold } from "./constants.ts";
import type { Context } from "./context.ts";
import { lowerDict, lowerFormattedValue, lowerJoinedStr, lowerList, lowerSet, lowerTuple } from "./displays.ts";
import { lowerLambda } from "./functions.ts";
import { loadName, storeName } from "./names.ts";
import { awaitValue } from "./suspension.ts";

function lowerBounds(context: Context, { lower, upper, step }: Slice): Operand[] {
  return [lower, upper, step].map((bound) => (bound === undefined ? NONE : context.expression(bound)));
}

function lowerSubscript(context: Context, node: Subscript): Operand {
  const container = context.expression(node.value);
  if (node.slice.kind === "Slice")
    return context.builder.support("getSlice", [container, ...lowerBounds(context, node.slice)], node);
  return context.builder.compute({ kind: "getItem" }, [container, context.expression(node.slice)], node);
}

function lowerAttribute(context: Context, node: Attribute): Operand {
  const object = context.expression(node.value);
  const span = startingAtName(node, node);
  if (node.attr === "f_locals") context.publishLocals(span);
  return context.builder.compute({ kind: "getAttribute", name: context.scope.mangle(node.attr) }, [object], span);
}

function lowerUnaryOp(context: Context, node: UnaryOp): Operand {
  const { builder } = context;
  const operand = context.expression(node.operand);
  if (node.op === "`") return builder.support("convertByRepr", [operand], node);
  if (node.op !== "not") return builder.compute({ kind: "unary", operator: node.op }, [operand], node);
  return builder.compute({ kind: "not" }, [builder.compute({ kind: "truth" }, [operand], node)], node);
}

export function lowerExpression(context: Context, node: Expression): Operand {
  const { builder } = context;
  const literal = fold(context.compilation, node);
  if (literal !== undefined) return constant(literal);
  switch (node.kind) {
    case "Constant":
      return constant(node.value);
    case "Name":
      return loadName(context, node.id, node);
    case "NamedExpr": {
      const value = builder.snapshot(context.expression(node.value), node);
      storeName(context, node.target.id, value, node.target);
      return value;
    }
    case "Attribute":
      return lowerAttribute(context, node);
    case "Subscript":
      return lowerSubscript(context, node);
    case "Slice":
      return builder.support("newSlice", lowerBounds(context, node), node);
    case "Call":
      return lowerCall(context, node);
    case "BinOp":
      return lowerBinOp(context, node);
    case "UnaryOp":
      return lowerUnaryOp(context, node);
    case "BoolOp":
      return lowerBoolOp(context, node);
    case "Compare":
      return lowerCompare(context, node);
    case "IfExp":
      return lowerIfExp(context, node);
    case "Lambda":
      return lowerLambda(context, node);
    case "List":
      return lowerList(context, node.elts, node);
    case "Tuple":
      return lowerTuple(context, node.elts, node);
    case "Set":
      return lowerSet(context, node);
    case "Dict":
      return lowerDict(context, node);
    case "JoinedStr":
      return lowerJoinedStr(context, node);
    case "FormattedValue":
      return lowerFormattedValue(context, node);
    case "ListComp":
    case "SetComp":
    case "DictComp":
      return lowerComprehension(context, node);
    case "GeneratorExp":
      return lowerGeneratorExpression(context, node);
    case "Yield":
      return builder.compute(
        { kind: "yield" },
        [node.value === undefined ? NONE : context.expression(node.value)],
        node,
      );
    case "YieldFrom": {
      const iterator = builder.support("delegatedIterator", [context.expression(node.value), FUNCTION], node);
      return builder.compute({ kind: "delegate" }, [iterator], node);
    }
    case "Await":
      return awaitValue(context, context.expression(node.value), node);
    case "Starred":
      // Alone, this is only allowed as an annotation or as the default of a type parameter: `*args: *Ts`.
      return builder.compute({ kind: "unpack" }, [context.expression(node.value)], node);
  }
}
