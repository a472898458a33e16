/** Reading, assigning and deleting names, wherever scope analysis put them. */
import type { Span } from "../../syntax/tree.ts";
import { ABSENT, GLOBALS, type Local, NAMESPACE, names, type Operand, text } from "../ir.ts";
import type { Scope, Variable } from "../scopes/scope.ts";
import { isAbsent } from "./builder.ts";
import type { Context } from "./context.ts";

/** The variable's value, or absent if it is unbound. */
export function peekVariable(context: Context, variable: Variable, span: Span): Local {
  const local = context.localOf(variable);
  return variable.captured ? context.builder.compute({ kind: "loadCell" }, [local], span) : local;
}

function loadVariable(context: Context, variable: Variable, span: Span): Operand {
  const { builder, scope } = context;
  const value = peekVariable(context, variable, span);
  builder.run(
    { kind: "checkBound", name: variable.name, isFree: variable.owner.frame !== scope.frame },
    [value],
    span,
    value,
  );
  return context.mayChange(variable, span) ? builder.snapshot(value, span) : value;
}

export function storeVariable(context: Context, variable: Variable, value: Operand, span: Span): void {
  const local = context.localOf(variable);
  if (variable.captured) context.builder.run({ kind: "storeCell" }, [local, value], span);
  else context.builder.move(local, value, span);
}

function loadGlobal(context: Context, name: string, inNamespace: boolean, span: Span): Operand {
  return context.builder.compute({ kind: "loadGlobal", name, inNamespace }, [], span);
}

function loadFromMappingOr(
  context: Context,
  mapping: Operand,
  name: string,
  span: Span,
  fallback: () => Operand,
): Operand {
  const { builder } = context;
  const value = builder.find("findInMapping", [mapping, text(name)], span);
  builder.when(isAbsent(value, span), () => builder.move(value, fallback(), span));
  return value;
}

export function loadName(context: Context, id: string, span: Span): Operand {
  const found = context.scope.resolve(id);
  switch (found.kind) {
    case "variable":
      return loadVariable(context, found.variable, span);
    case "global":
    case "namespace":
      return loadGlobal(context, found.name, found.kind === "namespace", span);
    case "namespace-then-variable":
      return loadFromMappingOr(context, NAMESPACE, found.variable.name, span, () =>
        loadVariable(context, found.variable, span),
      );
    case "class-dict-then": {
      const { fallback } = found;
      return loadFromMappingOr(context, loadVariable(context, found.classDict, span), found.name, span, () =>
        fallback.kind === "global"
          ? loadGlobal(context, fallback.name, false, span)
          : loadVariable(context, fallback.variable, span),
      );
    }
  }
}

export function storeInNamespace(context: Context, name: string, value: Operand, span: Span): void {
  context.builder.run({ kind: "storeGlobal", name, inNamespace: true }, [value], span);
}

export function storeName(context: Context, id: string, value: Operand, span: Span): void {
  const found = context.scope.resolve(id);
  if ("variable" in found) storeVariable(context, found.variable, value, span);
  else
    context.builder.run(
      { kind: "storeGlobal", name: found.name, inNamespace: found.kind === "namespace" },
      [value],
      span,
    );
}

/** Like `storeName`, for a value that nothing else will read. */
export function moveToName(context: Context, id: string, value: Operand, span: Span): void {
  const found = context.scope.resolve(id);
  if (found.kind === "variable" && !found.variable.captured)
    context.builder.moveOut(context.localOf(found.variable), value, span);
  else storeName(context, id, value, span);
}

export function deleteName(context: Context, id: string, span: Span): void {
  const found = context.scope.resolve(id);
  if ("variable" in found) {
    loadVariable(context, found.variable, span);
    storeVariable(context, found.variable, ABSENT, span);
  } else {
    context.builder.perform(
      found.kind === "namespace" ? "deleteName" : "deleteGlobal",
      [found.kind === "namespace" ? NAMESPACE : ABSENT, GLOBALS, text(found.name)],
      span,
    );
  }
}

/** Gives a scope's variables their first state: unbound, and in a new cell if another frame will use them. */
export function openScope(context: Context, scope: Scope, span: Span): void {
  for (const variable of scope.variables.values()) {
    const local = context.localOf(variable);
    const first = scope.parameters.includes(variable.name) ? local : ABSENT;
    if (variable.captured) context.builder.run({ kind: "newCell" }, [first], span, local);
    else if (scope.frame !== scope) context.builder.move(local, ABSENT, span);
  }
}

function visibleVariables(scope: Scope): Variable[] {
  if (scope.frame !== scope && scope.parent !== undefined)
    return [...visibleVariables(scope.parent), ...scope.variables.values()];
  if (scope.kind === "module" || scope.kind === "class") return [];
  const own = [...scope.variables.values()];
  const isLate = (variable: Variable): boolean => variable.captured && !scope.parameters.includes(variable.name);
  return [...own.filter((variable) => !isLate(variable)), ...own.filter(isLate), ...scope.free];
}

/** Variables live in JavaScript locals, so code that may ask for them, such as `locals()`, is handed a copy first. */
export function publishLocals(context: Context, span: Span): void {
  const { builder, scope } = context;
  if (scope.kind === "module" || scope.kind === "class") return;
  const variables = visibleVariables(scope);
  const values = builder.compute(
    { kind: "array" },
    variables.map((variable) => peekVariable(context, variable, span)),
    span,
  );
  builder.perform("publishLocals", [names(variables.map((variable) => variable.name)), values], span);
}
