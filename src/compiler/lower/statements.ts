import type { Expr, If, Statement } from "../../syntax/tree.ts";
import { NONE } from "../ir.ts";
import { lowerAnnAssign, lowerAssign, lowerAugAssign, lowerDeletion } from "./assignments.ts";
import { lowerClassDef } from "./classes.ts";
import type { Context } from "./context.ts";
import { jump, returnValue } from "./control.ts";
import { lowerAssert, lowerRaise, lowerTry, lowerWith } from "./exceptions.ts";
import { lowerFunctionDef } from "./functions.ts";
import { lowerImport, lowerImportFrom } from "./imports.ts";
import { lowerFor, lowerWhile } from "./loops.ts";
import { claimCoroutine, releaseGenerators } from "./owned-generators.ts";
import { lowerMatch } from "./patterns.ts";
import { lowerTypeAlias } from "./type-parameters.ts";

/** An `elif` chain becomes blocks side by side, so that its length adds no nesting. */
function lowerIf(context: Context, node: If): void {
  const { builder } = context;
  builder.block((end) => {
    let rest: readonly Statement[] = [node];
    for (let clause = rest[0]; rest.length === 1 && clause.kind === "If"; clause = rest[0]) {
      const { test, body, orelse } = clause;
      builder.block((next) => {
        context.jumpIf(test, false, next);
        context.statements(body);
        if (orelse.length > 0) builder.leave(end);
      });
      rest = orelse;
    }
    context.statements(rest);
  });
}

function lowerExpressionStatement(context: Context, node: Expr): void {
  if (context.compilation.isInteractive && context.scope.kind === "module") {
    context.builder.perform("display", [context.expression(node.value)], node);
    return;
  }
  const dropped = claimCoroutine(context, node.value);
  context.expression(node.value);
  releaseGenerators(context, dropped, node);
}

type Lowerings = { [Kind in Statement["kind"]]: (context: Context, node: Extract<Statement, { kind: Kind }>) => void };

const nothing = (): void => {};

function foreign(_context: Context, node: Statement): never {
  throw new Error(`${node.kind} is for its dialect to lower`);
}

const LOWERINGS: Lowerings = {
  Expr: lowerExpressionStatement,
  Assign: lowerAssign,
  AugAssign: lowerAugAssign,
  AnnAssign: lowerAnnAssign,
  Delete(context, node) {
    for (const target of node.targets) lowerDeletion(context, target);
  },
  If: lowerIf,
  While: lowerWhile,
  For: lowerFor,
  AsyncFor: lowerFor,
  Match: lowerMatch,
  Break: (context, node) => jump(context, "break", node),
  Continue: (context, node) => jump(context, "continue", node),
  Return: (context, node) =>
    returnValue(context, node.value === undefined ? NONE : context.expression(node.value), node),
  Raise: lowerRaise,
  Assert: lowerAssert,
  Try: lowerTry,
  TryStar: lowerTry,
  With: lowerWith,
  AsyncWith: lowerWith,
  FunctionDef: lowerFunctionDef,
  AsyncFunctionDef: lowerFunctionDef,
  ClassDef: lowerClassDef,
  TypeAlias: lowerTypeAlias,
  Import: lowerImport,
  ImportFrom: lowerImportFrom,
  Global: nothing,
  Nonlocal: nothing,
  Pass: nothing,
  Print: foreign,
  Exec: foreign,
};

export function lowerStatement<Kind extends Statement["kind"]>(
  context: Context,
  kind: Kind,
  node: Extract<Statement, { kind: Kind }>,
): void {
  LOWERINGS[kind](context, node);
}
