/** Lists, tuples, sets, dicts and f-strings, as written out in the source. */
import type { Dict, Expression, FormattedValue, JoinedStr, SetDisplay, Span } from "../../syntax/tree.ts";
import { constant, type Local, names, type Operand, text } from "../ir.ts";
import { LIST, STR, TUPLE } from "../type-set.ts";
import { foldAll } from "./constants.ts";
import type { Context } from "./context.ts";

/** Longer displays are built an item at a time, so that they do not need a local for each item. */
const MAX_ITEMS_AT_ONCE = 30;

export function fitsInOperands(items: readonly Expression[]): boolean {
  return items.length <= MAX_ITEMS_AT_ONCE && items.every((item) => item.kind !== "Starred");
}

function lowerEach(context: Context, items: readonly Expression[]): Operand[] {
  return items.map((item) => context.expression(item));
}

export function lowerList(context: Context, items: readonly Expression[], span: Span): Local {
  const { builder } = context;
  if (fitsInOperands(items)) return builder.compute({ kind: "list" }, lowerEach(context, items), span);
  const literals = foldAll(context.compilation, items);
  if (literals !== undefined)
    return builder.support("listFrom", [constant({ kind: "tuple", items: literals })], span, LIST);
  const list = builder.compute({ kind: "list" }, [], span);
  for (const item of items) {
    builder.scoped(() => {
      if (item.kind === "Starred") builder.perform("extendList", [list, context.expression(item.value)], span);
      else builder.run({ kind: "append" }, [list, context.expression(item)], span);
    });
  }
  return list;
}

export function lowerTuple(context: Context, items: readonly Expression[], span: Span): Operand {
  const { builder } = context;
  if (fitsInOperands(items)) return builder.compute({ kind: "tuple" }, lowerEach(context, items), span);
  return builder.support("tupleFromList", [lowerList(context, items, span)], span, TUPLE);
}

export function lowerSet(context: Context, node: SetDisplay): Operand {
  const { builder } = context;
  const set = builder.support("newSet", [], node);
  const literals = node.elts.length > 2 ? foldAll(context.compilation, node.elts) : undefined;
  if (literals !== undefined)
    builder.perform("updateSet", [set, constant({ kind: "frozenset", items: literals })], node);
  else if (fitsInOperands(node.elts)) {
    for (const item of lowerEach(context, node.elts)) builder.perform("addToSet", [set, item], node);
  } else {
    for (const item of node.elts) {
      const isStarred = item.kind === "Starred";
      builder.scoped(() =>
        builder.perform(
          isStarred ? "updateSet" : "addToSet",
          [set, context.expression(isStarred ? item.value : item)],
          node,
        ),
      );
    }
  }
  return set;
}

/** The keys of a display, if they are all different constant strings. */
function distinctNames({ keys }: Dict): string[] | undefined {
  const texts = keys.flatMap((key) => (key?.kind === "Constant" && key.value.kind === "str" ? [key.value.value] : []));
  return keys.length > 0 && new Set(texts).size === keys.length ? texts : undefined;
}

export function lowerDict(context: Context, node: Dict): Operand {
  const { builder } = context;
  const pairs = node.keys.flatMap((key, index) => (key === undefined ? [] : [key, node.values[index]]));
  const keys = distinctNames(node);
  if (keys !== undefined && fitsInOperands(node.values)) {
    const values = builder.compute({ kind: "array" }, lowerEach(context, node.values), node);
    return builder.support("dictFromNames", [names(keys), values], node);
  }
  if (pairs.length > 0 && pairs.length === node.keys.length * 2) {
    return builder.support("dictFromPairs", [lowerPairs(context, pairs, node)], node);
  }
  const dict = builder.support("newDict", [], node);
  for (const [index, key] of node.keys.entries()) {
    builder.scoped(() => {
      const value = node.values[index];
      if (key === undefined) builder.perform("unpackIntoDict", [dict, context.expression(value)], node);
      else builder.perform("addToDict", [dict, context.expression(key), context.expression(value)], node);
    });
  }
  return dict;
}

function lowerPairs(context: Context, pairs: readonly Expression[], span: Span): Operand {
  const literals = foldAll(context.compilation, pairs);
  return literals === undefined ? lowerList(context, pairs, span) : constant({ kind: "tuple", items: literals });
}

const CONVERTERS = { s: "convertByStr", r: "convertByRepr", a: "ascii" } as const;

export function lowerFormattedValue(context: Context, node: FormattedValue): Operand {
  const { builder } = context;
  const value = context.expression(node.value);
  const converted = node.conversion === undefined ? value : builder.support(CONVERTERS[node.conversion], [value], node);
  const spec = node.formatSpec === undefined ? text("") : context.expression(node.formatSpec);
  return builder.support("formatField", [converted, spec], node, STR);
}

export function lowerJoinedStr(context: Context, node: JoinedStr): Operand {
  const { builder } = context;
  if (node.values.length === 0) return text("");
  if (node.values.length === 1) return context.expression(node.values[0]);
  if (fitsInOperands(node.values))
    return builder.compute({ kind: "concatenate" }, lowerEach(context, node.values), node);
  return builder.support("concatenateAll", [lowerList(context, node.values, node)], node, STR);
}
