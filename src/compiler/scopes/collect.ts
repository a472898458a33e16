/** The first pass: which names each scope reads, binds and declares. */

import type { Alias, AnnAssign, Await, Global, Name, Node, Nonlocal, Yield, YieldFrom } from "../../syntax/tree.ts";
import { forEachChild } from "../../syntax/walk.ts";
import { collectComprehension, collectWalrus } from "./collect-comprehensions.ts";
import {
  collectAnnotation,
  collectClass,
  collectFunction,
  collectLambda,
  collectTypeAlias,
  forbidInAnnotationScope,
} from "./collect-definitions.ts";
import { collectTarget } from "./collect-targets.ts";
import type { Collector } from "./collector.ts";
import { isFutureImport } from "./future.ts";
import { DECLARATION, Usage } from "./scope-record.ts";

/** Children are visited in the order of evaluation, which is the order of `co_varnames`. */
export function collect(collector: Collector, node: Node): void {
  switch (node.kind) {
    case "Constant":
      break;
    case "Name":
      collectRead(collector, node);
      break;
    case "Attribute":
      collector.visit(node.value);
      break;
    case "FunctionDef":
    case "AsyncFunctionDef":
      collectFunction(collector, node);
      break;
    case "Lambda":
      collectLambda(collector, node);
      break;
    case "ClassDef":
      collectClass(collector, node);
      break;
    case "TypeAlias":
      collectTypeAlias(collector, node);
      break;
    case "ListComp":
    case "SetComp":
    case "DictComp":
    case "GeneratorExp":
      collectComprehension(collector, node);
      break;
    case "NamedExpr":
      collectWalrus(collector, node);
      break;
    case "Yield":
    case "YieldFrom":
      collectYield(collector, node);
      break;
    case "Await":
      collectAwait(collector, node);
      break;
    case "Global":
    case "Nonlocal":
      collectDeclaration(collector, node);
      break;
    case "Alias":
      collectAlias(collector, node);
      break;
    case "AnnAssign":
      collectAnnotated(collector, node);
      break;
    case "Assign":
      collector.visit(node.value);
      for (const target of node.targets) collectTarget(collector, target, "store");
      break;
    case "AugAssign":
      collectTarget(collector, node.target, "change");
      collector.visit(node.value);
      break;
    case "Delete":
      for (const target of node.targets) collectTarget(collector, target, "change");
      break;
    case "For":
    case "AsyncFor":
      collector.visit(node.iter);
      collectTarget(collector, node.target, "store");
      collector.visitAll(node.body);
      collector.visitAll(node.orelse);
      break;
    case "WithItem":
      collector.visit(node.contextExpr);
      if (node.optionalVars) collectTarget(collector, node.optionalVars, "store");
      break;
    case "Try":
    case "TryStar":
      for (const part of [node.body, node.orelse, node.handlers, node.finalbody]) collector.visitAll(part);
      break;
    case "ExceptHandler":
      if (node.type) collector.visit(node.type);
      if (node.name) collector.mention(node.name, Usage.assigned);
      collector.visitAll(node.body);
      break;
    case "MatchAs":
    case "MatchStar":
    case "MatchMapping": {
      forEachChild(node, collector.visit);
      const name = node.kind === "MatchMapping" ? node.rest : node.name;
      if (name) collector.mention(name, Usage.assigned);
      break;
    }
    case "ImportFrom":
      collector.visitAll(node.names);
      if (isFutureImport(node) && !collector.future.imports.has(node)) {
        throw collector.reporter.error("from __future__ imports must occur at the beginning of the file", node);
      }
      break;
    default:
      forEachChild(node, collector.visit);
  }
}

function collectRead(collector: Collector, { id }: Name): void {
  collector.mention(id, Usage.read);
  // A call of `super` without arguments finds its class through this cell.
  if (id === "super" && !collector.scope.hasNamespace) collector.mention("__class__", Usage.read);
}

function collectYield(collector: Collector, node: Yield | YieldFrom): void {
  const { scope, reporter } = collector;
  forbidInAnnotationScope(collector, "yield expression", node);
  forEachChild(node, collector.visit);
  if (scope.isComprehension) throw reporter.error(`'yield' inside ${scope.description}`, node);
  scope.isGenerator = true;
}

function collectAwait(collector: Collector, node: Await): void {
  forbidInAnnotationScope(collector, "await expression", node);
  collector.visit(node.value);
  if (collector.scope.isComprehension) collector.scope.isCoroutine = true;
}

function collectDeclaration(collector: Collector, node: Global | Nonlocal): void {
  const { scope, reporter } = collector;
  const word = node.kind === "Global" ? "global" : "nonlocal";
  for (const name of node.names) {
    const usage = scope.usageOf(scope.mangle(name));
    if (usage & Usage.parameter) throw reporter.error(`name '${name}' is parameter and ${word}`, node);
    if (usage & Usage.read) throw reporter.error(`name '${name}' is used prior to ${word} declaration`, node);
    if (usage & Usage.annotated) throw reporter.error(`annotated name '${name}' can't be ${word}`, node);
    if (usage & Usage.assigned) throw reporter.error(`name '${name}' is assigned to before ${word} declaration`, node);
    collector.declare(name, Usage[word], node);
  }
}

function collectAlias(collector: Collector, alias: Alias): void {
  const { scope, reporter } = collector;
  if (alias.name !== "*") collector.mention(alias.asname ?? alias.name.split(".")[0], Usage.imported);
  else if (scope.kind === "module") scope.boundGlobals.add("*");
  else throw reporter.error("import * only allowed at module level", alias);
}

function collectAnnotated(collector: Collector, node: AnnAssign): void {
  const { scope, reporter } = collector;
  const { target, value } = node;
  scope.hasAnnotations = scope.hasNamespace;
  if (value) collector.visit(value);
  if (target.kind === "Name" && node.simple) {
    const declared = scope.usageOf(scope.mangle(target.id)) & DECLARATION;
    if (declared && scope.kind !== "module") {
      throw reporter.error(
        `annotated name '${target.id}' can't be ${declared & Usage.global ? "global" : "nonlocal"}`,
        node,
      );
    }
    collector.mention(target.id, Usage.annotated | Usage.assigned);
  } else if (value) {
    collectTarget(collector, target, "store");
  } else {
    forEachChild(target, collector.visit);
  }
  collectAnnotation(collector, node.annotation);
}
