/** `def`, `lambda`, `class`, and the comprehensions that are functions. */
import { constant, GLOBALS, integer, NONE, type Operand, text } from "../../../../compiler/ir.ts";
import { lowerClauses } from "../../../../compiler/lower/comprehensions.ts";
import type { Context, UnitDescription } from "../../../../compiler/lower/context.ts";
import { lowerTuple } from "../../../../compiler/lower/displays.ts";
import { describe, lowerDecorated, withDefaults } from "../../../../compiler/lower/functions.ts";
import { stepping } from "../../../../compiler/lower/loops.ts";
import { loadName, storeInNamespace } from "../../../../compiler/lower/names.ts";
import type { ClassDef, DictComp, FunctionDef, Lambda, SetComp, Span, Statement } from "../../../../syntax/tree.ts";
import { docstringIn } from "./checks.ts";

function docstringOf({ compilation }: Context, body: readonly Statement[]): ReturnType<typeof docstringIn> {
  return compilation.optimize > 1 ? undefined : docstringIn(body);
}

/** The statements of a module or a class. */
export function lowerNamespace(context: Context, body: readonly Statement[], span: Span): Operand {
  const doc = docstringOf(context, body);
  if (doc !== undefined) storeInNamespace(context, "__doc__", constant(doc), span);
  context.statements(body);
  return NONE;
}

function makeFunction(
  context: Context,
  node: FunctionDef | Lambda,
  rest: Pick<UnitDescription, "doc" | "body">,
): Operand {
  const body = (inner: Context): Operand => {
    for (const { arg, target } of node.args.args) if (target) inner.assign(target, loadName(inner, arg, target));
    return rest.body(inner);
  };
  const description = describe(context.compilation.analysis.scopeOf(node), node.args);
  return withDefaults(context, node.args, node, () => context.closure({ ...description, ...rest, span: node, body }));
}

export function lowerLambda(context: Context, node: Lambda): Operand {
  return makeFunction(context, node, { body: (inner) => inner.expression(node.body) });
}

export function lowerFunctionDef(context: Context, node: FunctionDef): void {
  const doc = docstringOf(context, node.body);
  const body = (inner: Context): Operand => {
    inner.statements(node.body);
    return NONE;
  };
  lowerDecorated(context, node, () => {
    const made = makeFunction(context, node, { doc: doc?.value, body });
    if (doc?.kind === "unicode")
      context.builder.perform("describeFunction", [made, text("__doc__"), constant(doc)], node);
    return made;
  });
}

export function lowerClassDef(context: Context, node: ClassDef): void {
  const body = (inner: Context): Operand => {
    const module = inner.builder.compute({ kind: "loadGlobal", name: "__name__", inNamespace: true }, [], node);
    storeInNamespace(inner, "__module__", module, node);
    return lowerNamespace(inner, node.body, node);
  };
  lowerDecorated(context, node, () => {
    const { builder, compilation } = context;
    const bases = lowerTuple(context, node.bases, node);
    const start = context.closure({ scope: compilation.analysis.scopeOf(node), span: node, kind: "class", body });
    return builder.support(
      "buildClass",
      [text(node.name), bases, builder.support("runClassBody", [start], node), GLOBALS],
      node,
    );
  });
}

function lowerCollecting(context: Context, node: SetComp | DictComp): Operand {
  const { builder } = context;
  const result = builder.support(node.kind === "SetComp" ? "newSet" : "newDict", [], node);
  const advance = stepping(
    context,
    loadName(context, ".0", node),
    builder.compute({ kind: "move" }, [integer(-1)], node),
    node,
  );
  lowerClauses(context, node, 0, advance, () => {
    if (node.kind === "SetComp") builder.perform("addToSet", [result, context.expression(node.elt)], node);
    else {
      const value = context.expression(node.value);
      builder.perform("addToDict", [result, context.expression(node.key), value], node);
    }
  });
  return result;
}

export function lowerSetOrDictComprehension(context: Context, node: SetComp | DictComp): Operand {
  const { builder, compilation } = context;
  const scope = compilation.analysis.scopeOf(node);
  const kind = scope.isGenerator ? "generator" : "function";
  const start = context.closure({ scope, kind, span: node, body: (inner) => lowerCollecting(inner, node) });
  const iterator = builder.support("iterateQuickly", [context.expression(node.generators[0].iter)], node);
  return builder.compute({ kind: "call", keywords: [], isMethod: false }, [start, iterator], node);
}
