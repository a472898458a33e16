/** A source that is being traced, and what can be known of its nodes without running them. */

import type { Analysis, Scope, Variable } from "../compiler/scopes/scope.ts";
import type { Place } from "../reports/results.ts";
import { systemText } from "../runtime/system-text.ts";
import { normalizeNewlines } from "../syntax/source-lines.ts";
import type { Node, Span } from "../syntax/tree.ts";
import { allParameters, forEachChild } from "../syntax/walk.ts";
import { linesWithin, withBrackets } from "./brackets.ts";
import { isPython2 } from "./dialect.ts";

export type NodeOf<Kind extends Node["kind"]> = Extract<Node, { kind: Kind }>;

/** One name in one scope. */
export interface Binding {
  readonly name: string;
  /** Absent for a name of a module or a class. */
  readonly variable: Variable | undefined;
  readonly isGlobal: boolean;
  readonly reads: NodeOf<"Name">[];
  /** The names that are targets, and any parameter, `def`, `class` or import. */
  readonly writes: Node[];
}

interface Entry {
  readonly node: Node;
  readonly source: Source;
  readonly parent: Node | undefined;
  readonly binding: Binding | undefined;
}

const entries = new WeakMap<Span, Entry>();

/** Whether a node is assigned to or deleted. */
export function isTarget(node: Node, parent = parentOf(node)): boolean {
  if (parent === undefined) return false;
  if ("targets" in parent) return parent.targets.some((target) => target === node);
  if (parent.kind === "WithItem") return parent.optionalVars === node;
  if (parent.kind === "Tuple" || parent.kind === "List" || parent.kind === "Starred") return isTarget(parent);
  return "target" in parent && parent.target === node;
}

function nameIn(node: Node): string | undefined {
  if (node.kind === "Name") return node.id;
  if (node.kind === "Arg") return node.arg;
  if (node.kind === "Alias") return node.asname ?? node.name.split(".")[0];
  return "decoratorList" in node ? node.name : undefined;
}

export class Source {
  private readonly lines: readonly string[];
  private readonly byKind = new Map<string, Node[]>();
  private readonly bindings = new Map<Variable | Scope, Map<string, Binding>>();

  /** `file` is absent for the program itself. */
  constructor(
    readonly root: Node,
    text: string,
    readonly file: string | undefined,
    private readonly analysis: Analysis,
  ) {
    this.lines = normalizeNewlines(text).split("\n");
    this.index(root, analysis.root);
  }

  /** The nodes of some kinds. Those of each kind are in the order of the source. */
  all<Kind extends Node["kind"]>(...kinds: Kind[]): NodeOf<Kind>[] {
    const nodes = kinds.flatMap((kind) => this.byKind.get(kind) ?? []);
    return nodes.filter((node): node is NodeOf<Kind> => kinds.some((kind) => kind === node.kind));
  }

  lineText(line: number): string {
    return systemText.toHost(this.lines[line - 1] ?? "");
  }

  textAt(span: Span): string {
    const lines = linesWithin(this.balanced(span), this.lines);
    return systemText.toHost(lines.map((text) => text.trim()).join(" "));
  }

  placeOf(span: Span): Place {
    const { line, column, endLine, endColumn } = this.balanced(span);
    const inHost = (at: number, offset: number): number =>
      systemText.toHost(this.lines[at - 1]?.slice(0, offset) ?? "").length + 1;
    const place = { line, column: inHost(line, column), endLine, endColumn: inHost(endLine, endColumn) };
    return this.file === undefined ? place : { ...place, file: this.file };
  }

  private balanced(span: Span): Span {
    return isPython2() ? withBrackets(span, this.lines) : span;
  }

  /** Without recursion, since a long chain of operators is as deep as it is long. */
  private index(root: Node, rootScope: Scope): void {
    const pending: { node: Node; parent?: Node; scope: Scope }[] = [{ node: root, scope: rootScope }];
    const scopes = new Map<Node, Scope>();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const { node, parent, scope } = next;
      this.add(node, parent, scope);
      this.noteInnerScopes(node, scope, scopes);
      const children: Node[] = [];
      forEachChild(node, (child) => children.push(child));
      for (const child of children.reverse())
        pending.push({ node: child, parent: node, scope: scopes.get(child) ?? scope });
    }
  }

  /** Notes the descendants that are not in the same scope as their parents. */
  private noteInnerScopes(node: Node, outer: Scope, scopes: Map<Node, Scope>): void {
    const enter = (scope: Scope, parts: readonly Node[]): void => {
      for (const part of parts) scopes.set(part, scope);
    };
    if ("decoratorList" in node || node.kind === "Lambda") {
      const parameters = "args" in node ? allParameters(node.args) : [];
      enter(this.analysis.scopeOf(node), [node.body, parameters].flat());
      enter(
        outer,
        parameters.flatMap(({ annotation }) => annotation ?? []),
      );
    } else if ("generators" in node && !(node.kind === "ListComp" && isPython2())) {
      forEachChild(node, (child) => scopes.set(child, this.analysis.scopeOf(node)));
      scopes.set(node.generators[0].iter, outer);
    }
  }

  private add(node: Node, parent: Node | undefined, scope: Scope): void {
    const name = nameIn(node);
    const binding = name === undefined ? undefined : this.bindingIn(scope, name);
    entries.set(node, { node, source: this, parent, binding });
    if (node.kind === "Name" && !isTarget(node)) binding?.reads.push(node);
    else binding?.writes.push(node);
    const ofKind = this.byKind.get(node.kind) ?? [];
    ofKind.push(node);
    this.byKind.set(node.kind, ofKind);
  }

  private bindingIn(scope: Scope, id: string): Binding {
    const found = scope.resolve(id);
    const variable = "variable" in found ? found.variable : undefined;
    const name = "variable" in found ? found.variable.name : found.name;
    const isGlobal = variable === undefined && (found.kind === "global" || scope.frame.kind !== "class");
    const owner = variable ?? (isGlobal ? this.analysis.root : scope);
    const byName = this.bindings.get(owner) ?? new Map<string, Binding>();
    const binding = byName.get(name) ?? { name, variable, isGlobal, reads: [], writes: [] };
    this.bindings.set(owner, byName.set(name, binding));
    return binding;
  }
}

/** The node of a traced source that a span is, if it is one. */
export function nodeAt(span: Span): Node | undefined {
  return entries.get(span)?.node;
}

export function parentOf(node: Node): Node | undefined {
  return entries.get(node)?.parent;
}

/** For a name, a parameter, a definition or an imported name. */
export function bindingOf(node: Node): Binding | undefined {
  return entries.get(node)?.binding;
}

export function sourceOf(node: Node): Source {
  const entry = entries.get(node);
  if (entry === undefined) throw new Error(`the ${node.kind} on line ${node.line} is not being traced`);
  return entry.source;
}

/** A node as the user wrote it, on one line. */
export function textOf(node: Node): string {
  return sourceOf(node).textAt(node);
}
