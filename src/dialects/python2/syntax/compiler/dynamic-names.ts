/** The functions that may not use `exec` or `import *`. */
import { BINDING, type ScopeRecord, Usage } from "../../../../compiler/scopes/scope-record.ts";
import { type Scopes, scopeErrorAt } from "./traits.ts";

function isNested({ parent }: ScopeRecord): boolean {
  return parent !== undefined && (parent.kind === "function" || isNested(parent));
}

function isDeclaredGlobal(scope: ScopeRecord | undefined, name: string): boolean {
  return scope !== undefined && ((scope.usageOf(name) & Usage.global) !== 0 || isDeclaredGlobal(scope.parent, name));
}

/** Whether it reads a name that an enclosing function binds, or might come to bind. */
function reachesOutward(scope: ScopeRecord): boolean {
  if (scope.free.length > 0) return true;
  return (
    isNested(scope) && [...scope.usages].some(([name, usage]) => !(usage & BINDING) && !isDeclaredGlobal(scope, name))
  );
}

function isInside({ parent }: ScopeRecord, outer: ScopeRecord): boolean {
  return parent !== undefined && (parent === outer || isInside(parent, outer));
}

/** Names that appear at run time cannot take part in closures. */
export function checkDynamicNames(scopes: Scopes, scope: ScopeRecord): void {
  const { dynamic } = scopes.traitsOf(scope);
  const hasStar = dynamic.some(({ kind }) => kind === "Alias");
  const hasBareExec = dynamic.some((node) => node.kind === "Exec" && node.globals === undefined);
  if (!hasStar && !hasBareExec) return;
  const hasFreeChild = scopes.all.some((other) => isInside(other, scope) && reachesOutward(other));
  if (!hasFreeChild && !reachesOutward(scope)) return;
  const reason = hasFreeChild ? "contains a nested function with free variables" : "is a nested function";
  const hasQualifiedExec = dynamic.some((node) => node.kind === "Exec" && node.globals !== undefined);
  const complaint =
    hasQualifiedExec || (hasStar && hasBareExec)
      ? `function '${scope.name}' uses import * and bare exec, which are illegal`
      : `${hasStar ? "import *" : "unqualified exec"} is not allowed in function '${scope.name}'`;
  throw scopeErrorAt(`${complaint} because it ${reason}`, dynamic[0]);
}
