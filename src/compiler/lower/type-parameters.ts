/** Generic definitions and `type` aliases. Their parameters live in a scope of their own, which runs as a function. */
import type { Expression, TypeAlias, TypeParameter } from "../../syntax/tree.ts";
import { ABSENT, boolean, NONE, type Operand, text } from "../ir.ts";
import type { GenericNode, Scope } from "../scopes/scope.ts";
import type { Context } from "./context.ts";
import { storeName } from "./names.ts";

function lazily(context: Context, scope: Scope, value: Expression): Operand {
  return context.closure({ scope, span: value, body: (inner) => inner.expression(value) });
}

function lowerParameter(context: Context, node: TypeParameter): Operand {
  const { analysis } = context.compilation;
  const bound =
    node.kind === "TypeVar" && node.bound !== undefined
      ? lazily(context, analysis.boundScopeOf(node), node.bound)
      : ABSENT;
  const isConstraints = node.kind === "TypeVar" && node.bound?.kind === "Tuple";
  const fallback =
    node.defaultValue === undefined ? ABSENT : lazily(context, analysis.defaultScopeOf(node), node.defaultValue);
  const operands = [text(node.kind), text(node.name), bound, boolean(isConstraints), fallback];
  const parameter = context.builder.support("makeTypeParameter", operands, node);
  storeName(context, node.name, parameter, node);
  return parameter;
}

/** Lowers a definition, inside the scope of its type parameters if it has any. `define` gets their tuple. */
export function withTypeParameters(
  context: Context,
  node: GenericNode,
  define: (context: Context, parameters: Operand | undefined) => Operand,
): Operand {
  if (node.typeParams.length === 0) return define(context, undefined);
  const scope = context.compilation.analysis.typeParameterScopeOf(node);
  const body = (inner: Context): Operand => {
    const parameters = node.typeParams.map((parameter) => lowerParameter(inner, parameter));
    return define(inner, inner.builder.compute({ kind: "tuple" }, parameters, node));
  };
  return context.builder.compute(
    { kind: "call", keywords: [], isMethod: false },
    [context.closure({ scope, span: node, body })],
    node,
  );
}

export function lowerTypeAlias(context: Context, node: TypeAlias): void {
  const alias = withTypeParameters(context, node, (inner, parameters) => {
    const value = lazily(inner, inner.compilation.analysis.scopeOf(node), node.value);
    return inner.builder.support("makeTypeAlias", [text(node.name.id), parameters ?? NONE, value], node);
  });
  storeName(context, node.name.id, alias, node.name);
}
