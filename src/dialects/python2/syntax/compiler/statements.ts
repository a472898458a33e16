/** `print`, `exec`, imports, and the statements that can have a simple slice for a target. */
import { constant, GLOBALS, integer, NAMESPACE, NONE, type Operand, text } from "../../../../compiler/ir.ts";
import { lowerDeletion } from "../../../../compiler/lower/assignments.ts";
import { isAbsent } from "../../../../compiler/lower/builder.ts";
import { storeName, storeVariable } from "../../../../compiler/lower/names.ts";
import type { AugAssign, Exec, Expression, Import, ImportFrom, Print, Span } from "../../../../syntax/tree.ts";
import { ABSOLUTE_IMPORT } from "../features.ts";
import type { Context2 } from "./context.ts";
import { isSimpleSlice, lowerSlicePlace, type SimpleSlice } from "./expressions.ts";

export function lowerPrint(context: Context2, node: Print): void {
  const { builder } = context;
  const file = node.dest === undefined ? NONE : context.expression(node.dest);
  for (const value of node.values)
    builder.scoped(() => builder.perform("printItem", [file, context.expression(value)], node));
  if (node.nl) builder.perform("printNewline", [file], node);
}

/** Runs something that may bind names in the frame. A function's variables take their values from it afterwards. */
function withOwnNames(context: Context2, span: Span, run: (namespace: Operand) => void): void {
  const { builder, scope, localsDict } = context;
  if (scope.kind !== "function") {
    run(NAMESPACE);
    return;
  }
  context.publishLocals(span);
  run(localsDict);
  for (const variable of scope.variables.values()) {
    builder.scoped(() => {
      const value = builder.find("findInMapping", [localsDict, text(variable.name)], span);
      builder.unless(isAbsent(value, span), () =>
        storeVariable(context, variable, builder.support("getItem", [localsDict, text(variable.name)], span), span),
      );
    });
  }
}

export function lowerExec(context: Context2, node: Exec): void {
  const { builder } = context;
  const parts = [node.body, node.globals, node.locals].map((part) => (part ? context.expression(part) : NONE));
  withOwnNames(context, node, () => builder.perform("execute", parts, node));
}

/** A level of -1 tries the importing module's package first. */
function importModule(context: Context2, name: string, fromList: Operand, dots: number, span: Span): Operand {
  const level = dots > 0 || (context.compilation.futureFlags ?? 0) & ABSOLUTE_IMPORT ? dots : -1;
  return context.builder.support(
    "importName",
    [text(context.scope.mangle(name)), GLOBALS, fromList, integer(level)],
    span,
  );
}

export function lowerImport(context: Context2, node: Import): void {
  for (const { name, asname } of node.names) {
    const [top, ...rest] = name.split(".");
    let module = importModule(context, name, NONE, 0, node);
    if (asname !== undefined)
      for (const part of rest) module = context.builder.support("getAttribute", [module, text(part)], node);
    storeName(context, asname ?? top, module, node);
  }
}

export function lowerImportFrom(context: Context2, node: ImportFrom): void {
  const { builder, scope } = context;
  const fromList = constant({ kind: "tuple", items: node.names.map(({ name }) => ({ kind: "str", value: name })) });
  const module = importModule(context, node.module ?? "", fromList, node.level, node);
  for (const { name, asname } of node.names) {
    builder.scoped(() => {
      if (name === "*")
        withOwnNames(context, node, (into) => builder.perform("importAll", [module, into, GLOBALS], node));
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

export function lowerSliceUpdate(context: Context2, node: AugAssign, target: SimpleSlice): void {
  const { builder } = context;
  const place = lowerSlicePlace(context, target);
  const operands = [builder.support("getSimpleSlice", place, node), context.expression(node.value)];
  const value = builder.compute({ kind: "binary", operator: node.op, inPlace: true }, operands, node);
  builder.perform("setSimpleSlice", [...place, value], node);
}

export function lowerDelete(context: Context2, target: Expression): void {
  if (isSimpleSlice(target)) context.builder.perform("deleteSimpleSlice", lowerSlicePlace(context, target), target);
  else if (target.kind === "Tuple" || target.kind === "List")
    for (const item of target.elts) lowerDelete(context, item);
  else lowerDeletion(context, target);
}
