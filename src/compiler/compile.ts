/** The compiler's entry: from a syntax tree to a unit whose JavaScript is made when it is first needed. */

import type { Root } from "../syntax/tree.ts";
import { emitProcedure } from "./emit/procedure.ts";
import { GLOBALS, NAMESPACE, NONE, type Operand, type Procedure, text } from "./ir.ts";
import type { Compilation, CompilerRules, Context, UnitDescription } from "./lower/context.ts";
import { docstringOf } from "./lower/docstrings.ts";
import { storeInNamespace } from "./lower/names.ts";
import { Lowering } from "./lower/procedure.ts";
import { optimisations } from "./optimisations.ts";
import { inferTypes } from "./passes/infer-types.ts";
import { markKeptLocals } from "./passes/kept-locals.ts";
import { markHot } from "./passes/mark-hot.ts";
import { outlineComprehensions } from "./passes/outline.ts";
import { resultType } from "./passes/result-types.ts";
import { type AnalyseOptions, analyse } from "./scopes/analyse.ts";
import type { Scope } from "./scopes/scope.ts";
import { type CodeUnit, canSuspend, type UnitSyntax } from "./unit.ts";

export interface CompilerOptions extends AnalyseOptions {
  readonly optimize?: number;
  readonly watchesLifetimes?: boolean;
  readonly isCompact?: boolean;
  readonly isObservable?: boolean;
}

const RULES: CompilerRules = {
  lower: (compilation, description, positionalCount, make) =>
    new Lowering(compilation, description.scope, positionalCount, make).procedure(description),
  resultType,
  folded: (result) => result,
  counters: ["range"],
  localsReaders: ["locals", "vars", "dir", "eval", "exec"],
};

function isInsideFunction({ parent }: Scope): boolean {
  return (
    parent !== undefined &&
    ((parent.frame.kind !== "module" && parent.frame.kind !== "class") || isInsideFunction(parent))
  );
}

function variableNamesOf(scope: Scope): Pick<CodeUnit, "variableNames" | "cellNames"> {
  const variables = [scope, ...scope.inlinedScopes].flatMap((owner) => [...owner.variables.values()]);
  const plain = variables.filter((variable) => !variable.captured).map((variable) => variable.name);
  const captured = variables.filter((variable) => variable.captured).map((variable) => variable.name);
  return { variableNames: [...new Set([...scope.parameters, ...plain])], cellNames: captured.sort() };
}

interface CompilerHooks {
  /** The tracer hears of each source here, before any of it has been lowered. */
  begin?(compilation: Compilation, root: UnitDescription): void;
  /** Once it is set, it lowers whatever is left of the program's own code. */
  lowerObserved?: CompilerRules["lower"];
  /** Whether a function of the program's was lowered before that. */
  hasUnobservedFunctions?: boolean;
}

export const compiling: CompilerHooks = {};

function lowererFor({ isObservable, rules }: Compilation, { kind }: CodeUnit): CompilerRules["lower"] {
  if (!isObservable) return rules.lower;
  compiling.hasUnobservedFunctions ||= compiling.lowerObserved === undefined && kind !== "module" && kind !== "class";
  return compiling.lowerObserved ?? rules.lower;
}

function syntaxOf(compilation: Compilation, { span: node, scope, kind, doc }: UnitDescription): UnitSyntax {
  const hasOwnDoc = node.kind === "Module" || (node.kind === "ClassDef" && kind === "class");
  return {
    node,
    scope,
    doc: hasOwnDoc ? docstringOf(compilation, node.body) : doc,
    optimize: compilation.optimize,
    echoes: compilation.isInteractive && kind === "module",
  };
}

/** Tracing, watching and collecting all reach for locals in ways that the IR does not show. */
function mayOutline({ trace, watchesLifetimes, isCompact }: Compilation, { observedVariables }: Procedure): boolean {
  return trace === undefined && observedVariables === undefined && !watchesLifetimes && !isCompact;
}

export function makeUnit(compilation: Compilation, description: UnitDescription): CodeUnit {
  if (description.kind === "module") compiling.begin?.(compilation, description);
  const { scope } = description;
  const unit: CodeUnit = {
    kind: description.kind ?? "function",
    name: scope.name,
    qualifiedName: scope.qualifiedName,
    firstLine: description.firstLine ?? description.span.line,
    doc: description.doc,
    positionalOnlyCount: 0,
    positionalCount: scope.parameters.length,
    keywordOnlyCount: 0,
    hasVarargs: false,
    hasVarkeywords: false,
    ...description.parameters,
    ...variableNamesOf(scope),
    freeNames: scope.free.map((variable) => variable.name),
    globalNames: [...scope.globalNames],
    isNested: isInsideFunction(scope),
    futureAnnotations: compilation.futureAnnotations,
    futureFlags: compilation.futureFlags,
    hasDynamicNames: scope.hasDynamicNames,
    parameterShapes: scope.parameterShapes,
    awaits: (scope.kind === "module" && scope.isCoroutine) || undefined,
    syntax: () => syntaxOf(compilation, description),
    body() {
      const procedure = lowererFor(compilation, unit)(compilation, description, unit.positionalCount, makeUnit);
      if (canSuspend(unit)) markKeptLocals(procedure);
      if (optimisations.areOn) {
        markHot(procedure, unit, compilation.isCompact);
        if (mayOutline(compilation, procedure)) outlineComprehensions(procedure);
        inferTypes(procedure, compilation.rules.resultType);
      }
      return emitProcedure(procedure, unit, compilation.analysis.root.boundGlobals);
    },
  };
  return unit;
}

function lowerRoot(context: Context, tree: Root): Operand {
  if (tree.kind === "Expression") return context.expression(tree.body);
  if (context.scope.hasAnnotations) context.builder.perform("prepareAnnotations", [NAMESPACE, GLOBALS], tree);
  const doc = tree.kind === "Module" ? docstringOf(context.compilation, tree.body) : undefined;
  if (doc !== undefined) storeInNamespace(context, "__doc__", text(doc), tree);
  context.statements(tree.body);
  return NONE;
}

/** Throws a `SourceError` if the tree breaks a rule of the language. */
export function compileTree(tree: Root, options: CompilerOptions): CodeUnit {
  const analysis = analyse(tree, options);
  const compilation: Compilation = {
    analysis,
    futureAnnotations: analysis.futureAnnotations,
    optimize: options.optimize ?? 0,
    isInteractive: tree.kind === "Interactive",
    watchesLifetimes: options.watchesLifetimes,
    isCompact: options.isCompact,
    isObservable: options.isObservable,
    folded: new Map(),
    rules: RULES,
  };
  return makeUnit(compilation, {
    scope: analysis.root,
    span: tree,
    kind: "module",
    firstLine: 1,
    body: (context) => lowerRoot(context, tree),
  });
}
