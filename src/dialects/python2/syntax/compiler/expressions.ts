/** The expressions that 2.7 evaluates in another order, or by other means. */
import { ABSENT, constant, integer, type Operand, text } from "../../../../compiler/ir.ts";
import { mayReadLocals } from "../../../../compiler/lower/calls.ts";
import { gatherList, lowerClauses } from "../../../../compiler/lower/comprehensions.ts";
import { foldAll } from "../../../../compiler/lower/constants.ts";
import type { Context } from "../../../../compiler/lower/context.ts";
import { lowerList, lowerTuple } from "../../../../compiler/lower/displays.ts";
import { startIterating } from "../../../../compiler/lower/loops.ts";
import { noteResult } from "../../../../compiler/lower/owned-generators.ts";
import type { Call, Dict, Expression, ListComp, SetDisplay, Slice, Subscript } from "../../../../syntax/tree.ts";
import type { Context2 } from "./context.ts";
import { reachExpression } from "./lines.ts";

export type SimpleSlice = Subscript & { slice: Slice };

/** `a[i:j]`, which has special methods of its own. */
export function isSimpleSlice(node: Expression): node is SimpleSlice {
  return node.kind === "Subscript" && node.slice.kind === "Slice" && node.slice.step === undefined;
}

export function lowerSlicePlace(context: Context, { value, slice }: SimpleSlice): Operand[] {
  return [value, slice.lower, slice.upper].map((part) => (part === undefined ? ABSENT : context.expression(part)));
}

/** Its variables are those of the scope around it. */
export function lowerListComprehension(context: Context2, node: ListComp): Operand {
  const [{ iter }] = node.generators;
  return gatherList(context, node, (produce) => {
    reachExpression(context, iter);
    lowerClauses(context, node, 0, startIterating(context, iter, false), produce);
  });
}

export function lowerIteratedRange(context: Context, node: Call): Operand {
  const operands = [node.func, ...node.args].map((part) => context.expression(part));
  return context.builder.support("rangeToIterate", operands, node);
}

export function lowerSet(context: Context, node: SetDisplay): Operand {
  return context.builder.support("setFromItems", [lowerTuple(context, node.elts, node)], node);
}

/** Each value is evaluated before its key, and the pair is stored at once. */
export function lowerDict(context: Context, node: Dict): Operand {
  const { builder } = context;
  if (node.keys.length === 0) return builder.support("newDict", [], node);
  const pairs = node.keys.flatMap((key, index) => (key === undefined ? [] : [key, node.values[index]]));
  const items = foldAll(context.compilation, pairs);
  if (items !== undefined) return builder.support("dictFromConstants", [constant({ kind: "tuple", items })], node);
  const dict = builder.support("presizedDict", [integer(node.keys.length)], node);
  for (let index = 0; index < pairs.length; index += 2) {
    builder.scoped(() => {
      const value = context.expression(pairs[index + 1]);
      builder.perform("addToDict", [dict, context.expression(pairs[index]), value], node);
    });
  }
  return dict;
}

/** Named arguments are evaluated before `*args`, wherever they stand, and nothing is unpacked until all have been. */
export function lowerUnpackingCall(context: Context, node: Call): Operand {
  const { builder } = context;
  const callable = context.expression(node.func);
  const plain = node.args.filter(({ kind }) => kind !== "Starred");
  const positional = plain.length === 0 ? ABSENT : lowerList(context, plain, node);
  const pairs = node.keywords.flatMap(({ arg, value }) =>
    arg === undefined ? [] : [text(arg), context.expression(value)],
  );
  const named = pairs.length === 0 ? ABSENT : builder.compute({ kind: "array" }, pairs, node);
  const star = node.args.find((argument) => argument.kind === "Starred");
  const extras = [star, node.keywords.find(({ arg }) => arg === undefined)].map((extra) =>
    extra === undefined ? ABSENT : context.expression(extra.value),
  );
  if (mayReadLocals(context, node.func)) context.publishLocals(node);
  return noteResult(
    context,
    node,
    callable,
    builder.support("callWithExtras", [callable, positional, named, ...extras], node),
  );
}
