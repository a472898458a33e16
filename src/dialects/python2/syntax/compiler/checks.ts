/** What fits the grammar and is still out of place. */

import type { Reporter } from "../../../../compiler/scopes/reporter.ts";
import type { Scope, ScopeNode } from "../../../../compiler/scopes/scope.ts";
import { SourceError } from "../../../../syntax/source-error.ts";
import type { Expression, Node, Root, Statement, Try } from "../../../../syntax/tree.ts";
import { forEachChild } from "../../../../syntax/walk.ts";
import { flagOfFeature } from "../features.ts";
import { errorAt, type Scopes, scopeErrorAt } from "./traits.ts";

const MAX_BLOCKS = 20;

type Block = "loop" | "guarded" | "finally";

export function docstringIn(body: readonly Statement[]): { kind: "str" | "unicode"; value: string } | undefined {
  const first = body.at(0);
  const literal = first?.kind === "Expr" && first.value.kind === "Constant" ? first.value.value : undefined;
  return literal?.kind === "str" || literal?.kind === "unicode" ? literal : undefined;
}

/** Checks the `__future__` imports that open a module, and gives them. */
export function readFutureImports(tree: Root): ReadonlySet<Node> {
  const imports = new Set<Node>();
  for (const node of tree.kind === "Expression" ? [] : tree.body.slice(docstringIn(tree.body) ? 1 : 0)) {
    if (node.kind !== "ImportFrom" || node.module !== "__future__") break;
    imports.add(node);
    for (const { name } of node.names) {
      if (name === "braces") throw scopeErrorAt("not a chance", node);
      if (flagOfFeature(name) === undefined) throw scopeErrorAt(`future feature ${name} is not defined`, node);
    }
  }
  return imports;
}

export class Checker {
  private scope: Scope;
  private blocks: Block[] = [];

  constructor(
    private readonly scopes: Scopes,
    private readonly futureImports: ReadonlySet<Node>,
    private readonly reporter: Reporter,
  ) {
    this.scope = scopes.root;
  }

  readonly visit = (node: Node): void => {
    this.check(node);
    if (node.kind === "For" || node.kind === "While") {
      this.within(
        "loop",
        node,
        node.kind === "For" ? [node.iter, node.target, ...node.body] : [node.test, ...node.body],
      );
      node.orelse.forEach(this.visit);
    } else if (node.kind === "Try") this.visitTry(node);
    else if (node.kind === "With") this.within("guarded", node, [...node.items, ...node.body]);
    else if (node.kind === "FunctionDef" || node.kind === "ClassDef") {
      [...node.decoratorList, ...(node.kind === "ClassDef" ? node.bases : [node.args])].forEach(this.visit);
      this.enter(node, node.body);
    } else if (node.kind === "Lambda") {
      this.visit(node.args);
      this.enter(node, [node.body]);
    } else if (node.kind === "GeneratorExp" || node.kind === "SetComp" || node.kind === "DictComp") {
      this.visit(node.generators[0].iter);
      this.enter(node, [...node.generators.slice(1), ...node.generators[0].ifs]);
      this.enter(node, node.kind === "DictComp" ? [node.value, node.key] : [node.elt]);
    } else forEachChild(node, this.visit);
  };

  private check(node: Node): void {
    switch (node.kind) {
      case "Return":
      case "Yield":
        if (this.scope.kind !== "function") throw errorAt(`'${node.kind.toLowerCase()}' outside function`, node);
        break;
      case "Break":
        if (!this.blocks.includes("loop")) throw errorAt("'break' outside loop", node);
        break;
      case "Continue": {
        const block = this.blocks.findLast((each) => each !== "guarded");
        if (block === "finally") throw errorAt("'continue' not supported inside 'finally' clause", node);
        if (block === undefined) throw errorAt("'continue' not properly in loop", node);
        break;
      }
      case "Delete":
        for (const target of node.targets) this.checkDeletion(target);
        break;
      case "Assert":
        if (node.test.kind === "Tuple" && node.test.elts.length > 0)
          this.reporter.warn("assertion is always true, perhaps remove parentheses?", node);
        break;
      case "ImportFrom":
        if (node.module === "__future__" && !this.futureImports.has(node))
          throw errorAt("from __future__ imports must occur at the beginning of the file", node);
        break;
    }
  }

  private checkDeletion(target: Expression): void {
    if (target.kind === "Tuple" || target.kind === "List") for (const item of target.elts) this.checkDeletion(item);
    if (target.kind !== "Name") return;
    const found = this.scope.resolve(target.id);
    if (found.kind === "variable" && found.variable.captured)
      throw new SourceError("SyntaxError", `can not delete variable '${target.id}' referenced in nested scope`);
  }

  private enter(node: ScopeNode, body: readonly Node[]): void {
    const { scope, blocks } = this;
    this.scope = this.scopes.scopeOf(node);
    this.blocks = [];
    body.forEach(this.visit);
    this.scope = scope;
    this.blocks = blocks;
  }

  private within(block: Block, owner: Node, body: readonly Node[]): void {
    if (this.blocks.length === MAX_BLOCKS) throw errorAt("too many statically nested blocks", owner);
    this.blocks.push(block);
    body.forEach(this.visit);
    this.blocks.pop();
  }

  private visitTry(node: Try): void {
    if (node.finalbody.length > 0) {
      this.within("guarded", node, node.handlers.length > 0 ? [{ ...node, finalbody: [] }] : node.body);
      this.within("finally", node, node.finalbody);
      return;
    }
    this.within("guarded", node, node.body);
    for (const [index, handler] of node.handlers.entries()) {
      // The blame falls on the last line that was compiled.
      const previous = (index > 0 ? node.handlers[index - 1] : node).body.at(-1) ?? node;
      if (handler.type === undefined && index < node.handlers.length - 1)
        throw errorAt("default 'except:' must be last", { line: previous.endLine });
      this.visit(handler);
    }
    node.orelse.forEach(this.visit);
  }
}
