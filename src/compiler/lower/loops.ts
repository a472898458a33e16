/** `for` and `while`, and the loops of comprehensions. */

import type { AsyncFor, Call, Expression, For, Name, Span, While } from "../../syntax/tree.ts";
import { constant, integer, type Label, type Local, type Operand } from "../ir.ts";
import { optimisations } from "../optimisations.ts";
import { operation, supportTest } from "./builder.ts";
import { foldReadOnly } from "./constants.ts";
import type { Context } from "./context.ts";
import { reraise } from "./control.ts";
import { moveToName } from "./names.ts";
import { claimGenerators, releaseGenerators } from "./owned-generators.ts";

/** Fetches the next item into the target, or leaves for `exit`. */
export type Advance = (target: Expression, exit: Label) => void;

export function lowerIterable(context: Context, node: Expression): Operand {
  const literal = foldReadOnly(context.compilation, node);
  return literal === undefined ? context.expression(node) : constant(literal);
}

export function looksLikeRange({ compilation: { rules } }: Context, node: Expression): node is Call & { func: Name } {
  if (!optimisations.areOn) return false;
  if (node.kind !== "Call" || node.func.kind !== "Name" || !rules.counters.includes(node.func.id)) return false;
  const { args, keywords } = node;
  return keywords.length === 0 && args.length >= 1 && args.length <= 3 && args.every((arg) => arg.kind !== "Starred");
}

function assignItem(context: Context, target: Expression, item: Local): void {
  if (target.kind === "Name") moveToName(context, target.id, item, target);
  else context.assign(target, item);
}

function counting(context: Context, call: Call & { func: Name }): Advance {
  const { builder } = context;
  const state = [builder.temporary(), builder.temporary(), builder.temporary(), builder.temporary()];
  builder.scoped(() => {
    const operands = [call.func, ...call.args].map((node) => context.expression(node));
    builder.run({ kind: "startCount", builtin: call.func.id }, operands, call, ...state);
  });
  const [iterator, next, stop] = state;
  const step = call.args.length === 3 ? state[3] : integer(1);
  return (target, exit) => {
    const item = builder.temporary();
    builder.run({ kind: "nextCount", exit }, [iterator, next, stop, step], call, item, next);
    assignItem(context, target, item);
  };
}

function pairOf(target: Expression): readonly Expression[] | undefined {
  if (target.kind !== "Tuple" && target.kind !== "List") return undefined;
  return target.elts.length === 2 && target.elts.every((item) => item.kind !== "Starred") ? target.elts : undefined;
}

/** Steps through a source and position as `startLoop` gives them. */
export function stepping(context: Context, source: Operand, position: Local, span: Span): Advance {
  const { builder } = context;
  return (target, exit) => {
    const item = builder.temporary();
    const fetch = (): void => builder.run({ kind: "next", exit }, [source, position], span, item, position);
    const pair = pairOf(target);
    if (pair === undefined) {
      fetch();
      assignItem(context, target, item);
      return;
    }
    const parts = [builder.temporary(), builder.temporary()];
    builder.when(
      operation({ kind: "offersPairs" }, [source, position], span),
      () => builder.run({ kind: "nextPair", exit }, [source], span, ...parts),
      () => {
        fetch();
        builder.run({ kind: "unpack" }, [item], target, ...parts);
      },
    );
    for (const [index, part] of parts.entries()) context.assign(pair[index], part);
  };
}

export function awaiting(context: Context, iterator: Operand, span: Span): Advance {
  const { builder } = context;
  return (target, exit) => {
    const [item, error] = [builder.temporary(), builder.temporary()];
    builder.attempt(
      () => builder.run({ kind: "delegate" }, [builder.support("awaitedItem", [iterator], span)], span, item),
      error,
      () => {
        builder.branch(supportTest("endsAsyncIteration", [error], span), true, exit);
        reraise(context, error);
      },
    );
    assignItem(context, target, item);
  };
}

/** Evaluates what a loop runs over. */
export function startIterating(context: Context, node: Expression, isAsync: boolean): Advance {
  const { builder } = context;
  if (isAsync) return awaiting(context, builder.support("asyncIterator", [context.expression(node)], node), node);
  if (looksLikeRange(context, node)) return counting(context, node);
  const [source, position] = [builder.temporary(), builder.temporary()];
  builder.scoped(() => {
    const iterable = context.compilation.rules.loopSource?.(context, node) ?? lowerIterable(context, node);
    builder.run({ kind: "startLoop" }, [iterable], node, source, position);
  });
  return stepping(context, source, position, node);
}

/** Runs `body`, and closes the generators if it raises. */
function releasingOnError(context: Context, owned: readonly Local[], span: Span, body: () => void): void {
  if (owned.length === 0) {
    body();
    return;
  }
  const error = context.builder.temporary();
  const release = (): void => {
    releaseGenerators(context, owned, span);
    reraise(context, error);
  };
  context.builder.attempt(body, error, release, true);
}

function lowerLoop(
  context: Context,
  node: For | AsyncFor | While,
  owned: readonly Local[],
  check: (exit: Label) => void,
): void {
  const { builder } = context;
  const repeat = (end: Label, exhausted: Label): void =>
    builder.loop(node.kind === "While" ? node.test : node.iter, () => {
      builder.scoped(() => check(exhausted));
      builder.block((next) => {
        context.enclosures.push({ kind: "loop", break: end, continue: next, owned });
        context.statements(node.body);
        context.enclosures.pop();
      });
    });
  builder.block((end) => {
    builder.block((exhausted) => releasingOnError(context, owned, node, () => repeat(end, exhausted)));
    context.statements(node.orelse);
  });
}

export function lowerFor(context: Context, node: For | AsyncFor): void {
  const owned = looksLikeRange(context, node.iter) ? [] : claimGenerators(context, node.iter);
  const advance = startIterating(context, node.iter, node.kind === "AsyncFor");
  lowerLoop(context, node, owned, (exit) => advance(node.target, exit));
}

export function lowerWhile(context: Context, node: While): void {
  lowerLoop(context, node, [], (exit) => context.jumpIf(node.test, false, exit));
}
