import type { Import, ImportFrom } from "../../syntax/tree.ts";
import { constant, GLOBALS, integer, NAMESPACE, NONE, text } from "../ir.ts";
import type { Context } from "./context.ts";
import { storeName } from "./names.ts";

export function lowerImport(context: Context, node: Import): void {
  const { builder, scope } = context;
  for (const { name, asname } of node.names) {
    const [top, ...rest] = name.split(".");
    let module = builder.support("importName", [text(scope.mangle(name)), GLOBALS, NONE, integer(0)], node);
    if (asname !== undefined)
      for (const part of rest) module = builder.support("importFrom", [module, text(part)], node);
    storeName(context, asname ?? top, module, node);
  }
}

export function lowerImportFrom(context: Context, node: ImportFrom): void {
  const { builder, scope } = context;
  const fromList = constant({ kind: "tuple", items: node.names.map(({ name }) => ({ kind: "str", value: name })) });
  const module = builder.support(
    "importName",
    [text(scope.mangle(node.module ?? "")), GLOBALS, fromList, integer(node.level)],
    node,
  );
  for (const { name, asname } of node.names) {
    builder.scoped(() => {
      if (name === "*") builder.perform("importAll", [module, NAMESPACE, GLOBALS], node);
      else
        storeName(
          context,
          asname ?? name,
          builder.support("importFrom", [module, text(scope.mangle(name))], node),
          node,
        );
    });
  }
}
