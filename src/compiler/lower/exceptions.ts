/** `try`, `with`, `raise` and `assert`. */
import type { Assert, AsyncWith, ExceptHandler, Raise, Span, Try, TryStar, With } from "../../syntax/tree.ts";
import { ABSENT, boolean, type Local, NONE, type Operand } from "../ir.ts";
import { isAbsent, isSame, operation, supportTest } from "./builder.ts";
import type { Context } from "./context.ts";
import { reraise, whileHandling, withCleanup } from "./control.ts";
import { deleteName, storeName } from "./names.ts";
import { awaitValue } from "./suspension.ts";

export function lowerRaise(context: Context, node: Raise): void {
  const { builder } = context;
  if (node.exc === undefined) {
    reraise(context, builder.support("exceptionToReraise", [], node));
    return;
  }
  const operands = [context.expression(node.exc), node.cause === undefined ? ABSENT : context.expression(node.cause)];
  builder.add({ kind: "raise", error: builder.support("exceptionToRaise", operands, node), span: node });
}

export function lowerAssert(context: Context, node: Assert): void {
  const { builder } = context;
  if (context.compilation.optimize > 0) return;
  builder.block((end) => {
    context.jumpIf(node.test, true, end);
    const message = node.msg === undefined ? ABSENT : context.expression(node.msg);
    builder.add({ kind: "raise", error: builder.support("failedAssertion", [message], node), span: node.test });
  });
}

export function lowerTry(context: Context, node: Try | TryStar): void {
  if (node.finalbody.length === 0) {
    lowerHandled(context, node);
    return;
  }
  withCleanup(
    context,
    node,
    () => (node.handlers.length === 0 ? context.statements(node.body) : lowerHandled(context, node)),
    (error) => whileHandling(context, error, node, () => context.statements(node.finalbody)),
  );
}

function lowerHandled(context: Context, node: Try | TryStar): void {
  const { builder } = context;
  const error = builder.temporary();
  const lowerHandlers = node.kind === "Try" ? lowerPlainHandlers : lowerGroupHandlers;
  builder.block((end) => {
    builder.attempt(
      () => context.statements(node.body),
      error,
      () => {
        whileHandling(context, error, node, () => lowerHandlers(context, node.handlers, error, node));
        builder.leave(end);
      },
    );
    context.statements(node.orelse);
  });
}

function lowerPlainHandlers(context: Context, handlers: readonly ExceptHandler[], error: Local): void {
  const { builder } = context;
  builder.block((end) => {
    for (const handler of handlers) {
      builder.block((next) => {
        if (handler.type !== undefined) {
          const expected = context.expression(handler.type);
          builder.branch(supportTest("exceptionMatches", [error, expected], handler.type), false, next);
        }
        lowerHandlerBody(context, handler, error);
        builder.leave(end);
      });
    }
    reraise(context, error);
  });
}

function lowerHandlerBody(context: Context, handler: ExceptHandler, error: Operand): void {
  const { name } = handler;
  if (name === undefined) {
    context.statements(handler.body);
    return;
  }
  storeName(context, name, error, handler);
  withCleanup(
    context,
    handler,
    () => context.statements(handler.body),
    () => {
      storeName(context, name, NONE, handler);
      deleteName(context, name, handler);
    },
  );
}

function lowerGroupHandlers(context: Context, handlers: readonly ExceptHandler[], error: Local, span: Span): void {
  const { builder } = context;
  const raised = builder.compute({ kind: "list" }, [], span);
  const [match, rest, failure] = [builder.temporary(), builder.temporary(), builder.temporary()];
  builder.move(rest, error, span);
  for (const handler of handlers) {
    const expected = handler.type === undefined ? NONE : context.expression(handler.type);
    builder.run({ kind: "unpack" }, [builder.support("splitGroup", [rest, expected], handler)], handler, match, rest);
    builder.unless(isSame(match, NONE, handler), () => {
      builder.attempt(
        () => whileHandling(context, match, handler, () => lowerHandlerBody(context, handler, match)),
        failure,
        () => builder.run({ kind: "append" }, [raised, failure], handler),
      );
    });
  }
  builder.run({ kind: "append" }, [raised, rest], span);
  const outcome = builder.find("groupToReraise", [error, raised], span);
  builder.unless(isAbsent(outcome, span), () => reraise(context, outcome));
}

export function lowerWith(context: Context, node: With | AsyncWith, index = 0): void {
  const { builder } = context;
  const { contextExpr: span, optionalVars: target } = node.items[index];
  const isAsync = node.kind === "AsyncWith";
  const finish = (result: Operand, method: string): Operand =>
    isAsync ? awaitValue(context, result, span, method) : result;
  const [enter, exit] = [builder.temporary(), builder.temporary()];
  const methods = builder.support("contextMethods", [context.expression(span), boolean(isAsync)], span);
  builder.run({ kind: "unpack" }, [methods], span, enter, exit);
  const entered = finish(builder.compute({ kind: "call", keywords: [], isMethod: false }, [enter], span), "__aenter__");
  const callExit = (error: Operand): Operand =>
    finish(builder.support("exitContext", [exit, error], span), "__aexit__");
  withCleanup(
    context,
    span,
    () => {
      if (target !== undefined) context.assign(target, entered);
      if (index + 1 < node.items.length) lowerWith(context, node, index + 1);
      else context.statements(node.body);
    },
    (error) =>
      builder.when(
        isAbsent(error, span),
        () => callExit(ABSENT),
        () =>
          whileHandling(context, error, span, () => {
            builder.when(operation({ kind: "truth" }, [callExit(error)], span), () =>
              builder.move(error, ABSENT, span),
            );
          }),
      ),
  );
}
