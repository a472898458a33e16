import type { Node, Span } from "../../syntax/tree.ts";
import type { Visit } from "../../syntax/walk.ts";
import type { Future } from "./future.ts";
import { type Reporter, tooDeepError } from "./reporter.ts";
import type { ScopeKind } from "./scope.ts";
import { ScopeRecord, Usage } from "./scope-record.ts";
import type { ScopeTable } from "./scope-table.ts";

/** The depth of the deepest tree that CPython compiles. */
const MAX_DEPTH = 9999;

/** The state of the walk that finds the scopes and records how each mentions its names. */
export class Collector {
  readonly table: ScopeTable;
  readonly future: Future;
  readonly reporter: Reporter;
  readonly visit: Visit;
  scope: ScopeRecord;
  /** How many iterables of comprehensions enclose the current node. */
  iterableDepth = 0;
  private depth = 0;

  constructor(
    table: ScopeTable,
    future: Future,
    reporter: Reporter,
    collect: (collector: Collector, node: Node) => void,
  ) {
    this.table = table;
    this.future = future;
    this.reporter = reporter;
    this.scope = table.root;
    this.visit = (node) => {
      if (++this.depth > MAX_DEPTH) throw tooDeepError();
      collect(this, node);
      this.depth--;
    };
  }

  visitAll(nodes: readonly (Node | undefined)[]): void {
    for (const node of nodes) if (node) this.visit(node);
  }

  /** Runs `body` in a new scope inside the current one. */
  within(kind: ScopeKind, name: string, body: (scope: ScopeRecord) => void): ScopeRecord {
    const outer = this.scope;
    const scope = new ScopeRecord(kind, name, outer);
    this.table.all.push(scope);
    this.scope = scope;
    body(scope);
    this.scope = outer;
    return scope;
  }

  mention(name: string, usage: number): void {
    this.scope.addUsage(this.scope.mangle(name), usage);
  }

  /** Records a `global` or a `nonlocal`. A name that any scope declares global is one in the module's body too. */
  declare(name: string, usage: number, span: Span): void {
    const { scope } = this;
    const mangled = scope.mangle(name);
    if (!scope.declarations.has(mangled)) scope.declarations.set(mangled, span);
    scope.addUsage(mangled, usage);
    if (usage === Usage.global) this.table.root.addUsage(mangled, usage);
  }
}
