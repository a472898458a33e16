/** The third pass: the errors and warnings that CPython gives while it generates code. */

import type { AnnAssign, ComprehensionExpression, Node } from "../../../syntax/tree.ts";
import { forEachChild } from "../../../syntax/walk.ts";
import type { Checker } from "./checker.ts";
import { checkAwait, checkJump, checkLoop, checkReturn, checkTry, checkWith, checkYield } from "./control-flow.ts";
import { checkClass, checkFunction, checkKeywords, checkLambda, checkTypeAlias } from "./definitions.ts";
import { checkMatch } from "./patterns.ts";
import { checkDeleted, checkTarget } from "./targets.ts";
import { warnOfAssert, warnOfCall, warnOfIdentity, warnOfSubscript } from "./warnings.ts";

export function check(checker: Checker, node: Node): void {
  const { reporter } = checker;
  switch (node.kind) {
    case "Name":
    case "Constant":
      break;
    case "Attribute":
      checker.visit(node.value);
      break;
    case "FunctionDef":
    case "AsyncFunctionDef":
      checkFunction(checker, node);
      break;
    case "Lambda":
      checkLambda(checker, node);
      break;
    case "ClassDef":
      checkClass(checker, node);
      break;
    case "TypeAlias":
      checkTypeAlias(checker, node);
      break;
    case "Return":
      checkReturn(checker, node);
      break;
    case "Break":
    case "Continue":
      checkJump(checker, node);
      break;
    case "For":
    case "AsyncFor":
    case "While":
      checkLoop(checker, node);
      break;
    case "With":
    case "AsyncWith":
      checkWith(checker, node);
      break;
    case "Try":
    case "TryStar":
      checkTry(checker, node);
      break;
    case "Match":
      checkMatch(checker, node);
      break;
    case "Yield":
    case "YieldFrom":
      checkYield(checker, node);
      break;
    case "Await":
      checkAwait(checker, node);
      break;
    case "ListComp":
    case "SetComp":
    case "DictComp":
    case "GeneratorExp":
      checkComprehension(checker, node);
      break;
    case "AnnAssign":
      checkAnnotated(checker, node);
      break;
    case "List":
    case "Tuple":
    case "Set":
      checker.visitUnpackable(node.elts);
      break;
    case "Starred":
      throw reporter.error("can't use starred expression here", node);
    case "Assign":
      checker.visit(node.value);
      for (const target of node.targets) checkTarget(checker, target);
      break;
    case "AugAssign":
    case "NamedExpr":
      forEachChild(node.target, checker.visit);
      checker.visit(node.value);
      if (node.target.kind === "Name") checkTarget(checker, node.target);
      break;
    case "Delete":
      for (const target of node.targets) checkDeleted(checker, target);
      break;
    case "Import":
    case "ImportFrom":
      for (const { name, asname } of node.names) checker.checkBinding(asname ?? name.split(".")[0], node);
      break;
    case "Call":
      checkKeywords(checker, node.keywords);
      warnOfCall(reporter, node);
      checker.visit(node.func);
      checker.visitUnpackable(node.args);
      checker.visitAll(node.keywords);
      break;
    default:
      if (node.kind === "Compare") warnOfIdentity(reporter, node);
      else if (node.kind === "Subscript") warnOfSubscript(reporter, node);
      else if (node.kind === "Assert") warnOfAssert(reporter, node);
      forEachChild(node, checker.visit);
  }
}

function checkAnnotated(checker: Checker, node: AnnAssign): void {
  const { target, value } = node;
  if (value) {
    checker.visit(value);
    checkTarget(checker, target);
  } else {
    if (target.kind !== "Subscript") checker.checkBinding(target.kind === "Name" ? target.id : target.attr, node);
    forEachChild(target, checker.visit);
  }
  if (!checker.isInFunction && !checker.analysis.futureAnnotations) checker.visit(node.annotation);
}

function checkComprehension(checker: Checker, node: ComprehensionExpression): void {
  const scope = checker.analysis.scopeOf(node);
  if (node.kind !== "GeneratorExp" && scope.isCoroutine && !checker.admitsAwait()) {
    throw checker.reporter.error("asynchronous comprehension outside of an asynchronous function", node);
  }
  checker.visit(node.generators[0].iter);
  if (node.kind === "GeneratorExp") checker.inFrame(scope, () => checkClausesAndElement(checker, node));
  else checkClausesAndElement(checker, node);
}

function checkClausesAndElement(checker: Checker, node: ComprehensionExpression): void {
  const depth = checker.blocks.length;
  for (const [index, { target, iter, ifs, isAsync }] of node.generators.entries()) {
    if (index > 0) checker.visit(iter);
    if (isAsync) checker.openBlock("other", node);
    checkTarget(checker, target);
    checker.visitAll(ifs);
  }
  checker.visitAll(node.kind === "DictComp" ? [node.key, node.value] : [node.elt]);
  checker.blocks.length = depth;
}
