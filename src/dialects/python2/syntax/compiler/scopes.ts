/** Scope analysis, where 2.7 differs: list comprehensions have no scope, and `exec` can add names to a function. */

import { collect } from "../../../../compiler/scopes/collect.ts";
import { collectTarget } from "../../../../compiler/scopes/collect-targets.ts";
import { Collector } from "../../../../compiler/scopes/collector.ts";
import type { Reporter } from "../../../../compiler/scopes/reporter.ts";
import { resolveScopes } from "../../../../compiler/scopes/resolve.ts";
import type { Scope } from "../../../../compiler/scopes/scope.ts";
import { type ScopeRecord, Usage } from "../../../../compiler/scopes/scope-record.ts";
import type { NameTree } from "../../../../compiler/unit.ts";
import type { SourceError } from "../../../../syntax/source-error.ts";
import type * as Tree from "../../../../syntax/tree.ts";
import { allParameters, forEachChild } from "../../../../syntax/walk.ts";
import { checkDynamicNames } from "./dynamic-names.ts";
import { Scopes, scopeErrorAt, type Traits } from "./traits.ts";

function namesIn(target: Tree.Expression): Tree.Name[] {
  if (target.kind === "Tuple" || target.kind === "List") return target.elts.flatMap(namesIn);
  return target.kind === "Name" ? [target] : [];
}

function shapeOf(target: Tree.Expression, scope: ScopeRecord): NameTree {
  return target.kind === "Tuple"
    ? target.elts.map((item) => shapeOf(item, scope))
    : scope.mangle(namesIn(target)[0].id);
}

const COMPREHENSION_NAMES = { SetComp: "<setcomp>", DictComp: "<dictcomp>", GeneratorExp: "<genexpr>" };

const STATEMENTS_WITH_EXPRESSIONS = /^(?:Expr|(?:Aug)?Assign|Return|Print|Exec|Raise|Assert|Delete|If|While|For|With)$/;

class NameFinder {
  readonly collector: Collector;
  /** An error that CPython finds only after it has warned of everything else. */
  lateError: SourceError | undefined = undefined;
  private statement: Tree.Span = { line: 0, column: 0, endLine: 0, endColumn: 0 };

  constructor(
    private readonly scopes: Scopes,
    reporter: Reporter,
  ) {
    this.collector = new Collector(scopes, { features: new Set(), imports: new Set() }, reporter, (_, node) => {
      const outer = this.statement;
      if (!outer.line || STATEMENTS_WITH_EXPRESSIONS.test(node.kind)) this.statement = node;
      this.visit(node);
      this.statement = outer;
    });
  }

  private get traits(): Traits {
    return this.scopes.traitsOf(this.collector.scope);
  }

  private visit(node: Tree.Node): void {
    const { collector } = this;
    switch (node.kind) {
      case "Name":
        collector.mention(node.id, Usage.read);
        return;
      case "Constant":
        // To the rules about `exec`, this is a name like any other.
        if (node.value.kind === "none") collector.mention("None", Usage.read);
        return;
      case "FunctionDef":
      case "Lambda":
        this.visitFunction(node);
        return;
      case "ClassDef":
        collector.visitAll([...node.decoratorList, ...node.bases]);
        this.open(node, "class", node.name, () => collector.visitAll(node.body));
        collector.mention(node.name, Usage.assigned);
        return;
      case "ListComp":
        this.visitListComprehension(node);
        return;
      case "SetComp":
      case "DictComp":
      case "GeneratorExp":
        this.visitComprehension(node);
        return;
      case "Global":
        for (const name of node.names) this.declareGlobal(name, node);
        return;
      case "ExceptHandler":
        this.traits.catches = true;
        collector.visitAll([node.type]);
        if (node.target) collectTarget(collector, node.target, "store");
        collector.visitAll(node.body);
        return;
      case "Yield":
      case "Return":
        forEachChild(node, collector.visit);
        if (node.kind === "Yield") collector.scope.isGenerator = true;
        else if (node.value) this.traits.returnsValue = true;
        if (collector.scope.isGenerator && this.traits.returnsValue)
          throw scopeErrorAt("'return' with argument inside generator", node);
        return;
      case "ImportFrom":
        if (node.names[0].name === "*") this.noteStarImport(node.names[0]);
        else collector.visitAll(node.names);
        return;
      default:
        if (node.kind === "With") this.traits.catches = true;
        if (node.kind === "Exec") this.traits.dynamic.push(node);
        collect(collector, node);
    }
  }

  private open(node: Tree.Node, kind: Scope["kind"], name: string, body: (scope: ScopeRecord) => void): void {
    this.collector.within(kind, name, (scope) => {
      scope.implicitCells = [];
      this.scopes.bodies.set(node, scope);
      this.scopes.traitsOf(scope, node.line);
      body(scope);
    });
  }

  private bindParameter(name: string): string {
    const { scope } = this.collector;
    const mangled = scope.mangle(name);
    if (scope.usages.has(mangled))
      throw scopeErrorAt(`duplicate argument '${name}' in function definition`, this.traits);
    scope.addUsage(mangled, Usage.parameter);
    return mangled;
  }

  private visitFunction(node: Tree.FunctionDef | Tree.Lambda): void {
    const { collector } = this;
    const isLambda = node.kind === "Lambda";
    collector.visitAll([...(isLambda ? [] : node.decoratorList), ...node.args.defaults]);
    this.open(node, "function", isLambda ? "<lambda>" : node.name, (scope) => {
      for (const { arg } of allParameters(node.args)) scope.parameters.push(this.bindParameter(arg));
      for (const { target } of node.args.args)
        for (const { id } of target ? namesIn(target) : []) this.bindParameter(id);
      if (node.args.args.some(({ target }) => target)) {
        scope.parameterShapes = node.args.args.map(({ arg, target }) =>
          target ? shapeOf(target, scope) : scope.mangle(arg),
        );
      }
      collector.visitAll(isLambda ? [node.body] : node.body);
    });
    if (!isLambda) collector.mention(node.name, Usage.assigned);
  }

  private visitListComprehension(node: Tree.ListComp): void {
    const { collector } = this;
    const { leaks } = this.traits;
    for (const { target, iter, ifs } of node.generators) {
      collector.visit(iter);
      collectTarget(collector, target, "store");
      for (const { id } of namesIn(target)) {
        const name = collector.scope.mangle(id);
        leaks.set(name, [...(leaks.get(name) ?? []), this.statement]);
      }
      collector.visitAll(ifs);
    }
    collector.visit(node.elt);
  }

  /** Set and dict comprehensions are functions of their first iterator, as generator expressions are. */
  private visitComprehension(node: Tree.SetComp | Tree.DictComp | Tree.GeneratorExp): void {
    const { collector } = this;
    collector.visit(node.generators[0].iter);
    this.open(node, "function", COMPREHENSION_NAMES[node.kind], (scope) => {
      scope.isGenerator = node.kind === "GeneratorExp";
      scope.parameters.push(this.bindParameter(".0"));
      for (const [index, { target, iter, ifs }] of node.generators.entries()) {
        if (index > 0) collector.visit(iter);
        collectTarget(collector, target, "store");
        collector.visitAll(ifs);
      }
      collector.visitAll(node.kind === "DictComp" ? [node.value, node.key] : [node.elt]);
    });
  }

  private declareGlobal(name: string, node: Tree.Global): void {
    const { collector } = this;
    const { scope, reporter } = collector;
    const usage = scope.usageOf(scope.mangle(name));
    if (usage & Usage.assigned) reporter.warn(`name '${name}' is assigned to before global declaration`, node);
    else if (usage & Usage.read) reporter.warn(`name '${name}' is used prior to global declaration`, node);
    if (usage & Usage.parameter) this.lateError ??= scopeErrorAt(`name '${name}' is local and global`, this.traits);
    else collector.declare(name, Usage.global, node);
    this.traits.declaredGlobal.add(scope.mangle(name));
  }

  private noteStarImport(alias: Tree.Alias): void {
    const { scope, reporter } = this.collector;
    if (scope.kind === "module") scope.boundGlobals.add("*");
    else reporter.warn("import * only allowed at module level", { ...alias, line: this.traits.line });
    this.traits.dynamic.push(alias);
  }
}

export function findScopes(tree: Tree.Root, reporter: Reporter): Scopes {
  const scopes = new Scopes(false);
  const finder = new NameFinder(scopes, reporter);
  forEachChild(tree, finder.collector.visit);
  if (finder.lateError !== undefined) throw finder.lateError;
  resolveScopes(scopes.all, reporter);
  for (const scope of scopes.all) {
    scope.qualifiedName = scope.name;
    if (scopes.traitsOf(scope).dynamic.length > 0) scope.hasDynamicNames = true;
    if (scope.kind === "function") checkDynamicNames(scopes, scope);
    if (scope.kind !== "class") continue;
    // A class body reads an enclosing function's variable without a look at its own namespace.
    for (const [name, found] of scope.resolutions) {
      if (found.kind === "namespace-then-variable") scope.resolutions.set(name, { ...found, kind: "variable" });
    }
  }
  return scopes;
}
