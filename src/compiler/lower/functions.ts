/** `def` and `lambda`. */
import type {
  Arguments,
  AsyncFunctionDef,
  ClassDef,
  Expression,
  FunctionDef,
  Lambda,
  Span,
} from "../../syntax/tree.ts";
import { unparse } from "../../syntax/unparse.ts";
import { ABSENT, NONE, type Operand, text } from "../ir.ts";
import type { Scope } from "../scopes/scope.ts";
import type { Context, UnitDescription } from "./context.ts";
import { lowerTuple } from "./displays.ts";
import { docstringOf } from "./docstrings.ts";
import { storeName } from "./names.ts";
import { withTypeParameters } from "./type-parameters.ts";

export function lowerAnnotation(context: Context, annotation: Expression): Operand {
  return context.compilation.futureAnnotations ? text(unparse(annotation)) : context.expression(annotation);
}

function dictOf(context: Context, pairs: readonly Operand[], span: Span): Operand {
  const { builder } = context;
  return pairs.length === 0
    ? ABSENT
    : builder.support("dictFromPairs", [builder.compute({ kind: "list" }, pairs, span)], span);
}

function lowerAnnotations(context: Context, { args, returns }: FunctionDef | AsyncFunctionDef, span: Span): Operand {
  const pairs: Operand[] = [];
  for (const parameter of [...args.args, ...args.posonlyargs, args.vararg, ...args.kwonlyargs, args.kwarg]) {
    if (parameter?.annotation === undefined) continue;
    pairs.push(text(context.scope.mangle(parameter.arg)), lowerAnnotation(context, parameter.annotation));
  }
  if (returns !== undefined) pairs.push(text("return"), lowerAnnotation(context, returns));
  return dictOf(context, pairs, span);
}

/** Evaluates the defaults, then makes the function and gives them to it. */
export function withDefaults(context: Context, args: Arguments, span: Span, make: () => Operand): Operand {
  const positional = args.defaults.length === 0 ? ABSENT : lowerTuple(context, args.defaults, span);
  const pairs = args.kwDefaults.flatMap((value, index) =>
    value === undefined ? [] : [text(context.scope.mangle(args.kwonlyargs[index].arg)), context.expression(value)],
  );
  const keywordOnly = dictOf(context, pairs, span);
  const made = make();
  if (positional !== ABSENT || keywordOnly !== ABSENT)
    context.builder.perform("setDefaults", [made, positional, keywordOnly], span);
  return made;
}

export function describe(scope: Scope, args: Arguments): Omit<UnitDescription, "span" | "body"> {
  const suspending = scope.isCoroutine ? "async-generator" : "generator";
  return {
    scope,
    kind: scope.isGenerator ? suspending : scope.isCoroutine ? "coroutine" : "function",
    defaultCount: args.defaults.length,
    parameters: {
      positionalOnlyCount: args.posonlyargs.length,
      positionalCount: args.posonlyargs.length + args.args.length,
      keywordOnlyCount: args.kwonlyargs.length,
      hasVarargs: args.vararg !== undefined,
      hasVarkeywords: args.kwarg !== undefined,
    },
  };
}

export function lowerLambda(context: Context, node: Lambda): Operand {
  const description = describe(context.compilation.analysis.scopeOf(node), node.args);
  return withDefaults(context, node.args, node, () =>
    context.closure({ ...description, span: node, body: (inner) => inner.expression(node.body) }),
  );
}

export function firstLineOf(node: FunctionDef | AsyncFunctionDef | ClassDef): number {
  return node.decoratorList.at(0)?.line ?? node.line;
}

/** Evaluates the decorators, then the definition, applies them and binds the name. */
export function lowerDecorated(
  context: Context,
  node: FunctionDef | AsyncFunctionDef | ClassDef,
  define: () => Operand,
): void {
  const decorators = node.decoratorList.map((decorator) => ({
    span: decorator,
    callable: context.expression(decorator),
  }));
  let value = define();
  for (const { span, callable } of decorators.reverse()) {
    value = context.builder.compute({ kind: "call", keywords: [], isMethod: false }, [callable, value], span);
  }
  storeName(context, node.name, value, node);
}

function makeFunction(
  context: Context,
  node: FunctionDef | AsyncFunctionDef,
  typeParameters: Operand | undefined,
): Operand {
  const { builder, compilation } = context;
  const annotations = lowerAnnotations(context, node, node);
  const made = context.closure({
    ...describe(compilation.analysis.scopeOf(node), node.args),
    span: node,
    firstLine: firstLineOf(node),
    doc: docstringOf(compilation, node.body),
    body(inner) {
      inner.statements(node.body);
      return NONE;
    },
  });
  if (annotations !== ABSENT) builder.perform("describeFunction", [made, text("__annotations__"), annotations], node);
  if (typeParameters !== undefined)
    builder.perform("describeFunction", [made, text("__type_params__"), typeParameters], node);
  return made;
}

export function lowerFunctionDef(context: Context, node: FunctionDef | AsyncFunctionDef): void {
  lowerDecorated(context, node, () =>
    withDefaults(context, node.args, node, () =>
      withTypeParameters(context, node, (inner, parameters) => makeFunction(inner, node, parameters)),
    ),
  );
}
