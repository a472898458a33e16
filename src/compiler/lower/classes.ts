import type { ClassDef } from "../../syntax/tree.ts";
import { constant, GLOBALS, integer, NAMESPACE, NONE, type Operand, text } from "../ir.ts";
import { lowerKeywords } from "./calls.ts";
import type { Context } from "./context.ts";
import { lowerList } from "./displays.ts";
import { docstringOf } from "./docstrings.ts";
import { firstLineOf, lowerDecorated } from "./functions.ts";
import { storeInNamespace, storeVariable } from "./names.ts";
import { withTypeParameters } from "./type-parameters.ts";

function lowerClassBody(context: Context, node: ClassDef): Operand {
  const { builder, scope } = context;
  const define = (name: string, value: Operand): void => storeInNamespace(context, name, value, node);
  define("__module__", builder.compute({ kind: "loadGlobal", name: "__name__", inNamespace: true }, [], node));
  define("__qualname__", text(scope.qualifiedName));
  define("__firstlineno__", integer(firstLineOf(node)));
  if (node.typeParams.length > 0) {
    const cell = builder.compute({ kind: "closureCell", index: scope.free.length }, [], node);
    define("__type_params__", builder.compute({ kind: "loadCell" }, [cell], node));
  }
  if (scope.classDictCell !== undefined) storeVariable(context, scope.classDictCell, NAMESPACE, node);
  if (scope.hasAnnotations) builder.perform("prepareAnnotations", [NAMESPACE, GLOBALS], node);
  const doc = docstringOf(context.compilation, node.body);
  if (doc !== undefined) define("__doc__", text(doc));
  context.statements(node.body);
  define(
    "__static_attributes__",
    constant({ kind: "tuple", items: scope.staticAttributes.map((value) => ({ kind: "str", value })) }),
  );
  if (scope.classDictCell !== undefined) define("__classdictcell__", context.localOf(scope.classDictCell));
  if (scope.classCell === undefined) return NONE;
  define("__classcell__", context.localOf(scope.classCell));
  return context.localOf(scope.classCell);
}

function buildClass(context: Context, node: ClassDef, typeParameters: Operand | undefined): Operand {
  const { builder } = context;
  const build = builder.support("classBuilder", [GLOBALS], node);
  const body = context.closure(
    {
      scope: context.compilation.analysis.scopeOf(node),
      span: node,
      kind: "class",
      firstLine: firstLineOf(node),
      body: (inner) => lowerClassBody(inner, node),
    },
    typeParameters === undefined ? [] : [builder.compute({ kind: "newCell" }, [typeParameters], node)],
  );
  const args = builder.compute({ kind: "list" }, [body, text(node.name)], node);
  if (node.bases.length > 0) builder.perform("extendList", [args, lowerList(context, node.bases, node)], node);
  if (typeParameters !== undefined)
    builder.run({ kind: "append" }, [args, builder.support("genericBase", [typeParameters], node)], node);
  return builder.support("callWithUnpacking", [build, args, lowerKeywords(context, build, node.keywords, node)], node);
}

export function lowerClassDef(context: Context, node: ClassDef): void {
  lowerDecorated(context, node, () =>
    withTypeParameters(context, node, (inner, parameters) => buildClass(inner, node, parameters)),
  );
}
