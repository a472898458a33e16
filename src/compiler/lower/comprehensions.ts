import type { ComprehensionExpression, DictComp, GeneratorExp, ListComp, SetComp } from "../../syntax/tree.ts";
import { boolean, integer, NONE, type Operand } from "../ir.ts";
import { operation } from "./builder.ts";
import type { Context } from "./context.ts";
import { dropVariables } from "./lifetimes.ts";
import { type Advance, awaiting, lowerIterable, startIterating, stepping } from "./loops.ts";
import { loadName, openScope } from "./names.ts";
import { noteResult } from "./owned-generators.ts";

export function lowerClauses(
  context: Context,
  node: ComprehensionExpression,
  index: number,
  advance: Advance,
  produce: () => void,
): void {
  const { builder } = context;
  const clause = node.generators[index];
  const inner = node.generators.at(index + 1);
  builder.block((exit) => {
    builder.loop(clause.iter, () => {
      builder.scoped(() => advance(clause.target, exit));
      builder.block((skip) => {
        for (const condition of clause.ifs) context.jumpIf(condition, false, skip);
        if (inner === undefined) produce();
        else lowerClauses(context, node, index + 1, startIterating(context, inner.iter, inner.isAsync), produce);
      });
    });
  });
}

/** The list of a comprehension. `loops` lowers its clauses, with `produce` as their body. */
export function gatherList(context: Context, node: ListComp, loops: (produce: () => void) => void): Operand {
  const { builder } = context;
  return builder.region(() => {
    const list = builder.compute({ kind: "list" }, [], node);
    const isInPieces = builder.compute({ kind: "move" }, [boolean(false)], node);
    loops(() =>
      builder.run({ kind: "gather" }, [list, context.expression(node.elt), isInPieces], node.elt, isInPieces),
    );
    builder.when(operation({ kind: "truth" }, [isInPieces], node), () => builder.perform("joinPieces", [list], node));
    if (node.elt.kind === "BinOp") builder.perform("noteComputedItems", [list], node);
    return list;
  });
}

/** A list, set or dict comprehension runs in the frame that contains it. */
export function lowerComprehension(context: Context, node: ListComp | SetComp | DictComp): Operand {
  const { builder, scope: outer } = context;
  const loops = (produce: () => void): void => {
    const [first] = node.generators;
    const advance = startIterating(context, first.iter, first.isAsync);
    context.scope = context.compilation.analysis.scopeOf(node);
    openScope(context, context.scope, node);
    lowerClauses(context, node, 0, advance, produce);
    if (context.compilation.watchesLifetimes) dropVariables(context, node);
    context.scope = outer;
  };
  if (node.kind === "ListComp") return gatherList(context, node, loops);
  return builder.region(() => {
    const result = builder.support(node.kind === "SetComp" ? "newSet" : "newDict", [], node);
    loops(() => addEntry(context, node, result));
    return result;
  });
}

function addEntry(context: Context, node: SetComp | DictComp, container: Operand): void {
  const { builder } = context;
  if (node.kind === "SetComp") builder.perform("addToSet", [container, context.expression(node.elt)], node.elt);
  else {
    const span = { ...node.key, endLine: node.value.endLine, endColumn: node.value.endColumn };
    builder.perform("addToDict", [container, context.expression(node.key), context.expression(node.value)], span);
  }
}

function lowerGeneratorBody(context: Context, node: GeneratorExp): Operand {
  const { builder } = context;
  const [{ iter, isAsync }] = node.generators;
  const iterator = loadName(context, ".0", iter);
  const advance = isAsync
    ? awaiting(context, iterator, iter)
    : stepping(context, iterator, builder.compute({ kind: "move" }, [integer(-1)], iter), iter);
  lowerClauses(context, node, 0, advance, () => {
    const item = context.expression(node.elt);
    builder.unless(operation({ kind: "absorb" }, [item], node.elt), () =>
      builder.run({ kind: "yield" }, [item], node.elt),
    );
  });
  return NONE;
}

export function lowerGeneratorExpression(context: Context, node: GeneratorExp): Operand {
  const { builder } = context;
  const scope = context.compilation.analysis.scopeOf(node);
  const [{ iter, isAsync }] = node.generators;
  const start = context.closure({
    scope,
    span: node,
    kind: scope.isCoroutine ? "async-generator" : "generator",
    body: (inner) => lowerGeneratorBody(inner, node),
  });
  const iterator = builder.support(isAsync ? "asyncIterator" : "iterate", [lowerIterable(context, iter)], iter);
  const result = builder.compute({ kind: "call", keywords: [], isMethod: false }, [start, iterator], node);
  return noteResult(context, node, start, result);
}
