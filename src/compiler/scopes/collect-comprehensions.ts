/** The scopes of comprehensions, and the walrus, which binds outside them. */

import { describe } from "../../syntax/describe.ts";
import type { ComprehensionExpression, Expression, Name, NamedExpr } from "../../syntax/tree.ts";
import {
  forbidInAnnotationScope,
  GENERIC_DEFINITION,
  STRINGIFIED_ANNOTATION,
  TYPE_ALIAS,
} from "./collect-definitions.ts";
import { collectTarget } from "./collect-targets.ts";
import type { Collector } from "./collector.ts";
import { type ScopeRecord, Usage } from "./scope-record.ts";

const SCOPE_NAMES = { ListComp: "<listcomp>", SetComp: "<setcomp>", DictComp: "<dictcomp>", GeneratorExp: "<genexpr>" };

/** The parameter through which a generator expression receives its first iterator. */
const ITERATOR_PARAMETER = ".0";

export function collectComprehension(collector: Collector, node: ComprehensionExpression): void {
  const isGenerator = node.kind === "GeneratorExp";
  collectIterable(collector, node.generators[0].iter);
  const scope = collector.within(
    isGenerator ? "generator-expression" : "comprehension",
    SCOPE_NAMES[node.kind],
    (inner) => {
      inner.description = describe(node);
      if (isGenerator) {
        inner.isGenerator = true;
        inner.parameters.push(ITERATOR_PARAMETER);
        inner.addUsage(ITERATOR_PARAMETER, Usage.parameter);
      }
      collectClausesAndElement(collector, node);
    },
  );
  collector.table.bodies.set(node, scope);
  if (scope.isCoroutine && !isGenerator && collector.scope.isComprehension) collector.scope.isCoroutine = true;
}

function collectClausesAndElement(collector: Collector, node: ComprehensionExpression): void {
  for (const [index, { target, iter, ifs, isAsync }] of node.generators.entries()) {
    collectTarget(collector, target, "iterate");
    if (index > 0) collectIterable(collector, iter);
    collector.visitAll(ifs);
    collector.scope.isCoroutine ||= isAsync;
  }
  collector.visitAll(node.kind === "DictComp" ? [node.value, node.key] : [node.elt]);
}

function collectIterable(collector: Collector, iterable: Expression): void {
  collector.iterableDepth++;
  collector.visit(iterable);
  collector.iterableDepth--;
}

export function collectWalrus(collector: Collector, node: NamedExpr): void {
  forbidInAnnotationScope(collector, "named expression", node);
  if (collector.iterableDepth > 0) {
    throw collector.reporter.error("assignment expression cannot be used in a comprehension iterable expression", node);
  }
  if (collector.scope.isComprehension) bindOutsideComprehension(collector, node.target);
  collector.visit(node.value);
  collector.mention(node.target.id, Usage.assigned | Usage.walrus);
}

function bindOutsideComprehension(collector: Collector, target: Name): void {
  const { reporter } = collector;
  const name = collector.scope.mangle(target.id);
  let home = collector.scope;
  while (home.parent && (home.isComprehension || home.description === STRINGIFIED_ANNOTATION)) {
    if (home.usageOf(name) & Usage.iterationVariable) {
      throw reporter.error(
        `assignment expression cannot rebind comprehension iteration variable '${target.id}'`,
        target,
      );
    }
    home = home.parent;
  }
  if (home.kind === "class" || home.kind === "annotation") {
    throw reporter.error(`assignment expression within a comprehension cannot be used ${placeName(home)}`, target);
  }
  const isGlobal = home.kind === "module" || (home.usageOf(name) & Usage.global) !== 0;
  collector.declare(target.id, isGlobal ? Usage.global : Usage.nonlocal, target);
  if (home.kind !== "module") home.addUsage(name, Usage.assigned);
}

function placeName({ kind, description }: ScopeRecord): string {
  if (kind === "class") return "in a class body";
  if (description === GENERIC_DEFINITION) return `within ${description}`;
  return description === TYPE_ALIAS ? `in ${description}` : "in a TypeVar bound";
}
