/** Blocks, and the statements and expressions that leave or suspend them. */

import type {
  AsyncFor,
  AsyncWith,
  Await,
  Break,
  Continue,
  For,
  Return,
  Span,
  Try,
  TryStar,
  While,
  With,
  Yield,
  YieldFrom,
} from "../../../syntax/tree.ts";
import type { Checker } from "./checker.ts";
import { checkTarget } from "./targets.ts";

const LEAVES_EXCEPT_STAR = "'break', 'continue' and 'return' cannot appear in an except* block";

export function checkReturn(checker: Checker, node: Return): void {
  const { frame, reporter } = checker;
  const { value } = node;
  if (!checker.isInFunction) throw reporter.error("'return' outside function", node);
  if (value && frame.isCoroutine && frame.isGenerator)
    throw reporter.error("'return' with value in async generator", node);
  if (value) checker.visit(value);
  if (checker.blocks.includes("except*")) {
    throw reporter.error(LEAVES_EXCEPT_STAR, value?.kind === "Constant" && value.line === node.line ? value : node);
  }
}

export function checkJump({ blocks, reporter }: Checker, node: Break | Continue): void {
  const reached = blocks.findLast((block) => block !== "other");
  if (reached === "except*") throw reporter.error(LEAVES_EXCEPT_STAR, node);
  if (!reached)
    throw reporter.error(node.kind === "Break" ? "'break' outside loop" : "'continue' not properly in loop", node);
}

export function checkYield(checker: Checker, node: Yield | YieldFrom): void {
  const { frame, reporter } = checker;
  if (!checker.isInFunction)
    throw reporter.error(`'${node.kind === "Yield" ? "yield" : "yield from"}' outside function`, node);
  if (node.kind === "YieldFrom" && frame.isCoroutine) throw reporter.error("'yield from' inside async function", node);
  if (node.value) checker.visit(node.value);
}

export function checkAwait(checker: Checker, node: Await): void {
  if (!checker.isInFunction && !checker.admitsAwait()) throw checker.reporter.error("'await' outside function", node);
  requireCoroutine(checker, "await", node);
  checker.visit(node.value);
}

function requireCoroutine(checker: Checker, construct: string, span: Span): void {
  if (!checker.admitsAwait()) throw checker.reporter.error(`'${construct}' outside async function`, span);
}

export function checkLoop(checker: Checker, node: For | AsyncFor | While): void {
  if (node.kind === "AsyncFor") requireCoroutine(checker, "async for", node);
  checker.openBlock("loop", node);
  checker.visit(node.kind === "While" ? node.test : node.iter);
  if (node.kind !== "While") checkTarget(checker, node.target);
  checker.visitAll(node.body);
  checker.blocks.pop();
  checker.visitAll(node.orelse);
}

export function checkWith(checker: Checker, node: With | AsyncWith): void {
  if (node.kind === "AsyncWith") requireCoroutine(checker, "async with", node);
  for (const { contextExpr, optionalVars } of node.items) {
    checker.visit(contextExpr);
    checker.openBlock("other", contextExpr);
    if (optionalVars) checkTarget(checker, optionalVars);
  }
  checker.visitAll(node.body);
  checker.blocks.length -= node.items.length;
}

export function checkTry(checker: Checker, node: Try | TryStar): void {
  const hasFinally = node.finalbody.length > 0;
  if (hasFinally) checker.openBlock("other", node);
  if (node.handlers.length === 0) {
    checker.visitAll(node.body);
  } else {
    checker.visitBlock("other", node, node.body);
    if (node.kind === "Try") checker.visitAll(node.orelse);
    checkHandlers(checker, node);
    if (node.kind === "TryStar") checker.visitAll(node.orelse);
  }
  checker.visitAll(node.finalbody);
  if (hasFinally) checker.blocks.pop();
}

function checkHandlers(checker: Checker, node: Try | TryStar): void {
  checker.openBlock(node.kind === "TryStar" ? "except*" : "other", node);
  for (const handler of node.handlers) {
    if (handler.type) checker.visit(handler.type);
    else if (handler !== node.handlers.at(-1)) throw checker.reporter.error("default 'except:' must be last", handler);
    checker.checkBinding(handler.name, handler);
    checker.visitBlock("other", handler, handler.body);
  }
  checker.blocks.pop();
}
