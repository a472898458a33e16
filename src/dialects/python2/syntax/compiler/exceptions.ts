/** `raise`, `assert`, `try` and `with`. A caught exception stays the current one until its frame is left or catches another. */
import { ABSENT, type Local, NONE } from "../../../../compiler/ir.ts";
import { isAbsent, operation, supportTest } from "../../../../compiler/lower/builder.ts";
import { reraise, withCleanup } from "../../../../compiler/lower/control.ts";
import type { Assert, Raise, Try, With } from "../../../../syntax/tree.ts";
import type { Context2 } from "./context.ts";

export function lowerRaise(context: Context2, node: Raise): void {
  const { builder } = context;
  if (node.exc === undefined) {
    reraise(context, builder.support("exceptionToReraise", [], node));
    return;
  }
  const parts = [node.exc, node.inst, node.tback].map((part) => (part ? context.expression(part) : NONE));
  builder.add({ kind: "raise", error: builder.support("exceptionFromParts", parts, node), span: node });
}

/** The class is looked up like any other global. */
export function lowerAssert(context: Context2, node: Assert): void {
  const { builder } = context;
  if (context.compilation.optimize > 0) return;
  builder.block((end) => {
    context.jumpIf(node.test, true, end);
    const cls = builder.compute({ kind: "loadGlobal", name: "AssertionError", inNamespace: false }, [], node);
    const call = { kind: "call", keywords: [], isMethod: false } as const;
    const raised = node.msg === undefined ? cls : builder.compute(call, [cls, context.expression(node.msg)], node);
    builder.add({
      kind: "raise",
      error: builder.support("exceptionFromParts", [raised, NONE, NONE], node),
      span: node,
    });
  });
}

function noteCaught({ builder }: Context2, error: Local): void {
  const { outerException: outer, here } = builder;
  if (outer !== undefined) builder.run({ kind: "support", name: "noteCaught" }, [error, outer], here, outer);
}

function lowerHandled(context: Context2, node: Try): void {
  const { builder } = context;
  const error = builder.temporary();
  builder.block((end) => {
    const lowerHandlers = (): void => {
      noteCaught(context, error);
      for (const handler of node.handlers) {
        builder.reach(handler);
        builder.block((next) => {
          const { type, target } = handler;
          if (type)
            builder.branch(supportTest("exceptionMatches", [error, context.expression(type)], type), false, next);
          if (target) context.assign(target, error);
          context.statements(handler.body);
          builder.leave(end);
        });
      }
      reraise(context, error);
    };
    builder.attempt(() => context.statements(node.body), error, lowerHandlers);
    context.statements(node.orelse);
  });
}

export function lowerTry(context: Context2, node: Try): void {
  const body = (): void => (node.handlers.length > 0 ? lowerHandled(context, node) : context.statements(node.body));
  if (node.finalbody.length === 0) body();
  else withCleanup(context, node, body, () => context.statements(node.finalbody));
}

export function lowerWith(context: Context2, node: With, index = 0): void {
  const { builder } = context;
  const { contextExpr: span, optionalVars: target } = node.items[index];
  const manager = builder.snapshot(context.expression(span), span);
  const exit = builder.support("exitMethod", [manager], span);
  const entered = builder.support("enterContext", [manager], span);
  const body = (): void => {
    if (target !== undefined) context.assign(target, entered);
    if (index + 1 < node.items.length) lowerWith(context, node, index + 1);
    else context.statements(node.body);
  };
  withCleanup(context, span, body, (error) =>
    builder.when(
      isAbsent(error, span),
      () => builder.perform("exitContext", [exit, ABSENT], span),
      () => {
        noteCaught(context, error);
        const isSwallowed = operation({ kind: "truth" }, [builder.support("exitContext", [exit, error], span)], span);
        builder.when(isSwallowed, () => builder.move(error, ABSENT, span));
      },
    ),
  );
}
