/** The scopes of functions, classes, type aliases and their type parameters. */

import type {
  Arguments,
  AsyncFunctionDef,
  ClassDef,
  Expression,
  FunctionDef,
  Lambda,
  Span,
  TypeAlias,
  TypeParameter,
} from "../../syntax/tree.ts";
import { allParameters } from "../../syntax/walk.ts";
import type { Collector } from "./collector.ts";
import type { GenericNode } from "./scope.ts";
import { type ScopeRecord, Usage } from "./scope-record.ts";

/** What error messages call the annotation scopes that other rules must tell apart. */
export const STRINGIFIED_ANNOTATION = "an annotation";
export const GENERIC_DEFINITION = "the definition of a generic";
export const TYPE_ALIAS = "a type alias";

export function collectFunction(collector: Collector, node: FunctionDef | AsyncFunctionDef): void {
  collector.visitAll(node.decoratorList);
  collectDefaults(collector, node.args);
  withTypeParameters(collector, node, node.name, () => {
    for (const { annotation } of allParameters(node.args)) collectAnnotation(collector, annotation);
    collectAnnotation(collector, node.returns);
    const scope = collector.within("function", node.name, () => {
      bindParameters(collector, node.args);
      collector.visitAll(node.body);
    });
    scope.isCoroutine = node.kind === "AsyncFunctionDef";
    collector.table.bodies.set(node, scope);
  });
  collector.mention(node.name, Usage.assigned);
}

export function collectLambda(collector: Collector, node: Lambda): void {
  collectDefaults(collector, node.args);
  const scope = collector.within("function", "<lambda>", () => {
    bindParameters(collector, node.args);
    collector.visit(node.body);
  });
  collector.table.bodies.set(node, scope);
}

function collectDefaults(collector: Collector, { defaults, kwDefaults }: Arguments): void {
  collector.visitAll(defaults);
  collector.visitAll(kwDefaults);
}

function bindParameters({ scope, reporter }: Collector, args: Arguments): void {
  for (const parameter of allParameters(args)) {
    const name = scope.mangle(parameter.arg);
    if (scope.usages.has(name))
      throw reporter.error(`duplicate argument '${parameter.arg}' in function definition`, parameter);
    scope.addUsage(name, Usage.parameter);
    scope.parameters.push(name);
  }
}

export function collectClass(collector: Collector, node: ClassDef): void {
  collector.visitAll(node.decoratorList);
  withTypeParameters(collector, node, node.name, () => {
    collector.visitAll(node.bases);
    collector.visitAll(node.keywords);
    collector.table.bodies.set(
      node,
      collector.within("class", node.name, () => collector.visitAll(node.body)),
    );
  });
  collector.mention(node.name, Usage.assigned);
}

export function collectTypeAlias(collector: Collector, node: TypeAlias): void {
  const name = node.name.id;
  withTypeParameters(collector, node, name, () => {
    collector.table.bodies.set(node, collectLazyValue(collector, name, TYPE_ALIAS, node.value));
  });
  collector.mention(name, Usage.assigned);
}

/** An annotation that is stored as text is checked in a scope of its own, which is then thrown away. */
export function collectAnnotation(collector: Collector, annotation: Expression | undefined): void {
  if (!annotation) return;
  const { all, futureAnnotations } = collector.table;
  const count = all.length;
  if (futureAnnotations) {
    collectLazyValue(collector, "<annotation>", STRINGIFIED_ANNOTATION, annotation);
    all.length = count;
  } else {
    collector.visit(annotation);
  }
}

export function forbidInAnnotationScope({ scope, reporter }: Collector, what: string, span: Span): void {
  if (scope.kind === "annotation") throw reporter.error(`${what} cannot be used within ${scope.description}`, span);
}

function collectLazyValue(collector: Collector, name: string, description: string, value: Expression): ScopeRecord {
  return collector.within("annotation", name, (scope) => {
    scope.description = description;
    collector.visit(value);
  });
}

/** Runs `body` in the scope of a definition's type parameters, or in the current one if it has none. */
function withTypeParameters(collector: Collector, node: GenericNode, name: string, body: () => void): void {
  if (node.typeParams.length === 0) {
    body();
    return;
  }
  collector.within("annotation", `<generic parameters of ${name}>`, (scope) => {
    collector.table.typeParameters.set(node, scope);
    scope.description = GENERIC_DEFINITION;
    if (node.kind === "ClassDef")
      scope.privacy = { className: name, only: new Set(node.typeParams.map((each) => each.name)) };
    for (const parameter of node.typeParams) collectTypeParameter(collector, parameter);
    body();
  });
}

function collectTypeParameter(collector: Collector, parameter: TypeParameter): void {
  const { scope, table, reporter } = collector;
  const { name, kind, defaultValue } = parameter;
  if (scope.usageOf(scope.mangle(name)) & Usage.typeParameter)
    throw reporter.error(`duplicate type parameter '${name}'`, parameter);
  collector.mention(name, Usage.assigned | Usage.typeParameter);
  if (kind === "TypeVar" && parameter.bound) {
    const description = `a TypeVar ${parameter.bound.kind === "Tuple" ? "constraint" : "bound"}`;
    table.bounds.set(parameter, collectLazyValue(collector, name, description, parameter.bound));
  }
  if (defaultValue) table.defaults.set(parameter, collectLazyValue(collector, name, `a ${kind} default`, defaultValue));
}
