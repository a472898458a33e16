/** The second pass: what each name refers to, and which variables cross from one frame to another. */

import { TYPE_ALIAS } from "./collect-definitions.ts";
import type { Reporter } from "./reporter.ts";
import type { GlobalResolution, Resolution, VariableResolution } from "./scope.ts";
import { BINDING, DECLARATION, type ScopeRecord, Usage, type VariableRecord } from "./scope-record.ts";

/** Each scope must come after its parent, so that outer variables exist by the time they are looked for. */
export function resolveScopes(scopes: readonly ScopeRecord[], reporter: Reporter): void {
  for (const scope of scopes) {
    checkDeclarations(scope, reporter);
    scope.qualifiedName = qualify(scope);
    if (scope.frame !== scope) scope.frame.inlinedScopes.push(scope);
    if (scope.visibleClass) share(scope.visibleClass.own("__classdict__"), scope);
    for (const [name, usage] of scope.usages) scope.resolutions.set(name, resolveName(scope, name, usage));
  }
  for (const scope of scopes) {
    if (scope.free.length > 1) scope.free = [...new Set(scope.free)].sort((a, b) => (a.name < b.name ? -1 : 1));
    if (scope.kind === "class") scope.staticAttributes = [...new Set(scope.staticAttributes)].sort();
  }
}

function checkDeclarations(scope: ScopeRecord, reporter: Reporter): void {
  for (const [name, span] of scope.declarations) {
    const usage = scope.usageOf(name);
    if (!(usage & Usage.nonlocal)) continue;
    if (usage & Usage.global) throw reporter.error(`name '${name}' is nonlocal and global`, span);
    if (scope.kind === "module") throw reporter.error("nonlocal declaration not allowed at module level", span);
    const variable = findOuterVariable(scope, name);
    if (!variable) throw reporter.error(`no binding for nonlocal '${name}' found`, span);
    if (variable.owner.usageOf(name) & Usage.typeParameter) {
      throw reporter.error(`nonlocal binding not allowed for type parameter '${name}'`, span);
    }
  }
}

function qualify({ kind, name, parent }: ScopeRecord): string {
  let outer = parent?.frame;
  if (outer?.kind === "annotation" && !actsAsFunction(outer)) outer = outer.parent?.frame;
  if (!outer || outer.kind === "module") return name;
  const isDefinition = kind === "function" || kind === "class";
  if (isDefinition && outer.usageOf(outer.mangle(name)) & Usage.global) return name;
  return `${outer.qualifiedName}${actsAsFunction(outer) ? ".<locals>" : ""}.${name}`;
}

/** In qualified names, the value of a type alias counts as a function. Other annotation scopes do not show. */
function actsAsFunction({ kind, description }: ScopeRecord): boolean {
  return kind === "function" || description === TYPE_ALIAS;
}

function resolveName(scope: ScopeRecord, name: string, usage: number): Resolution {
  if (usage & Usage.global) return useGlobal(scope, "global", name, usage);
  if (isBoundHere(usage)) {
    return scope.hasNamespace ? useGlobal(scope, "namespace", name, usage) : useVariable(scope, scope.own(name), usage);
  }
  if (scope.visibleClass) return resolveBesideClass(scope, scope.visibleClass, name);
  const variable = findOuterVariable(scope, name);
  if (!variable) return useGlobal(scope, readsNamespace(scope, name) ? "namespace" : "global", name, usage);
  const resolution = useVariable(scope, variable, usage);
  return scope.kind === "class" ? { kind: "namespace-then-variable", variable } : resolution;
}

function isBoundHere(usage: number): boolean {
  return (usage & BINDING) !== 0 && (usage & DECLARATION) === 0;
}

/** A comprehension that is inlined into a module's body reads names as that body does. */
function readsNamespace({ kind, frame }: ScopeRecord, name: string): boolean {
  return kind === "class" || (frame.kind === "module" && !(frame.usageOf(name) & Usage.global));
}

function resolveBesideClass(scope: ScopeRecord, visibleClass: ScopeRecord, name: string): Resolution {
  const classUsage = visibleClass.usageOf(name);
  if (classUsage & Usage.global) return useGlobal(scope, "global", name, Usage.read);
  const variable = isBoundHere(classUsage) ? undefined : findOuterVariable(scope, name);
  const fallback: VariableResolution | GlobalResolution = variable
    ? useVariable(scope, variable, Usage.read)
    : useGlobal(scope, "global", name, Usage.read);
  return { kind: "class-dict-then", name, classDict: visibleClass.own("__classdict__"), fallback };
}

/** Class bodies are skipped, except that each offers its implicit cells to the frames inside it. */
function findOuterVariable(scope: ScopeRecord, name: string): VariableRecord | undefined {
  for (let outer = scope.parent; outer; outer = outer.parent) {
    if (outer.kind === "class") {
      if (outer.implicitCells.includes(name) && scope.frame !== outer) return outer.own(name);
    } else {
      if (outer.usageOf(name) & Usage.global) return undefined;
      const variable = outer.variables.get(name);
      if (variable) return variable;
    }
  }
  return undefined;
}

function useGlobal<Kind extends "global" | "namespace">(
  scope: ScopeRecord,
  kind: Kind,
  name: string,
  usage: number,
): { kind: Kind; name: string } {
  scope.frame.globalNames.add(name);
  if (usage & BINDING && (kind === "global" || scope.kind === "module")) scope.boundGlobals.add(name);
  return { kind, name };
}

function useVariable(scope: ScopeRecord, variable: VariableRecord, usage: number): VariableResolution {
  if (usage & Usage.walrus) variable.assignedByWalrus = true;
  share(variable, scope);
  return { kind: "variable", variable };
}

/** Passes a variable through every frame between its owner and a user. Repeats are removed at the end. */
function share(variable: VariableRecord, user: ScopeRecord): void {
  for (let frame = user.frame; frame !== variable.owner.frame && frame.parent; frame = frame.parent.frame) {
    variable.captured = true;
    frame.free.push(variable);
  }
}
